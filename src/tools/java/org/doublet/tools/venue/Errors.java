package org.doublet.tools.venue;

import java.util.Map;
import java.util.stream.Collectors;
import org.doublet.tools.data.Figures;

/**
 * What a grouping got wrong.
 *
 * @param pairs pairs of records that are wrongly together or wrongly apart
 * @param fused true groups, or pieces of them, that ended up in another's group
 * @param split extra pieces that true groups fell into
 */
record Errors(long pairs, double pairF1, int fused, int split) {

  static Errors of(Map<String, String> gold, Figures figures) {
    long wanted =
        gold.values().stream()
            .collect(Collectors.groupingBy(group -> group, Collectors.counting()))
            .values()
            .stream()
            .mapToLong(size -> size * (size - 1) / 2)
            .sum();
    double right = wanted * figures.pairRecall();
    long wrong = Math.round(wanted + right / figures.pairPrecision() - 2 * right);
    return new Errors(wrong, figures.pairF1(), figures.hidden(), figures.missed());
  }
}
