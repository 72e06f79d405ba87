package org.doublet.crowd;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a crowd's votes come to.
 *
 * @param verdicts in the order of each pair's first vote
 * @param confidences how far each voter is trusted, from 0 to 1
 */
public record Consensus(Map<RecordPair, PairConsensus> verdicts, Map<String, Double> confidences) {

  /** Weighs votes, given oldest first. Of one voter's votes on a pair the latest stands. */
  public static Consensus of(
      ConsensusStrategy strategy, Collection<Vote> votes, Map<RecordPair, Boolean> decisions) {
    VoteTable table = new VoteTable(votes);
    ConsensusEstimate estimate = strategy.estimate(table, decisions);
    Map<RecordPair, PairConsensus> verdicts = new LinkedHashMap<>();
    for (int pair = 0; pair < table.pairs.size(); pair++) {
      List<Vote> cast = table.votesByPair.get(pair);
      verdicts.put(
          table.pairs.get(pair),
          strategy == ConsensusStrategy.HEURISTIC
              ? PairConsensus.byCount(cast)
              : PairConsensus.weigh(cast, estimate.probabilities[pair]));
    }
    Map<String, Double> confidences = new HashMap<>();
    for (int voter = 0; voter < table.voters.size(); voter++) {
      confidences.put(table.voters.get(voter), estimate.confidences[voter]);
    }
    return new Consensus(
        Collections.unmodifiableMap(verdicts), Collections.unmodifiableMap(confidences));
  }
}
