package org.doublet.text;

/** The families of scripts, by how their texts can be compared with a romanisation. */
public enum WritingSystem {
  LATIN,
  /** Cyrillic, Greek, Armenian and Georgian, which romanise letter by letter. */
  ALPHABET,
  /** Arabic and Hebrew, which leave out the vowels that a romanisation adds. */
  ABJAD,
  /** Han characters and kana, written without spaces. */
  UNSPACED,
  /** Any other script, which is compared only with itself. */
  OTHER;

  /** An unspaced character says about as much as this many letters. */
  private static final int LETTERS_PER_CHARACTER = 4;

  /** The script of most of a text; Latin if it has no letters. */
  public static WritingSystem of(String text) {
    int latin = 0;
    int foreign = 0;
    WritingSystem found = LATIN;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < '\u0370') {
        latin += c >= 'A' ? 1 : 0;
      } else if (Character.isLetter(c) && ofLetter(c) != LATIN) {
        found = found == LATIN ? ofLetter(c) : found;
        foreign += isUnspaced(c) ? LETTERS_PER_CHARACTER : 1;
      }
    }
    return 2 * foreign > latin ? found : LATIN;
  }

  /** Whether a character is Han or kana. */
  public static boolean isUnspaced(char c) {
    return (c >= '\u3040' && c < '\u3100') || (c >= '\u3400' && c < '\ua000') || c == '々';
  }

  /** Whether a text has any Han or kana. */
  public static boolean hasUnspaced(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isUnspaced(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether texts in this script can be compared with Latin ones. */
  public boolean romanises() {
    return this == LATIN || this == ALPHABET || this == ABJAD;
  }

  private static WritingSystem ofLetter(char c) {
    if (c < '\u0590' || (c >= '\u10a0' && c < '\u1100')) {
      return ALPHABET;
    }
    if (c < '\u0700') {
      return ABJAD;
    }
    if (c >= '\u1e00' && c < '\u2200') {
      return c >= '\u1f00' && c < '\u2000' ? ALPHABET : LATIN;
    }
    return isUnspaced(c) ? UNSPACED : OTHER;
  }
}
