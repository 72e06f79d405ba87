package org.doublet.score;

/** The weighted scorer's formula: a geometric mean, computed in logs, of what was compared. */
public final class WeightedMean {
  private final double[] weights;
  private final double logFloor;
  private final double popularityBoost;

  WeightedMean(double[] weights, double floor, double popularityBoost) {
    this.weights = weights;
    this.logFloor = Math.log(floor);
    this.popularityBoost = popularityBoost;
  }

  /** The score; 0 when the records have no weighted field in common. */
  public double of(ComparedAttributes.Compared pair) {
    double sum = 0;
    double total = 0;
    for (int i = 0; i < weights.length; i++) {
      if (!Double.isNaN(pair.logSimilarities[i])) {
        sum -= penalty(pair, i);
        total += weights[i];
      }
    }
    // The entity boost shrinks the distance from 1 by a factor, so a score stays within 0 and 1.
    return total == 0 ? 0 : Math.exp(sum / total * (1 - popularityBoost * pair.popularity));
  }

  double weight(int attribute) {
    return weights[attribute];
  }

  /** How far one compared attribute pulls the mean down. */
  double penalty(ComparedAttributes.Compared pair, int attribute) {
    double log = pair.logSimilarities[attribute];
    return -weights[attribute] * (log < logFloor ? logFloor : log);
  }
}
