package org.doublet.solr.search;

import java.io.IOException;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.search.FieldComparator;
import org.apache.lucene.search.LeafFieldComparator;
import org.apache.lucene.search.SortField;
import org.apache.solr.search.SolrIndexSearcher;

/** The values of one sort field for some matches, numbered as the caller listed them. */
interface SortColumn {
  /** Negative when the first sorts first. */
  int compare(int first, int second);

  /**
   * Reads the column.
   *
   * @param picked positions in the matches, ascending
   */
  static SortColumn read(
      SortField field, SolrIndexSearcher searcher, GroupedMatches matches, int[] picked)
      throws IOException {
    int sign = field.getReverse() ? -1 : 1;
    if (field.getType() == SortField.Type.SCORE) {
      float[] scores = matches.scores;
      return (first, second) -> sign * Float.compare(scores[picked[second]], scores[picked[first]]);
    }
    if (field.getClass() == SortField.class && field.getType() == SortField.Type.STRING) {
      int[] ordinals = ordinals(field, searcher, matches, picked);
      return (first, second) -> sign * Integer.compare(ordinals[first], ordinals[second]);
    }
    FieldComparator<Object> values = load(field, searcher, matches, picked);
    return (first, second) -> sign * values.compare(first, second);
  }

  /** Lucene's comparator looks up each string, which costs far more than comparing ordinals. */
  private static int[] ordinals(
      SortField field, SolrIndexSearcher searcher, GroupedMatches matches, int[] picked)
      throws IOException {
    SortedDocValues values = DocValues.getSorted(searcher.getSlowAtomicReader(), field.getField());
    int missing = SortField.STRING_LAST.equals(field.getMissingValue()) ? Integer.MAX_VALUE : -1;
    int[] ordinals = new int[picked.length];
    for (int i = 0; i < picked.length; i++) {
      ordinals[i] = values.advanceExact(matches.docs[picked[i]]) ? values.ordValue() : missing;
    }
    return ordinals;
  }

  /** A comparator whose slot i holds the value of the match {@code picked[i]}. */
  static FieldComparator<Object> load(
      SortField field, SolrIndexSearcher searcher, GroupedMatches matches, int[] picked)
      throws IOException {
    FieldComparator<Object> values = HeadOrder.comparator(field, picked.length);
    ReplayedScore score = new ReplayedScore();
    int next = 0;
    for (LeafReaderContext leaf : searcher.getTopReaderContext().leaves()) {
      int end = leaf.docBase + leaf.reader().maxDoc();
      if (next == picked.length || matches.docs[picked[next]] >= end) {
        continue;
      }
      LeafFieldComparator comparator = values.getLeafComparator(leaf);
      comparator.setScorer(score);
      for (; next < picked.length && matches.docs[picked[next]] < end; next++) {
        score.doc = matches.docs[picked[next]] - leaf.docBase;
        score.value = matches.scores[picked[next]];
        comparator.copy(next, score.doc);
      }
    }
    return values;
  }
}
