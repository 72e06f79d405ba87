package org.doublet.group;

import com.carrotsearch.hppc.IntArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.doublet.key.BlockingKeys;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;

/** A corpus held in memory, for training and evaluation. A record's doc is its list position. */
public final class MemoryCorpus implements Corpus, Corpus.Reader {
  private static final int PART_SHIFT = 8 * (IndexedRecord.KEY_BYTES - 1);

  private final Profile profile;
  private final List<IndexedRecord> entries;
  private final long[] fingerprints;
  private final NavigableMap<Long, IntArrayList> blocks = new TreeMap<>();

  public MemoryCorpus(Profile profile, List<PreparedRecord> records) {
    BlockingKeys blocking = new BlockingKeys(profile);
    this.profile = profile;
    entries = records.stream().map(record -> IndexedRecord.of(profile, blocking, record)).toList();
    fingerprints = entries.stream().mapToLong(IndexedRecord::fingerprint).toArray();
    for (int doc = 0; doc < entries.size(); doc++) {
      for (long key : entries.get(doc).keys()) {
        blocks.computeIfAbsent(key, unused -> new IntArrayList()).add(doc);
      }
    }
  }

  @Override
  public Profile profile() {
    return profile;
  }

  @Override
  public long[] fingerprints() {
    return fingerprints;
  }

  @Override
  public Corpus.Reader reader() {
    return this;
  }

  @Override
  public IndexedRecord entry(int doc) {
    return entries.get(doc);
  }

  @Override
  public int[] block(long key) {
    IntArrayList docs = blocks.get(key);
    return docs == null ? new int[0] : docs.toArray();
  }

  @Override
  public void forEachBlock(int part, int minSize, BlockVisitor visitor) {
    blocks
        .subMap((long) part << PART_SHIFT, (part + 1L) << PART_SHIFT)
        .forEach(
            (key, docs) -> {
              if (docs.size() >= minSize) {
                visitor.visit(key, docs.toArray());
              }
            });
  }
}
