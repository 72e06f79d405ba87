package org.doublet.solr.collapse;

import com.carrotsearch.hppc.LongIntHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.FixedBitSet;

/** Picks one head for each group among the heads of all shards. */
public final class HeadElection {
  private final HeadOrder order;
  private final int minSize;
  private final List<ShardHeads> shards = new ArrayList<>();

  /**
   * @param replies what {@link LocalHeads#forElection} gave on each shard
   */
  public HeadElection(List<byte[]> replies, HeadOrder order, int minSize, boolean byKey)
      throws IOException {
    this.order = order;
    this.minSize = minSize;
    for (byte[] reply : replies) {
      shards.add(new ShardHeads(reply, minSize, byKey));
    }
  }

  /** How many records match. */
  public long records() {
    return shards.stream().mapToLong(shard -> shard.records).sum();
  }

  /** The numbers of the matching members that are not heads, by the stamp of their numbering. */
  public Map<Long, FixedBitSet> losers() {
    int candidates = shards.stream().mapToInt(shard -> shard.numbers.length).sum();
    LongIntHashMap seats = new LongIntHashMap(candidates);
    int[] leadingShard = new int[candidates];
    int[] leadingHead = new int[candidates];
    int[] sizes = new int[candidates];
    Map<Long, FixedBitSet> byStamp = new HashMap<>();
    FixedBitSet[] losers = new FixedBitSet[shards.size()];
    for (int at = 0; at < shards.size(); at++) {
      ShardHeads shard = shards.get(at);
      losers[at] = byStamp.computeIfAbsent(shard.stamp, stamp -> new FixedBitSet(shard.numbered));
      for (int number : shard.beaten) {
        losers[at].set(number);
      }
      for (int head = 0; head < shard.numbers.length; head++) {
        losers[at].set(shard.numbers[head]);
        int seat = seats.putOrAdd(shard.groups[head], seats.size(), 0);
        if (sizes[seat] == 0
            || compare(shard, head, shards.get(leadingShard[seat]), leadingHead[seat]) < 0) {
          leadingShard[seat] = at;
          leadingHead[seat] = head;
        }
        sizes[seat] += shard.sizes[head];
      }
    }
    // Winners are cleared last: a record that is indexed twice has one number, and must show.
    for (int seat = 0; seat < seats.size(); seat++) {
      if (sizes[seat] >= minSize) {
        losers[leadingShard[seat]].clear(shards.get(leadingShard[seat]).numbers[leadingHead[seat]]);
      }
    }
    return byStamp;
  }

  private int compare(ShardHeads first, int a, ShardHeads second, int b) {
    for (int key = 0; key < first.columns.size(); key++) {
      int difference = first.columns.get(key).compare(a, second.columns.get(key), b);
      if (difference != 0) {
        return difference;
      }
    }
    return order.breakTie(first.ranks[a], second.ranks[b]);
  }
}
