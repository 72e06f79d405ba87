package org.doublet.author;

import java.util.List;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.doublet.text.TextCleaner;

/** How well two spellings fit one person, best first. */
public enum NameFit {
  SAME,
  /** One says more than the other: "J. Smith", "John Smith" and "John A. Smith". */
  COMPATIBLE,
  /** A slip, a short form or the other order: "Jeff Ulman" and "Jeffrey Ullman". */
  NEAR,
  DIFFERENT;

  private static final int SHORTEST_SHORT_FORM = 3;
  private static final int SHORTEST_MISTYPED = 5;

  /** The fit of two names. */
  public static NameFit of(AuthorName a, AuthorName b) {
    if (a.equals(b)) {
      return SAME;
    }
    NameFit given = ofGiven(a.given(), b.given());
    if (a.family().equals(b.family())) {
      return given;
    }
    boolean slip = given != DIFFERENT && isSlip(a.family(), b.family());
    return slip || a.swapped().equals(b) || b.swapped().equals(a) ? NEAR : DIFFERENT;
  }

  /** Whether nothing in the two spellings disagrees. */
  public boolean agrees() {
    return this == SAME || this == COMPATIBLE;
  }

  /** From 0 to 1, by the cheapest pairing of the names' words under Levenshtein distance. */
  public static double similarity(AuthorName a, AuthorName b) {
    if (a.equals(b)) {
      return 1;
    }
    List<String> left = TextCleaner.split(a.key(), '_');
    List<String> right = TextCleaner.split(b.key(), '_');
    int words = Math.max(left.size(), right.size());
    double sum = 0;
    while (!left.isEmpty() && !right.isEmpty()) {
      sum += takeClosestPair(left, right);
    }
    return sum / words;
  }

  private static double takeClosestPair(List<String> left, List<String> right) {
    double best = -1;
    String bestLeft = "";
    String bestRight = "";
    for (String x : left) {
      for (String y : right) {
        double alike = 1 - (double) distance(x, y) / Math.max(x.length(), y.length());
        if (alike > best) {
          best = alike;
          bestLeft = x;
          bestRight = y;
        }
      }
    }
    left.remove(bestLeft);
    right.remove(bestRight);
    return best;
  }

  private static NameFit ofGiven(List<String> a, List<String> b) {
    if (String.join("", a).equals(String.join("", b))) {
      return COMPATIBLE;
    }
    NameFit worst = a.isEmpty() || b.isEmpty() ? NEAR : COMPATIBLE;
    for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
      NameFit fit = ofWord(a.get(i), b.get(i));
      worst = fit.compareTo(worst) > 0 ? fit : worst;
    }
    return worst;
  }

  private static NameFit ofWord(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    if (a.startsWith(b) || b.startsWith(a)) {
      if (shorter == 1 || a.equals(b)) {
        return COMPATIBLE;
      }
      return shorter >= SHORTEST_SHORT_FORM ? NEAR : DIFFERENT;
    }
    return isSlip(a, b) ? NEAR : DIFFERENT;
  }

  private static boolean isSlip(String a, String b) {
    if (Math.max(a.length(), b.length()) < SHORTEST_MISTYPED
        || Math.abs(a.length() - b.length()) > 1) {
      return false;
    }
    int edits = distance(a, b);
    return edits == 1 || (edits == 2 && sortedLetters(a).equals(sortedLetters(b)));
  }

  private static List<Integer> sortedLetters(String word) {
    return word.chars().sorted().boxed().toList();
  }

  private static int distance(String a, String b) {
    return LevenshteinDistance.getDefaultInstance().apply(a, b);
  }
}
