package org.doublet.solr.feedback;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.doublet.crowd.Answer;
import org.doublet.crowd.KnownAnswers;
import org.doublet.crowd.PairConsensus;
import org.doublet.crowd.RecordPair;
import org.doublet.group.PairConstraint;
import org.doublet.learn.LabelledPair;
import org.doublet.profile.SourceRecord;
import org.doublet.solr.api.LatestResultCache;
import org.doublet.work.LabelsByLevel;

/** What grouping and training take from people's work. */
public final class StoredLabels {
  /** The decision or vote whose values a label keeps. */
  private record Ground(Judgement given, double probability) {}

  private final FeedbackState feedback;

  private final LatestResultCache<List<PairConstraint>> constraints = new LatestResultCache<>();
  private final LatestResultCache<LabelsByLevel> byLevel = new LatestResultCache<>();
  private final LatestResultCache<List<Ground>> grounds = new LatestResultCache<>();

  public StoredLabels(FeedbackState feedback) {
    this.feedback = feedback;
  }

  private List<PairConstraint> ofEditions() {
    KnownAnswers knowledge = feedback.knowledge();
    return constraints.get(List.of(knowledge), knowledge::constraints);
  }

  /** Decisions and confident consensus: the same instance until they change. */
  public LabelsByLevel constraints() {
    List<PairConstraint> editions = ofEditions();
    Map<RecordPair, Boolean> works = feedback.decidedOfWorks();
    return byLevel.get(
        List.of(editions, works),
        () ->
            LabelsByLevel.implied(
                editions,
                works.entrySet().stream()
                    .map(
                        said ->
                            new PairConstraint(
                                said.getKey().a(),
                                said.getKey().b(),
                                said.getValue(),
                                PairConstraint.Authority.DECISION))
                    .toList()));
  }

  /** The labels on editions, with the values that they were given on. */
  public List<LabelledPair> forTraining() {
    return feedback.asked.mark(
        grounds().stream().flatMap(ground -> label(ground).stream()).toList());
  }

  /** The decisions on works, with the values that they were given on. */
  public List<LabelledPair> ofWorks() {
    return feedback.workDecisions.all().values().stream()
        .map(decision -> new Ground(decision, decision.answer() == Answer.SAME ? 1 : 0))
        .flatMap(ground -> label(ground).stream())
        .toList();
  }

  /** When each label was last given or confirmed, in milliseconds since 1970. */
  public LongStream times() {
    return grounds().stream().mapToLong(ground -> ground.given.time());
  }

  private List<Ground> grounds() {
    Map<String, Judgement> decisions = feedback.decisions.all();
    Map<String, Judgement> votes = feedback.votes.all();
    KnownAnswers knowledge = feedback.knowledge();
    return grounds.get(
        List.of(decisions, votes, knowledge),
        () -> {
          List<Ground> all = new ArrayList<>();
          for (Judgement decision : decisions.values()) {
            all.add(new Ground(decision, decision.answer() == Answer.SAME ? 1 : 0));
          }
          for (PairConsensus verdict :
              knowledge.undecided().filter(PairConsensus::confident).toList()) {
            latestBacking(verdict)
                .ifPresent(vote -> all.add(new Ground(vote, verdict.probability())));
          }
          return all;
        });
  }

  private Optional<Judgement> latestBacking(PairConsensus verdict) {
    Answer outcome = Answer.of(verdict.duplicate());
    return verdict.votes().stream()
        .filter(vote -> vote.answer() == outcome)
        .reduce((earlier, later) -> later)
        .flatMap(vote -> feedback.votes.find(vote.pair(), vote.voter()))
        .filter(stored -> stored.answer() == outcome);
  }

  private Optional<LabelledPair> label(Ground ground) {
    Judgement given = ground.given;
    Optional<SourceRecord> a = feedback.snapshots.read(given.valuesOfA());
    Optional<SourceRecord> b = feedback.snapshots.read(given.valuesOfB());
    boolean duplicate = given.answer() == Answer.SAME;
    return a.isPresent() && b.isPresent()
        ? Optional.of(new LabelledPair(a.get(), b.get(), duplicate, ground.probability))
        : Optional.empty();
  }
}
