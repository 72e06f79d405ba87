package org.doublet.crowd;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Votes as arrays, for strategies that pass over them many times. Pairs and voters are numbered,
 * and the firm votes (not "unsure") on pair p are those from {@code starts[p]} to {@code starts[p +
 * 1]}.
 */
final class VoteTable {
  final List<RecordPair> pairs;
  final List<List<Vote>> votesByPair;
  final List<String> voters;
  final int[] starts;
  final int[] voterOf;
  final boolean[] saysSame;

  /** Takes votes oldest first, and keeps each voter's latest on a pair. */
  VoteTable(Collection<Vote> votes) {
    Map<RecordPair, Map<String, Vote>> latest = new LinkedHashMap<>();
    Map<String, Integer> numbers = new LinkedHashMap<>();
    for (Vote vote : votes) {
      Map<String, Vote> byVoter = latest.computeIfAbsent(vote.pair(), p -> new LinkedHashMap<>());
      byVoter.remove(vote.voter());
      byVoter.put(vote.voter(), vote);
      numbers.putIfAbsent(vote.voter(), numbers.size());
    }
    pairs = List.copyOf(latest.keySet());
    voters = List.copyOf(numbers.keySet());
    votesByPair = new ArrayList<>();
    starts = new int[pairs.size() + 1];
    voterOf = new int[votes.size()];
    saysSame = new boolean[votes.size()];
    int at = 0;
    for (Map<String, Vote> byVoter : latest.values()) {
      for (Vote vote : byVoter.values()) {
        if (vote.answer() != Answer.UNSURE) {
          voterOf[at] = numbers.getOrDefault(vote.voter(), 0);
          saysSame[at++] = vote.answer() == Answer.SAME;
        }
      }
      votesByPair.add(List.copyOf(byVoter.values()));
      starts[votesByPair.size()] = at;
    }
  }

  /** A lone vote says nothing about its voter, and lone votes must not sway other pairs. */
  boolean isShared(int pair) {
    return starts[pair + 1] - starts[pair] > 1;
  }
}
