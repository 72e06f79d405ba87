package org.doublet.solr.learn;

import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicLong;
import org.doublet.group.ThresholdedScorer;
import org.doublet.learn.GroupedCollection;
import org.doublet.learn.LabelledPair;
import org.doublet.learn.ModelTrainer;
import org.doublet.learn.TrainingOptions;
import org.doublet.learn.TrainingResult;
import org.doublet.score.Model;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.grouping.GroupsSnapshot;
import org.doublet.solr.job.QueuedJob;

/**
 * Trains for the collection as it stands at one moment, so that both models group the same records.
 */
final class CollectionTraining implements AutoCloseable {
  private static final long WAIT_MILLIS = 500;
  private static final int PAIRS_BETWEEN_CHECKS = 4096;

  private final QueuedJob.Control control;
  private final GroupsSnapshot groups;
  private final AtomicLong pairsScored = new AtomicLong();

  /** Repeats the latest progress, which throws once the job is cancelled. */
  private volatile Runnable checkCancelled = () -> {};

  CollectionTraining(GroupService service, QueuedJob.Control control) {
    this.control = control;
    // A job may wait longer than a request.
    do {
      control.progress(0, "Waiting for the groups");
    } while (service.stamp(WAIT_MILLIS).isEmpty());
    groups = service.current();
  }

  Model modelInForce() {
    return groups.criteria().model();
  }

  TrainingJob.Trained trainWorks(Model start, List<LabelledPair> labels) {
    return new WorkTraining(groups.corpus().profile(), start, labels)
        .run(groups, done -> progress(done, "Learning from the decisions on works"));
  }

  TrainingJob.Trained trainEditions(
      Model start, List<LabelledPair> labels, TrainingOptions options) {
    TrainingResult result = train(start, labels, options);
    return new TrainingJob.Trained(
        result.model().withWorks(start.works()),
        result.better(),
        overtaken -> TrainingReport.of(options, labels, modelInForce(), result, overtaken));
  }

  private TrainingResult train(Model start, List<LabelledPair> labels, TrainingOptions options) {
    GroupedCollection today =
        new GroupedCollection(
            groups.corpus(),
            modelInForce(),
            groups.links(),
            groups.grouping(),
            groups.criteria().constraints(),
            this::judge);
    try {
      return ModelTrainer.train(today, start, labels, options, this::progress);
    } catch (CompletionException e) {
      // A scoring thread wraps what stopped it.
      checkCancelled.run();
      throw e;
    }
  }

  private ThresholdedScorer judge(Model model) {
    ThresholdedScorer judge = ThresholdedScorer.of(model, groups.corpus().profile());
    return judge.withScorer(
        (a, b) -> {
          if (pairsScored.incrementAndGet() % PAIRS_BETWEEN_CHECKS == 0) {
            checkCancelled.run();
          }
          return judge.scorer().applyAsDouble(a, b);
        },
        judge.scoreDigest());
  }

  private void progress(double fraction, String step) {
    checkCancelled = () -> control.progress(fraction, step);
    checkCancelled.run();
  }

  @Override
  public void close() {
    groups.close();
  }
}
