package org.doublet.group;

import com.carrotsearch.hppc.LongIntHashMap;

/** Says where the records of one corpus stand in another, by their fingerprints. */
public final class DocRemapper {
  /** The place of a record that the other corpus lacks. */
  public static final int GONE = -1;

  private DocRemapper() {}

  /** For each doc of {@code from}, its doc in {@code to}, or {@link #GONE}. */
  public static int[] between(long[] from, long[] to) {
    int[] places = new int[from.length];
    // Most commits leave most docs where they were; only the rest need a hash table.
    LongIntHashMap moved = new LongIntHashMap();
    for (int doc = 0; doc < to.length; doc++) {
      if (to[doc] != Corpus.ABSENT && (doc >= from.length || from[doc] != to[doc])) {
        moved.put(to[doc], doc);
      }
    }
    for (int doc = 0; doc < from.length; doc++) {
      if (from[doc] == Corpus.ABSENT) {
        places[doc] = GONE;
      } else if (doc < to.length && from[doc] == to[doc]) {
        places[doc] = doc;
      } else {
        int index = moved.indexOf(from[doc]);
        places[doc] = moved.indexExists(index) ? moved.indexRemove(index) : GONE;
      }
    }
    return places;
  }
}
