package org.doublet.solr.collapse;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Scorable;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.SimpleCollector;
import org.apache.solr.search.QueryUtils;
import org.apache.solr.search.SolrIndexSearcher;
import org.doublet.solr.compat.SolrCalls;
import org.jspecify.annotations.Nullable;

/** Collects all docs that match a search, ascending, with their scores if those are needed. */
public final class HitCollector extends SimpleCollector {
  private static final int USUAL_SIZE = 4096;

  private final boolean needsScores;
  private int[] docs = new int[USUAL_SIZE];
  private float[] scores = new float[USUAL_SIZE];
  private int size;
  private int docBase;
  private @Nullable Scorable scorer;

  HitCollector(boolean needsScores) {
    this.needsScores = needsScores;
  }

  /** Runs a query behind filters of any kind, post filters included. */
  public static HitCollector of(
      SolrIndexSearcher searcher, Query query, List<Query> filters, boolean needsScores)
      throws IOException {
    HitCollector hits = new HitCollector(needsScores);
    SolrIndexSearcher.ProcessedFilter processed = SolrCalls.processedFilter(searcher, filters);
    Query filtered =
        QueryUtils.combineQueryAndFilter(QueryUtils.makeQueryable(query), processed.filter);
    if (processed.postFilter == null) {
      searcher.search(filtered, hits);
    } else {
      processed.postFilter.setLastDelegate(hits);
      searcher.search(filtered, processed.postFilter);
      processed.postFilter.complete();
    }
    return hits;
  }

  int size() {
    return size;
  }

  int doc(int hit) {
    return docs[hit];
  }

  /** Zero when scores were not needed. */
  float score(int hit) {
    return scores[hit];
  }

  public boolean contains(int doc) {
    return Arrays.binarySearch(docs, 0, size, doc) >= 0;
  }

  @Override
  public ScoreMode scoreMode() {
    return needsScores ? ScoreMode.COMPLETE : ScoreMode.COMPLETE_NO_SCORES;
  }

  @Override
  protected void doSetNextReader(LeafReaderContext leaf) {
    docBase = leaf.docBase;
  }

  @Override
  public void setScorer(Scorable current) {
    scorer = needsScores ? current : null;
  }

  @Override
  public void collect(int doc) throws IOException {
    if (size == docs.length) {
      docs = Arrays.copyOf(docs, 2 * size);
      scores = Arrays.copyOf(scores, 2 * size);
    }
    if (scorer != null) {
      scores[size] = scorer.score();
    }
    docs[size++] = docBase + doc;
  }
}
