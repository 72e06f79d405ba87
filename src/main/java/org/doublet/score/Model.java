package org.doublet.score;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.MurmurHash3;
import org.doublet.profile.Profile;
import org.doublet.score.feature.PairMeasurer;
import org.doublet.score.feature.VenueTable;
import org.doublet.text.WordLists;
import org.jspecify.annotations.Nullable;

/** A named way to score pairs, with the cuts that turn a score into a verdict. Immutable. */
public final class Model {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,79}");

  private final String name;
  private final double threshold;
  private final double doubt;
  private final ScoringMethod scoring;
  private final VenueTable venues;
  private final SeenLabels seenLabels;
  private final @Nullable JsonNode works;
  private volatile long scoreDigest;
  private volatile @Nullable Bound bound;

  private record Bound(Profile profile, PairScorer scorer) {}

  /** A model that knows no venues and no admin's labels. */
  public Model(String name, double threshold, double doubt, ScoringMethod scoring) {
    this(name, threshold, doubt, scoring, VenueTable.EMPTY, SeenLabels.NONE);
  }

  /** Refuses a bad name, and cuts that are out of order. */
  public Model(
      String name,
      double threshold,
      double doubt,
      ScoringMethod scoring,
      VenueTable venues,
      SeenLabels seenLabels) {
    this(name, threshold, doubt, scoring, venues, seenLabels, null);
  }

  private Model(
      String name,
      double threshold,
      double doubt,
      ScoringMethod scoring,
      VenueTable venues,
      SeenLabels seenLabels,
      @Nullable JsonNode works) {
    if (!(threshold > 0 && threshold <= 1)) {
      throw new IllegalArgumentException("'threshold' must be above 0 and at most 1");
    }
    if (!(doubt >= 0 && doubt <= threshold)) {
      throw new IllegalArgumentException("'doubt' must be from 0 to the threshold, " + threshold);
    }
    this.name = checkName(name);
    this.threshold = threshold;
    this.doubt = doubt;
    this.scoring = scoring;
    this.venues = venues;
    this.seenLabels = seenLabels;
    this.works = works;
  }

  /** Returns the name if a model may have it. */
  public static String checkName(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "A model's 'name' is 1 to 80 letters, digits, dots, hyphens and underscores,"
              + " starting with a letter or digit");
    }
    return name;
  }

  /** Reads a model file, and refuses a malformed or newer one with the cause. */
  public static Model fromJson(String json) {
    return ModelJson.read(json);
  }

  /** One of the models in the jar. */
  public static Model shipped(String name) {
    return ShippedModels.load(name);
  }

  /** The weighted model whose weights were set by hand. */
  public static Model handSet() {
    return shipped("weighted");
  }

  /** The model in force until an admin activates another: the profile's rules, or the one named. */
  public static Model initial(Profile profile) {
    if (profile.rules().isEmpty()) {
      return shipped(profile.defaultModel());
    }
    double rules = profile.rules().size();
    double oneShort = Math.max(0.5, profile.rulesNeeded() - 1) / rules;
    return new Model("rules", profile.rulesNeeded() / rules, oneShort, RuleScoring.of(profile));
  }

  /** The models that a profile can use without storing any. */
  public static List<Model> builtIn(Profile profile) {
    Stream<Model> rules = profile.rules().isEmpty() ? Stream.of() : Stream.of(initial(profile));
    return Stream.concat(rules, ShippedModels.all().stream()).toList();
  }

  public String name() {
    return name;
  }

  /** The score from which a pair is a duplicate. */
  public double threshold() {
    return threshold;
  }

  /** The lower edge of the band of doubt below the threshold. */
  public double doubt() {
    return doubt;
  }

  public ScoringMethod scoring() {
    return scoring;
  }

  public VenueTable venues() {
    return venues;
  }

  public SeenLabels seenLabels() {
    return seenLabels;
  }

  /** The scorer for a schema's records. Asking again for the same profile costs nothing. */
  public PairScorer scorer(Profile profile) {
    Bound last = bound;
    if (last == null || !last.profile.equals(profile)) {
      PairScorer scorer = scoring.scorer(profile, venues);
      last =
          new Bound(
              profile, profile.separatesOnline() ? new OnlineSeparator(scorer, profile) : scorer);
      bound = last;
    }
    return last.scorer;
  }

  /** Equal for two models when they score alike under one profile, whatever their names or cuts. */
  public long scoreDigest() {
    if (scoreDigest == 0) {
      String decisive =
          PairMeasurer.VERSION + " " + WordLists.digest() + scoring.toJson() + venues.toJson();
      scoreDigest = MurmurHash3.hash128x64(decisive.getBytes(UTF_8))[0];
    }
    return scoreDigest;
  }

  /** How this model judges works, if not as the shipped one does. Callers must not change it. */
  public Optional<JsonNode> works() {
    return Optional.ofNullable(works);
  }

  /** This model with another judge of works, which the work level reads. */
  public Model withWorks(Optional<JsonNode> other) {
    return new Model(name, threshold, doubt, scoring, venues, seenLabels, other.orElse(null));
  }

  /** This model under another name. */
  public Model withName(String other) {
    return new Model(other, threshold, doubt, scoring, venues, seenLabels, works);
  }

  /** This model with another venue table. */
  public Model withVenues(VenueTable other) {
    return new Model(name, threshold, doubt, scoring, other, seenLabels, works);
  }

  /** This model with another threshold. The band of doubt moves down with it, if it must. */
  public Model withThreshold(double other) {
    double lowerEdge = doubt < other ? doubt : other * doubt / threshold;
    return new Model(name, other, Math.min(other, lowerEdge), scoring, venues, seenLabels, works);
  }

  /** The model file. */
  public String toJson() {
    return ModelJson.write(this);
  }
}
