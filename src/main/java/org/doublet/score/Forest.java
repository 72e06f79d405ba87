package org.doublet.score;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/**
 * Decision trees whose leaves add up to the log-odds that a row is positive. Random forests and
 * boosted trees both take this form. Immutable. A feature of -1 or NaN is missing.
 */
public final class Forest {
  /** The value of a feature that could not be computed. */
  public static final float MISSING = -1;

  private final float bias;
  private final List<DecisionTree> trees;
  private final FlatTrees flat;

  /** A forest whose log-odds are the bias plus one leaf of each tree. */
  public Forest(double bias, List<DecisionTree> trees) {
    this.bias = (float) (Math.round(bias * 1e4) / 1e4);
    this.trees = List.copyOf(trees);
    this.flat = new FlatTrees(this.trees);
  }

  /** Reads what {@link #toJson} wrote; {@code features} names the columns of today's rows. */
  public static Forest fromJson(JsonNode json, List<String> features) {
    return ForestJson.read(json, features);
  }

  /** The trees with their features by name, so that columns may later be added or moved. */
  public JsonNode toJson(List<String> features) {
    return ForestJson.write(this, features);
  }

  /** Whether a feature value stands for "unknown". */
  public static boolean isMissing(float value) {
    return value == MISSING || Float.isNaN(value);
  }

  /** Turns log-odds into a probability. */
  public static double sigmoid(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }

  /** The probability that the row is positive. */
  public double probability(float[] row) {
    return sigmoid(logOdds(row));
  }

  /** The log-odds that the row is positive. */
  public double logOdds(float[] row) {
    return bias + flat.sum(row);
  }

  /** How far each feature moved this row's log-odds from those of an average row. */
  public double[] contributions(float[] row) {
    double[] moved = new double[row.length];
    for (DecisionTree tree : trees) {
      DecisionTree node = tree;
      while (node instanceof DecisionTree.Split split) {
        node = split.next(row);
        moved[split.feature()] += node.value() - split.value();
      }
    }
    return moved;
  }

  /** The forest whose log-odds are {@code slope} times these, plus {@code shift}. */
  public Forest scaled(double slope, double shift) {
    return new Forest(bias * slope + shift, trees.stream().map(t -> t.times(slope)).toList());
  }

  /** The forest whose log-odds are the sum of both. */
  public Forest plus(Forest other) {
    List<DecisionTree> both = new ArrayList<>(trees);
    both.addAll(other.trees);
    return new Forest(bias + other.bias, both);
  }

  float bias() {
    return bias;
  }

  List<DecisionTree> trees() {
    return trees;
  }
}
