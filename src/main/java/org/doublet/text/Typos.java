package org.doublet.text;

import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;

/**
 * Whether two folded words are one word mistyped. Each test admits less than the one before it, for
 * callers with less other evidence. Stored models depend on {@link #alike}.
 */
public final class Typos {
  /** Shorter words differ by one letter too easily. */
  private static final int ONE_TYPO = 5;

  private static final int TWO_TYPOS = 9;

  private Typos() {}

  /** One typo, or two in a long word. Another number is never a typo. */
  public static boolean alike(String a, String b) {
    return within(Math.max(a.length(), b.length()) >= TWO_TYPOS ? 2 : 1, a, b);
  }

  /** One typo, however long the word. */
  public static boolean isSlip(String a, String b) {
    return within(1, a, b);
  }

  /**
   * A plural or a national spelling: one inner letter more, or a z for an s. Any other letter
   * replaced makes Iceland of Ireland.
   */
  public static boolean isRespelling(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    if (shorter < ONE_TYPO || a.charAt(0) != b.charAt(0) || !isSlip(a, b)) {
      return false;
    }
    return a.length() == b.length()
        ? a.replace('z', 's').equals(b.replace('z', 's'))
        : StringUtils.indexOfDifference(a, b) < shorter
            || (a.length() > shorter ? a : b).endsWith("s");
  }

  /** From 0 to 1: the share of the longer text that no edit touches. One must not be empty. */
  public static double similarity(String a, String b) {
    double distance = LevenshteinDistance.getDefaultInstance().apply(a, b);
    return 1 - distance / Math.max(a.length(), b.length());
  }

  private static boolean within(int typos, String a, String b) {
    return Math.max(a.length(), b.length()) >= ONE_TYPO
        && Math.abs(a.length() - b.length()) <= typos
        && withinEdits(a, 0, b, 0, typos)
        && NumberParser.firstNumber(a) == NumberParser.firstNumber(b);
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
