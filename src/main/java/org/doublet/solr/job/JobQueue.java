package org.doublet.solr.job;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.solr.common.SolrException;
import org.doublet.solr.node.NodeThreads;

/** Runs a core's jobs one at a time. Jobs live in memory and end with the core. */
public final class JobQueue implements AutoCloseable {
  private static final int FINISHED_JOBS_KEPT = 50;

  private final int mostQueued;
  private final ExecutorService runner = Executors.newSingleThreadExecutor(new NodeThreads("job"));

  /** Newest first. */
  private final List<QueuedJob> jobs = new ArrayList<>();

  public JobQueue(int mostQueued) {
    this.mostQueued = mostQueued;
  }

  /** Queues work. Past the queue limit this throws a 429 that names the limit. */
  public synchronized QueuedJob submit(String kind, QueuedJob.Work work) {
    if (runner.isShutdown()) {
      throw new SolrException(SolrException.ErrorCode.SERVICE_UNAVAILABLE, "This core is closing");
    }
    if (jobs.stream().filter(job -> !job.isFinished()).count() >= mostQueued) {
      throw new SolrException(
          SolrException.ErrorCode.TOO_MANY_REQUESTS,
          "Too many jobs are queued: the limit is " + mostQueued + " (limits.queuedJobs)");
    }
    jobs.removeAll(jobs.stream().filter(QueuedJob::isFinished).skip(FINISHED_JOBS_KEPT).toList());
    QueuedJob job = new QueuedJob(kind, work);
    jobs.add(0, job);
    runner.execute(job::run);
    return job;
  }

  /** The recent jobs of one kind, newest first. */
  public synchronized List<QueuedJob> list(String kind) {
    return jobs.stream().filter(job -> job.kind().equals(kind)).toList();
  }

  /** Cancels all jobs. Running work is not interrupted, since that would close index files. */
  @Override
  public synchronized void close() {
    jobs.forEach(QueuedJob::cancel);
    runner.shutdown();
  }
}
