package org.doublet.solr.feedback;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.doublet.crowd.Answer;
import org.doublet.crowd.KnownAnswers;
import org.doublet.crowd.PairConsensus;
import org.doublet.group.PairConstraint;
import org.doublet.merge.MergeAdvice;
import org.doublet.profile.SourceRecord;
import org.doublet.solr.api.LabelSource;
import org.doublet.solr.api.LatestResultCache;

/** What grouping, training and merging take from people's work. */
public final class StoredLabels implements LabelSource {
  /** The decision or vote whose values a label keeps. */
  private record Ground(Judgement given, double probability, boolean decided) {}

  private final FeedbackState opinions;
  private final MergeChoices choices;
  private final LatestResultCache<List<PairConstraint>> constraints = new LatestResultCache<>();
  private final LatestResultCache<List<Ground>> grounds = new LatestResultCache<>();

  public StoredLabels(FeedbackState opinions, MergeChoices choices) {
    this.opinions = opinions;
    this.choices = choices;
  }

  @Override
  public List<PairConstraint> constraints() {
    KnownAnswers knowledge = opinions.knowledge();
    return constraints.get(List.of(knowledge), knowledge::constraints);
  }

  @Override
  public List<Label> forTraining() {
    return grounds().stream().flatMap(ground -> label(ground).stream()).toList();
  }

  /** When each label was last given or confirmed, in milliseconds since 1970. */
  public LongStream times() {
    return grounds().stream().mapToLong(ground -> ground.given.time());
  }

  private List<Ground> grounds() {
    Map<String, Judgement> decisions = opinions.decisions.all();
    Map<String, Judgement> votes = opinions.votes.all();
    KnownAnswers knowledge = opinions.knowledge();
    return grounds.get(
        List.of(decisions, votes, knowledge),
        () -> {
          List<Ground> all = new ArrayList<>();
          for (Judgement decision : decisions.values()) {
            all.add(new Ground(decision, decision.answer() == Answer.SAME ? 1 : 0, true));
          }
          for (PairConsensus verdict :
              knowledge.undecided().filter(PairConsensus::confident).toList()) {
            latestBacking(verdict)
                .ifPresent(vote -> all.add(new Ground(vote, verdict.probability(), false)));
          }
          return all;
        });
  }

  private Optional<Judgement> latestBacking(PairConsensus verdict) {
    Answer outcome = Answer.of(verdict.duplicate());
    return verdict.votes().stream()
        .filter(vote -> vote.answer() == outcome)
        .reduce((earlier, later) -> later)
        .flatMap(vote -> opinions.votes.find(vote.pair(), vote.voter()))
        .filter(stored -> stored.answer() == outcome);
  }

  private Optional<Label> label(Ground ground) {
    Judgement given = ground.given;
    Optional<SourceRecord> a = opinions.snapshots.read(given.valuesOfA());
    Optional<SourceRecord> b = opinions.snapshots.read(given.valuesOfB());
    boolean duplicate = given.answer() == Answer.SAME;
    return a.isPresent() && b.isPresent()
        ? Optional.of(new Label(a.get(), b.get(), duplicate, ground.probability, ground.decided))
        : Optional.empty();
  }

  @Override
  public MergeAdvice mergeAdvice() {
    return choices.advice();
  }
}
