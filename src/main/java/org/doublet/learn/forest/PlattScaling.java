package org.doublet.learn.forest;

import org.doublet.score.Forest;

/** Platt scaling: the line that turns raw scores into true log-odds. */
public record PlattScaling(double slope, double shift) {
  private static final int STEPS = 60;
  private static final double MAX_STEP = 2;

  /**
   * Fits the line to scores that were computed without sight of their labels.
   *
   * @param stiffness how strongly the line is held to slope 1 and shift 0; above zero
   */
  public static PlattScaling fit(
      double[] scores, boolean[] labels, float[] weights, double stiffness) {
    PlattScaling line = new PlattScaling(1, 0);
    double loss = line.loss(scores, labels, weights, stiffness);
    double reach = 1;
    for (int step = 0; step < STEPS; step++) {
      PlattScaling next = line.newtonStep(scores, labels, weights, stiffness, reach);
      double nextLoss = next.loss(scores, labels, weights, stiffness);
      if (Math.abs(nextLoss - loss) < 1e-7) {
        break;
      }
      if (nextLoss < loss) {
        line = next;
        loss = nextLoss;
      } else {
        reach /= 2;
      }
    }
    return line;
  }

  private double loss(double[] scores, boolean[] labels, float[] weights, double stiffness) {
    double loss = stiffness * ((slope - 1) * (slope - 1) + shift * shift) / 2;
    for (int i = 0; i < scores.length; i++) {
      double wrong = (labels[i] ? -1 : 1) * (slope * scores[i] + shift);
      loss += weights[i] * (Math.max(wrong, 0) + Math.log1p(Math.exp(-Math.abs(wrong))));
    }
    return loss;
  }

  private PlattScaling newtonStep(
      double[] scores, boolean[] labels, float[] weights, double stiffness, double reach) {
    double pullSlope = stiffness * (1 - slope);
    double pullShift = -stiffness * shift;
    double massSlope = stiffness;
    double massShift = stiffness;
    double massBoth = 0;
    for (int i = 0; i < scores.length; i++) {
      double p = Forest.sigmoid(slope * scores[i] + shift);
      double pull = weights[i] * ((labels[i] ? 1 : 0) - p);
      double mass = weights[i] * p * (1 - p);
      pullSlope += pull * scores[i];
      pullShift += pull;
      massSlope += mass * scores[i] * scores[i];
      massShift += mass;
      massBoth += mass * scores[i];
    }
    double determinant = massSlope * massShift - massBoth * massBoth;
    double bySlope = (massShift * pullSlope - massBoth * pullShift) / determinant;
    double byShift = (massSlope * pullShift - massBoth * pullSlope) / determinant;
    double share = reach / Math.max(1, Math.hypot(bySlope, byShift) / MAX_STEP);
    // A negative slope would turn the forest's monotone constraints upside down.
    return new PlattScaling(Math.max(0, slope + share * bySlope), shift + share * byShift);
  }
}
