package org.doublet.tools.venue;

import org.doublet.tools.data.GroupingFigures;

/**
 * What a grouping got wrong.
 *
 * @param pairs pairs of records that are wrongly together or wrongly apart
 * @param fused true groups, or pieces of them, that ended up in another's group
 * @param split extra pieces that true groups fell into
 */
record VenueErrors(long pairs, double pairF1, int fused, int split) {

  static VenueErrors of(GroupingFigures figures) {
    return new VenueErrors(
        figures.pairs().errors(), figures.pairF1(), figures.hidden(), figures.missed());
  }
}
