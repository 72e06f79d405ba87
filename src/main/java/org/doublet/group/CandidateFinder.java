package org.doublet.group;

import com.carrotsearch.hppc.IntHashSet;
import java.util.Arrays;

/** The records that one would meet if it joined a corpus. */
public final class CandidateFinder {
  private CandidateFinder() {}

  /** The docs that share a key with the record; of a large block, those that sort next to it. */
  public static int[] of(IndexedRecord record, Corpus corpus, ScoredLinks links) {
    Corpus.Reader reader = corpus.reader();
    IntHashSet docs = new IntHashSet();
    for (long key : record.keys()) {
      int[] large = links.largeBlocks.get(key);
      docs.addAll(large == null ? reader.block(key) : neighbours(record.sortKey(), large, reader));
    }
    int[] ascending = docs.toArray();
    Arrays.sort(ascending);
    return ascending;
  }

  private static int[] neighbours(long sortKey, int[] block, Corpus.Reader reader) {
    int low = 0;
    int high = block.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (reader.entry(block[middle]).sortKey() < sortKey) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return Arrays.copyOfRange(
        block,
        Math.max(0, low - ScoredLinks.SMALL_BLOCK),
        Math.min(block.length, low + ScoredLinks.SMALL_BLOCK));
  }
}
