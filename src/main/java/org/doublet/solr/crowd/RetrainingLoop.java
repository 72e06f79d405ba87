package org.doublet.solr.crowd;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.feedback.CrowdSettings;
import org.doublet.solr.feedback.StoredCrowdSettings;
import org.doublet.solr.feedback.StoredLabels;
import org.doublet.solr.job.QueuedJob;
import org.doublet.solr.learn.TrainingJob;
import org.doublet.solr.node.NodeThreads;
import org.doublet.solr.store.StoredValues;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Retrains whenever enough new labels have come in. Tasks then follow the new model by themselves.
 */
final class RetrainingLoop implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(RetrainingLoop.class);
  private static final String KEY = "last";

  /**
   * The last training, as it is stored, so that another node or a restart carries on from it.
   *
   * @param upTo the time of the newest label that it saw
   * @param labels how many it saw
   */
  record Round(int number, long upTo, int labels) {}

  /** A training started here. Its round is stored only once it has succeeded. */
  private record Attempt(Round round, QueuedJob job) {}

  private final FeedbackStore store;
  private final TrainingJob training;
  private final BooleanSupplier leads;

  private final StoredCrowdSettings settings;
  private final StoredLabels labels;
  private final StoredValues<Round> entries;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(new NodeThreads("loop"));
  private volatile @Nullable Attempt attempt;
  private volatile String problem = "";

  RetrainingLoop(
      FeedbackStore store,
      TrainingJob training,
      BooleanSupplier leads,
      StoredCrowdSettings settings,
      StoredLabels labels) {
    this.store = store;
    this.training = training;
    this.leads = leads;

    this.settings = settings;
    this.labels = labels;
    entries = new StoredValues<>(store, "loop", Round.class);
  }

  /** Polls, because becoming the leading core and the end of a job raise no event. */
  @SuppressWarnings("FutureReturnValueIgnored")
  synchronized void start() {
    if (!timer.isShutdown()) {
      timer.scheduleWithFixedDelay(this::tick, 1, 1, TimeUnit.SECONDS);
    }
  }

  private void tick() {
    try {
      CrowdSettings now = settings.get();
      if (now.loop && leads.getAsBoolean()) {
        advance(now);
      }
      problem = "";
    } catch (RuntimeException e) {
      String message = String.valueOf(e.getMessage());
      if (!message.equals(problem) && !timer.isShutdown()) {
        LOG.warn("Unattended training could not start, and will be tried again", e);
      }
      problem = message;
    }
  }

  private void advance(CrowdSettings now) {
    Attempt last = attempt;
    String state = last == null ? "" : String.valueOf(last.job.describe().get("state"));
    if (state.matches("queued|running")) {
      return;
    }
    if (last != null && state.equals("done") && last.round.number > lastRound().number) {
      store.write(List.of(entries.change(KEY, last.round)));
    }
    if (newLabels() >= now.retrainAfter) {
      LongSummaryStatistics times = labels.times().summaryStatistics();
      Round next = new Round(lastRound().number + 1, times.getMax(), (int) times.getCount());
      // A training that failed is tried again only once the labels have changed.
      if (last == null || !next.equals(last.round)) {
        attempt = new Attempt(next, training.retrain(now.learner));
      }
    }
  }

  private Round lastRound() {
    return entries.all().getOrDefault(KEY, new Round(0, 0, 0));
  }

  /** The labels given since the last round, or those withdrawn since if they are more. */
  private long newLabels() {
    Round last = lastRound();
    long kept = labels.times().filter(time -> time <= last.upTo).count();
    return Math.max(labels.times().count() - kept, last.labels - kept);
  }

  Map<String, Object> describe() {
    Map<String, Object> state = new LinkedHashMap<>();
    state.put("on", settings.get().loop);
    state.put("labels", labels.constraints().size());
    state.put("newLabels", newLabels());
    state.put("rounds", lastRound().number);
    Optional.ofNullable(attempt).ifPresent(last -> state.put("lastJob", last.job.describe()));
    if (!problem.isEmpty()) {
      state.put("problem", problem);
    }
    return state;
  }

  /** Does not interrupt, since that would close the files of an index being written. */
  @Override
  public synchronized void close() {
    timer.shutdown();
  }
}
