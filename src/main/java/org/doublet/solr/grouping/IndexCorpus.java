package org.doublet.solr.grouping;

import com.carrotsearch.hppc.IntArrayList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.doublet.group.Corpus;
import org.doublet.group.DocFingerprints;
import org.doublet.group.IndexedRecord;
import org.doublet.profile.Profile;
import org.doublet.solr.update.IndexFields;
import org.jspecify.annotations.Nullable;

/** The keyed records of one index reader. A record's doc is its Lucene doc number. */
public final class IndexCorpus implements Corpus {
  /**
   * Looking up more ids than one for this many docs costs more than a pass over the fingerprints.
   */
  private static final int SCAN_SHARE = 5000;

  private static final int FEW_IDS = 10;

  private final DirectoryReader index;
  private final Profile profile;
  private final DocFingerprints fingerprints;
  private final Census census;
  private final Function<String, @Nullable Term> idTerms;

  /**
   * Counts of live records.
   *
   * @param digest the sum of all fingerprints, so the digests of shards add up to the collection's
   * @param stale keyed under another profile or by another version
   * @param newer those of the stale that a newer release keyed
   * @param older those of the keyed that are in an older format
   * @param brokenMarc those of the keyed whose MARC field could not be read
   */
  public record Census(
      long digest, long records, long keyed, long stale, long newer, long older, long brokenMarc) {
    public static final Census NONE = new Census(0, 0, 0, 0, 0, 0, 0);

    /** The records that re-keying would change. */
    public long outdated() {
      return records - keyed + older;
    }

    public Census plus(Census other) {
      return new Census(
          digest + other.digest,
          records + other.records,
          keyed + other.keyed,
          stale + other.stale,
          newer + other.newer,
          older + other.older,
          brokenMarc + other.brokenMarc);
    }
  }

  IndexCorpus(
      DirectoryReader index,
      Profile profile,
      DocFingerprints fingerprints,
      Census census,
      Function<String, @Nullable Term> idTerms) {
    this.idTerms = idTerms;
    this.index = index;
    this.profile = profile;
    this.fingerprints = fingerprints;
    this.census = census;
  }

  public DirectoryReader index() {
    return index;
  }

  public Census census() {
    return census;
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
    return new Cursor();
  }

  @Override
  public Map<String, Integer> find(Collection<String> ids) {
    Map<String, Integer> found = new HashMap<>();
    if (ids.size() <= FEW_IDS + fingerprints.size() / SCAN_SHARE) {
      ids.forEach(id -> lookUp(id).ifPresent(doc -> found.put(id, doc)));
    }
    found.putAll(Corpus.super.find(ids.stream().filter(id -> !found.containsKey(id)).toList()));
    return found;
  }

  private OptionalInt lookUp(String id) {
    Term term = idTerms.apply(id);
    OptionalInt found = OptionalInt.empty();
    try {
      PostingsEnum docs =
          term == null
              ? null
              : MultiTerms.getTermPostingsEnum(
                  index, term.field(), term.bytes(), PostingsEnum.NONE);
      while (docs != null && docs.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        if (fingerprints.get(docs.docID()) != ABSENT
            && reader().entry(docs.docID()).id().equals(id)) {
          found = OptionalInt.of(docs.docID());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return found;
  }

  private final class Cursor implements Corpus.Reader {
    private final List<LeafReaderContext> leaves = index.leaves();
    private final @Nullable BinaryDocValues[] values = new BinaryDocValues[leaves.size()];
    private final IntArrayList docs = new IntArrayList();
    private @Nullable TermsEnum keys;
    private @Nullable PostingsEnum postings;

    @Override
    public IndexedRecord entry(int doc) {
      LeafReaderContext leaf = leaves.get(ReaderUtil.subIndex(doc, leaves));
      try {
        BinaryDocValues features = values[leaf.ord];
        if (features == null || features.docID() > doc - leaf.docBase) {
          features = DocValues.getBinary(leaf.reader(), IndexFields.FEATURES);
          values[leaf.ord] = features;
        }
        if (!features.advanceExact(doc - leaf.docBase)) {
          throw new IllegalStateException("Doc " + doc + " has no keys");
        }
        return IndexFields.record(features.binaryValue());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public int[] block(long key) {
      try {
        return keys().seekExact(IndexFields.term(key)) ? liveDocs() : new int[0];
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void forEachBlock(int part, int minSize, BlockVisitor visitor) {
      try {
        TermsEnum terms = keys();
        if (terms.seekCeil(new BytesRef(new byte[] {(byte) part})) == TermsEnum.SeekStatus.END) {
          return;
        }
        for (BytesRef term = terms.term();
            term != null && term.bytes[term.offset] == (byte) part;
            term = terms.next()) {
          if (terms.docFreq() >= minSize) {
            int[] block = liveDocs();
            if (block.length >= minSize) {
              visitor.visit(IndexFields.key(term), block);
            }
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private TermsEnum keys() throws IOException {
      if (keys == null) {
        Terms terms = MultiTerms.getTerms(index, IndexFields.FEATURES);
        keys = terms == null ? TermsEnum.EMPTY : terms.iterator();
      }
      return keys;
    }

    private int[] liveDocs() throws IOException {
      PostingsEnum all = keys().postings(postings, PostingsEnum.NONE);
      postings = all;
      docs.elementsCount = 0;
      for (int doc = all.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = all.nextDoc()) {
        if (fingerprints.get(doc) != ABSENT) {
          docs.add(doc);
        }
      }
      return docs.toArray();
    }
  }
}
