package org.doublet.learn;

/** How a model did on labels, at one threshold. */
public record ThresholdFigures(double threshold, int found, int falseMerges, int missed) {
  /** Hiding a distinct work is worse than showing a duplicate. */
  public static final int FALSE_MERGE_COST = 2;

  /** The share of the pairs called duplicates that are; 1 when there are none. */
  public double precision() {
    return tally().precision();
  }

  /** The share of the duplicates that were found; 1 when there are none. */
  public double recall() {
    return tally().recall();
  }

  /** The harmonic mean of precision and recall. */
  public double f1() {
    return tally().f1();
  }

  /** Whether these errors cost less than the others, on the same labels. */
  boolean beats(ThresholdFigures other) {
    return cost() < other.cost();
  }

  int cost() {
    return FALSE_MERGE_COST * falseMerges + missed;
  }

  private MatchTally tally() {
    return new MatchTally(found, falseMerges, missed);
  }
}
