package org.doublet.solr.crowd;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.doublet.crowd.RecordPair;
import org.doublet.crowd.ReviewTask;

/**
 * The pairs that this node has handed out lately. Holds live in memory only: losing one costs at
 * most a spare vote, and handing out tasks stays a request that stores nothing.
 */
final class TaskLeases {
  private static final int MAX_HOLDS = 100_000;

  private record Hold(RecordPair pair, String voter) {}

  private final Cache<Hold, Long> sinceNanos =
      Caffeine.newBuilder().executor(Runnable::run).maximumSize(MAX_HOLDS).build();

  void add(String voter, List<ReviewTask> tasks) {
    long now = System.nanoTime();
    tasks.forEach(task -> task.pairs().forEach(pair -> sinceNanos.put(new Hold(pair, voter), now)));
  }

  void release(String voter) {
    sinceNanos.asMap().keySet().removeIf(hold -> hold.voter.equals(voter));
  }

  /** The voters who hold each pair, once abandoned holds are dropped. */
  Map<RecordPair, List<String>> holders(Duration lease) {
    long now = System.nanoTime();
    sinceNanos.asMap().values().removeIf(since -> now - since >= lease.toNanos());
    return sinceNanos.asMap().keySet().stream()
        .collect(
            Collectors.groupingBy(
                Hold::pair, Collectors.mapping(Hold::voter, Collectors.toList())));
  }
}
