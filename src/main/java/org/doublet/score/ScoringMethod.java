package org.doublet.score;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.doublet.input.InputReader;
import org.doublet.profile.Profile;
import org.doublet.score.feature.VenueTable;

/** The part of a model that decides scores. Immutable, and not tied to a schema. */
public sealed interface ScoringMethod permits ForestScoring, WeightedScoring, RuleScoring {
  /** Reads what {@link #toJson} wrote. */
  static ScoringMethod fromJson(InputReader json) {
    return switch (json.text("kind")) {
      case ForestScoring.KIND -> ForestScoring.fromJson(json);
      case WeightedScoring.KIND -> WeightedScoring.fromJson(json);
      case RuleScoring.KIND -> RuleScoring.fromJson(json);
      default -> throw json.wrong("kind", "must be forest, weighted or rules");
    };
  }

  /** {@code forest}, {@code weighted} or {@code rules}. */
  String kind();

  /** Applies this to a schema's records. */
  PairScorer scorer(Profile profile, VenueTable venues);

  /** Refuses a profile that lacks a field which this scoring names. */
  void checkFits(Profile profile);

  /** This scoring without what its latest training changed. */
  ScoringMethod beforeTraining();

  /** A new tree of all settings. */
  ObjectNode toJson();
}
