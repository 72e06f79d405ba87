package org.doublet.solr.crowd;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.doublet.crowd.Answer;
import org.doublet.crowd.Consensus;
import org.doublet.crowd.ConsensusStrategy;
import org.doublet.crowd.Contradiction;
import org.doublet.crowd.Knowledge;
import org.doublet.crowd.RecordPair;
import org.doublet.crowd.Vote;
import org.doublet.solr.api.Doublet;

/**
 * What follows from the stored votes and decisions. Each step is redone only when its own inputs
 * change, so a decision does not weigh the votes again.
 */
final class Opinions {
  final StoredSettings settings;
  final Snapshots snapshots;
  final Judgements votes;
  final Judgements decisions;
  final Ledger<Voter.Ruling> rulings;

  private final Memo<Map<RecordPair, Boolean>> decided = new Memo<>();
  private final Memo<Map<RecordPair, Boolean>> gold = new Memo<>();
  private final Memo<Map<String, Voter>> voters = new Memo<>();
  private final Memo<Set<String>> excluded = new Memo<>();
  private final Memo<Consensus> inForce = new Memo<>();
  private final Memo<Consensus> tried = new Memo<>();
  private final Memo<Knowledge> knowledge = new Memo<>();
  private final Memo<List<Contradiction>> contradictions = new Memo<>();

  Opinions(Doublet doublet) {
    settings = new StoredSettings(doublet);
    snapshots = new Snapshots(doublet);
    votes = Judgements.votes(doublet, snapshots);
    decisions = Judgements.decisions(doublet, snapshots);
    rulings = new Ledger<>(doublet, "voter", Voter.Ruling.class);
  }

  private Map<RecordPair, Boolean> decided() {
    return answers(decided, decision -> true);
  }

  Map<RecordPair, Boolean> gold() {
    return answers(gold, Judgement::gold);
  }

  private Map<RecordPair, Boolean> answers(
      Memo<Map<RecordPair, Boolean>> memo, Predicate<Judgement> wanted) {
    Map<String, Judgement> stored = decisions.all();
    return memo.get(
        List.of(stored),
        () -> {
          Map<RecordPair, Boolean> answers = new LinkedHashMap<>();
          stored.values().stream()
              .filter(wanted)
              .forEach(decision -> answers.put(decision.pair(), decision.answer() == Answer.SAME));
          return answers;
        });
  }

  List<Contradiction> contradictions() {
    Map<RecordPair, Boolean> answers = decided();
    return contradictions.get(List.of(answers), () -> Contradiction.among(answers));
  }

  /** The length of the qualification test: no more than there are gold questions. */
  int test() {
    return Math.min(settings.get().qualification, gold().size());
  }

  Map<String, Voter> voters() {
    Map<String, Judgement> cast = votes.all();
    Map<RecordPair, Boolean> tests = gold();
    Map<String, Voter.Ruling> ruled = rulings.all();
    return voters.get(
        List.of(cast, tests, ruled, settings.get()),
        () -> Voter.all(cast.values(), tests, ruled.values(), test()));
  }

  Voter voter(String name) {
    return voters().getOrDefault(name, Voter.newcomer(test()));
  }

  private Set<String> excluded() {
    Map<String, Voter> all = voters();
    return excluded.get(
        List.of(all),
        () ->
            all.entrySet().stream()
                .filter(voter -> voter.getValue().standing().isExcluded())
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet()));
  }

  Consensus consensus(ConsensusStrategy strategy) {
    Map<String, Judgement> cast = votes.all();
    Set<String> ignored = excluded();
    Map<RecordPair, Boolean> known = strategy.readsDecisions() ? decided() : Map.of();
    Memo<Consensus> memo = strategy == settings.get().consensus ? inForce : tried;
    return memo.get(
        List.of(strategy, cast, ignored, known),
        () -> {
          List<Vote> counted =
              cast.values().stream()
                  .filter(vote -> !ignored.contains(vote.by()))
                  .map(Judgement::vote)
                  .toList();
          return Consensus.of(strategy, counted, known);
        });
  }

  /** The same instance until it changes. */
  Knowledge knowledge() {
    Map<RecordPair, Boolean> answers = decided();
    Consensus consensus = consensus(settings.get().consensus);
    return knowledge.get(List.of(answers, consensus), () -> new Knowledge(answers, consensus));
  }
}
