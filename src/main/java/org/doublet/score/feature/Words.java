package org.doublet.score.feature;

import java.util.Set;
import org.doublet.text.Numbers;
import org.doublet.text.Text;

/** Comparisons of single folded words. */
final class Words {
  private static final int ONE_TYPO = 5;
  private static final int TWO_TYPOS = 9;
  private static final Set<String> FUNCTION_WORDS =
      Set.copyOf(
          Text.words(
              "a an the of and in on for to with by at from de la le les du des et der die das und"
                  + " fur von zur el del di"));

  private Words() {}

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
    return withinEdits(a, 0, b, 0, allowed) && Numbers.firstNumber(a) == Numbers.firstNumber(b);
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
