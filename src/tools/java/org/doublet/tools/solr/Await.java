package org.doublet.tools.solr;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Polls for a condition. */
public final class Await {
  private static final long PAUSE_MILLIS = 50;

  private Await() {}

  /** Returns once the condition holds; throws, naming what was awaited, if the limit passes. */
  public static void until(String what, Duration limit, BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > limit.toNanos()) {
        throw new IllegalStateException("Waited " + limit.toSeconds() + " s in vain for " + what);
      }
      Unchecked.run(() -> Thread.sleep(PAUSE_MILLIS));
    }
  }
}
