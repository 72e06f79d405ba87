package org.doublet.group;

/** Decides whether two clusters that one link would join belong together as wholes. */
final class CohesionCheck {
  /** A cluster is judged by this many of its members, the most complete ones. */
  static final int WITNESSES = 6;

  private CohesionCheck() {}

  /**
   * One witness pair below the band of doubt forbids the join, so that a sparse record cannot chain
   * two distinct works. Doubtful pairs may be outvoted.
   *
   * @param across the score of each witness of one cluster against each witness of the other
   */
  static boolean allows(float[] across, ThresholdedScorer judge) {
    double sum = 0;
    for (float score : across) {
      if (score < judge.doubt()) {
        return false;
      }
      sum += score;
    }
    return sum / across.length >= (judge.doubt() + judge.threshold()) / 2;
  }
}
