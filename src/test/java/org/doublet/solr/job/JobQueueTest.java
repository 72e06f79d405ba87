package org.doublet.solr.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.apache.solr.common.SolrException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class JobQueueTest {
  private final JobQueue queue = new JobQueue(2);
  private final CountDownLatch started = new CountDownLatch(1);

  @AfterEach
  void close() {
    queue.close();
  }

  private Map<String, Object> runUntilCancelled(QueuedJob.Control control) {
    while (true) {
      control.progress(0.5, "waiting");
      started.countDown();
      LockSupport.parkNanos(1_000_000);
    }
  }

  @Test
  void reportsResultsAndFailures() {
    QueuedJob good = queue.submit("sum", control -> Map.of("total", 3));
    good.await();
    QueuedJob bad =
        queue.submit(
            "sum",
            control -> {
              throw new IllegalArgumentException("too few labels");
            });
    assertThatThrownBy(bad::await).isInstanceOf(IllegalArgumentException.class);
    assertThat(good.describe()).containsEntry("state", "done").containsEntry("total", 3);
    assertThat(bad.describe())
        .containsEntry("state", "failed")
        .containsEntry("error", "too few labels");
    assertThat(queue.list("sum")).containsExactly(bad, good);
    assertThat(queue.list("other")).isEmpty();
  }

  @Test
  void aFullQueueRefusesUntilAJobIsCancelled() throws InterruptedException {
    QueuedJob running = queue.submit("long", this::runUntilCancelled);
    QueuedJob queued = queue.submit("long", this::runUntilCancelled);
    started.await();
    assertThat(running.describe()).containsEntry("state", "running").containsEntry("progress", 0.5);
    assertThat(queued.describe()).containsEntry("state", "queued");
    assertThatThrownBy(() -> queue.submit("long", control -> Map.of()))
        .hasMessageContaining("limits.queuedJobs")
        .isInstanceOfSatisfying(SolrException.class, e -> assertThat(e.code()).isEqualTo(429));

    queued.cancel();
    assertThat(queued.describe()).containsEntry("state", "cancelled");
    QueuedJob next = queue.submit("short", control -> Map.of());
    running.cancel();
    next.await();
    assertThat(running.describe()).containsEntry("state", "cancelled");
  }

  @Test
  void closingEndsTheRunningJob() throws InterruptedException {
    QueuedJob running = queue.submit("long", this::runUntilCancelled);
    started.await();
    queue.close();
    assertThatThrownBy(running::await).hasMessageContaining("cancelled");
    assertThatThrownBy(() -> queue.submit("late", control -> Map.of()))
        .hasMessageContaining("closing");
  }
}
