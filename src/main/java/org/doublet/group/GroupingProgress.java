package org.doublet.group;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;

/** Counts the work of grouping for other threads to read, and lets them cancel it. */
public final class GroupingProgress {
  private final LongAdder candidates = new LongAdder();
  private final LongAdder pairsScored = new LongAdder();
  private final AtomicInteger partsDone = new AtomicInteger();
  private volatile boolean cancelled;

  /** Candidate pairs seen so far, once for each key they share. */
  public long candidates() {
    return candidates.sum();
  }

  public long pairsScored() {
    return pairsScored.sum();
  }

  /** How far the current scoring pass is, from 0 to 1. */
  public double fraction() {
    return Math.min(1, partsDone.get() / (double) Corpus.PARTS);
  }

  public void cancel() {
    cancelled = true;
  }

  void startPass() {
    partsDone.set(0);
  }

  void finishPart() {
    partsDone.incrementAndGet();
  }

  void count(int seen, int scored) {
    candidates.add(seen);
    pairsScored.add(scored);
  }

  /** Throws if the work was cancelled. */
  public void checkCancelled() {
    if (cancelled) {
      throw new CancellationException("Grouping was cancelled");
    }
  }
}
