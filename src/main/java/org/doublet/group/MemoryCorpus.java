package org.doublet.group;

import com.carrotsearch.hppc.IntArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.doublet.key.BlockingKeyMaker;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;

/** A corpus held in memory, for training and evaluation. A record's doc is its list position. */
public final class MemoryCorpus implements Corpus, Corpus.Reader {

  private final Profile profile;
  private final List<IndexedRecord> entries;
  private final DocFingerprints fingerprints;
  private final NavigableMap<Long, int[]> blocks = new TreeMap<>();

  public MemoryCorpus(Profile profile, List<PreparedRecord> records) {
    BlockingKeyMaker blocking = new BlockingKeyMaker(profile);
    this.profile = profile;
    entries = records.stream().map(record -> IndexedRecord.of(profile, blocking, record)).toList();
    fingerprints =
        DocFingerprints.of(entries.stream().mapToLong(IndexedRecord::fingerprint).toArray());
    Map<Long, IntArrayList> growing = new HashMap<>();
    for (int doc = 0; doc < entries.size(); doc++) {
      for (long key : entries.get(doc).keys()) {
        growing.computeIfAbsent(key, unused -> new IntArrayList()).add(doc);
      }
    }
    growing.forEach((key, docs) -> blocks.put(key, docs.toArray()));
  }

  @Override
  public Profile profile() {
    return profile;
  }

  @Override
  public DocFingerprints fingerprints() {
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
    return blocks.getOrDefault(key, new int[0]);
  }

  @Override
  public void forEachBlock(int part, int minSize, BlockVisitor visitor) {
    SortedBlocks.forEach(blocks, part, minSize, visitor);
  }
}
