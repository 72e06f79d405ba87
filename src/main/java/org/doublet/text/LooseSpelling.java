package org.doublet.text;

import java.util.List;

/**
 * A spelling of folded words on which printers agree who wrote before spelling was fixed, or on
 * either side of a reform: "phisicke" and "physicke", "françois" and "français". Stored keys depend
 * on it.
 */
public final class LooseSpelling {
  private static final String LETTERS = "yjvzkةىѣіѳё";
  private static final String STAND_INS = "iiuscهيеифе";
  private static final String[] GROUPS = {"ph", "th", "ae", "oi", "ъ", "ـ"};
  private static final String[] SHORT_GROUPS = {"f", "t", "e", "ai", "", ""};
  private static final List<String> JOINED_ARTICLES = List.of("وال", "بال", "ال", "لل");
  private static final int SHORTEST = 3;

  private LooseSpelling() {}

  /** The word's loose spelling. Numbers and the shortest words stay as they are. */
  public static String of(String word) {
    if (word.length() < SHORTEST
        || NumberParser.firstNumber(word) >= 0
        || NumberParser.valueOf(word) >= 0) {
      return word;
    }
    StringBuilder out = new StringBuilder(word.length());
    int at = word.startsWith("oe") ? 1 : articleLength(word);
    while (at < word.length()) {
      int group = 0;
      while (group < GROUPS.length && !word.startsWith(GROUPS[group], at)) {
        group++;
      }
      if (group < GROUPS.length) {
        out.append(SHORT_GROUPS[group]);
        at += GROUPS[group].length();
      } else {
        char typed = word.charAt(at++);
        int known = LETTERS.indexOf(typed);
        char letter = known < 0 ? typed : STAND_INS.charAt(known);
        if (out.length() == 0 || out.charAt(out.length() - 1) != letter) {
          out.append(letter);
        }
      }
    }
    return out.length() == 0 ? word : out.toString();
  }

  /**
   * Whether one word is the other with a particle in front: folding makes "lavare" of "l'avare".
   */
  public static boolean differInParticle(String a, String b) {
    return a.length() > b.length() ? addsParticle(a, b) : addsParticle(b, a);
  }

  private static boolean addsParticle(String longer, String word) {
    return longer.length() == word.length() + 1
        && word.length() >= SHORTEST
        && longer.endsWith(word)
        && ("وبل".indexOf(longer.charAt(0)) >= 0
            || ("ld".indexOf(longer.charAt(0)) >= 0 && "aeiouh".indexOf(word.charAt(0)) >= 0));
  }

  private static int articleLength(String word) {
    if (word.charAt(0) > 'z') {
      for (String article : JOINED_ARTICLES) {
        if (word.startsWith(article) && word.length() > article.length() + 1) {
          return article.length();
        }
      }
    }
    return 0;
  }
}
