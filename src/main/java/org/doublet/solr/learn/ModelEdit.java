package org.doublet.solr.learn;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.doublet.input.InputReader;
import org.doublet.score.ForestScoring;
import org.doublet.score.Model;
import org.doublet.score.ObjectionPolicy;
import org.doublet.score.ScoringMethod;
import org.doublet.score.SeenLabels;
import org.doublet.score.feature.Objection;

/** Applies an admin's changes to a copy of a model. */
final class ModelEdit {
  private static final Map<String, String> KIND_BY_SETTING =
      Map.of(
          "weights",
          "weighted",
          "floor",
          "weighted",
          "boosts",
          "weighted",
          "objections",
          "forest",
          "ignoredVetoes",
          "forest",
          "rules",
          "rules");

  private ModelEdit() {}

  static Model apply(Model model, InputReader edit) {
    edit.only(
        "edit",
        "name",
        "activate",
        "threshold",
        "doubt",
        "weights",
        "floor",
        "boosts",
        "rules",
        "objections",
        "ignoredVetoes");
    Model cut = model.withThreshold(edit.number("threshold", 0, 1, model.threshold()));
    List<String> settings = edit.keys().stream().filter(KIND_BY_SETTING::containsKey).toList();
    return new Model(
            model.name(),
            cut.threshold(),
            edit.number("doubt", 0, 1, cut.doubt()),
            settings.isEmpty() ? model.scoring() : changed(model, edit, settings),
            model.venues(),
            settings.isEmpty() ? model.seenLabels() : labelsAfterEdit(model))
        .withWorks(model.works());
  }

  /**
   * The held-out scores are void. A forest still knows its labels by heart, so it must not be
   * judged on them; edited weights are the admin's own, and later training starts from them.
   */
  private static SeenLabels labelsAfterEdit(Model model) {
    return model.scoring() instanceof ForestScoring
        ? model.seenLabels().withoutScores()
        : SeenLabels.NONE;
  }

  private static ScoringMethod changed(Model model, InputReader edit, List<String> settings) {
    ScoringMethod scoring = model.scoring();
    for (String setting : settings) {
      String kind = KIND_BY_SETTING.get(setting);
      if (!scoring.kind().equals(kind)) {
        throw edit.wrong(
            setting,
            "belongs to a model of the kind %s, but '%s' is of the kind %s"
                .formatted(kind, model.name(), scoring.kind()));
      }
    }
    if (scoring instanceof ForestScoring forest) {
      ObjectionPolicy policy = forest.policy();
      if (edit.has("ignoredVetoes")) {
        // The admin's list is the whole list.
        policy =
            new ObjectionPolicy(policy.forces(), edit.choices("ignoredVetoes", Objection.class));
      }
      return forest.with(policy.changedBy(edit.objectOrEmpty("objections")));
    }
    ObjectNode json = scoring.toJson().without("startedFrom");
    for (String setting : settings) {
      if (json.get(setting) instanceof ObjectNode old
          && edit.raw(setting) instanceof ObjectNode now) {
        old.setAll(now);
      } else {
        json.set(setting, edit.raw(setting));
      }
    }
    return ScoringMethod.fromJson(InputReader.json(json, "The scorer"));
  }
}
