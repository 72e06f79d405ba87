package org.doublet.crowd;

/** What a strategy makes of a {@link VoteTable}, by the table's pair and voter numbers. */
final class ConsensusEstimate {
  final double[] probabilities;
  final double[] confidences;

  ConsensusEstimate(double[] probabilities, double[] confidences) {
    this.probabilities = probabilities;
    this.confidences = confidences;
  }
}
