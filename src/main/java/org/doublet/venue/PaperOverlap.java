package org.doublet.venue;

import java.util.List;

/**
 * The duplicate papers that two venues share.
 *
 * @param ofSmaller the share of the smaller venue's records that have a copy in the other
 * @param ofLarger the same for the larger. It is low for a book series or a preprint server, which
 *     holds copies from many venues and is none of them.
 */
record PaperOverlap(int papers, double ofSmaller, double ofLarger) {
  static final List<String> FEATURES =
      List.of("names", "sharedPapers", "shareOfSmaller", "shareOfLarger");

  private static final int FORCING_PAPERS = 5;
  private static final double FORCING_SHARE = 0.25;

  /** Below this share of the larger venue, many papers say no more than one. */
  private static final double HUB_SHARE = 0.1;

  /** Whether the papers make the venues one, whatever their names. */
  boolean forces() {
    return papers >= FORCING_PAPERS && ofLarger >= FORCING_SHARE;
  }

  /** The values of {@link #FEATURES}, given the log-odds from the two venues' names. */
  double[] features(double names) {
    double counted = ofLarger < HUB_SHARE ? 1 : papers;
    return new double[] {names, Math.log(counted), Math.log(ofSmaller), Math.log(ofLarger)};
  }
}
