package org.doublet.score;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.score.feature.PairMeasurer;
import org.doublet.score.feature.VenueTable;
import org.doublet.score.feature.Veto;
import org.jspecify.annotations.Nullable;

/** Scores by a forest's probability, after a quick reject and before the vetoes. */
public final class ForestScorer implements PairScorer {
  /** A vetoed pair keeps this share of its score: below any band of doubt, so it cannot chain. */
  private static final double VETOED_SHARE = 0.1;

  /** Below this a veto changes nothing that matters, so it is not looked for. */
  private static final double NEGLIGIBLE = 0.005;

  private final Forest forest;
  private final Set<Veto> ignoredVetoes;
  private final Profile profile;
  private final VenueTable venues;
  private final PairMeasurer features;
  private final @Nullable PairScorer base;
  private final List<Optional<FieldSpec>> baseFields;

  ForestScorer(ForestScoring settled, Profile profile, VenueTable venues) {
    forest = settled.forest();
    ignoredVetoes = settled.ignoredVetoes();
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
    double probability = Forest.sigmoid(forest.logOdds(row(pair, a, b)) + venueShift(a, b));
    return probability > NEGLIGIBLE && pair.veto(ignoredVetoes).isPresent()
        ? vetoed(probability)
        : probability;
  }

  /** The score of a vetoed pair to which the forest gives this probability. */
  public static double vetoed(double probability) {
    return Math.min(probability, Math.max(NEGLIGIBLE, probability * VETOED_SHARE));
  }

  /** Whether the pair scores 0 without reaching the forest. */
  public boolean isHopeless(PreparedRecord a, PreparedRecord b) {
    return base == null && features.hopeless(a, b);
  }

  /** What the venue table adds to the forest's log-odds. */
  public double venueShift(PreparedRecord a, PreparedRecord b) {
    return venues.shift(a.venue(), b.venue());
  }

  /** The first veto against the pair, other than the ignored ones. */
  public Optional<Veto> veto(PreparedRecord a, PreparedRecord b, Set<Veto> ignored) {
    return ignored.size() == Veto.values().length ? Optional.empty() : features.veto(a, b, ignored);
  }

  /** The forest's input. */
  public float[] row(PreparedRecord a, PreparedRecord b) {
    return row(features.measure(a, b), a, b);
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
    double score = score(a, b);
    Map<String, Double> similarities =
        ScoreExplanation.similarities(profile.comparedFields(), features, a, b);
    if (isHopeless(a, b)) {
      String reason = "the titles are unrelated or missing, and no identifier is shared";
      return new ScoreExplanation(score, similarities, fieldOf(Role.TITLE), reason);
    }
    Optional<Veto> veto = veto(a, b, ignoredVetoes);
    if (veto.isPresent()) {
      return new ScoreExplanation(
          score, similarities, fieldOf(veto.get().role()), veto.get().reason());
    }
    boolean alike = (float) score >= (float) threshold;
    Map<String, Double> influence = influence(a, b);
    influence.replaceAll((field, moved) -> alike ? moved : -moved);
    if (alike) {
      // A field that one record lacks can move the score, but it cannot be said to agree.
      influence.keySet().retainAll(similarities.keySet());
    }
    return new ScoreExplanation(
        score,
        similarities,
        ScoreExplanation.strongest(influence),
        alike ? "the deciding fields agree" : "the deciding fields differ or say too little");
  }

  /** How far each Solr field moved the log-odds. */
  private Map<String, Double> influence(PreparedRecord a, PreparedRecord b) {
    double[] moved = forest.contributions(row(a, b));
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
    credit(byField, fieldOf(Role.VENUE), venueShift(a, b));
    return byField;
  }

  private static void credit(Map<String, Double> byField, List<String> fields, double moved) {
    fields.forEach(field -> byField.merge(field, moved / fields.size(), Double::sum));
  }

  private List<String> fieldOf(Role role) {
    return profile.field(role).map(FieldSpec::name).stream().toList();
  }
}
