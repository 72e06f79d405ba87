package org.doublet.solr.search;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongLongHashMap;
import com.carrotsearch.hppc.cursors.LongLongCursor;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.search.FieldComparator;
import org.jspecify.annotations.Nullable;

/** Picks one head for each group among the heads of all shards. */
final class HeadElection {
  private final HeadOrder order;
  private final List<FieldComparator<Object>> comparators;
  private final List<ShardHeads> shards = new ArrayList<>();

  HeadElection(HeadOrder order) {
    this.order = order;
    comparators = order.fields().stream().map(field -> HeadOrder.comparator(field, 1)).toList();
  }

  void add(ShardHeads shard) {
    shards.add(shard);
  }

  long records() {
    return shards.stream().mapToLong(ShardHeads::records).sum();
  }

  /** The fingerprints of the matching members that are not heads. */
  LongArrayList losers() {
    LongHashSet losers =
        new LongHashSet(
            shards.stream().mapToInt(shard -> shard.count() / 2 + shard.beaten().length).sum());
    shards.forEach(shard -> losers.addAll(shard.beaten()));
    LongLongHashMap leaders =
        new LongLongHashMap(shards.stream().mapToInt(ShardHeads::count).sum());
    for (int shard = 0; shard < shards.size(); shard++) {
      for (int head = 0; head < shards.get(shard).count(); head++) {
        long challenger = (long) shard << 32 | head;
        int index = leaders.indexOf(shards.get(shard).group(head));
        if (!leaders.indexExists(index)) {
          leaders.indexInsert(index, shards.get(shard).group(head), challenger);
          continue;
        }
        long loser =
            compare(challenger, leaders.indexGet(index)) < 0
                ? leaders.indexReplace(index, challenger)
                : challenger;
        losers.add(shardOf(loser).fingerprint((int) loser));
      }
    }
    // A record that is indexed twice has one fingerprint, and must not hide itself.
    for (LongLongCursor leader : leaders) {
      losers.remove(shardOf(leader.value).fingerprint((int) leader.value));
    }
    return LongArrayList.from(losers.toArray());
  }

  private ShardHeads shardOf(long candidate) {
    return shards.get((int) (candidate >>> 32));
  }

  private int compare(long first, long second) {
    for (int field = 0; field < comparators.size(); field++) {
      int difference =
          comparators.get(field).compareValues(value(first, field), value(second, field));
      if (difference != 0) {
        return order.fields().get(field).getReverse() ? -difference : difference;
      }
    }
    return order.breakTie(shardOf(first).rank((int) first), shardOf(second).rank((int) second));
  }

  private @Nullable Object value(long candidate, int field) {
    return order.unmarshal(field, shardOf(candidate).sortValues().get(field).get((int) candidate));
  }
}
