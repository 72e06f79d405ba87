package org.doublet.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.doublet.text.NumberParser;
import org.doublet.text.ScriptTables;
import org.doublet.text.TextCleaner;

/**
 * A series and an item's place in it.
 *
 * @param name folded words
 * @param numbers the numbers of the item, space-separated; empty if it has none
 */
public record SeriesEntry(String name, String numbers) {
  private static final int MOST_KEPT = 3;
  private static final int LONGEST_NAME = 70;

  /** The stored form of values such as "Occasional papers ; no. 3": "occasional papers #3". */
  public static String normalise(List<String> values) {
    StringJoiner stored = new StringJoiner(";");
    for (String value : values.subList(0, Math.min(values.size(), MOST_KEPT))) {
      SeriesEntry entry = parse(TextCleaner.truncate(value, 4 * LONGEST_NAME));
      if (!entry.name.isEmpty() || !entry.numbers.isEmpty()) {
        stored.add(entry.numbers.isEmpty() ? entry.name : entry.name + " #" + entry.numbers);
      }
    }
    return stored.toString();
  }

  /** Reads what {@link #normalise} wrote. */
  public static List<SeriesEntry> read(String stored) {
    List<SeriesEntry> entries = new ArrayList<>(1);
    for (String entry : TextCleaner.split(stored, ';')) {
      int sign = entry.indexOf(" #");
      entries.add(
          sign < 0
              ? new SeriesEntry(entry, "")
              : new SeriesEntry(entry.substring(0, sign), entry.substring(sign + 2)));
    }
    return entries;
  }

  private static SeriesEntry parse(String value) {
    String text = VolumeMarks.spaceNumbers(TextCleaner.foldContent(value));
    List<String> words = TextCleaner.words(text);
    int semicolon = value.lastIndexOf(';');
    int end = words.size();
    if (semicolon >= 0) {
      String numbering = VolumeMarks.spaceNumbers(TextCleaner.fold(value.substring(semicolon + 1)));
      end = Math.max(0, end - TextCleaner.words(numbering).size());
    }
    while (semicolon < 0 && end > 0 && isNumbering(words.get(end - 1))) {
      end--;
    }
    StringJoiner numbers = new StringJoiner(" ");
    for (int i = end; i < words.size(); i++) {
      String word = words.get(i);
      int number = numberAt(words, i);
      // "v. 12" abbreviates "volume".
      if (number >= 0 && !(word.equals("v") && !text.endsWith(" v"))) {
        boolean endsRange = i > end && value.contains(words.get(i - 1) + "-" + word);
        numbers.add(Integer.toString(endsRange ? inFull(numberAt(words, i - 1), number) : number));
      }
    }
    String name = ScriptTables.unifyVariants(String.join(" ", words.subList(0, end)));
    return new SeriesEntry(TextCleaner.truncate(name, LONGEST_NAME).strip(), numbers.toString());
  }

  /** After a label such as "vol.", a Roman numeral may be of any size. */
  private static int numberAt(List<String> words, int at) {
    String word = words.get(at);
    int roman =
        at > 0 && word.length() > 1 && VolumeMarks.isLabel(words.get(at - 1))
            ? RomanNumerals.value(word)
            : 0;
    return roman > 0 ? roman : NumberParser.valueOf(word);
  }

  /** The 1941 of "1940-41". */
  private static int inFull(int first, int last) {
    int unit = last < 10 ? 10 : 100;
    int full = first - first % unit + last;
    return last < first && last < 100 && full > first ? full : last;
  }

  private static boolean isNumbering(String word) {
    return word.length() == 1 || NumberParser.valueOf(word) >= 0 || VolumeMarks.isLabel(word);
  }
}
