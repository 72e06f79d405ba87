package org.doublet.score.feature;

/** Comparisons by characters, for short texts and for scripts in which a word is one or two. */
final class CharacterPairs {
  private CharacterPairs() {}

  /** The share of the shorter text's pairs of neighbouring characters that the longer has. */
  static double contained(String first, String second) {
    String a = letters(first);
    String b = letters(second);
    if (a.isEmpty() || b.isEmpty()) {
      return PairFeature.MISSING;
    }
    if (a.length() == b.length()) {
      return Math.max(share(a, b), share(b, a));
    }
    return a.length() < b.length() ? share(a, b) : share(b, a);
  }

  /** How many characters of a text occur in another in the same order, each as early as it can. */
  static int inOrder(String text, String other) {
    int found = 0;
    int from = 0;
    for (int i = 0; i < text.length(); i++) {
      int at = other.indexOf(text.charAt(i), from);
      if (at >= 0) {
        found++;
        from = at + 1;
      }
    }
    return found;
  }

  private static double share(String shorter, String longer) {
    if (longer.contains(shorter)) {
      return 1;
    }
    int found = 0;
    for (int i = 0; i + 1 < shorter.length(); i++) {
      int at = longer.indexOf(shorter.charAt(i));
      while (at >= 0 && !longer.regionMatches(at, shorter, i, 2)) {
        at = longer.indexOf(shorter.charAt(i), at + 1);
      }
      found += at >= 0 ? 1 : 0;
    }
    return (double) found / Math.max(1, shorter.length() - 1);
  }

  private static String letters(String text) {
    return text.replace(" ", "").replace(";", "").replace(",", "");
  }
}
