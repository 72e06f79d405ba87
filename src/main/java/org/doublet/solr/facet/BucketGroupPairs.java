package org.doublet.solr.facet;

import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.cursors.LongCursor;

/** The pairs of a bucket and a group that have been counted. */
final class BucketGroupPairs {
  /** With a match for one in this many groups, a table of all groups beats a hash table. */
  private static final int DENSE_SHARE = 4;

  private static final int BUCKET_BITS = 21;
  private static final int FIRST_BUCKETS = Long.SIZE / BUCKET_BITS;
  private static final int MASK = (1 << BUCKET_BITS) - 1;

  /** By group: its first three buckets, each plus one. Few groups have more. */
  private final long[] firstBuckets;

  private final LongHashSet others = new LongHashSet();

  /** Receives a pair. */
  interface Visitor {
    void visit(int bucket, int group);
  }

  BucketGroupPairs(int groups, long matches) {
    firstBuckets = new long[matches > groups / DENSE_SHARE ? groups : 0];
  }

  /** Returns whether the pair is new. */
  boolean add(int bucket, int group) {
    if (firstBuckets.length > 0 && bucket < MASK) {
      for (int shift = 0; shift < FIRST_BUCKETS * BUCKET_BITS; shift += BUCKET_BITS) {
        long held = firstBuckets[group] >>> shift & MASK;
        if (held == 0) {
          firstBuckets[group] |= (bucket + 1L) << shift;
          return true;
        }
        if (held == bucket + 1) {
          return false;
        }
      }
    }
    return others.add((long) bucket << Integer.SIZE | group);
  }

  void forEach(Visitor visitor) {
    for (int group = 0; group < firstBuckets.length; group++) {
      for (long rest = firstBuckets[group]; rest != 0; rest >>>= BUCKET_BITS) {
        visitor.visit((int) (rest & MASK) - 1, group);
      }
    }
    for (LongCursor pair : others) {
      visitor.visit((int) (pair.value >>> Integer.SIZE), (int) pair.value);
    }
  }
}
