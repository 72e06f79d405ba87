package org.doublet.solr.cloud;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.doublet.group.Corpus;
import org.doublet.group.DocFingerprints;

/**
 * Sorts records into buckets by fingerprint. Two sets of records differ only in the buckets whose
 * sums differ, whatever their segments, replicas or shards.
 */
final class FingerprintBuckets {
  private static final int BITS = 14;
  static final int COUNT = 1 << BITS;

  private FingerprintBuckets() {}

  static int of(long fingerprint) {
    return (int) (fingerprint >>> (Long.SIZE - BITS));
  }

  static long[] sums(Corpus corpus) {
    long[] sums = new long[COUNT];
    corpus.fingerprints().stream().forEach(fingerprint -> sums[of(fingerprint)] += fingerprint);
    return sums;
  }

  static IntStream docsIn(BitSet buckets, Corpus corpus) {
    DocFingerprints fingerprints = corpus.fingerprints();
    return IntStream.range(0, fingerprints.size())
        .filter(
            doc ->
                buckets.get(of(fingerprints.get(doc))) && fingerprints.get(doc) != Corpus.ABSENT);
  }
}
