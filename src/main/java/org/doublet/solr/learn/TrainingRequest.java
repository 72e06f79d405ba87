package org.doublet.solr.learn;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import java.util.Optional;
import org.doublet.input.InputReader;
import org.doublet.learn.LabelledPair;
import org.doublet.learn.TrainingOptions;
import org.doublet.score.Model;
import org.doublet.solr.api.RouteCall;
import org.doublet.work.GroupingLevel;

/**
 * One order to train.
 *
 * @param pairs when absent, the decisions and confident votes at the time that the job starts
 * @param from when absent, the model that is active at that time
 */
record TrainingRequest(
    GroupingLevel level,
    TrainingOptions options,
    Activation activation,
    Optional<List<LabelledPair>> pairs,
    Optional<Model> from,
    Optional<String> name,
    Optional<String> user,
    boolean unattended) {
  private static final int MAX_GENERATIONS = 1000;

  /** When the new model becomes the active one. */
  enum Activation {
    IF_BETTER,
    ALWAYS,
    NEVER
  }

  static TrainingRequest unattended(String learner) {
    JsonNode settings = JsonNodeFactory.instance.objectNode().put("learner", learner);
    return new TrainingRequest(
        GroupingLevel.EDITION,
        options(InputReader.json(settings, "The settings")),
        Activation.IF_BETTER,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        true);
  }

  static TrainingRequest read(InputReader body, RouteCall call, ModelRepository repository) {
    body.only(
        "level",
        "learner",
        "activate",
        "pairs",
        "from",
        "name",
        "seed",
        "algorithm",
        "objective",
        "generations");
    GroupingLevel level = body.choice("level", GroupingLevel.askedIn(call.options()));
    TrainingOptions options = options(body);
    if (level == GroupingLevel.WORK && options.learner() != TrainingOptions.forest().learner()) {
      throw body.wrong("learner", "must be forest for works");
    }
    return new TrainingRequest(
        level,
        options,
        body.choice("activate", Activation.IF_BETTER),
        body.has("pairs")
            ? Optional.of(PostedLabels.read(body.raw("pairs"), call))
            : Optional.empty(),
        body.optionalText("from").map(repository::named),
        body.optionalText("name").map(Model::checkName),
        call.user(),
        false);
  }

  private static TrainingOptions options(InputReader body) {
    TrainingOptions usual = TrainingOptions.forest();
    TrainingOptions.Method learner = body.choice("learner", usual.learner());
    for (String setting : List.of("algorithm", "objective", "generations")) {
      if (body.has(setting) && learner != TrainingOptions.Method.EVOLUTIONARY) {
        throw body.wrong(setting, "needs \"learner\": \"evolutionary\"");
      }
    }
    return new TrainingOptions(
        learner,
        body.choice("algorithm", usual.algorithm()),
        body.choice("objective", usual.objective()),
        body.whole("generations", 1, MAX_GENERATIONS, usual.generations()),
        body.wholeLong("seed", Long.MIN_VALUE, Long.MAX_VALUE, usual.seed()));
  }
}
