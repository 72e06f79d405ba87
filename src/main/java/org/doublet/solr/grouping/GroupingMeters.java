package org.doublet.solr.grouping;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import org.doublet.group.Grouping;
import org.doublet.group.GroupingProgress;

/** Counts the work of keeping groups, for status and Solr's metrics. */
public final class GroupingMeters {
  final LongAdder cacheHits = new LongAdder();
  final LongAdder cacheMisses = new LongAdder();
  final GroupingProgress progress = new GroupingProgress();
  private final LongAdder totalNanos = new LongAdder();
  private volatile long lastNanos;
  private volatile int groups;
  private volatile int duplicates;

  void regrouped(Grouping grouping, long nanos) {
    groups = grouping.count();
    duplicates = grouping.slots() - grouping.count();
    totalNanos.add(nanos);
    lastNanos = nanos;
  }

  /** The figures since the core loaded, by name. */
  public Map<String, Long> read() {
    Map<String, Long> figures = new LinkedHashMap<>();
    figures.put("groups", (long) groups);
    figures.put("duplicates", (long) duplicates);
    figures.put("candidates", progress.candidates());
    figures.put("pairsScored", progress.pairsScored());
    figures.put("cacheHits", cacheHits.sum());
    figures.put("cacheMisses", cacheMisses.sum());
    figures.put("lastGroupingMs", TimeUnit.NANOSECONDS.toMillis(lastNanos));
    figures.put("totalGroupingMs", TimeUnit.NANOSECONDS.toMillis(totalNanos.sum()));
    return figures;
  }
}
