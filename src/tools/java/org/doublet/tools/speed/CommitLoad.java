package org.doublet.tools.speed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/** Searches at a steady pace while one commit a second comes in. */
final class CommitLoad {
  /** The first turn only warms up. */
  static final int TURNS = 5;

  private static final int SECONDS_IN_TURN = 10;
  private static final int SEARCHES_A_SECOND = 50;

  private final IntConsumer commit;
  private final IntConsumer search;
  private final List<Double> millis = new ArrayList<>();
  private int turns;

  CommitLoad(IntConsumer commit, IntConsumer search) {
    this.commit = commit;
    this.search = search;
  }

  void takeTurn() {
    CompletableFuture<?> commits =
        CompletableFuture.runAsync(() -> paced(1, commit), task -> new Thread(task).start());
    double[] taken = paced(SEARCHES_A_SECOND, search);
    commits.join();
    if (turns++ > 0) {
      Arrays.stream(taken).forEach(millis::add);
    }
  }

  /** Times count from when a request was due, so one stall shows in all that it holds up. */
  private double[] paced(int aSecond, IntConsumer request) {
    double[] taken = new double[SECONDS_IN_TURN * aSecond];
    long start = System.nanoTime();
    for (int i = 0; i < taken.length; i++) {
      long due = start + TimeUnit.SECONDS.toNanos(i) / aSecond;
      while (System.nanoTime() < due) {
        LockSupport.parkNanos(due - System.nanoTime());
      }
      request.accept(turns * taken.length + i);
      taken[i] = (System.nanoTime() - due) / 1e6;
    }
    return taken;
  }

  int commits() {
    return turns * SECONDS_IN_TURN;
  }

  LatencySamples times() {
    return new LatencySamples(millis.stream().mapToDouble(each -> each).toArray());
  }
}
