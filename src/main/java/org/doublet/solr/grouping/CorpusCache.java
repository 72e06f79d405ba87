package org.doublet.solr.grouping;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.doublet.group.Corpus;
import org.doublet.group.IndexedRecord;
import org.doublet.profile.Profile;
import org.doublet.solr.update.IndexFields;

/** Makes the corpus of an index reader, reading each segment once for as long as it is open. */
public final class CorpusCache {
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to box.
  private record Segment(
      long[] fingerprints, BitSet stale, BitSet newer, BitSet older, BitSet brokenMarc) {}

  private final Profile profile;
  private final Map<IndexReader.CacheKey, Segment> segments = new ConcurrentHashMap<>();
  private final Map<IndexReader.CacheKey, IndexCorpus> corpora = new ConcurrentHashMap<>();

  public CorpusCache(Profile profile) {
    this.profile = profile;
  }

  /** The same instance for as long as the reader is open. */
  public IndexCorpus of(DirectoryReader index) {
    return cached(corpora, index.getReaderCacheHelper(), () -> read(index));
  }

  /** Segments outlive a core that is reloaded, and with them the listeners that point here. */
  public void clear() {
    segments.clear();
    corpora.clear();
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
    long[] fingerprints = new long[index.maxDoc()];
    long digest = 0;
    long keyed = 0;
    long stale = 0;
    long newer = 0;
    long older = 0;
    long brokenMarc = 0;
    for (LeafReaderContext leaf : index.leaves()) {
      Segment segment =
          cached(segments, leaf.reader().getCoreCacheHelper(), () -> read(leaf.reader()));
      Bits live = leaf.reader().getLiveDocs();
      for (int doc = 0; doc < segment.fingerprints().length; doc++) {
        if (live != null && !live.get(doc)) {
          continue;
        }
        long fingerprint = segment.fingerprints()[doc];
        if (fingerprint != Corpus.ABSENT) {
          fingerprints[leaf.docBase + doc] = fingerprint;
          digest += fingerprint;
          keyed++;
          older += segment.older().get(doc) ? 1 : 0;
          brokenMarc += segment.brokenMarc().get(doc) ? 1 : 0;
        } else if (segment.stale().get(doc)) {
          stale++;
          newer += segment.newer().get(doc) ? 1 : 0;
        }
      }
    }
    IndexCorpus.Census census =
        new IndexCorpus.Census(digest, index.numDocs(), keyed, stale, newer, older, brokenMarc);
    return new IndexCorpus(index, profile, fingerprints, census);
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
