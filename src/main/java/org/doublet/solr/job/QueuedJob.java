package org.doublet.solr.job;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.apache.solr.common.SolrException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One job, from queued through running to done, failed or cancelled. */
public final class QueuedJob {
  /** The work. Its result is reported with the job. */
  public interface Work {
    Map<String, Object> run(Control control) throws IOException;
  }

  /** How work tells its progress. */
  public interface Control {
    /** Throws {@link CancellationException} once the job is cancelled. */
    void progress(double fraction, String step);
  }

  private static final Logger log = LoggerFactory.getLogger(QueuedJob.class);

  private final String id;
  private final String kind;
  private final CompletableFuture<Map<String, Object>> outcome = new CompletableFuture<>();

  /** Dropped when it starts, because it may hold a large request. */
  private @Nullable Work waiting;

  private boolean cancelled;
  private double progress;
  private String step = "";

  QueuedJob(String kind, Work work) {
    this.id = kind + "-" + UUID.randomUUID().toString().substring(0, 8);
    this.kind = kind;
    this.waiting = work;
  }

  public String id() {
    return id;
  }

  String kind() {
    return kind;
  }

  boolean isFinished() {
    return outcome.isDone();
  }

  void run() {
    Work work = take();
    if (work == null) {
      return;
    }
    try {
      outcome.complete(work.run(this::advance));
    } catch (CancellationException | IllegalArgumentException e) {
      outcome.completeExceptionally(e);
    } catch (IOException | RuntimeException | Error e) {
      log.warn("Job {} failed", id, e);
      outcome.completeExceptionally(e);
    }
  }

  private synchronized @Nullable Work take() {
    Work work = waiting;
    waiting = null;
    return work;
  }

  private synchronized void advance(double fraction, String newStep) {
    if (cancelled) {
      throw new CancellationException();
    }
    progress = Math.max(0, Math.min(1, fraction));
    step = newStep;
  }

  public synchronized void cancel() {
    cancelled = true;
    if (take() != null) {
      outcome.cancel(false);
    }
  }

  public synchronized Map<String, Object> describe() {
    Map<String, Object> description = new LinkedHashMap<>();
    description.put("job", id);
    description.put("kind", kind);
    description.put("state", waiting == null ? "running" : "queued");
    description.put("progress", progress);
    description.put("step", step);
    try {
      if (outcome.isDone()) {
        description.putAll(outcome.join());
        description.put("state", "done");
        description.put("progress", 1.0);
      }
    } catch (CancellationException e) {
      description.put("state", "cancelled");
    } catch (CompletionException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      description.put("state", "failed");
      description.put("error", Objects.toString(cause.getMessage(), cause.toString()));
    }
    return description;
  }

  /** Waits for the end, and throws what the work threw. */
  public void await() {
    try {
      outcome.join();
    } catch (CancellationException e) {
      throw new SolrException(SolrException.ErrorCode.CONFLICT, "Job " + id + " was cancelled", e);
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
