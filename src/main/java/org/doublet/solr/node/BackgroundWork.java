package org.doublet.solr.node;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.solr.common.SolrException;

/** Runs and stops the threads that keep groups up to date. */
public final class BackgroundWork {
  private static final int STOP_SECONDS = 60;

  private BackgroundWork() {}

  /** An executor that drops what is still scheduled when it stops. */
  public static ScheduledExecutorService scheduler(String name) {
    ScheduledThreadPoolExecutor scheduler =
        new ScheduledThreadPoolExecutor(1, new NodeThreads(name));
    scheduler.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    scheduler.setRemoveOnCancelPolicy(true);
    return scheduler;
  }

  /** Runs work that reports its own failures later, unless the executor has stopped. */
  @SuppressWarnings("FutureReturnValueIgnored")
  public static void later(ScheduledExecutorService scheduler, long millis, Runnable work) {
    try {
      scheduler.schedule(work, millis, TimeUnit.MILLISECONDS);
    } catch (RejectedExecutionException e) {
      if (!scheduler.isShutdown()) {
        throw e;
      }
    }
  }

  /** Waits without interrupting, since an interrupt closes the index files being read. */
  public static void stop(ExecutorService executor) {
    executor.shutdown();
    try {
      executor.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The result, or empty if it takes longer. What the work threw is thrown here. */
  public static <T> Optional<T> await(Future<T> result, long millis) {
    try {
      return Optional.of(result.get(millis, TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (ExecutionException e) {
      int code = e.getCause() instanceof SolrException cause ? cause.code() : 500;
      throw new SolrException(
          SolrException.ErrorCode.getErrorCode(code), "Grouping failed: " + e.getCause(), e);
    }
  }
}
