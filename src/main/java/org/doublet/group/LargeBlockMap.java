package org.doublet.group;

import com.carrotsearch.hppc.BitMixer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The docs of each large block, by key. A changed copy shares the buckets that it leaves alone. */
final class LargeBlockMap {
  private static final int BUCKETS = 1 << 12;

  static final LargeBlockMap EMPTY = new LargeBlockMap(Collections.nCopies(BUCKETS, Map.of()));

  private final List<Map<Long, int[]>> buckets;

  private LargeBlockMap(List<Map<Long, int[]>> buckets) {
    this.buckets = buckets;
  }

  private static int bucketOf(long key) {
    return (int) BitMixer.mix64(key) & (BUCKETS - 1);
  }

  /** Null for a block that is not large. */
  int @Nullable [] get(long key) {
    Map<Long, int[]> bucket = buckets.get(bucketOf(key));
    return bucket.isEmpty() ? null : bucket.get(key);
  }

  Stream<Map.Entry<Long, int[]>> stream() {
    return buckets.stream().flatMap(bucket -> bucket.entrySet().stream());
  }

  /** With other docs for some keys. No docs mean that the block is no longer large. */
  LargeBlockMap with(Map<Long, int[]> changes) {
    List<Map<Long, int[]>> copy = new ArrayList<>(buckets);
    BitSet copied = new BitSet();
    changes.forEach(
        (key, docs) -> {
          int bucket = bucketOf(key);
          if (!copied.get(bucket)) {
            copied.set(bucket);
            copy.set(bucket, new HashMap<>(copy.get(bucket)));
          }
          if (docs.length == 0) {
            copy.get(bucket).remove(key);
          } else {
            copy.get(bucket).put(key, docs);
          }
        });
    return new LargeBlockMap(copy);
  }
}
