package org.doublet.solr.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.SolrIndexSearcher;
import org.doublet.catalogue.FormMark;
import org.doublet.group.Corpus;
import org.doublet.profile.PreparedRecord;

/** Finds the results that are marked as retracted, for those that have no group to say so. */
final class RetractionReader {
  private final Corpus corpus;
  private final Corpus.Reader reader;

  /** Reads the keyed records of a searcher. */
  RetractionReader(Corpus corpus) {
    this.corpus = corpus;
    reader = corpus.reader();
  }

  /** The doc's id, if it is retracted. */
  Optional<String> retracted(int doc) {
    return corpus.fingerprints().get(doc) == Corpus.ABSENT
        ? Optional.empty()
        : Optional.of(reader.entry(doc).decode(corpus.profile()))
            .filter(record -> record.form().has(FormMark.RETRACTED))
            .map(PreparedRecord::id);
  }

  /** Those of the ids that this searcher holds as retracted. */
  List<String> retractedAmong(List<?> ids, SolrIndexSearcher searcher) throws IOException {
    SchemaField key = searcher.getSchema().getUniqueKeyField();
    BytesRefBuilder term = new BytesRefBuilder();
    List<String> found = new ArrayList<>();
    for (Object id : ids) {
      key.getType().readableToIndexed(id.toString(), term);
      int doc = searcher.getFirstMatch(new Term(key.getName(), term.get()));
      if (doc >= 0) {
        retracted(doc).ifPresent(found::add);
      }
    }
    return found;
  }
}
