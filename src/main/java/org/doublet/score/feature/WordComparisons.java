package org.doublet.score.feature;

import java.util.Set;
import org.doublet.text.NumberParser;
import org.doublet.text.WordLists;

/**
 * What single folded words mean to each other. {@link org.doublet.text.Typos} compares their
 * spelling.
 */
final class WordComparisons {
  private static final int SHORTEST_STEM = 6;
  private static final int SHORTEST_ROOT = 4;
  private static final int LONGEST_ENDING = 3;
  private static final Set<String> FUNCTION_WORDS = WordLists.of("function");

  private static final Set<String> PREFIXES = WordLists.of("prefix");

  private WordComparisons() {}

  static boolean isFunctionWord(String word) {
    return word.length() <= 4 && FUNCTION_WORDS.contains(word);
  }

  /** Whether two words differ only in a short ending: "diagnosing", "diagnosis". */
  static boolean shareStem(String a, String b) {
    int stem = Math.max(SHORTEST_STEM, Math.max(a.length(), b.length()) - LONGEST_ENDING);
    return a.regionMatches(0, b, 0, stem)
        && NumberParser.firstNumber(a) == NumberParser.firstNumber(b);
  }

  /** Whether two words differ only in a prefix that changes the sense: "hyper-", "hypo-". */
  static boolean opposed(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    int root = 0;
    while (root < shorter && a.charAt(a.length() - root - 1) == b.charAt(b.length() - root - 1)) {
      root++;
    }
    for (; root >= SHORTEST_ROOT && !a.equals(b); root--) {
      if (isPrefix(a, a.length() - root) && isPrefix(b, b.length() - root)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isPrefix(String word, int length) {
    return length == 0 || PREFIXES.contains(word.substring(0, length));
  }
}
