package org.doublet.solr.learn;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doublet.learn.LabelledPair;
import org.doublet.learn.ModelTrainer;
import org.doublet.learn.TrainingResult;
import org.doublet.score.Model;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.Jobs;

/** The training job: learn, compare with the active model, store, and perhaps activate. */
final class TrainingJob {
  static final String JOB = "train";

  private final Doublet doublet;
  private final ModelRepository shelf;

  TrainingJob(Doublet doublet, ModelRepository shelf) {
    this.doublet = doublet;
    this.shelf = shelf;
  }

  /** The decisions and confident votes. */
  static List<LabelledPair> labelsOf(Doublet doublet) {
    return doublet.labels().forTraining().stream()
        .map(
            label -> new LabelledPair(label.a(), label.b(), label.duplicate(), label.probability()))
        .toList();
  }

  List<LabelledPair> labels(TrainingRequest request) {
    return request.pairs().orElseGet(() -> labelsOf(doublet));
  }

  Jobs.Job submit(TrainingRequest request) {
    doublet.store().checkWritable();
    return doublet.jobs().submit(JOB, control -> run(request, control));
  }

  private Map<String, Object> run(TrainingRequest request, Jobs.Control control) {
    List<LabelledPair> labels = labels(request);
    Model old = shelf.active();
    Model start = request.from().orElse(old);
    TrainingResult result =
        ModelTrainer.train(
            doublet.profile(), start, old, labels, request.options(), control::progress);
    control.progress(1, "Saving the model");
    doublet.store().refresh();
    boolean overtaken = !shelf.activeName().equals(old.name());
    boolean activate =
        switch (request.activation()) {
          case ALWAYS -> true;
          case NEVER -> false;
          case IF_BETTER -> result.better() && !overtaken;
        };
    Map<String, Object> report =
        TrainingReport.of(request.options(), labels, old, result, overtaken);
    Map<String, Object> outcome = new LinkedHashMap<>();
    if (activate || !request.unattended()) {
      ModelProvenance provenance =
          new ModelProvenance(
              "trained", start.name(), request.user(), request.unattended(), report);
      Model named = result.model().withName(request.name().orElse(start.name()));
      outcome.put("model", shelf.add(named, provenance, activate).name());
    }
    outcome.put("activated", activate);
    outcome.put("report", report);
    return outcome;
  }
}
