package org.doublet.solr.learn;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.util.Precision;
import org.doublet.input.EnumLabels;
import org.doublet.learn.CollectionEffect;
import org.doublet.learn.LabelledPair;
import org.doublet.learn.ThresholdFigures;
import org.doublet.learn.TrainingOptions;
import org.doublet.learn.TrainingResult;
import org.doublet.score.Model;

/** What a training job tells about its result. */
final class TrainingReport {
  private TrainingReport() {}

  static Map<String, Object> of(
      TrainingOptions options,
      List<LabelledPair> labels,
      Model old,
      TrainingResult result,
      boolean overtaken) {
    Map<String, Object> report = new LinkedHashMap<>();
    report.put("learner", EnumLabels.of(options.learner()));
    if (options.learner() == TrainingOptions.Method.EVOLUTIONARY) {
      report.put("algorithm", EnumLabels.of(options.algorithm()));
      report.put("objective", EnumLabels.of(options.objective()));
      report.put("generations", options.generations());
    }
    report.put("seed", options.seed());
    report.put("labels", labels.size());
    report.put("duplicates", labels.stream().filter(LabelledPair::duplicate).count());
    report.put("audited", labels.stream().filter(LabelledPair::audited).count());
    report.put("heldOut", result.heldOut());
    report.put("better", result.better());
    CollectionEffect effect = result.effect();
    report.put("merges", effect.merges());
    report.put("splits", effect.splits());
    report.put("expectedGain", Precision.round(effect.gain(), 1));
    report.put("verdict", EnumLabels.of(result.verdict()));
    if (result.heldOut() > 0) {
      Map<String, Object> before = new LinkedHashMap<>(Map.of("model", old.name()));
      before.putAll(describe(result.oldFigures()));
      report.put("old", before);
      report.put("new", describe(result.newFigures()));
    }
    String late = overtaken ? " Another model was activated during the training." : "";
    report.put("message", onLabels(old, result) + " " + onGroups(effect) + advice(result) + late);
    return report;
  }

  static Map<String, Object> describe(ThresholdFigures figures) {
    Map<String, Object> description = new LinkedHashMap<>();
    description.put("threshold", (float) figures.threshold());
    description.put("precision", Precision.round(figures.precision(), 4));
    description.put("recall", Precision.round(figures.recall(), 4));
    description.put("f1", Precision.round(figures.f1(), 4));
    description.put("falseMerges", figures.falseMerges());
    description.put("missed", figures.missed());
    return description;
  }

  private static String onLabels(Model old, TrainingResult result) {
    if (result.heldOut() == 0) {
      return "No label could be held out, so the new model is untested. Label pairs of more works.";
    }
    return "The new model is %s than %s on %s held-out labels: false merges %s against %s, missed duplicates %s against %s."
        .formatted(
            result.betterOnLabels() ? "better" : "no better",
            old.name(),
            result.heldOut(),
            result.newFigures().falseMerges(),
            result.oldFigures().falseMerges(),
            result.newFigures().missed(),
            result.oldFigures().missed());
  }

  private static String onGroups(CollectionEffect effect) {
    return effect.merges() + effect.splits() == 0
        ? "It changes no group."
        : "It makes %s by merging, and splits %s."
            .formatted(groups(effect.merges()), groups(effect.splits()));
  }

  private static String groups(int count) {
    return count + (count == 1 ? " group" : " groups");
  }

  private static String advice(TrainingResult result) {
    return switch (result.verdict()) {
      case BETTER, NO_BETTER -> "";
      case THIN_EVIDENCE ->
          " Too few labels vouch for those changes to call it better for the collection. Answer more review tasks and train again.";
      case HAND_PICKED ->
          " But the labels are mostly corrections, which do not tell how often the old model is right. Answer review tasks too, and train again.";
    };
  }
}
