package org.doublet.text;

import java.util.List;

/** Tells a title with its words cut short, as in "Mut. Ins. Co.", from another title. */
public final class Abbreviations {
  /** One or two cut words may as well be other words: "cat" and "cattle". */
  private static final int FEWEST_CUT = 3;

  private Abbreviations() {}

  /** Whether one folded text is the other, word for word, with several words cut short. */
  public static boolean shorten(String cut, String whole) {
    if (cut.isEmpty()
        || cut.length() + 2 * FEWEST_CUT > whole.length()
        || cut.charAt(0) != whole.charAt(0)) {
      return false;
    }
    List<String> parts = TextCleaner.words(cut);
    int at = 0;
    int shortened = 0;
    for (String word : TextCleaner.words(whole)) {
      String part = at < parts.size() ? parts.get(at++) : "";
      if (!part.equals(word)) {
        if (part.isEmpty() || !word.startsWith(part) || NumberParser.valueOf(word) >= 0) {
          return false;
        }
        shortened++;
        // "R.R." for "railroad".
        boolean initials = part.length() == 1 && at < parts.size() && parts.get(at).length() == 1;
        at += initials && word.indexOf(parts.get(at), 1) > 0 ? 1 : 0;
      }
    }
    return at == parts.size() && shortened >= FEWEST_CUT;
  }
}
