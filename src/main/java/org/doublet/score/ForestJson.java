package org.doublet.score;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A forest as JSON: a leaf is a number, a split is {@code [test, mean, then, else]}. */
final class ForestJson {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
  private static final int MAX_TREES = 5000;
  private static final int MAX_DEPTH = 24;
  private static final int MAX_LOG_ODDS = 1000;
  private static final Pattern TEST =
      Pattern.compile(
          "(.{1,200}?) (?:is present|<= (-?\\d{1,40}(?:\\.\\d{1,40})?(?:E-?\\d{1,2})?)( or missing)?)");

  private ForestJson() {}

  static JsonNode write(Forest forest, List<String> features) {
    ObjectNode json = JSON.objectNode().put("bias", shortest(forest.bias()));
    ArrayNode trees = json.putArray("trees");
    forest.trees().forEach(tree -> trees.add(writeTree(tree, features)));
    return json;
  }

  private static JsonNode writeTree(DecisionTree tree, List<String> features) {
    if (!(tree instanceof DecisionTree.Split split)) {
      return JSON.numberNode(shortest(tree.value()));
    }
    String test =
        split.limit() == DecisionTree.Split.ANY_VALUE
            ? " is present"
            : " <= " + split.limit() + (split.missingIsLow() ? " or missing" : "");
    return JSON.arrayNode()
        .add(features.get(split.feature()) + test)
        .add(shortest(split.value()))
        .add(writeTree(split.low(), features))
        .add(writeTree(split.high(), features));
  }

  /** The double that prints as the float does, whichever writer prints it. */
  private static double shortest(float value) {
    return Double.parseDouble(Float.toString(value));
  }

  static Forest read(JsonNode json, List<String> features) {
    JsonNode trees = json.path("trees");
    if (!trees.isArray() || trees.size() > MAX_TREES) {
      throw new IllegalArgumentException("'trees' must be a list of at most " + MAX_TREES);
    }
    List<DecisionTree> read = new ArrayList<>();
    for (JsonNode tree : trees) {
      try {
        read.add(readTree(tree, features, 0));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("trees[" + read.size() + "]: " + e.getMessage(), e);
      }
    }
    return new Forest(logOdds(json.path("bias"), "'bias'"), read);
  }

  private static DecisionTree readTree(JsonNode json, List<String> features, int depth) {
    if (!json.isArray()) {
      return new DecisionTree.Leaf(logOdds(json, "a leaf"));
    }
    if (depth == MAX_DEPTH) {
      throw new IllegalArgumentException("a tree may be at most " + MAX_DEPTH + " splits deep");
    }
    Matcher test = TEST.matcher(json.path(0).asText());
    if (json.size() != 4 || !test.matches()) {
      throw new IllegalArgumentException(
          "a split must be [test, mean, then, else], where the test reads 'FEATURE <= 0.5',"
              + " 'FEATURE <= 0.5 or missing' or 'FEATURE is present'");
    }
    int feature = features.indexOf(test.group(1));
    if (feature < 0) {
      throw new IllegalArgumentException("unknown feature '" + test.group(1) + "'");
    }
    float limit =
        test.group(2) == null ? DecisionTree.Split.ANY_VALUE : Float.parseFloat(test.group(2));
    if (test.group(2) != null && Math.abs(limit) >= DecisionTree.Split.ANY_VALUE) {
      throw new IllegalArgumentException("the limit in '" + test.group() + "' is too large");
    }
    return new DecisionTree.Split(
        feature,
        limit,
        test.group(3) != null,
        logOdds(json.get(1), "the mean of a split"),
        readTree(json.get(2), features, depth + 1),
        readTree(json.get(3), features, depth + 1));
  }

  private static float logOdds(JsonNode json, String what) {
    if (json.isNumber() && Math.abs(json.doubleValue()) <= MAX_LOG_ODDS) {
      return json.floatValue();
    }
    throw new IllegalArgumentException(
        what + " must be a number from -" + MAX_LOG_ODDS + " to " + MAX_LOG_ODDS);
  }
}
