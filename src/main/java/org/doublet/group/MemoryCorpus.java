package org.doublet.group;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doublet.key.BlockingKeyMaker;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;

/** A corpus held in memory, for use without Solr. A record's doc is its list position. */
public final class MemoryCorpus implements Corpus, Corpus.Reader {

  private final Profile profile;
  private final List<IndexedRecord> entries;
  private final DocFingerprints fingerprints;

  /** For each part of the keys, its blocks. */
  private final List<LongObjectHashMap<int[]>> parts;

  /** Reads each record once, from several threads. */
  public MemoryCorpus(Profile profile, List<PreparedRecord> records) {
    BlockingKeyMaker blocking = new BlockingKeyMaker(profile);
    this.profile = profile;
    entries =
        IntStream.range(0, records.size())
            .parallel()
            .mapToObj(doc -> IndexedRecord.of(profile, blocking, records.get(doc)))
            .toList();
    fingerprints =
        DocFingerprints.of(entries.stream().mapToLong(IndexedRecord::fingerprint).toArray());
    List<LongArrayList> postings = Stream.generate(LongArrayList::new).limit(PARTS).toList();
    for (int doc = 0; doc < entries.size(); doc++) {
      for (long key : entries.get(doc).keys()) {
        postings.get(partOf(key)).add(key, doc);
      }
    }
    parts = postings.parallelStream().map(MemoryCorpus::blocks).toList();
  }

  private static int partOf(long key) {
    return (int) (key >>> (Byte.SIZE * (IndexedRecord.KEY_BYTES - 1)));
  }

  /** Postings are keys and docs in turn, the docs ascending. */
  private static LongObjectHashMap<int[]> blocks(LongArrayList postings) {
    LongIntHashMap left = new LongIntHashMap();
    for (int i = 0; i < postings.size(); i += 2) {
      left.addTo(postings.get(i), 1);
    }
    LongObjectHashMap<int[]> blocks = new LongObjectHashMap<>(left.size());
    for (int i = postings.size() - 2; i >= 0; i -= 2) {
      long key = postings.get(i);
      if (!blocks.containsKey(key)) {
        blocks.put(key, new int[left.get(key)]);
      }
      blocks.get(key)[left.addTo(key, -1)] = (int) postings.get(i + 1);
    }
    return blocks;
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
    return parts.get(partOf(key)).getOrDefault(key, new int[0]);
  }

  @Override
  public void forEachBlock(int part, int minSize, BlockVisitor visitor) {
    LongObjectHashMap<int[]> blocks = parts.get(part);
    long[] keys = blocks.keys().toArray();
    Arrays.sort(keys);
    for (long key : keys) {
      if (blocks.get(key).length >= minSize) {
        visitor.visit(key, blocks.get(key));
      }
    }
  }
}
