package org.doublet.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doublet.text.FoldedTitle;
import org.doublet.text.NumberParser;
import org.doublet.text.TextCleaner;
import org.doublet.text.WordLists;
import org.doublet.text.WritingSystem;

/** The marks that say which volume or part an item is: "Bd. 2", "second part", "第十二巻", "下". */
public final class VolumeMarks {
  private static final Set<String> LABELS = WordLists.of("volume.label");
  private static final int[] LABEL_HASHES =
      LABELS.stream().mapToInt(String::hashCode).sorted().toArray();
  private static final Set<String> COUNTERS = WordLists.of("volume.counter");

  /** Words that give a place in a set of two or three, by the character that stands for it. */
  private static final Map<String, String> POSITIONS = WordLists.keyed("volume.position");

  private static final String HAN_DIGITS = "一二三四五六七八九";
  private static final int LARGEST = 999;

  private VolumeMarks() {}

  /** The marks in a folded title, each of which follows or precedes a word such as "volume". */
  public static List<String> inTitle(String title) {
    if (!mayHaveLabel(title)) {
      return List.of();
    }
    List<String> marks = new ArrayList<>(0);
    List<String> words = TextCleaner.words(title);
    for (int i = 1; i < words.size(); i++) {
      if (isMarked(words, i)) {
        marks.add(mark(words.get(i)));
      }
    }
    return marks;
  }

  /** The title without its marks and their labels. */
  public static FoldedTitle without(FoldedTitle title) {
    List<String> words = TextCleaner.words(title.text());
    List<String> kept = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      boolean label =
          LABELS.contains(words.get(i)) && (isMarked(words, i + 1) || isMarked(words, i - 1));
      if (i == 0 || !(label || isMarked(words, i))) {
        kept.add(words.get(i));
      }
    }
    String text = String.join(" ", kept);
    return new FoldedTitle(text, Math.min(title.mainLength(), text.length()), title.parallel());
  }

  /** The marks that open a folded part or volume, where a number needs no label. */
  public static List<String> inPart(String part) {
    if (part.isEmpty()) {
      return List.of();
    }
    List<String> marks = new ArrayList<>(1);
    List<String> words = TextCleaner.words(part);
    boolean opening = true;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (LABELS.contains(word) && i + 1 < words.size()) {
        continue;
      }
      String mark = WritingSystem.hasUnspaced(word) ? unspaced(word) : mark(word);
      opening &= !mark.isEmpty() && (words.size() == 1 || !isLetter(mark));
      if (opening || isMarked(words, i)) {
        marks.add(mark);
      }
    }
    return marks;
  }

  /** Whether a character gives a place in a set of two or three. */
  public static boolean isPosition(char c) {
    return POSITIONS.containsKey(String.valueOf(c));
  }

  /** Whether a mark is a number, as against a letter or a position such as "下". */
  public static boolean isNumber(String mark) {
    return Character.isDigit(mark.charAt(0));
  }

  /** The mark that a whole word of an unspaced script is: "12" for "第十二巻"; else empty. */
  static String unspaced(String word) {
    String position = POSITIONS.get(word);
    if (position != null) {
      return position;
    }
    String number = word;
    for (String counter : COUNTERS) {
      number = number.startsWith(counter) ? number.substring(counter.length()) : number;
      number =
          number.endsWith(counter)
              ? number.substring(0, number.length() - counter.length())
              : number;
    }
    if (!number.isEmpty() && number.chars().allMatch(c -> c >= '0' && c <= '9')) {
      return mark(number);
    }
    int value = number.length() < word.length() ? hanNumber(number) : 0;
    return value > 0 ? Integer.toString(value) : "";
  }

  /** A number below 100 in Han numerals; 0 if the text is anything else. */
  static int hanNumber(String text) {
    int total = 0;
    for (int i = 0; i < text.length(); i++) {
      int digit = HAN_DIGITS.indexOf(text.charAt(i)) + 1;
      if ((digit == 0 && text.charAt(i) != '十') || i > 2) {
        return 0;
      }
      total =
          digit == 0
              ? Math.max(1, total) * 10
              : total % 10 == 0 ? total + digit : total * 10 + digit;
    }
    return total;
  }

  static boolean isLabel(String word) {
    return LABELS.contains(word) || COUNTERS.contains(word);
  }

  /** Folded text with a space before each run of digits that follows a letter. */
  static String spaceNumbers(String folded) {
    StringBuilder out = new StringBuilder(folded.length() + 2);
    for (int i = 0; i < folded.length(); i++) {
      char c = folded.charAt(i);
      boolean starts = i > 0 && Character.isDigit(c) && Character.isLetter(folded.charAt(i - 1));
      out.append(starts ? " " : "").append(c);
    }
    return out.toString();
  }

  /** Most titles have no label, which the hashes of their words show without making strings. */
  private static boolean mayHaveLabel(String title) {
    int hash = 0;
    for (int i = 0; i <= title.length(); i++) {
      if (i < title.length() && title.charAt(i) != ' ') {
        hash = 31 * hash + title.charAt(i);
      } else if (Arrays.binarySearch(LABEL_HASHES, hash) >= 0) {
        return true;
      } else {
        hash = 0;
      }
    }
    return false;
  }

  private static boolean isMarked(List<String> words, int at) {
    if (at < 1 || at >= words.size()) {
      return false;
    }
    String word = words.get(at);
    String next = at + 1 < words.size() ? words.get(at + 1) : "";
    if (LABELS.contains(words.get(at - 1))) {
      // "Henry V" ends in no label, "part I played" has no number, and "vol. 3, pg 4" cites.
      boolean weak = words.get(at - 1).length() == 1 || word.equals("a");
      return !mark(word).isEmpty()
          && !next.equals("pg")
          && (!weak || next.isEmpty() || Character.isDigit(word.charAt(0)));
    }
    // "Erster Band" and "2nd part", but not "in 2 volumes".
    return LABELS.contains(next)
        && next.length() > 1
        && word.length() > 2
        && NumberParser.valueOf(word) > 0
        && RomanNumerals.value(word) == 0
        && (at + 2 == words.size() || mark(words.get(at + 2)).isEmpty())
        && !mark(word).isEmpty();
  }

  private static boolean isLetter(String mark) {
    return mark.length() == 1 && mark.charAt(0) >= 'a' && mark.charAt(0) <= 'z';
  }

  private static String mark(String word) {
    int number = NumberParser.valueOf(word);
    if (number < 0) {
      return isLetter(word) ? word : "";
    }
    return number <= LARGEST ? Integer.toString(number) : "";
  }
}
