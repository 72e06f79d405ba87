package org.doublet.work;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.doublet.input.EnumLabels;
import org.doublet.input.InputReader;
import org.doublet.score.Forest;
import org.doublet.score.Model;
import org.doublet.score.ObjectionPolicy.Force;

/**
 * What judges works: a calibrated forest, the force of each objection, and two cuts. Immutable.
 *
 * @param objections one that is not named is not looked for
 * @param threshold the score from which two records are linked
 * @param doubt the lower edge of the band of doubt below the threshold
 */
public record WorkModel(
    Forest forest, Map<WorkObjection, Force> objections, double threshold, double doubt) {
  /** The forest's columns: the features, then a flag for each objection. */
  public static final List<String> COLUMNS =
      Stream.concat(
              EnumLabels.all(WorkFeature.class).stream().map(name -> name.replace('-', '_')),
              EnumLabels.all(WorkObjection.class).stream().map(name -> "objection " + name))
          .toList();

  /** For each column, the way in which it may move a score. */
  public static final List<Integer> DIRECTIONS =
      Stream.concat(
              Arrays.stream(WorkFeature.values()).map(WorkFeature::direction),
              Arrays.stream(WorkObjection.values()).map(objection -> -1))
          .toList();

  private static final Supplier<WorkModel> SHIPPED =
      com.google.common.base.Suppliers.memoize(WorkModel::load);

  /** Copies the objections. */
  public WorkModel {
    objections = Collections.unmodifiableMap(new TreeMap<>(objections));
  }

  /** The model in the jar. */
  public static WorkModel shipped() {
    return SHIPPED.get();
  }

  /** The one that a model holds under {@code works}, or else the shipped one. */
  public static WorkModel of(Model model) {
    return model.works().map(WorkModel::fromJson).orElseGet(WorkModel::shipped);
  }

  /** Reads what {@link #toJson} wrote, and refuses anything else with the cause. */
  public static WorkModel fromJson(JsonNode json) {
    InputReader model =
        InputReader.json(json, "A model's 'works'")
            .only("threshold", "doubt", "objections", "forest");
    InputReader named =
        model.object("objections").only(EnumLabels.all(WorkObjection.class).toArray(String[]::new));
    Map<WorkObjection, Force> forces = new EnumMap<>(WorkObjection.class);
    for (String name : named.keys()) {
      forces.put(
          EnumLabels.parse(WorkObjection.class, name).orElseThrow(),
          named.choice(name, Force.IGNORED));
    }
    double threshold = model.number("threshold", 0.01, 1);
    return new WorkModel(
        model.read("forest", trees -> Forest.fromJson(trees, COLUMNS)),
        forces,
        threshold,
        model.number("doubt", 0, threshold));
  }

  public JsonNode toJson() {
    ObjectNode json =
        JsonNodeFactory.instance.objectNode().put("threshold", threshold).put("doubt", doubt);
    ObjectNode named = json.putObject("objections");
    objections.forEach(
        (objection, force) -> named.put(EnumLabels.of(objection), EnumLabels.of(force)));
    return json.set("forest", forest.toJson(COLUMNS));
  }

  public WorkModel with(Forest other) {
    return new WorkModel(other, objections, threshold, doubt);
  }

  boolean heeds(WorkObjection objection) {
    return objections.getOrDefault(objection, Force.IGNORED) != Force.IGNORED;
  }

  boolean isFinal(WorkObjection objection) {
    return heeds(objection) && objections.get(objection) != Force.WEIGHED;
  }

  private static WorkModel load() {
    try (InputStream in =
        Objects.requireNonNull(WorkModel.class.getResourceAsStream("works.json"))) {
      return fromJson(new ObjectMapper().readTree(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
