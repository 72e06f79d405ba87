package org.doublet.solr.handler;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiBits;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.search.SolrReturnFields;
import org.doublet.group.Corpus;
import org.doublet.solr.index.IndexCorpus;
import org.doublet.solr.index.IndexFields;
import org.jspecify.annotations.Nullable;

/** Finds the records of one searcher that lack current keys, if they can be keyed without loss. */
final class UnkeyedRecords {
  private UnkeyedRecords() {}

  /** Throws {@link IllegalArgumentException} if an atomic update would lose anything. */
  static List<String> ids(SolrIndexSearcher searcher, IndexCorpus corpus, int most) {
    if (corpus.census().keyed() == corpus.census().records()) {
      return List.of();
    }
    try {
      checkLossless(searcher, corpus);
      String idField = searcher.getSchema().getUniqueKeyField().getName();
      List<String> ids = new ArrayList<>();
      Bits live = MultiBits.getLiveDocs(corpus.index());
      SolrReturnFields idOnly = new SolrReturnFields(List.of(idField), null);
      for (int doc = 0; doc < searcher.maxDoc() && ids.size() < most; doc++) {
        if (corpus.fingerprints()[doc] == Corpus.ABSENT && (live == null || live.get(doc))) {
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

  private static void checkLossless(SolrIndexSearcher searcher, IndexCorpus corpus)
      throws IOException {
    if (corpus.census().newer() > 0) {
      throw new IllegalArgumentException(
          "Some records were keyed by a newer release of Doublet, and are left as they are");
    }
    IndexSchema schema = searcher.getSchema();
    List<String> lost = new ArrayList<>();
    for (FieldInfo info : searcher.getFieldInfos()) {
      SchemaField field = schema.getFieldOrNull(info.name);
      if (field != null
          && !isRebuilt(field, schema)
          && !field.stored()
          && !(field.hasDocValues() && field.useDocValuesAsStored())) {
        lost.add(info.name);
      }
    }
    if (!lost.isEmpty()) {
      throw new IllegalArgumentException(
          "Re-keying in place would lose the fields "
              + lost
              + ", which are not stored. Reindex from the source instead");
    }
    if (holdsNestedRecords(searcher)) {
      throw new IllegalArgumentException(
          "Re-keying in place could lose nested documents. Reindex from the source instead");
    }
  }

  private static boolean isRebuilt(SchemaField field, IndexSchema schema) {
    return field.getName().startsWith(IndexFields.PREFIX)
        || field.getName().equals(IndexSchema.ROOT_FIELD_NAME)
        || field.getName().equals(CommonParams.VERSION_FIELD)
        || schema.isCopyFieldTarget(field);
  }

  /** Nested documents share their root's term, so a segment then has fewer terms than documents. */
  private static boolean holdsNestedRecords(SolrIndexSearcher searcher) throws IOException {
    for (LeafReaderContext leaf : searcher.getRawReader().leaves()) {
      TermsEnum roots = Terms.getTerms(leaf.reader(), IndexSchema.ROOT_FIELD_NAME).iterator();
      Bits live = leaf.reader().getLiveDocs();
      while (roots.next() != null) {
        if (roots.docFreq() > 1 && countLive(roots.postings(null, PostingsEnum.NONE), live) > 1) {
          return true;
        }
      }
    }
    return false;
  }

  private static int countLive(PostingsEnum docs, @Nullable Bits live) throws IOException {
    int count = 0;
    for (int doc = docs.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = docs.nextDoc()) {
      count += live == null || live.get(doc) ? 1 : 0;
    }
    return count;
  }
}
