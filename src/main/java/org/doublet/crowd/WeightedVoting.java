package org.doublet.crowd;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The strategies that give each voter one weight and each pair the weighted mean of its votes. */
final class WeightedVoting {
  private static final int MAX_ROUNDS = 50;
  private static final double UNTESTED = 0.5;

  private WeightedVoting() {}

  /** Alternates outcomes and confidences, which start at 1, until they are stable. */
  static ConsensusEstimate iterate(VoteTable table, DoubleUnaryOperator weightOfConfidence) {
    double[] confidences = new double[table.voters.size()];
    Arrays.fill(confidences, 1);
    for (int round = 1; ; round++) {
      double[] means = means(table, Arrays.stream(confidences).map(weightOfConfidence).toArray());
      double[] next = agreement(table, pair -> means[pair] >= 0.5);
      if (round == MAX_ROUNDS || Arrays.equals(next, confidences)) {
        return new ConsensusEstimate(means, next);
      }
      confidences = next;
    }
  }

  /** Weighs voters by their accuracy on the pairs that curators decided. */
  static ConsensusEstimate against(VoteTable table, Map<RecordPair, Boolean> decisions) {
    double[] accuracies = agreement(table, pair -> decisions.get(table.pairs.get(pair)));
    return new ConsensusEstimate(means(table, accuracies), accuracies);
  }

  private static double[] means(VoteTable table, double[] weights) {
    return IntStream.range(0, table.pairs.size())
        .mapToDouble(pair -> mean(table, pair, weights))
        .toArray();
  }

  private static double mean(VoteTable table, int pair, double[] weights) {
    double same = 0;
    double all = 0;
    for (int vote = table.starts[pair]; vote < table.starts[pair + 1]; vote++) {
      all += weights[table.voterOf[vote]];
      same += table.saysSame[vote] ? weights[table.voterOf[vote]] : 0;
    }
    return all == 0 ? 0.5 : same / all;
  }

  /** The share of each voter's votes that match the outcome, over the pairs that have one. */
  private static double[] agreement(VoteTable table, IntFunction<@Nullable Boolean> outcomes) {
    double[] right = new double[table.voters.size()];
    double[] all = new double[right.length];
    for (int pair = 0; pair < table.pairs.size(); pair++) {
      Boolean outcome = outcomes.apply(pair);
      if (outcome != null) {
        for (int vote = table.starts[pair]; vote < table.starts[pair + 1]; vote++) {
          all[table.voterOf[vote]]++;
          right[table.voterOf[vote]] += table.saysSame[vote] == outcome ? 1 : 0;
        }
      }
    }
    Arrays.setAll(right, voter -> all[voter] == 0 ? UNTESTED : right[voter] / all[voter]);
    return right;
  }
}
