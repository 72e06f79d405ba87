package org.doublet.score;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.doublet.input.InputReader;

/**
 * The settings of the weighted scorer.
 *
 * @param byLabel weights by role, by Solr field, or by {@link #ANY_OTHER}
 * @param floor the least that a similarity counts as, so that one zero does not erase the rest
 * @param statistics by label, from the records that training saw
 */
public record FieldWeights(
    Map<String, Double> byLabel, double floor, Boosts boosts, Map<String, Statistics> statistics) {

  /** The label of the admin's own fields that have no weight by name. */
  public static final String ANY_OTHER = "*";

  /** The lowest floor. */
  public static final double MIN_FLOOR = 0.001;

  private static final double MAX_WEIGHT = 100;
  private static final int MAX_LABELS = 500;
  private static final int MAX_LABEL_LENGTH = 200;

  /**
   * How far weights and scores are raised.
   *
   * @param selectivity for fields whose values tell records apart
   * @param coverage for fields that most records have
   * @param popularity for records with a large number in the popularity field; may be negative
   * @param popularityField a Solr field, or "" for none
   */
  public record Boosts(
      double selectivity, double coverage, double popularity, String popularityField) {}

  /**
   * What one field looks like in a collection.
   *
   * @param selectivity distinct values over values
   * @param coverage the share of the records that have a value
   */
  public record Statistics(double selectivity, double coverage) {
    private static final Statistics UNKNOWN = new Statistics(0, 0);
  }

  /** Copies the maps. */
  public FieldWeights {
    byLabel = Collections.unmodifiableMap(new TreeMap<>(byLabel));
    statistics = Collections.unmodifiableMap(new TreeMap<>(statistics));
  }

  /** The factor by which the attribute boosts raise a label's weight. */
  double boost(String label) {
    Statistics of = statistics.getOrDefault(label, Statistics.UNKNOWN);
    return (1 + boosts.selectivity * of.selectivity) * (1 + boosts.coverage * of.coverage);
  }

  static FieldWeights fromJson(InputReader json) {
    InputReader weights = json.object("weights");
    Map<String, Double> byLabel = new HashMap<>();
    weights.keys().forEach(label -> byLabel.put(label, weights.number(label, 0, MAX_WEIGHT)));
    if (byLabel.values().stream().noneMatch(weight -> weight > 0)) {
      throw json.wrong("weights", "needs a weight above 0");
    }
    if (byLabel.size() > MAX_LABELS
        || byLabel.keySet().stream().anyMatch(label -> label.length() > MAX_LABEL_LENGTH)) {
      throw json.wrong(
          "weights",
          "may hold " + MAX_LABELS + " labels of at most " + MAX_LABEL_LENGTH + " characters");
    }
    Map<String, Statistics> statistics = new HashMap<>();
    InputReader measured = json.objectOrEmpty("statistics");
    for (String label : measured.keys()) {
      InputReader of = measured.object(label).only("selectivity", "coverage");
      statistics.put(
          label, new Statistics(of.number("selectivity", 0, 1), of.number("coverage", 0, 1)));
    }
    Boosts boosts = boostsFromJson(json.objectOrEmpty("boosts"));
    return new FieldWeights(byLabel, json.number("floor", MIN_FLOOR, 1, 0.1), boosts, statistics);
  }

  private static Boosts boostsFromJson(InputReader json) {
    json.only("selectivity", "coverage", "popularity", "popularityField");
    return new Boosts(
        json.number("selectivity", 0, 1, 0),
        json.number("coverage", 0, 1, 0),
        json.number("popularity", -1, 1, 0),
        json.optionalText("popularityField").orElse(""));
  }

  ObjectNode toJson() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    byLabel.forEach(json.putObject("weights")::put);
    json.put("floor", floor)
        .putObject("boosts")
        .put("selectivity", boosts.selectivity)
        .put("coverage", boosts.coverage)
        .put("popularity", boosts.popularity)
        .put("popularityField", boosts.popularityField);
    ObjectNode measured = json.putObject("statistics");
    statistics.forEach(
        (label, of) ->
            measured
                .putObject(label)
                .put("selectivity", of.selectivity)
                .put("coverage", of.coverage));
    return json;
  }
}
