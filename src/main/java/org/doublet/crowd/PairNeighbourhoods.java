package org.doublet.crowd;

import java.util.HashMap;
import java.util.Map;

/**
 * Sorts pairs into kinds by how many other duplicates their two records seem to have.
 *
 * <p>Pairs are not independent. Where each work occurs twice at most, a record that has its match
 * is unlikely to have another; among much-copied citations the opposite holds. Each kind gets its
 * own fitted share of duplicates, so the votes tell which collection this is.
 */
final class PairNeighbourhoods {
  /** Upper bounds on a record's expected number of other duplicates. The first means unasked. */
  private static final double[] BOUNDS = {1e-9, 0.25, 0.75, 1.5};

  private static final int LEVELS = BOUNDS.length + 1;

  static final int KINDS = LEVELS * LEVELS;

  private PairNeighbourhoods() {}

  /** Each pair's kind, below {@link #KINDS}. A pair's own probability plays no part in it. */
  static int[] kinds(VoteTable table, double[] probabilities) {
    int[] kinds = new int[probabilities.length];
    double[] shares = new double[kinds.length];
    Map<String, Double> duplicates = new HashMap<>();
    for (int pair = 0; pair < kinds.length; pair++) {
      shares[pair] = table.isShared(pair) ? probabilities[pair] : 0;
      duplicates.merge(table.pairs.get(pair).a(), shares[pair], Double::sum);
      duplicates.merge(table.pairs.get(pair).b(), shares[pair], Double::sum);
    }
    for (int pair = 0; pair < kinds.length; pair++) {
      int a = level(duplicates.getOrDefault(table.pairs.get(pair).a(), 0.0) - shares[pair]);
      int b = level(duplicates.getOrDefault(table.pairs.get(pair).b(), 0.0) - shares[pair]);
      kinds[pair] = Math.min(a, b) * LEVELS + Math.max(a, b);
    }
    return kinds;
  }

  private static int level(double otherDuplicates) {
    int level = 0;
    while (level < BOUNDS.length && otherDuplicates > BOUNDS[level]) {
      level++;
    }
    return level;
  }
}
