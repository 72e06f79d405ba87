package org.doublet.learn;

import org.doublet.group.ThresholdedScorer;

/**
 * Sorts scores into bands by their verdict and by how sure it is, whatever the model's kind and
 * threshold. Tasks are sampled by score, so labels stand for the pairs of their own band only.
 */
public final class ScoreBands {
  /** On each side of the threshold, the least doubt of each band. */
  private static final double[] LEAST_DOUBTS = {0.5, 0.2, 0.06, 0};

  /** The number of bands. */
  public static final int COUNT = 2 * LEAST_DOUBTS.length;

  private ScoreBands() {}

  /** 1 at the threshold, falling to 0 at the scores 0 and 1. */
  public static double doubt(double score, ThresholdedScorer judge) {
    double threshold = judge.threshold();
    return score >= threshold ? (1 - score) / Math.max(1 - threshold, 1e-9) : score / threshold;
  }

  /** A score's band, from 0 and below {@link #COUNT}. */
  public static int of(double score, ThresholdedScorer judge) {
    double doubt = doubt(score, judge);
    int band = 0;
    while (band < LEAST_DOUBTS.length - 1 && doubt < LEAST_DOUBTS[band]) {
      band++;
    }
    return judge.isDuplicate(score) ? LEAST_DOUBTS.length + band : band;
  }
}
