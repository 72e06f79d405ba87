package org.doublet.solr.grouping;

import com.carrotsearch.hppc.BitMixer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.doublet.group.PairConstraint;
import org.doublet.group.ThresholdedScorer;
import org.doublet.profile.Profile;
import org.doublet.score.Model;
import org.doublet.score.PairScorer;
import org.doublet.work.GroupingLevel;
import org.doublet.work.LabelsByLevel;
import org.doublet.work.WorkScorer;

/**
 * All that decides the groups of a set of records: a level, a model at some threshold, and the
 * labels. The scorer, judge and constraints are those of the level.
 */
public final class GroupingCriteria {
  /** A model with its scorers, at some threshold. */
  private record Scoring(
      Model model, PairScorer ofEditions, ThresholdedScorer judge, WorkScorer ofWorks) {}

  /** The labels of one level. */
  private record Said(
      List<PairConstraint> constraints,
      long digest,
      Supplier<Map<List<String>, PairConstraint>> byPair) {
    static Said of(List<PairConstraint> constraints) {
      return new Said(
          constraints,
          PairConstraint.digest(constraints),
          com.google.common.base.Suppliers.memoize(
              () ->
                  constraints.stream()
                      .collect(
                          Collectors.toMap(
                              each -> List.of(each.a(), each.b()), each -> each, (a, b) -> a))));
    }
  }

  private final GroupingLevel level;
  private final Scoring scoring;
  private final Said ofEditions;
  private final Said ofWorks;

  private GroupingCriteria(GroupingLevel level, Scoring scoring, Said ofEditions, Said ofWorks) {
    this.level = level;
    this.scoring = scoring;
    this.ofEditions = ofEditions;
    this.ofWorks = ofWorks;
  }

  /**
   * The criteria for editions of a model at its own threshold.
   *
   * @param profileDigest a hash of the profile's settings, since its comparators shape scores too
   */
  static GroupingCriteria of(
      Model model, Profile profile, long profileDigest, LabelsByLevel labels) {
    PairScorer scorer = model.scorer(profile);
    ThresholdedScorer judge =
        ThresholdedScorer.of(model, profile)
            .withScorer(scorer::score, model.scoreDigest() + profileDigest);
    return new GroupingCriteria(
        GroupingLevel.EDITION,
        new Scoring(model, scorer, judge, WorkScorer.of(model, profile)),
        Said.of(labels.editions()),
        Said.of(labels.works()));
  }

  @SuppressWarnings("ReferenceEquality") // Labels stay the same instance until they change.
  boolean hasLabels(LabelsByLevel labels) {
    return ofEditions.constraints() == labels.editions() && ofWorks.constraints() == labels.works();
  }

  GroupingCriteria withLabels(LabelsByLevel labels) {
    return new GroupingCriteria(
        level, scoring, Said.of(labels.editions()), Said.of(labels.works()));
  }

  /** The threshold decides editions at either level. */
  GroupingCriteria withThreshold(double threshold) {
    Scoring cut =
        new Scoring(
            scoring.model(),
            scoring.ofEditions(),
            scoring.judge().withThreshold(threshold),
            scoring.ofWorks());
    return new GroupingCriteria(level, cut, ofEditions, ofWorks);
  }

  public GroupingCriteria at(GroupingLevel other) {
    return other == level ? this : new GroupingCriteria(other, scoring, ofEditions, ofWorks);
  }

  /** The criteria of the editions, of which works are made. */
  public GroupingCriteria editions() {
    return at(GroupingLevel.EDITION);
  }

  public GroupingLevel level() {
    return level;
  }

  public Model model() {
    return scoring.model();
  }

  public PairScorer scorer() {
    return level == GroupingLevel.WORK ? scoring.ofWorks() : scoring.ofEditions();
  }

  public WorkScorer workScorer() {
    return scoring.ofWorks();
  }

  public ThresholdedScorer judge() {
    return level == GroupingLevel.WORK
        ? scoring.ofWorks().judgeBeside(scoring.judge())
        : scoring.judge();
  }

  public List<PairConstraint> constraints() {
    return said().constraints();
  }

  /** What people said of this very pair. */
  public Optional<PairConstraint> constraintOn(String a, String b) {
    return Optional.ofNullable(
        said().byPair().get().get(a.compareTo(b) < 0 ? List.of(a, b) : List.of(b, a)));
  }

  private Said said() {
    return level == GroupingLevel.WORK ? ofWorks : ofEditions;
  }

  /** Equal for two criteria only when they group alike. */
  public long digest() {
    return judge().digest()
        + ofEditions.digest()
        + (level == GroupingLevel.WORK ? BitMixer.mix64(ofWorks.digest()) : 0);
  }
}
