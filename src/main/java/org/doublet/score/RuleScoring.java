package org.doublet.score;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.doublet.input.InputReader;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.MatchRule;
import org.doublet.profile.Profile;
import org.doublet.score.feature.PairMeasurer;
import org.doublet.score.feature.VenueTable;
import org.doublet.score.feature.WordFrequencies;

/** Matching without training: the score is the share of the rules on which two records agree. */
record RuleScoring(List<Condition> conditions) implements ScoringMethod {
  static final String KIND = "rules";

  /** A profile's rule, with its field by name. */
  record Condition(String field, double atLeast, boolean missingAgrees) {}

  static RuleScoring of(Profile profile) {
    return new RuleScoring(
        profile.rules().stream()
            .map(rule -> new Condition(rule.field().name(), rule.atLeast(), rule.missingAgrees()))
            .toList());
  }

  static RuleScoring fromJson(InputReader json) {
    InputReader rules = json.only("kind", "rules").object("rules");
    List<Condition> conditions = new ArrayList<>();
    for (String field : rules.keys()) {
      InputReader rule = rules.object(field).only("atLeast", "missingAgrees");
      boolean missingAgrees = rule.flag("missingAgrees", false);
      conditions.add(new Condition(field, rule.number("atLeast", 0, 1), missingAgrees));
    }
    if (conditions.isEmpty()) {
      throw json.wrong("rules", "is empty");
    }
    return new RuleScoring(List.copyOf(conditions));
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public PairScorer scorer(Profile profile, VenueTable venues) {
    return new RuleScorer(
        conditions.stream().flatMap(condition -> rule(profile, condition).stream()).toList(),
        conditions.size(),
        new PairMeasurer(profile, WordFrequencies.EMPTY, venues));
  }

  @Override
  public void checkFits(Profile profile) {
    for (Condition condition : conditions) {
      if (rule(profile, condition).isEmpty()) {
        throw new IllegalArgumentException(
            "The rule on '" + condition.field + "' names no compared field of the profile");
      }
    }
  }

  @Override
  public ScoringMethod beforeTraining() {
    return this;
  }

  @Override
  public ObjectNode toJson() {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("kind", KIND);
    ObjectNode rules = json.putObject("rules");
    for (Condition rule : conditions) {
      rules
          .putObject(rule.field)
          .put("atLeast", rule.atLeast)
          .put("missingAgrees", rule.missingAgrees);
    }
    return json;
  }

  private static Optional<MatchRule> rule(Profile profile, Condition condition) {
    return profile
        .field(condition.field)
        .filter(FieldSpec::compared)
        .map(field -> new MatchRule(field, condition.atLeast, condition.missingAgrees));
  }
}
