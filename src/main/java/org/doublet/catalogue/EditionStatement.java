package org.doublet.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.doublet.text.NumberParser;
import org.doublet.text.TextCleaner;
import org.doublet.text.WordLists;
import org.doublet.text.WritingSystem;

/**
 * An edition, from a statement such as "3rd ed. 2021", "Rev. and enl. ed." or "Teacher's ed.".
 *
 * @param number 0 if it has none
 * @param words what else it says, in one spelling each and in alphabetical order
 */
public record EditionStatement(int number, String words) {
  /** No edition given. */
  public static final EditionStatement NONE = new EditionStatement(0, "");

  private static final Set<String> FILLER = WordLists.of("edition.label", "function");
  private static final Map<String, String> SPELLINGS = WordLists.keyed("edition.word");
  private static final Set<String> PRINTINGS = WordLists.of("edition.printing");
  private static final int LARGEST = 200;
  private static final int MOST_WORDS = 4;

  /** Reads folded words. */
  public static EditionStatement read(String folded) {
    List<String> words = TextCleaner.words(folded);
    int number = 0;
    Set<String> said = new TreeSet<>();
    for (int i = 0; i < words.size() && !words.get(i).equals("by"); i++) {
      String word = words.get(i);
      int value =
          WritingSystem.hasUnspaced(word) ? unspacedNumber(word) : NumberParser.valueOf(word);
      // The fifth printing of an edition is still that edition.
      boolean printing = i + 1 < words.size() && PRINTINGS.contains(words.get(i + 1));
      if (value > 0 && value <= LARGEST && number == 0 && !printing) {
        number = value;
      } else if (value < 0
          && (word.length() == 1 ? isLevel(words, i) : !FILLER.contains(word))
          && !PRINTINGS.contains(word)
          && said.size() < MOST_WORDS) {
        said.add(SPELLINGS.getOrDefault(word, word));
      }
    }
    return new EditionStatement(number, String.join(" ", said));
  }

  /** The stored form: the number, or else the words. */
  public String text() {
    return number > 0 ? Integer.toString(number) : words;
  }

  /** The "B" of "Level B", and not the "e" of "2e" or the "A" of "A new ed.". */
  private static boolean isLevel(List<String> words, int at) {
    return at == words.size() - 1 && (at == 0 || NumberParser.valueOf(words.get(at - 1)) < 0);
  }

  private static int unspacedNumber(String word) {
    int han = word.startsWith("初版") ? 1 : VolumeMarks.hanNumber(word.replaceAll("[第版]", ""));
    return han > 0 ? han : NumberParser.firstNumber(word);
  }
}
