package org.doublet.solr.crowd;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doublet.crowd.RecordPair;
import org.doublet.crowd.Task;

/**
 * Each voter's latest batch from this node. Holds live in memory only: losing one costs at most a
 * spare vote, and handing out tasks stays a request that stores nothing.
 */
final class Holds {
  private static final int MAX_PAIRS = 100_000;

  private record Hold(List<RecordPair> pairs, long sinceNanos) {}

  private final Cache<String, Hold> byVoter =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(MAX_PAIRS)
          .weigher((String voter, Hold hold) -> 1 + hold.pairs.size())
          .build();

  void replace(String voter, List<Task> tasks) {
    List<RecordPair> pairs = tasks.stream().flatMap(task -> task.pairs().stream()).toList();
    byVoter.put(voter, new Hold(pairs, System.nanoTime()));
  }

  /** The voters other than this one who hold each pair, once abandoned holds are dropped. */
  Map<RecordPair, List<String>> ofOthers(String voter, Duration lease) {
    long now = System.nanoTime();
    byVoter.asMap().values().removeIf(hold -> now - hold.sinceNanos >= lease.toNanos());
    Map<RecordPair, List<String>> holders = new HashMap<>();
    byVoter
        .asMap()
        .forEach(
            (holder, hold) -> {
              if (!holder.equals(voter)) {
                hold.pairs.forEach(
                    pair -> holders.computeIfAbsent(pair, p -> new ArrayList<>()).add(holder));
              }
            });
    return holders;
  }
}
