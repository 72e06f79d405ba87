package org.doublet.learn.forest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.doublet.score.DecisionTree;
import org.doublet.score.Forest;

/** Trains a {@link Forest}. The same rows, in the same order, and seed give the same forest. */
public final class ForestTrainer {
  private static final double ROW_SHARE = 0.7;
  private static final double MAX_STEP = 4;
  private static final double EASY_ERROR = 0.02;
  private static final double EASY_SHARE = 0.05;
  private static final int MANY_ROWS = 2000;

  private final float[][] rows;
  private final boolean[] labels;
  private final float[] weights;
  private final ForestOptions options;
  private final SplittableRandom random;
  private final TreeGrower grower;

  private ForestTrainer(float[][] rows, boolean[] labels, float[] weights, ForestOptions options) {
    if (rows.length == 0 || rows.length != labels.length || rows.length != weights.length) {
      throw new IllegalArgumentException("training needs rows, each with a label and a weight");
    }
    this.rows = rows;
    this.labels = labels;
    this.weights = weights;
    this.options = options;
    random = new SplittableRandom(options.seed());
    grower = new TreeGrower(new BinnedRows(rows, labels), rows.length, options, random);
  }

  /** Trains from nothing. A weight of 1 is one ordinary row; -1 or NaN in a row is missing. */
  public static Forest train(
      float[][] rows, boolean[] labels, float[] weights, ForestOptions options) {
    ForestTrainer trainer = new ForestTrainer(rows, labels, weights, options);

    double prior = Math.log(trainer.weightOf(true) / trainer.weightOf(false));
    double[] start = new double[rows.length];
    Arrays.fill(start, prior);
    return new Forest(prior, trainer.boost(start, done -> {}));
  }

  /**
   * Trains boosted trees to be added to the log-odds that each row already has.
   *
   * @param progress told the share done after each tree; it may throw to stop the training
   */
  public static Forest correct(
      double[] logOdds,
      float[][] rows,
      boolean[] labels,
      float[] weights,
      ForestOptions options,
      DoubleConsumer progress) {
    ForestTrainer trainer = new ForestTrainer(rows, labels, weights, options);
    return new Forest(0, trainer.boost(logOdds.clone(), progress));
  }

  private double weightOf(boolean label) {
    double sum = 1;
    for (int r = 0; r < rows.length; r++) {
      sum += labels[r] == label ? weights[r] : 0;
    }
    return sum;
  }

  private List<DecisionTree> boost(double[] logOdds, DoubleConsumer progress) {
    List<DecisionTree> trees = new ArrayList<>();
    double leastChance = Math.max(EASY_SHARE, (double) MANY_ROWS / rows.length);
    while (trees.size() < options.trees()) {
      for (int r = 0; r < rows.length; r++) {
        double p = Forest.sigmoid(logOdds[r]);
        double error = (labels[r] ? 1 : 0) - p;
        // Rows that are already right say little, so a few of them stand in for the rest.
        double chance = Math.min(1, Math.max(leastChance, Math.abs(error) / EASY_ERROR));
        if (weights[r] > 0 && random.nextDouble() < chance * ROW_SHARE) {
          grower.include(r, weights[r] * error / chance, weights[r] * p * (1 - p) / chance);
        }
      }
      DecisionTree tree = grower.grow(MAX_STEP).times(options.rate());
      for (int r = 0; r < rows.length; r++) {
        logOdds[r] += tree.predict(rows[r]);
      }
      trees.add(tree);
      progress.accept((double) trees.size() / options.trees());
    }
    return trees;
  }
}
