package org.doublet.catalogue;

/** Reads Roman numerals of any size, as prefaces and old title pages have them. */
final class RomanNumerals {
  private static final String LETTERS = "ivxlcdm";
  private static final int[] VALUES = {1, 5, 10, 50, 100, 500, 1000};
  private static final int LONGEST = 15;

  private RomanNumerals() {}

  /** The value of a word in lower case; 0 if it has another letter. */
  static int value(String word) {
    int total = 0;
    int previous = 0;
    for (int i = 0; i < word.length(); i++) {
      int letter = LETTERS.indexOf(word.charAt(i));
      if (letter < 0 || i == LONGEST) {
        return 0;
      }
      total += VALUES[letter] - (previous < VALUES[letter] ? 2 * previous : 0);
      previous = VALUES[letter];
    }
    return Math.max(0, total);
  }
}
