package org.doublet.score.feature;

import java.util.Set;
import org.doublet.text.NumberParser;
import org.doublet.text.WordLists;

/** Comparisons of single folded words. */
final class WordComparisons {
  private static final int ONE_TYPO = 5;
  private static final int TWO_TYPOS = 9;
  private static final int SHORTEST_STEM = 6;
  private static final int SHORTEST_ROOT = 4;
  private static final int LONGEST_ENDING = 3;
  private static final Set<String> FUNCTION_WORDS = WordLists.of("function");

  private static final Set<String> PREFIXES = WordLists.of("prefix");

  private WordComparisons() {}

  static boolean isFunctionWord(String word) {
    return word.length() <= 4 && FUNCTION_WORDS.contains(word);
  }

  /** Whether two words differ by no more than a typo, a plural or a national spelling. */
  static boolean alike(String a, String b) {
    int longer = Math.max(a.length(), b.length());
    int allowed = longer >= TWO_TYPOS ? 2 : 1;
    if (longer < ONE_TYPO || Math.abs(a.length() - b.length()) > allowed) {
      return false;
    }
    return withinEdits(a, 0, b, 0, allowed)
        && NumberParser.firstNumber(a) == NumberParser.firstNumber(b);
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

  /** Unlike a distance table this allocates nothing, and most words fail within a few letters. */
  private static boolean withinEdits(String a, int fromA, String b, int fromB, int edits) {
    int i = fromA;
    int j = fromB;
    while (i < a.length() && j < b.length() && a.charAt(i) == b.charAt(j)) {
      i++;
      j++;
    }
    if (i == a.length() || j == b.length()) {
      return a.length() - i + b.length() - j <= edits;
    }
    return edits > 0
        && (withinEdits(a, i + 1, b, j + 1, edits - 1)
            || withinEdits(a, i + 1, b, j, edits - 1)
            || withinEdits(a, i, b, j + 1, edits - 1)
            || (isSwap(a, i, b, j) && withinEdits(a, i + 2, b, j + 2, edits - 1)));
  }

  private static boolean isSwap(String a, int i, String b, int j) {
    return i + 1 < a.length()
        && j + 1 < b.length()
        && a.charAt(i) == b.charAt(j + 1)
        && a.charAt(i + 1) == b.charAt(j);
  }
}
