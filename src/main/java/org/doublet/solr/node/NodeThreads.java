package org.doublet.solr.node;

import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.solr.common.util.ExecutorUtil;

/**
 * Makes threads whose requests to other nodes carry this node's identity. Solr's own pools would
 * hand on the identity and time limits of whichever user's request queued the work.
 */
public final class NodeThreads implements ThreadFactory {
  private final String name;
  private final AtomicInteger made = new AtomicInteger();

  /** Threads are named {@code doublet-PURPOSE-N}. */
  public NodeThreads(String purpose) {
    name = "doublet-" + purpose + "-";
  }

  @Override
  public Thread newThread(Runnable work) {
    Runnable asNode =
        () -> {
          ExecutorUtil.setServerThreadFlag(true);
          work.run();
        };
    Thread thread = new Thread(asNode, name + made.incrementAndGet());
    thread.setDaemon(true);
    return thread;
  }
}
