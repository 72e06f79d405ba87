package org.doublet.crowd;

import java.util.Arrays;

/**
 * Fits a confusion matrix for each voter by expectation maximisation (Dawid and Skene, 1979).
 *
 * <p>A voter with few votes is taken to be like the crowd. A pair is judged by rates that leave the
 * pair itself out, so that votes cannot vouch for themselves. A second fit gives each of the {@link
 * Neighbourhoods} its own share of duplicates.
 */
final class DawidSkene {
  private static final int MAX_ROUNDS = 60;
  private static final double STABLE = 1e-3;
  private static final double ASSUMED_ACCURACY = 0.8;

  /** How many observations the assumption behind each rate is worth. */
  private static final double CROWD_PRIOR = 20;

  private static final double VOTER_PRIOR = 4;
  private static final double SHARE_PRIOR = 10;

  private final VoteTable table;
  private final double[] probabilities;

  private DawidSkene(VoteTable table) {
    this.table = table;
    probabilities = WeightedVoting.iterate(table, confidence -> 1).probabilities;
  }

  static ConsensusEstimate fit(VoteTable table) {
    DawidSkene model = new DawidSkene(table);
    model.converge(new int[table.pairs.size()]);
    Round last = model.converge(PairNeighbourhoods.kinds(table, model.probabilities));
    double[] confidences = new double[table.voters.size()];
    Arrays.setAll(confidences, last::confidence);
    return new ConsensusEstimate(model.probabilities, confidences);
  }

  private Round converge(int[] kinds) {
    for (int rounds = 1; ; rounds++) {
      Round round = new Round(kinds);
      double moved = 0;
      for (int pair = 0; pair < probabilities.length; pair++) {
        double next = round.posterior(pair);
        moved = Math.max(moved, Math.abs(next - probabilities[pair]));
        probabilities[pair] = next;
      }
      if (moved < STABLE || rounds == MAX_ROUNDS) {
        return round;
      }
    }
  }

  /** Soft counts of successes in numbered cells, each smoothed toward the rate of all cells. */
  private static final class Rates {
    private final double[] hits;
    private final double[] trials;
    private final double assumed;
    private final double cellPrior;
    private double allHits;
    private double allTrials;

    Rates(int cells, double assumed, double cellPrior) {
      hits = new double[cells];
      trials = new double[cells];
      this.assumed = assumed;
      this.cellPrior = cellPrior;
    }

    void add(int cell, double hit, double trial) {
      hits[cell] += hit;
      trials[cell] += trial;
      allHits += hit;
      allTrials += trial;
    }

    double without(int cell, double hit, double trial) {
      double overall = (allHits - hit + CROWD_PRIOR * assumed) / (allTrials - trial + CROWD_PRIOR);
      return (hits[cell] - hit + cellPrior * overall) / (trials[cell] - trial + cellPrior);
    }
  }

  /** The rates that the current probabilities imply. */
  private final class Round {
    private final int[] kinds;
    private final Rates shares = new Rates(PairNeighbourhoods.KINDS, 0.5, SHARE_PRIOR);
    private final Rates found = new Rates(table.voters.size(), ASSUMED_ACCURACY, VOTER_PRIOR);
    private final Rates mistaken =
        new Rates(table.voters.size(), 1 - ASSUMED_ACCURACY, VOTER_PRIOR);

    Round(int[] kinds) {
      this.kinds = kinds;
      for (int pair = 0; pair < kinds.length; pair++) {
        if (table.isShared(pair)) {
          double same = probabilities[pair];
          shares.add(kinds[pair], same, 1);
          for (int vote = table.starts[pair]; vote < table.starts[pair + 1]; vote++) {
            double said = table.saysSame[vote] ? 1 : 0;
            found.add(table.voterOf[vote], said * same, same);
            mistaken.add(table.voterOf[vote], said * (1 - same), 1 - same);
          }
        }
      }
    }

    double posterior(int pair) {
      double counted = table.isShared(pair) ? 1 : 0;
      double same = counted * probabilities[pair];
      double different = counted - same;
      double prior = shares.without(kinds[pair], same, counted);
      double logOdds = Math.log(prior / (1 - prior));
      for (int vote = table.starts[pair]; vote < table.starts[pair + 1]; vote++) {
        double said = table.saysSame[vote] ? 1 : 0;
        double ifSame = found.without(table.voterOf[vote], said * same, same);
        double ifNot = mistaken.without(table.voterOf[vote], said * different, different);
        logOdds += Math.log(table.saysSame[vote] ? ifSame / ifNot : (1 - ifSame) / (1 - ifNot));
      }
      return 1 / (1 + Math.exp(-logOdds));
    }

    /** Balanced accuracy, so that always giving the commoner answer earns 0.5. */
    double confidence(int voter) {
      return (found.without(voter, 0, 0) + 1 - mistaken.without(voter, 0, 0)) / 2;
    }
  }
}
