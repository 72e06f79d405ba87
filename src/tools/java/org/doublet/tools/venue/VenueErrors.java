package org.doublet.tools.venue;

import java.util.Map;
import java.util.stream.Collectors;
import org.doublet.tools.data.GroupingFigures;

/**
 * What a grouping got wrong.
 *
 * @param pairs pairs of records that are wrongly together or wrongly apart
 * @param fused true groups, or pieces of them, that ended up in another's group
 * @param split extra pieces that true groups fell into
 */
record VenueErrors(long pairs, double pairF1, int fused, int split) {

  static VenueErrors of(Map<String, String> gold, GroupingFigures figures) {
    long wanted =
        gold.values().stream()
            .collect(Collectors.groupingBy(group -> group, Collectors.counting()))
            .values()
            .stream()
            .mapToLong(size -> size * (size - 1) / 2)
            .sum();
    double right = wanted * figures.pairRecall();
    long wrong = Math.round(wanted + right / figures.pairPrecision() - 2 * right);
    return new VenueErrors(wrong, figures.pairF1(), figures.hidden(), figures.missed());
  }
}
