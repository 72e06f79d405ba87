package org.doublet.solr.collapse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SortedDocValues;
import org.apache.lucene.search.FieldComparator;
import org.apache.lucene.search.FieldValueHitQueue;
import org.apache.lucene.search.LeafFieldComparator;
import org.apache.lucene.search.SortField;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.NumericUtils;
import org.apache.solr.search.SolrIndexSearcher;
import org.jspecify.annotations.Nullable;

/** Reads the values that a Lucene sort field gives to some matches. */
final class SortFieldReader {
  private SortFieldReader() {}

  static SortColumn read(
      SortField field, SolrIndexSearcher searcher, GroupedMatches matches, int[] picked)
      throws IOException {
    long[] numbers = new long[picked.length];
    if (field.getType() == SortField.Type.SCORE) {
      Arrays.setAll(numbers, i -> NumericUtils.floatToSortableInt(matches.scores[picked[i]]));
      return SortColumn.ofNumbers(numbers, !field.getReverse());
    }
    if (field.getClass() == SortField.class && field.getType() == SortField.Type.STRING) {
      // Lucene's comparator looks up each string, which costs far more than comparing ordinals.
      SortedDocValues values =
          DocValues.getSorted(searcher.getSlowAtomicReader(), field.getField());
      long missing = missingOrdinal(SortField.STRING_LAST.equals(field.getMissingValue()));
      for (int i = 0; i < picked.length; i++) {
        numbers[i] = values.advanceExact(matches.docs[picked[i]]) ? values.ordValue() : missing;
      }
      return SortColumn.ofOrdinals(numbers, field.getReverse(), values::lookupOrd);
    }
    FieldComparator<Object> values = load(field, searcher, matches, picked);
    if (picked.length > 0 && !(values.value(0) instanceof Number)) {
      return ofTexts(field, values, numbers);
    }
    Arrays.setAll(numbers, i -> sortable((Number) values.value(i)));
    return SortColumn.ofNumbers(numbers, field.getReverse());
  }

  private static long missingOrdinal(boolean last) {
    return last ? SortColumn.MISSING_LAST : SortColumn.MISSING_FIRST;
  }

  private static long sortable(Number number) {
    return number instanceof Float || number instanceof Double
        ? NumericUtils.doubleToSortableLong(number.doubleValue())
        : number.longValue();
  }

  private static SortColumn ofTexts(
      SortField field, FieldComparator<Object> values, long[] ordinals) {
    List<@Nullable BytesRef> texts = new ArrayList<>();
    for (int i = 0; i < ordinals.length; i++) {
      Object value = values.value(i);
      texts.add(
          value == null || value instanceof BytesRef
              ? (BytesRef) value
              : new BytesRef(value.toString()));
    }
    BytesRef[] distinct =
        texts.stream().filter(Objects::nonNull).distinct().sorted().toArray(BytesRef[]::new);
    long missing = missingOrdinal(SortField.STRING_LAST.equals(field.getMissingValue()));
    Arrays.setAll(
        ordinals,
        i -> texts.get(i) == null ? missing : Arrays.binarySearch(distinct, texts.get(i)));
    return SortColumn.ofOrdinals(ordinals, field.getReverse(), ordinal -> distinct[ordinal]);
  }

  /** A comparator whose slot i holds the value of the match {@code picked[i]}. */
  @SuppressWarnings("unchecked")
  private static FieldComparator<Object> load(
      SortField field, SolrIndexSearcher searcher, GroupedMatches matches, int[] picked)
      throws IOException {
    // Lucene 9 changed the way to ask a sort field for its comparator; this way works in all of 9.
    FieldComparator<Object> values =
        (FieldComparator<Object>)
            FieldValueHitQueue.create(new SortField[] {field}, Math.max(1, picked.length))
                .getComparators()[0];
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
