package org.doublet.score;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.doublet.input.InputReader;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.Profile;
import org.doublet.score.feature.VenueTable;

/**
 * A weighted geometric mean of field similarities: the scoring that an admin can read and edit.
 *
 * @param startedFrom the weights before training; the same as the present ones if there was none
 */
public record WeightedScoring(FieldWeights weights, FieldWeights startedFrom)
    implements ScoringMethod {
  static final String KIND = "weighted";

  static WeightedScoring fromJson(InputReader json) {
    json.only("kind", "weights", "floor", "boosts", "statistics", "startedFrom");
    FieldWeights weights = FieldWeights.fromJson(json);
    return new WeightedScoring(
        weights,
        json.has("startedFrom") ? FieldWeights.fromJson(json.object("startedFrom")) : weights);
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public PairScorer scorer(Profile profile, VenueTable venues) {
    ComparedAttributes attributes =
        new ComparedAttributes(profile, venues, weights.boosts().popularityField());
    return new WeightedScorer(attributes, attributes.mean(weights));
  }

  @Override
  public void checkFits(Profile profile) {
    new ComparedAttributes(profile, VenueTable.EMPTY, "").checkLabels(weights);
    String popularity = weights.boosts().popularityField();
    if (!popularity.isEmpty() && profile.field(popularity).filter(FieldSpec::compared).isEmpty()) {
      throw new IllegalArgumentException(
          "The popularityField '" + popularity + "' must be a field of kind number in the profile");
    }
  }

  @Override
  public ScoringMethod beforeTraining() {
    return new WeightedScoring(startedFrom, startedFrom);
  }

  @Override
  public ObjectNode toJson() {
    ObjectNode json = weights.toJson().objectNode().put("kind", KIND).setAll(weights.toJson());
    return startedFrom.equals(weights) ? json : json.set("startedFrom", startedFrom.toJson());
  }
}
