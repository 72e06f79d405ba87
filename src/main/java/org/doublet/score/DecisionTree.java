package org.doublet.score;

/** A decision tree whose leaves hold log-odds. */
public sealed interface DecisionTree {
  /** The log-odds that this node adds, on average, to the rows that reach it. */
  float value();

  /** The value of the leaf that the row reaches. */
  default float predict(float[] row) {
    DecisionTree node = this;
    while (node instanceof Split split) {
      node = split.next(row);
    }
    return node.value();
  }

  /** This tree with every value multiplied, and rounded so that it prints shortly. */
  default DecisionTree times(double factor) {
    float scaled = (float) (Math.round(value() * factor * 1e4) / 1e4);
    return this instanceof Split s
        ? new Split(
            s.feature, s.limit, s.missingIsLow, scaled, s.low.times(factor), s.high.times(factor))
        : new Leaf(scaled);
  }

  /** The end of a path. */
  record Leaf(float value) implements DecisionTree {}

  /** Sends a row to {@code low} when its feature is at most the limit, else to {@code high}. */
  record Split(
      int feature,
      float limit,
      boolean missingIsLow,
      float value,
      DecisionTree low,
      DecisionTree high)
      implements DecisionTree {
    /** The limit that parts present values (low) from missing ones (high). */
    public static final float ANY_VALUE = Float.MAX_VALUE;

    DecisionTree next(float[] row) {
      float x = row[feature];
      return (Forest.isMissing(x) ? missingIsLow : x <= limit) ? low : high;
    }
  }
}
