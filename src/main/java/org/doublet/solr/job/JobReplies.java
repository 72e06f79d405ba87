package org.doublet.solr.job;

import java.util.function.Supplier;
import org.doublet.solr.api.RouteCall;

/** What the routes of one kind of job answer. */
public record JobReplies(JobQueue queue, String kind) {
  /** Replies with a job, once it has ended if the call has {@code wait=true}. Says if it waited. */
  public boolean show(RouteCall call, Supplier<QueuedJob> source) {
    // A bad parameter must be refused before the job changes anything.
    boolean wait = call.options().flag("wait", false);
    QueuedJob job = source.get();
    if (wait) {
      job.await();
    }
    job.describe().forEach(call::reply);
    return wait;
  }

  public void list(RouteCall call) {
    call.reply("jobs", queue.list(kind).stream().map(QueuedJob::describe).toList());
  }

  public void cancel(RouteCall call, String id) {
    QueuedJob job = find(id);
    job.cancel();
    job.describe().forEach(call::reply);
  }

  public QueuedJob find(String id) {
    return queue.list(kind).stream()
        .filter(job -> job.id().equals(id))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("This core knows no " + kind + " job '" + id + "'"));
  }
}
