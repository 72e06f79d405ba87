package org.doublet.solr.api;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Long work, run one at a time in the background. */
public interface Jobs {
  /** The work. Its result is reported with the job. */
  interface Work {
    Map<String, Object> run(Control control) throws IOException;
  }

  /** How work tells its progress. */
  interface Control {
    /** Throws {@link java.util.concurrent.CancellationException} once the job is cancelled. */
    void progress(double fraction, String step);
  }

  /** Queued, running or finished work. */
  interface Job {
    String id();

    /**
     * {@code job}, {@code kind}, {@code state}, {@code progress}, {@code step}, then result or
     * error.
     */
    Map<String, Object> describe();

    /** Waits for the end, and throws what the work threw. */
    void await();

    void cancel();
  }

  /** Queues work. Past the queue limit this throws a 429 that names the limit. */
  Job submit(String kind, Work work);

  /** The recent jobs of one kind on this core, newest first. */
  List<Job> list(String kind);
}
