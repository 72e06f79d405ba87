package org.doublet.solr.cloud;

import com.carrotsearch.hppc.LongIntHashMap;
import com.carrotsearch.hppc.cursors.LongIntCursor;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.ReaderManager;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.BytesRef;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.util.NamedList;
import org.doublet.group.Corpus;
import org.doublet.group.IndexedRecord;
import org.doublet.solr.grouping.IndexCorpus;
import org.doublet.solr.update.IndexFields;

/** A node's copy of the keys and features of a whole collection. It can always be fetched again. */
final class MirrorIndex implements Closeable {
  private static final String FINGERPRINT = "fingerprint";
  private static final int RECORDS_PER_REQUEST = 30_000;
  private static final int CHANGES_BETWEEN_COMMITS = 10_000;
  private static final double BUFFER_MEGABYTES = 48;

  private final Directory directory;
  private final IndexWriter writer;
  private final ReaderManager readers;
  private long uncommitted;

  MirrorIndex(Path folder) throws IOException {
    directory = FSDirectory.open(folder);
    try {
      writer = openWriter(directory);
      readers = new ReaderManager(writer);
    } catch (IOException e) {
      directory.close();
      throw e;
    }
  }

  private static IndexWriter openWriter(Directory directory) throws IOException {
    Supplier<IndexWriterConfig> config =
        () ->
            new IndexWriterConfig(null)
                .setRAMBufferSizeMB(BUFFER_MEGABYTES)
                .setMergeScheduler(new SerialMergeScheduler());
    try {
      return new IndexWriter(directory, config.get());
    } catch (CorruptIndexException
        | IndexFormatTooNewException
        | IndexFormatTooOldException
        | IllegalArgumentException e) {
      for (String file : directory.listAll()) {
        directory.deleteFile(file);
      }
      return new IndexWriter(directory, config.get());
    }
  }

  /** Applies a function to the mirror as it was last brought up to date. */
  <T> T read(Function<DirectoryReader, T> reading) {
    try {
      DirectoryReader reader = readers.acquire();
      try {
        return reading.apply(reader);
      } finally {
        readers.release(reader);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Fetches what differs from the shards, and says whether anything did. One thread calls this. */
  boolean pull(ShardClient shards, Function<DirectoryReader, IndexCorpus> corpora)
      throws IOException {
    IndexCorpus.Census wanted =
        shards.askEach(MirrorRoutes.CENSUS, new ModifiableSolrParams()).stream()
            .map(MirrorRoutes::readCensus)
            .reduce(IndexCorpus.Census.NONE, IndexCorpus.Census::plus);
    // Only this thread replaces the reader, so it stays open while the thread is here.
    IndexCorpus held = read(corpora);
    if (held.census().digest() == wanted.digest()) {
      return false;
    }
    try {
      int[] differing = differingBuckets(shards, held);
      int step =
          (int)
              Math.max(
                  1,
                  Math.min(
                      FingerprintBuckets.COUNT,
                      (long) RECORDS_PER_REQUEST
                          * FingerprintBuckets.COUNT
                          / (wanted.keyed() + 1)));
      for (int from = 0; from < differing.length; from += step) {
        BitSet buckets = new BitSet();
        Arrays.stream(differing, from, Math.min(differing.length, from + step))
            .forEach(buckets::set);
        replace(buckets, held, shards.askEach(MirrorRoutes.RECORDS, MirrorRoutes.askFor(buckets)));
      }
    } finally {
      // The next pull compares with the reader, so even half a pull has to show there.
      readers.maybeRefreshBlocking();
    }
    if (uncommitted >= CHANGES_BETWEEN_COMMITS) {
      writer.commit();
      uncommitted = 0;
    }
    return true;
  }

  private static int[] differingBuckets(ShardClient shards, Corpus held) throws IOException {
    long[] difference = FingerprintBuckets.sums(held);
    for (NamedList<Object> reply : shards.askEach(MirrorRoutes.SUMS, new ModifiableSolrParams())) {
      LongBuffer sums = MirrorRoutes.readSums(reply);
      Arrays.setAll(difference, bucket -> difference[bucket] - sums.get(bucket));
    }
    return IntStream.range(0, FingerprintBuckets.COUNT)
        .filter(bucket -> difference[bucket] != 0)
        .toArray();
  }

  private void replace(BitSet buckets, Corpus held, List<NamedList<Object>> replies)
      throws IOException {
    List<IndexedRecord> fetched = replies.stream().flatMap(MirrorRoutes::readRecords).toList();
    LongIntHashMap copiesHeld = new LongIntHashMap();
    FingerprintBuckets.docsIn(buckets, held)
        .forEach(doc -> copiesHeld.addTo(held.fingerprints().get(doc), 1));
    LongIntHashMap copiesWanted = new LongIntHashMap(fetched.size());
    fetched.forEach(record -> copiesWanted.addTo(record.fingerprint(), 1));
    for (LongIntCursor copies : copiesHeld) {
      if (copiesWanted.get(copies.key) != copies.value) {
        writer.deleteDocuments(new Term(FINGERPRINT, term(copies.key)));
        uncommitted++;
      }
    }
    for (IndexedRecord record : fetched) {
      if (copiesWanted.get(record.fingerprint()) != copiesHeld.get(record.fingerprint())) {
        List<IndexableField> fields = IndexFields.of(record);
        fields.add(new StringField(FINGERPRINT, term(record.fingerprint()), Field.Store.NO));
        writer.addDocument(fields);
        uncommitted++;
      }
    }
  }

  private static BytesRef term(long fingerprint) {
    return new BytesRef(ByteBuffer.allocate(Long.BYTES).putLong(fingerprint).array());
  }

  @Override
  public void close() throws IOException {
    org.apache.lucene.util.IOUtils.close(readers, writer, directory);
  }
}
