package org.doublet.group;

import java.util.NavigableMap;

/** Blocks held in memory by key, to be visited a part at a time as those of an index are. */
final class SortedBlocks {
  private static final int PART_SHIFT = 8 * (IndexedRecord.KEY_BYTES - 1);

  private SortedBlocks() {}

  static void forEach(
      NavigableMap<Long, int[]> blocks, int part, int minSize, Corpus.BlockVisitor visitor) {
    blocks
        .subMap((long) part << PART_SHIFT, (part + 1L) << PART_SHIFT)
        .forEach(
            (key, docs) -> {
              if (docs.length >= minSize) {
                visitor.visit(key, docs);
              }
            });
  }
}
