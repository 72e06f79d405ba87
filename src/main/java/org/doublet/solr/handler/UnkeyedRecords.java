package org.doublet.solr.handler;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.MultiBits;
import org.apache.lucene.util.Bits;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.search.SolrReturnFields;
import org.doublet.group.Corpus;
import org.doublet.group.IndexedRecord;
import org.doublet.solr.grouping.IndexCorpus;
import org.doublet.solr.update.RewriteLossCheck;

/** Finds the records of one searcher that lack current keys, if they can be keyed without loss. */
final class UnkeyedRecords {
  private UnkeyedRecords() {}

  /** Throws {@link IllegalArgumentException} if an atomic update would lose anything. */
  static List<String> ids(
      SolrIndexSearcher searcher, IndexCorpus corpus, int most, boolean copiedOnly) {
    if (corpus.census().outdated() == 0) {
      return List.of();
    }
    try {
      checkLossless(searcher, corpus, copiedOnly);
      String idField = searcher.getSchema().getUniqueKeyField().getName();
      List<String> ids = new ArrayList<>();
      Corpus.Reader reader = corpus.reader();
      Bits live = MultiBits.getLiveDocs(corpus.index());
      SolrReturnFields idOnly = new SolrReturnFields(List.of(idField), null);
      for (int doc = 0; doc < searcher.maxDoc() && ids.size() < most; doc++) {
        if ((live == null || live.get(doc)) && isOutdated(corpus, reader, doc)) {
          Object id = searcher.getDocFetcher().solrDoc(doc, idOnly).getFirstValue(idField);
          ids.add(
              id instanceof IndexableField stored
                  ? searcher.getSchema().getFieldType(idField).toExternal(stored)
                  : id.toString());
        }
      }
      return ids;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isOutdated(IndexCorpus corpus, Corpus.Reader reader, int doc) {
    return corpus.fingerprints().get(doc) == Corpus.ABSENT
        || (corpus.census().older() > 0 && reader.entry(doc).format() < IndexedRecord.FORMAT);
  }

  private static void checkLossless(
      SolrIndexSearcher searcher, IndexCorpus corpus, boolean copiedOnly) throws IOException {
    if (corpus.census().newer() > 0) {
      throw new IllegalArgumentException(
          "Some records were keyed by a newer release of Doublet, and are left as they are");
    }
    Optional<String> loss = RewriteLossCheck.loss(searcher, copiedOnly);
    if (loss.isPresent()) {
      throw new IllegalArgumentException(
          "Re-keying in place could lose "
              + loss.get()
              + ". Reindex from the source instead"
              + (RewriteLossCheck.loss(searcher, true).isEmpty()
                  ? ", or add copiedOnly=true if no value was sent to those fields directly"
                  : ""));
    }
  }
}
