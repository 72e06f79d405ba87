package org.doublet.tools.crowd;

/**
 * One press of Train. Costs are of the whole collection, with the decisions applied.
 *
 * @param before the cost just before it
 * @param forced the cost under the new model, whether or not it was activated
 */
record TrainingTrial(Outcome outcome, int before, int forced) {
  private static final int HARMLESS_RISE = 3;
  private static final double HARMLESS_SHARE = 0.1;

  /** What {@code if-better} did. */
  enum Outcome {
    ACTIVATED,
    HELD_BACK,
    REFUSED
  }

  int after() {
    return outcome == Outcome.ACTIVATED ? forced : before;
  }

  boolean isHarmedBy(int cost) {
    return cost - before > Math.max(HARMLESS_RISE, HARMLESS_SHARE * before);
  }

  String describe() {
    return switch (outcome) {
      case ACTIVATED -> before + " → " + forced;
      case HELD_BACK -> before + " (" + forced + ")";
      case REFUSED -> String.valueOf(before);
    };
  }
}
