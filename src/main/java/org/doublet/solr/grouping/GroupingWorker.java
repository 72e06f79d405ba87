package org.doublet.solr.grouping;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.doublet.solr.node.BackgroundWork;
import org.doublet.solr.node.NodeThreads;
import org.jspecify.annotations.Nullable;

/** Computes groups on one background thread, each time from the groups it computed last. */
final class GroupingWorker implements AutoCloseable {
  private static final int MOST_QUEUED = 64;

  private static final long LONGEST_WAIT_MILLIS = TimeUnit.DAYS.toMillis(1);

  /** The grouper's lock guards a job. */
  private static final class Job {
    private final long criteriaDigest;
    private CompletableFuture<Optional<GroupsSnapshot>> result =
        CompletableFuture.completedFuture(Optional.empty());
    private long wantedUntil;
    private boolean skipped;

    Job(long criteriaDigest, long wantedUntil) {
      this.criteriaDigest = criteriaDigest;
      this.wantedUntil = wantedUntil;
    }
  }

  private final CorpusCache corpora;
  private final GroupingStep step;
  private final GroupingMeters meters;

  private final ThreadPoolExecutor worker;

  /** The last job asked for each open reader. */
  private final Map<IndexReader.CacheKey, Job> jobs = new ConcurrentHashMap<>();

  private final AtomicReference<@Nullable GroupsSnapshot> latest = new AtomicReference<>();

  GroupingWorker(String name, CorpusCache corpora, GroupingMeters meters, GroupingStep step) {
    this.corpora = corpora;
    this.meters = meters;
    this.step = step;
    worker =
        new ThreadPoolExecutor(
            1,
            1,
            1,
            TimeUnit.MINUTES,
            new ArrayBlockingQueue<>(MOST_QUEUED),
            new NodeThreads(name));
    worker.allowCoreThreadTimeOut(true);
  }

  /**
   * Asks for groups on behalf of a caller who holds the reader open and waits this long. The result
   * is not held for the caller, and is empty if too much other work is queued.
   */
  synchronized CompletableFuture<Optional<GroupsSnapshot>> request(
      DirectoryReader index, GroupingCriteria criteria, long waitMillis) {
    IndexReader.CacheHelper cache = index.getReaderCacheHelper();
    long deadline =
        System.nanoTime()
            + TimeUnit.MILLISECONDS.toNanos(Math.min(waitMillis, LONGEST_WAIT_MILLIS));
    Job known = jobs.get(cache.getKey());
    if (known != null
        && known.criteriaDigest == criteria.digest()
        && !known.skipped
        && !known.result.isCompletedExceptionally()) {
      meters.cacheHits.increment();
      known.wantedUntil += Math.max(0, deadline - known.wantedUntil);
      return known.result;
    }
    meters.cacheMisses.increment();
    Job job = new Job(criteria.digest(), deadline);
    index.incRef();
    try {
      job.result = CompletableFuture.supplyAsync(() -> run(job, index, criteria), worker);
    } catch (RejectedExecutionException e) {
      release(index);
      return job.result;
    }
    if (jobs.put(cache.getKey(), job) == null) {
      cache.addClosedListener(jobs::remove);
    }
    return job.result;
  }

  private Optional<GroupsSnapshot> run(Job job, DirectoryReader index, GroupingCriteria criteria) {
    if (skip(job)) {
      release(index);
      return Optional.empty();
    }
    return Optional.of(compute(index, criteria));
  }

  /** Commits pile up behind long work. Those that nobody waits for give way to newer ones. */
  private synchronized boolean skip(Job job) {
    job.skipped = System.nanoTime() - job.wantedUntil > 0 && !worker.getQueue().isEmpty();
    return job.skipped;
  }

  private GroupsSnapshot compute(DirectoryReader index, GroupingCriteria criteria) {
    DirectoryReader toRelease = index;
    try {
      long start = System.nanoTime();
      GroupsSnapshot groups = step.next(latest.get(), corpora.of(index), criteria, meters.progress);
      // The job's hold on the reader passes to the latest groups, so that they stay readable.
      GroupsSnapshot replaced = latest.getAndSet(groups);
      toRelease = replaced == null ? null : replaced.corpus().index();
      meters.regrouped(groups.grouping(), System.nanoTime() - start);
      return groups;
    } finally {
      if (toRelease != null) {
        release(toRelease);
      }
    }
  }

  /** Waits for the groups of a reader that the caller holds open. */
  GroupsSnapshot finish(DirectoryReader index, GroupingCriteria criteria) {
    return request(index, criteria, Long.MAX_VALUE)
        .join()
        .orElseThrow(() -> new IllegalStateException("Too much grouping is queued"));
  }

  /** The groups computed last, not held for the caller. */
  Optional<GroupsSnapshot> latest() {
    return Optional.ofNullable(latest.get());
  }

  synchronized boolean isBusy() {
    return jobs.values().stream().anyMatch(job -> !job.result.isDone());
  }

  /** Lets go of the latest groups and their reader. */
  void forget() {
    GroupsSnapshot groups = latest.getAndSet(null);
    if (groups != null) {
      groups.close();
    }
  }

  static void release(DirectoryReader index) {
    try {
      index.decRef();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    meters.progress.cancel();
    BackgroundWork.stop(worker);
    forget();
    jobs.clear();
  }
}
