package org.doublet.solr.grouping;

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

/** All that decides the groups of a set of records: a model at some threshold, and the labels. */
public final class GroupingCriteria {
  private final Model model;
  private final PairScorer scorer;
  private final ThresholdedScorer judge;
  private final List<PairConstraint> constraints;
  private final long constraintsDigest;
  private final Supplier<Map<List<String>, PairConstraint>> byPair;

  private GroupingCriteria(
      Model model,
      PairScorer scorer,
      ThresholdedScorer judge,
      List<PairConstraint> constraints,
      long digest) {
    this.model = model;
    this.scorer = scorer;
    this.judge = judge;
    this.constraints = constraints;
    constraintsDigest = digest;
    byPair =
        com.google.common.base.Suppliers.memoize(
            () ->
                constraints.stream()
                    .collect(
                        Collectors.toMap(
                            each -> List.of(each.a(), each.b()), each -> each, (a, b) -> a)));
  }

  /**
   * The criteria of a model at its own threshold.
   *
   * @param profileDigest a hash of the profile's settings, since its comparators shape scores too
   */
  static GroupingCriteria of(
      Model model, Profile profile, long profileDigest, List<PairConstraint> constraints) {
    PairScorer scorer = model.scorer(profile);
    ThresholdedScorer judge =
        new ThresholdedScorer(
            scorer::score, model.scoreDigest() + profileDigest, model.threshold(), model.doubt());
    return new GroupingCriteria(
        model, scorer, judge, constraints, PairConstraint.digest(constraints));
  }

  GroupingCriteria withConstraints(List<PairConstraint> others) {
    return new GroupingCriteria(model, scorer, judge, others, PairConstraint.digest(others));
  }

  GroupingCriteria withThreshold(double threshold) {
    return new GroupingCriteria(
        model, scorer, judge.withThreshold(threshold), constraints, constraintsDigest);
  }

  public Model model() {
    return model;
  }

  public PairScorer scorer() {
    return scorer;
  }

  public ThresholdedScorer judge() {
    return judge;
  }

  public List<PairConstraint> constraints() {
    return constraints;
  }

  /** What people said of this very pair. */
  public Optional<PairConstraint> constraintOn(String a, String b) {
    return Optional.ofNullable(
        byPair.get().get(a.compareTo(b) < 0 ? List.of(a, b) : List.of(b, a)));
  }

  /** Equal for two criteria only when they group alike. */
  public long digest() {
    return judge.digest() + constraintsDigest;
  }
}
