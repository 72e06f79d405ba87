package org.doublet.learn.forest;

import java.util.List;

/**
 * How to grow a forest. Start from {@link #boosted}.
 *
 * @param rate the share of its step that a boosted tree takes
 * @param minLeaf the fewest rows in a leaf
 * @param featureShare the share of the features that a split may choose from
 * @param damping mass added to each leaf, which draws thinly supported leaves toward zero
 * @param directions per feature: 1 if a larger value may never lower the probability, -1 if it may
 *     never raise it, else 0; features beyond the end of the list are free
 */
public record ForestOptions(
    int trees,
    int depth,
    double rate,
    int minLeaf,
    double featureShare,
    double damping,
    List<Integer> directions,
    long seed) {

  /** Checks the ranges. */
  public ForestOptions {
    directions = List.copyOf(directions);
    if (trees < 1 || depth < 1 || minLeaf < 1 || rate <= 0 || featureShare <= 0 || damping <= 0) {
      throw new IllegalArgumentException("forest options must be positive");
    }
  }

  /** Shallow trees, each correcting those before it: small, quick to score, and accurate. */
  public static ForestOptions boosted() {
    return new ForestOptions(160, 5, 0.1, 3, 0.25, 1, List.of(), 1);
  }

  /** These options with another seed. */
  public ForestOptions withSeed(long other) {
    return new ForestOptions(trees, depth, rate, minLeaf, featureShare, damping, directions, other);
  }

  int direction(int feature) {
    return feature < directions.size() ? directions.get(feature) : 0;
  }
}
