package org.doublet.tools.venue;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Logistic regression with a Gaussian prior of variance 1, by damped Newton steps. */
public final class LogisticFit {
  private static final int STEPS = 60;
  private static final double LONGEST_STEP = 2;

  /** One example. {@code offset} is log-odds that it has already. */
  public record Row(RealVector values, double offset, boolean label, double weight) {
    /** An example whose first value, 1, takes the bias. */
    public static Row withBias(List<Double> features, boolean label, double weight) {
      RealVector values = new ArrayRealVector(features.toArray(Double[]::new));
      return new Row(new ArrayRealVector(1, 1.0).append(values), 0, label, weight);
    }
  }

  private LogisticFit() {}

  /**
   * The weights, to three decimals. Without evidence the first is {@code first}, the rest {@code
   * rest}.
   */
  public static double[] of(List<Row> rows, double first, double rest) {
    int size = rows.get(0).values().getDimension();
    RealVector prior = new ArrayRealVector(1, first).append(new ArrayRealVector(size - 1, rest));
    RealVector weights = prior.copy();
    for (int step = 0; step < STEPS; step++) {
      RealVector gradient = weights.subtract(prior);
      RealMatrix curvature = MatrixUtils.createRealIdentityMatrix(size);
      for (Row row : rows) {
        RealVector values = row.values();
        double p = 1 / (1 + Math.exp(-row.offset() - values.dotProduct(weights)));
        gradient.combineToSelf(1, row.weight() * (p - (row.label() ? 1 : 0)), values);
        curvature =
            curvature.add(values.outerProduct(values.mapMultiply(row.weight() * p * (1 - p))));
      }
      RealVector change = new LUDecomposition(curvature).getSolver().solve(gradient);
      weights.combineToSelf(1, -Math.min(1, LONGEST_STEP / change.getLInfNorm()), change);
      if (change.getLInfNorm() < 1e-6) {
        break;
      }
    }
    return weights.map(weight -> Math.round(weight * 1000) / 1000.0).toArray();
  }
}
