package org.doublet.crowd;

/** What a strategy makes of a {@link VoteTable}, by the table's pair and voter numbers. */
final class Estimate {
  final double[] probabilities;
  final double[] confidences;

  Estimate(double[] probabilities, double[] confidences) {
    this.probabilities = probabilities;
    this.confidences = confidences;
  }
}
