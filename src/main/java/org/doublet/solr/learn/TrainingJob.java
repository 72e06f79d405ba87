package org.doublet.solr.learn;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.doublet.input.EnumLabels;
import org.doublet.learn.LabelledPair;
import org.doublet.learn.ModelTrainer;
import org.doublet.learn.TrainingOptions;
import org.doublet.score.Model;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.audit.StoredAudits;
import org.doublet.solr.feedback.StoredLabels;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.job.JobQueue;
import org.doublet.solr.job.QueuedJob;
import org.doublet.work.GroupingLevel;

/** The training job: learn, compare with the active model, store, and perhaps activate. */
public final class TrainingJob {
  static final String JOB = "train";

  private final GroupService groups;
  private final FeedbackStore store;
  private final JobQueue jobs;
  private final StoredLabels storedLabels;
  private final StoredAudits audits;
  private final ModelRepository repository;

  public TrainingJob(
      GroupService groups,
      FeedbackStore store,
      JobQueue jobs,
      StoredLabels storedLabels,
      StoredAudits audits,
      ModelRepository repository) {
    this.groups = groups;
    this.store = store;
    this.jobs = jobs;
    this.storedLabels = storedLabels;
    this.audits = audits;
    this.repository = repository;
  }

  /** A trained model, with its report given whether another was activated meanwhile. */
  record Trained(Model model, boolean better, Function<Boolean, Map<String, Object>> report) {}

  void checkEnough(TrainingRequest request) {
    if (request.level() == GroupingLevel.WORK) {
      Model start = request.from().orElseGet(repository::active);
      new WorkTraining(repository.profile(), start, labels(request)).checkEnough();
    } else {
      ModelTrainer.checkEnough(labels(request));
    }
  }

  private List<LabelledPair> labels(TrainingRequest request) {
    if (request.level() == GroupingLevel.WORK) {
      return request.pairs().orElseGet(storedLabels::ofWorks);
    }
    return request.pairs().orElseGet(() -> audits.mark(storedLabels.forTraining()));
  }

  QueuedJob submit(TrainingRequest request) {
    store.checkWritable();
    return jobs.submit(JOB, control -> run(request, control));
  }

  /** Queues training on the current labels, which activates the result only if it is better. */
  public QueuedJob retrain(TrainingOptions.Method learner) {
    return submit(TrainingRequest.unattended(EnumLabels.of(learner)));
  }

  private Map<String, Object> run(TrainingRequest request, QueuedJob.Control control) {
    List<LabelledPair> labels = labels(request);
    Model old;
    Model start;
    Trained result;
    try (CollectionTraining training = new CollectionTraining(groups, control)) {
      old = training.modelInForce();
      start = request.from().orElse(old);
      result =
          request.level() == GroupingLevel.WORK
              ? training.trainWorks(start, labels)
              : training.trainEditions(start, labels, request.options());
    }
    control.progress(1, "Saving the model");
    store.refresh();
    boolean overtaken = !repository.activeName().equals(old.name());
    boolean activate =
        switch (request.activation()) {
          case ALWAYS -> true;
          case NEVER -> false;
          case IF_BETTER -> result.better() && !overtaken;
        };
    Map<String, Object> report = result.report().apply(overtaken);
    Map<String, Object> outcome = new LinkedHashMap<>();
    if (activate || !request.unattended()) {
      ModelProvenance provenance =
          new ModelProvenance(
              "trained", start.name(), request.user(), request.unattended(), report);
      Model named = result.model().withName(request.name().orElse(start.name()));
      outcome.put("model", repository.add(named, provenance, activate).name());
    }
    outcome.put("activated", activate);
    outcome.put("report", report);
    return outcome;
  }
}
