package org.doublet.text;

/**
 * One person's name, cleaned but in the source's case and accents. An organisation or a one-word
 * name has only a family part. Particles such as "van der" belong to the family part.
 */
public record PersonName(String given, String family) {

  /** The name in "First Last" order. */
  public String full() {
    return given.isEmpty() ? family : given + " " + family;
  }

  /** The folded first letter of each given name: "jp" for "Jean-Pierre" and for "J.P.". */
  public String initials() {
    StringBuilder initials = new StringBuilder();
    for (String word : TextCleaner.words(WordFolding.fold(given))) {
      initials.appendCodePoint(word.codePointAt(0));
    }
    return initials.toString();
  }
}
