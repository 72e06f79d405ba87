package org.doublet.solr.feedback;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.doublet.crowd.Answer;
import org.doublet.crowd.Consensus;
import org.doublet.crowd.ConsensusStrategy;
import org.doublet.crowd.KnownAnswers;
import org.doublet.crowd.RecordPair;
import org.doublet.crowd.Vote;
import org.doublet.learn.AskedPairs;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.LatestResultCache;
import org.doublet.solr.store.StoredValues;
import org.doublet.work.GroupingLevel;

/**
 * What follows from the stored votes and decisions. Each step is redone only when its own inputs
 * change, so a decision does not weigh the votes again.
 */
public final class FeedbackState {
  public final StoredCrowdSettings settings;
  public final RecordSnapshots snapshots;
  public final AskedPairs asked = new AskedPairs();
  public final StoredJudgements votes;
  public final StoredJudgements decisions;
  public final StoredJudgements workDecisions;
  public final StoredValues<Voter.Ruling> rulings;

  private final LatestResultCache<Map<RecordPair, Boolean>> decided = new LatestResultCache<>();
  private final LatestResultCache<Map<RecordPair, Boolean>> decidedOfWorks =
      new LatestResultCache<>();
  private final LatestResultCache<Map<RecordPair, Boolean>> gold = new LatestResultCache<>();
  private final LatestResultCache<Map<String, Voter>> voters = new LatestResultCache<>();
  private final LatestResultCache<Set<String>> excluded = new LatestResultCache<>();
  private final LatestResultCache<Consensus> inForce = new LatestResultCache<>();
  private final LatestResultCache<Consensus> tried = new LatestResultCache<>();
  private final LatestResultCache<KnownAnswers> knowledge = new LatestResultCache<>();

  public FeedbackState(
      FeedbackStore store, RecordSnapshots snapshots, Map<String, Object> configured) {
    settings = new StoredCrowdSettings(store, configured);
    this.snapshots = snapshots;
    votes = StoredJudgements.votes(store, snapshots);
    decisions = StoredJudgements.decisions(store, snapshots);
    workDecisions = StoredJudgements.workDecisions(store, snapshots);
    rulings = new StoredValues<>(store, "voter", Voter.Ruling.class);
  }

  public Map<RecordPair, Boolean> decided() {
    return answers(decisions, decided, decision -> true);
  }

  public Map<RecordPair, Boolean> decidedOfWorks() {
    return answers(workDecisions, decidedOfWorks, decision -> true);
  }

  public StoredJudgements decisionsAt(GroupingLevel level) {
    return level == GroupingLevel.WORK ? workDecisions : decisions;
  }

  public Map<RecordPair, Boolean> gold() {
    return answers(decisions, gold, Judgement::gold);
  }

  private static Map<RecordPair, Boolean> answers(
      StoredJudgements decisions,
      LatestResultCache<Map<RecordPair, Boolean>> memo,
      Predicate<Judgement> wanted) {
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

  /** The length of the qualification test: no more than there are gold questions. */
  public int test() {
    return Math.min(settings.get().qualification, gold().size());
  }

  public Map<String, Voter> voters() {
    Map<String, Judgement> cast = votes.all();
    Map<RecordPair, Boolean> tests = gold();
    Map<String, Voter.Ruling> ruled = rulings.all();
    return voters.get(
        List.of(cast, tests, ruled, settings.get()),
        () -> Voter.all(cast.values(), tests, ruled.values(), test()));
  }

  public Voter voter(String name) {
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

  public Consensus consensus(ConsensusStrategy strategy) {
    Map<String, Judgement> cast = votes.all();
    Set<String> ignored = excluded();
    Map<RecordPair, Boolean> known = strategy.readsDecisions() ? decided() : Map.of();
    LatestResultCache<Consensus> memo = strategy == settings.get().consensus ? inForce : tried;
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
  public KnownAnswers knowledge() {
    Map<RecordPair, Boolean> answers = decided();
    Consensus consensus = consensus(settings.get().consensus);
    return knowledge.get(List.of(answers, consensus), () -> new KnownAnswers(answers, consensus));
  }
}
