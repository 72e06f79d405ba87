package org.doublet.group;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.util.FixedBitSet;
import org.doublet.profile.Profile;

/** An unchanging set of keyed records. A record is known by its position, called a doc. */
public interface Corpus {
  /** The fingerprint of a position that holds no keyed record. */
  long ABSENT = 0;

  /** Keys are visited in this many parts, by their first byte, so that threads can share them. */
  int PARTS = 256;

  Profile profile();

  DocFingerprints fingerprints();

  /** A new reader, for use by one thread. */
  Reader reader();

  /**
   * Finds the docs of those ids that are present. One call may cost a pass over all fingerprints.
   */
  default Map<String, Integer> find(Collection<String> ids) {
    Map<String, Integer> found = new HashMap<>();
    if (ids.isEmpty()) {
      return found;
    }
    Set<String> wanted = new HashSet<>(ids);
    int mask = Integer.highestOneBit(Math.min(wanted.size(), 1 << 16) << 12) - 1;
    FixedBitSet sieve = new FixedBitSet(mask + 1);
    wanted.forEach(id -> sieve.set(IndexedRecord.idHash(id) & mask));
    Reader reader = reader();
    DocFingerprints fingerprints = fingerprints();
    for (int doc = 0; doc < fingerprints.size(); doc++) {
      if (sieve.get(IndexedRecord.idHash(fingerprints.get(doc)) & mask)
          && fingerprints.get(doc) != ABSENT) {
        String id = reader.entry(doc).id();
        if (wanted.contains(id)) {
          found.put(id, doc);
        }
      }
    }
    return found;
  }

  /**
   * Reads records and blocks. A block is the docs that share one key, ascending; callers must not
   * change it.
   */
  interface Reader {
    IndexedRecord entry(int doc);

    int[] block(long key);

    void forEachBlock(int part, int minSize, BlockVisitor visitor);
  }

  /** Receives a block. */
  interface BlockVisitor {
    void visit(long key, int[] docs);
  }
}
