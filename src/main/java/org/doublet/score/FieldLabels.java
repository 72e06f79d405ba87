package org.doublet.score;

import java.util.Arrays;
import java.util.Locale;

/** Matches field labels, such as {@code authors} and {@code author_ss}, by Needleman-Wunsch. */
final class FieldLabels {
  /** From this similarity on, two labels name the same attribute. */
  static final double ALIKE = 0.6;

  private static final double MATCH = 1;
  private static final double MISMATCH = -1;
  private static final double GAP = -0.5;

  private FieldLabels() {}

  /** Without the suffix by which Solr's dynamic fields tell their type. */
  private static String stem(String label) {
    return label.toLowerCase(Locale.ROOT).replaceFirst("_[a-z]{1,3}$", "");
  }

  /** The best global alignment's score, as a share of that of the shorter label with itself. */
  static double similarity(String first, String second) {
    String a = stem(first);
    String b = stem(second);
    double[] row = new double[b.length() + 1];
    Arrays.setAll(row, j -> j * GAP);
    for (int i = 1; i <= a.length(); i++) {
      double diagonal = row[0];
      row[0] = i * GAP;
      for (int j = 1; j <= b.length(); j++) {
        double paired = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? MATCH : MISMATCH);
        diagonal = row[j];
        row[j] = Math.max(paired, Math.max(row[j], row[j - 1]) + GAP);
      }
    }
    return Math.max(0, row[b.length()]) / Math.max(1, Math.min(a.length(), b.length()));
  }
}
