package org.doublet.score;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.score.feature.Objection;
import org.doublet.score.feature.PairMeasurer;
import org.doublet.score.feature.VenueTable;
import org.jspecify.annotations.Nullable;

/**
 * Scores by a forest's probability, after a quick reject, with the objections that a pair raises.
 */
public final class ForestScorer implements PairScorer {
  /**
   * Objections leave a pair this share of its score: too little to join a group through others, but
   * enough to be found for review.
   */
  private static final double OBJECTED_SHARE = 0.1;

  /** Below this an objection changes nothing that matters, so it is not looked for. */
  private static final double NEGLIGIBLE = 0.005;

  private final Forest forest;
  private final ObjectionPolicy policy;
  private final Set<Objection> heeded;
  private final Profile profile;
  private final VenueTable venues;
  private final PairMeasurer features;
  private final @Nullable PairScorer base;
  private final List<Optional<FieldSpec>> baseFields;

  /**
   * All that a score is made from, for callers that score one pair under many forests.
   *
   * @param row the forest's input, with no objection flagged
   * @param venueShift what the venue table adds to the log-odds
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Evidence(float[] row, Set<Objection> raised, double venueShift) {
    /** The row with the raised objections flagged. */
    public float[] flagged() {
      return PairMeasurer.flagged(row, raised);
    }

    /** The score under a forest's log-odds and a policy. An objection never raises it. */
    public double score(ToDoubleFunction<float[]> logOdds, ObjectionPolicy policy) {
      double unopposed = Forest.sigmoid(logOdds.applyAsDouble(row) + venueShift);
      if (raised.isEmpty() || unopposed <= NEGLIGIBLE) {
        return unopposed;
      }
      double weighed =
          policy.isFinal(raised)
              ? 0
              : Forest.sigmoid(logOdds.applyAsDouble(flagged()) + venueShift);
      return Math.min(
          unopposed, Math.max(weighed, Math.max(NEGLIGIBLE, unopposed * OBJECTED_SHARE)));
    }

    /** The evidence for a model that no longer heeds these objections. */
    public Evidence without(Set<Objection> lifted) {
      Set<Objection> rest = new HashSet<>(raised);
      return rest.removeAll(lifted) ? new Evidence(row, rest, venueShift) : this;
    }
  }

  ForestScorer(ForestScoring settled, Profile profile, VenueTable venues) {
    forest = settled.forest();
    policy = settled.objections();
    heeded = policy.heeded();
    this.profile = profile;
    this.venues = venues;
    features = new PairMeasurer(profile, settled.words(), venues, settled.reading());
    base = settled.base().map(below -> below.scoring().scorer(profile, venues)).orElse(null);
    baseFields =
        settled.base().stream().flatMap(b -> b.fields().stream()).map(profile::field).toList();
  }

  @Override
  public double score(PreparedRecord a, PreparedRecord b) {
    PairMeasurer.Measurement pair = features.measure(a, b);
    if (base == null && pair.isHopeless()) {
      return 0;
    }
    float[] row = row(pair, a, b);
    double shift = venues.shift(a.venue(), b.venue());
    double unopposed = Forest.sigmoid(forest.logOdds(row) + shift);
    Set<Objection> raised = unopposed <= NEGLIGIBLE ? Set.of() : raised(pair, row);
    return raised.isEmpty()
        ? unopposed
        : new Evidence(row, raised, shift).score(forest::logOdds, policy);
  }

  @Override
  public boolean isReworded(PreparedRecord a, PreparedRecord b) {
    return policy.force(Objection.OTHER_WORDS) == ObjectionPolicy.Force.WEIGHED
        && !features.measure(a, b).raised(Set.of(Objection.OTHER_WORDS)).isEmpty();
  }

  @Override
  public double objectedShare() {
    return heeded.isEmpty() ? 1 : OBJECTED_SHARE;
  }

  /** Empty for a pair that scores 0 without reaching the forest. */
  public Optional<Evidence> evidence(PreparedRecord a, PreparedRecord b) {
    PairMeasurer.Measurement pair = features.measure(a, b);
    if (base == null && pair.isHopeless()) {
      return Optional.empty();
    }
    float[] row = row(pair, a, b);
    return Optional.of(new Evidence(row, raised(pair, row), venues.shift(a.venue(), b.venue())));
  }

  private Set<Objection> raised(PairMeasurer.Measurement pair, float[] row) {
    Set<Objection> raised = pair.raised(heeded);
    raised.removeIf(objection -> policy.excuses(objection, row));
    return raised;
  }

  private float[] row(PairMeasurer.Measurement pair, PreparedRecord a, PreparedRecord b) {
    float[] row = pair.features();
    if (base == null) {
      return row;
    }
    int at = row.length;
    row = Arrays.copyOf(row, at + 1 + baseFields.size());
    row[at++] = (float) base.score(a, b);
    for (Optional<FieldSpec> field : baseFields) {
      row[at++] = field.isPresent() ? (float) pair.similarity(field.get()) : Float.NaN;
    }
    return row;
  }

  @Override
  public ScoreExplanation explain(PreparedRecord a, PreparedRecord b) {
    return explain(a, b, 0.5);
  }

  @Override
  public ScoreExplanation explain(PreparedRecord a, PreparedRecord b, double threshold) {
    Map<String, Double> similarities =
        ScoreExplanation.similarities(profile.comparedFields(), features, a, b);
    Evidence evidence = evidence(a, b).orElse(null);
    if (evidence == null) {
      String reason = "the titles are unrelated or missing, and no identifier is shared";
      return new ScoreExplanation(0, similarities, fieldOf(Role.TITLE), reason);
    }
    double score = evidence.score(forest::logOdds, policy);
    boolean alike = (float) score >= (float) threshold;
    List<Objection> objections =
        evidence.raised.stream()
            .sorted(Comparator.comparingDouble(objection -> logOddsUnder(objection, evidence)))
            .toList();
    if (!alike && !objections.isEmpty()) {
      Objection first = objections.get(0);
      double unopposed = evidence.without(evidence.raised).score(forest::logOdds, policy);
      return new ScoreExplanation(
          score,
          similarities,
          fieldOf(first.role()),
          first.reason(),
          List.copyOf(objections),
          (float) unopposed >= (float) threshold);
    }
    Map<String, Double> influence = influence(evidence, a, b);
    influence.replaceAll((field, moved) -> alike ? moved : -moved);
    if (alike) {
      // A field that one record lacks can move the score, but it cannot be said to agree.
      influence.keySet().retainAll(similarities.keySet());
    }
    return new ScoreExplanation(
        score,
        similarities,
        ScoreExplanation.strongest(influence),
        alike ? "the deciding fields agree" : "the deciding fields differ or say too little",
        List.copyOf(objections),
        false);
  }

  private double logOddsUnder(Objection objection, Evidence evidence) {
    return policy.isFinal(Set.of(objection))
        ? Double.NEGATIVE_INFINITY
        : forest.logOdds(PairMeasurer.flagged(evidence.row, Set.of(objection)));
  }

  /** How far each Solr field moved the log-odds. */
  private Map<String, Double> influence(Evidence evidence, PreparedRecord a, PreparedRecord b) {
    double[] moved = forest.contributions(evidence.row);
    Map<String, Double> byField = new LinkedHashMap<>();
    int at = 0;
    for (; at < PairMeasurer.names().size(); at++) {
      credit(byField, features.fieldOf(at).stream().toList(), moved[at]);
    }
    if (base != null) {
      credit(byField, base.explain(a, b).decidedBy(), moved[at++]);
    }
    for (Optional<FieldSpec> field : baseFields) {
      credit(byField, field.map(FieldSpec::name).stream().toList(), moved[at++]);
    }
    credit(byField, fieldOf(Role.VENUE), evidence.venueShift);
    return byField;
  }

  private static void credit(Map<String, Double> byField, List<String> fields, double moved) {
    fields.forEach(field -> byField.merge(field, moved / fields.size(), Double::sum));
  }

  private List<String> fieldOf(Role role) {
    return profile.field(role).map(FieldSpec::name).stream().toList();
  }
}
