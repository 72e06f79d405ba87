package org.doublet.solr.crowd;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.Jobs;
import org.doublet.solr.node.NodeThreads;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Retrains whenever enough new labels have come in. Tasks then follow the new model by themselves.
 */
final class Loop implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Loop.class);
  private static final String KEY = "last";

  /**
   * The last training, as it is stored, so that another node or a restart carries on from it.
   *
   * @param upTo the time of the newest label that it saw
   */
  record Round(int number, long upTo) {}

  private final Doublet doublet;
  private final StoredSettings settings;
  private final StoredLabels labels;
  private final Ledger<Round> ledger;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(new NodeThreads("loop"));
  private volatile Jobs.@Nullable Job lastJob;
  private volatile String problem = "";

  Loop(Doublet doublet, StoredSettings settings, StoredLabels labels) {
    this.doublet = doublet;
    this.settings = settings;
    this.labels = labels;
    ledger = new Ledger<>(doublet, "loop", Round.class);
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
      if (now.loop && doublet.leads() && !isTraining() && newLabels() >= now.retrainAfter) {
        retrain(now);
      }
    } catch (RuntimeException e) {
      String message = String.valueOf(e.getMessage());
      if (!message.equals(problem) && !timer.isShutdown()) {
        LOG.warn("Unattended training could not start, and will be tried again", e);
      }
      problem = message;
    }
  }

  private void retrain(CrowdSettings now) {
    Round next = new Round(lastRound().number + 1, labels.times().max().orElse(0));
    try {
      lastJob = doublet.models().retrain(Words.of(now.learner));
      problem = "";
    } catch (IllegalArgumentException tooFewLabels) {
      problem = String.valueOf(tooFewLabels.getMessage());
    }
    doublet.store().write(List.of(ledger.change(KEY, next)));
  }

  private boolean isTraining() {
    Jobs.Job job = lastJob;
    return job != null && String.valueOf(job.describe().get("state")).matches("queued|running");
  }

  private Round lastRound() {
    return ledger.all().getOrDefault(KEY, new Round(0, 0));
  }

  private long newLabels() {
    long upTo = lastRound().upTo;
    return labels.times().filter(time -> time > upTo).count();
  }

  Map<String, Object> describe() {
    Map<String, Object> state = new LinkedHashMap<>();
    state.put("on", settings.get().loop);
    state.put("labels", labels.constraints().size());
    state.put("newLabels", newLabels());
    state.put("rounds", lastRound().number);
    Optional.ofNullable(lastJob).ifPresent(job -> state.put("lastJob", job.describe()));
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
