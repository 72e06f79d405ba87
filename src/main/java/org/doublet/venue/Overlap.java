package org.doublet.venue;

import java.util.List;

/**
 * The duplicate papers that two venues share.
 *
 * @param ofSmaller the share of the smaller venue's records that have a copy in the other
 * @param ofLarger the same for the larger. It is low for a book series or a preprint server, which
 *     holds copies from many venues and is none of them.
 */
record Overlap(int papers, double ofSmaller, double ofLarger) {
  static final List<String> FEATURES =
      List.of("names", "sharedPapers", "shareOfSmaller", "shareOfLarger");

  private static final int FORCING_PAPERS = 5;
  private static final double FORCING_SHARE = 0.25;

  /** Whether the papers make the venues one, whatever their names. */
  boolean forces() {
    return papers >= FORCING_PAPERS && ofLarger >= FORCING_SHARE;
  }

  /** The values of {@link #FEATURES}, given the log-odds from the two venues' names. */
  double[] features(double names) {
    return new double[] {names, Math.log(papers), Math.log(ofSmaller), Math.log(ofLarger)};
  }
}
