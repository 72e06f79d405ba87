package org.doublet.solr.grouping;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.FixedBitSet;
import org.doublet.group.Corpus;
import org.doublet.group.DocFingerprints;
import org.doublet.group.IndexedRecord;
import org.doublet.profile.Profile;
import org.doublet.solr.update.IndexFields;
import org.jspecify.annotations.Nullable;

/** Makes the corpus of an index reader, reading each segment once for as long as it is open. */
public final class CorpusCache {
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to box.
  private record Segment(
      long[] fingerprints, BitSet stale, BitSet newer, BitSet older, BitSet brokenMarc) {
    /** What a doc adds to the census, or takes from it. */
    IndexCorpus.Census count(int doc, int sign) {
      return new IndexCorpus.Census(
          sign * fingerprints[doc],
          sign,
          fingerprints[doc] != Corpus.ABSENT ? sign : 0,
          stale.get(doc) ? sign : 0,
          newer.get(doc) ? sign : 0,
          older.get(doc) ? sign : 0,
          brokenMarc.get(doc) ? sign : 0);
    }
  }

  /** A segment's live docs at its place in one reader. */
  private record Placed(int docBase, FixedBitSet live, IndexCorpus.Census census) {}

  /** The last reader's segments, from which the next reader differs little. */
  private record Layout(DocFingerprints fingerprints, Map<IndexReader.CacheKey, Placed> segments) {}

  private static final Layout EMPTY = new Layout(DocFingerprints.NONE, Map.of());

  private final Profile profile;
  private final Function<String, @Nullable Term> idTerms;
  private volatile Layout last = EMPTY;
  private final Map<IndexReader.CacheKey, Segment> segments = new ConcurrentHashMap<>();
  private final Map<IndexReader.CacheKey, IndexCorpus> corpora = new ConcurrentHashMap<>();

  public CorpusCache(Profile profile) {
    this(profile, id -> null);
  }

  /**
   * @param idTerms the term under which the index may hold an id
   */
  CorpusCache(Profile profile, Function<String, @Nullable Term> idTerms) {
    this.profile = profile;
    this.idTerms = idTerms;
  }

  /** The same instance for as long as the reader is open. */
  public IndexCorpus of(DirectoryReader index) {
    return cached(corpora, index.getReaderCacheHelper(), () -> read(index));
  }

  /** Segments outlive a core that is reloaded, and with them the listeners that point here. */
  public void clear() {
    segments.clear();
    corpora.clear();
    last = EMPTY;
  }

  private static <T> T cached(
      Map<IndexReader.CacheKey, T> cache, IndexReader.CacheHelper owner, Supplier<T> maker) {
    return cache.computeIfAbsent(
        owner.getKey(),
        key -> {
          T value = maker.get();
          owner.addClosedListener(cache::remove);
          return value;
        });
  }

  private IndexCorpus read(DirectoryReader index) {
    Layout before = last;
    Layout now = new Layout(before.fingerprints().copy(index.maxDoc()), new HashMap<>());
    IndexCorpus.Census census = IndexCorpus.Census.NONE;
    for (LeafReaderContext leaf : index.leaves()) {
      IndexReader.CacheKey key = leaf.reader().getCoreCacheHelper().getKey();
      Placed placed = place(leaf, before.segments().get(key), now.fingerprints());
      now.segments().put(key, placed);
      census = census.plus(placed.census());
    }
    last = now;
    return new IndexCorpus(index, profile, now.fingerprints(), census, idTerms);
  }

  /** Writes and counts the docs of a segment that are not as they were. */
  private Placed place(
      LeafReaderContext leaf, @Nullable Placed before, DocFingerprints fingerprints) {
    int docs = leaf.reader().maxDoc();
    Placed was = before;
    if (was == null || was.docBase() != leaf.docBase) {
      was = new Placed(leaf.docBase, new FixedBitSet(docs), IndexCorpus.Census.NONE);
      for (int doc = 0; doc < docs; doc++) {
        fingerprints.set(leaf.docBase + doc, Corpus.ABSENT);
      }
    }
    FixedBitSet live = liveDocs(leaf.reader());
    FixedBitSet flipped = live.clone();
    flipped.xor(was.live());
    Segment segment =
        cached(segments, leaf.reader().getCoreCacheHelper(), () -> read(leaf.reader()));
    IndexCorpus.Census census = was.census();
    BitSetIterator changed = new BitSetIterator(flipped, 0);
    for (int doc = changed.nextDoc();
        doc != DocIdSetIterator.NO_MORE_DOCS;
        doc = changed.nextDoc()) {
      fingerprints.set(
          leaf.docBase + doc, live.get(doc) ? segment.fingerprints()[doc] : Corpus.ABSENT);
      census = census.plus(segment.count(doc, live.get(doc) ? 1 : -1));
    }
    return new Placed(leaf.docBase, live, census);
  }

  private static FixedBitSet liveDocs(LeafReader leaf) {
    if (leaf.getLiveDocs() != null) {
      return FixedBitSet.copyOf(leaf.getLiveDocs());
    }
    FixedBitSet all = new FixedBitSet(leaf.maxDoc());
    all.set(0, leaf.maxDoc());
    return all;
  }

  private Segment read(LeafReader leaf) {
    Segment segment =
        new Segment(
            new long[leaf.maxDoc()], new BitSet(), new BitSet(), new BitSet(), new BitSet());
    try {
      BinaryDocValues values = DocValues.getBinary(leaf, IndexFields.FEATURES);
      for (int doc = values.nextDoc();
          doc != DocIdSetIterator.NO_MORE_DOCS;
          doc = values.nextDoc()) {
        IndexedRecord record = IndexFields.record(values.binaryValue());
        if (record.wasMadeBy(profile)) {
          segment.fingerprints()[doc] = record.fingerprint();
          segment.older().set(doc, record.format() < IndexedRecord.FORMAT);
          segment.brokenMarc().set(doc, record.hasBrokenMarc());
        } else {
          segment.stale().set(doc);
          segment.newer().set(doc, record.format() > IndexedRecord.FORMAT);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return segment;
  }
}
