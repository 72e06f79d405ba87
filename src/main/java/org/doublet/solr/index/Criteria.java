package org.doublet.solr.index;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.doublet.group.Constraint;
import org.doublet.group.Judge;
import org.doublet.profile.Profile;
import org.doublet.score.Model;
import org.doublet.score.Scorer;

/** All that decides the groups of a set of records: a model at some threshold, and the labels. */
public final class Criteria {
  private final Model model;
  private final Scorer scorer;
  private final Judge judge;
  private final List<Constraint> constraints;
  private final long constraintsDigest;
  private final Supplier<Map<List<String>, Constraint>> byPair;

  private Criteria(
      Model model, Scorer scorer, Judge judge, List<Constraint> constraints, long digest) {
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
  static Criteria of(
      Model model, Profile profile, long profileDigest, List<Constraint> constraints) {
    Scorer scorer = model.scorer(profile);
    Judge judge =
        new Judge(
            scorer::score, model.scoreDigest() + profileDigest, model.threshold(), model.doubt());
    return new Criteria(model, scorer, judge, constraints, Constraint.digest(constraints));
  }

  Criteria withConstraints(List<Constraint> others) {
    return new Criteria(model, scorer, judge, others, Constraint.digest(others));
  }

  Criteria withThreshold(double threshold) {
    return new Criteria(
        model, scorer, judge.withThreshold(threshold), constraints, constraintsDigest);
  }

  public Model model() {
    return model;
  }

  public Scorer scorer() {
    return scorer;
  }

  public Judge judge() {
    return judge;
  }

  public List<Constraint> constraints() {
    return constraints;
  }

  /** What people said of this very pair. */
  public Optional<Constraint> constraintOn(String a, String b) {
    return Optional.ofNullable(
        byPair.get().get(a.compareTo(b) < 0 ? List.of(a, b) : List.of(b, a)));
  }

  /** Equal for two criteria only when they group alike. */
  public long digest() {
    return judge.digest() + constraintsDigest;
  }
}
