package org.doublet.crowd;

import java.util.Map;

/** A way to weigh voters. */
public enum ConsensusStrategy {
  MAJORITY,
  ITERATIVE,
  BOOSTED,
  MANUAL,
  HEURISTIC,
  DAWID_SKENE;

  /** Whether a curator's decision can change the verdict on other pairs. */
  public boolean readsDecisions() {
    return this == MANUAL;
  }

  ConsensusEstimate estimate(VoteTable table, Map<RecordPair, Boolean> decisions) {
    return switch (this) {
      case MAJORITY, HEURISTIC -> WeightedVoting.iterate(table, confidence -> 1);
      case ITERATIVE -> WeightedVoting.iterate(table, confidence -> confidence);
      case BOOSTED -> WeightedVoting.iterate(table, Math::exp);
      case MANUAL -> WeightedVoting.against(table, decisions);
      case DAWID_SKENE -> DawidSkene.fit(table);
    };
  }
}
