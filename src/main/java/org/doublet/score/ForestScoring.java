package org.doublet.score;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.doublet.input.EnumLabels;
import org.doublet.input.InputReader;
import org.doublet.profile.Profile;
import org.doublet.score.feature.Objection;
import org.doublet.score.feature.PairMeasurer;
import org.doublet.score.feature.RecordReading;
import org.doublet.score.feature.VenueTable;
import org.doublet.score.feature.WordFrequencies;

/**
 * A forest over pair features, whose scores are probabilities.
 *
 * @param base present when the forest was grown on top of a weighted or rule model
 * @param correction what the latest training on an admin's labels changed
 * @param reading how the forest expects records to be read
 */
public record ForestScoring(
    Forest forest,
    WordFrequencies words,
    ObjectionPolicy objections,
    Optional<Base> base,
    Correction correction,
    RecordReading reading)
    implements ScoringMethod {
  static final String KIND = "forest";

  /** A scoring whose score, and Solr fields whose similarities, follow the pair features. */
  public record Base(ScoringMethod scoring, List<String> fields) {}

  /**
   * The log-odds become {@code slope} times the forest's, plus those of more trees. Lifted
   * objections are ignored.
   */
  public record Correction(double slope, Forest trees, Set<Objection> lifted) {
    /** Changes nothing. */
    public static final Correction NONE = new Correction(1, new Forest(0, List.of()), Set.of());
  }

  /** A forest over {@link PairMeasurer#names}. */
  public ForestScoring(
      Forest forest, WordFrequencies words, ObjectionPolicy objections, RecordReading reading) {
    this(forest, words, objections, Optional.empty(), Correction.NONE, reading);
  }

  /** A forest that reads values literally, as weighted and rule models do. */
  public ForestScoring(
      Forest forest,
      WordFrequencies words,
      ObjectionPolicy objections,
      Optional<Base> base,
      Correction correction) {
    this(forest, words, objections, base, correction, RecordReading.LITERAL);
  }

  /** The same scores, with the correction made a part of the forest. */
  public ForestScoring settled() {
    Forest whole = forest.scaled(correction.slope, 0).plus(correction.trees);
    return new ForestScoring(whole, words, policy(), base, Correction.NONE, reading);
  }

  /** This forest with another correction in place of its own. */
  public ForestScoring with(Correction other) {
    return new ForestScoring(forest, words, objections, base, other, reading);
  }

  /** This forest under another policy, which replaces what training has lifted too. */
  public ForestScoring with(ObjectionPolicy other) {
    Correction trees = new Correction(correction.slope, correction.trees, Set.of());
    return new ForestScoring(forest, words, other, base, trees, reading);
  }

  /** The policy that holds after the latest training. */
  public ObjectionPolicy policy() {
    return objections.ignoring(correction.lifted);
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public ForestScorer scorer(Profile profile, VenueTable venues) {
    return new ForestScorer(settled(), profile, venues);
  }

  @Override
  public void checkFits(Profile profile) {
    base.ifPresent(below -> below.scoring.checkFits(profile));
  }

  @Override
  public ScoringMethod beforeTraining() {
    return with(Correction.NONE);
  }

  static ForestScoring fromJson(InputReader json) {
    json.only(
        "kind", "reading", "objections", "ignoredVetoes", "base", "forest", "correction", "words");
    Optional<Base> base =
        json.has("base") ? Optional.of(baseFromJson(json.object("base"))) : Optional.empty();
    List<String> inputs = inputs(base);
    Correction correction = Correction.NONE;
    if (json.has("correction")) {
      InputReader change = json.object("correction").only("slope", "liftedVetoes", "forest");
      correction =
          new Correction(
              change.number("slope", 0, 100),
              change.read("forest", trees -> Forest.fromJson(trees, inputs)),
              change.choices("liftedVetoes", Objection.class));
    }
    return new ForestScoring(
        json.read("forest", trees -> Forest.fromJson(trees, inputs)),
        json.has("words") ? json.read("words", WordFrequencies::fromJson) : WordFrequencies.EMPTY,
        ObjectionPolicy.fromJson(json),
        base,
        correction,
        json.optionalChoice("reading", RecordReading.class).orElse(RecordReading.LITERAL));
  }

  private static Base baseFromJson(InputReader json) {
    ScoringMethod scoring = ScoringMethod.fromJson(json.only("scorer", "fields").object("scorer"));
    if (scoring instanceof ForestScoring) {
      throw json.wrong("scorer", "must be of the kind weighted or rules");
    }
    return new Base(scoring, json.texts("fields"));
  }

  @Override
  public ObjectNode toJson() {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("kind", KIND);
    if (reading != RecordReading.LITERAL) {
      json.put("reading", EnumLabels.of(reading));
    }
    objections.writeTo(json);
    if (base.isPresent()) {
      ObjectNode below = json.putObject("base").set("scorer", base.get().scoring.toJson());
      base.get().fields.forEach(below.putArray("fields")::add);
    }
    json.set("forest", forest.toJson(inputs(base)));
    if (!correction.equals(Correction.NONE)) {
      ObjectNode change = json.putObject("correction").put("slope", correction.slope);
      ObjectionPolicy.addNames(change.putArray("liftedVetoes"), correction.lifted);
      change.set("forest", correction.trees.toJson(inputs(base)));
    }
    return json.set("words", words.toJson());
  }

  private static List<String> inputs(Optional<Base> base) {
    List<String> names = new ArrayList<>(PairMeasurer.names());
    if (base.isPresent()) {
      names.add("base");
      base.get().fields.forEach(field -> names.add("field:" + field));
    }
    return names;
  }
}
