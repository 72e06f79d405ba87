package org.doublet.learn;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/** What evolution aims for. */
public enum EvolutionObjective {
  /** Agreeing with the decisions. This fits the threshold too. */
  ACCURACY,
  /** A small mean absolute distance from the soft decisions. */
  MAE,
  /** A small sum of log(1 + distance), which forgives a few wrong labels more readily. */
  SUM_LOG_ERR,
  /** A high correlation with the soft decisions. */
  PEARSON;

  /** Lower is better; a label that is wholly wrong adds about 1 / the number of labels. */
  double loss(double[] scores, double threshold, boolean[] decisions, double[] soft) {
    return switch (this) {
      case ACCURACY -> mean(scores, i -> (scores[i] >= threshold) == decisions[i] ? 0 : 1);
      case MAE -> mean(scores, i -> Math.abs(scores[i] - soft[i]));
      case SUM_LOG_ERR -> mean(scores, i -> Math.log(1 + Math.abs(scores[i] - soft[i])));
      case PEARSON -> {
        double r = scores.length < 2 ? 0 : new PearsonsCorrelation().correlation(scores, soft);
        yield (1 - (Double.isNaN(r) ? 0 : r)) / 2;
      }
    };
  }

  private static double mean(double[] scores, IntToDoubleFunction error) {
    double sum = 0;
    for (int i = 0; i < scores.length; i++) {
      sum += error.applyAsDouble(i);
    }
    return sum / scores.length;
  }
}
