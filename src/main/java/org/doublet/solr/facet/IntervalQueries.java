package org.doublet.solr.facet;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;
import org.apache.solr.common.params.FacetParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.IntervalFacets;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.DocSet;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.search.WrappedQuery;
import org.jspecify.annotations.Nullable;

/** The intervals of {@code facet.interval.set} as queries. Solr has checked their syntax. */
final class IntervalQueries {
  private static final Pattern INTERVAL =
      Pattern.compile("(?s)(?:\\{!.*?(?<!\\\\)})?([\\[(])((?:\\\\.|[^,\\\\])*+),(.*)([\\])])");

  private IntervalQueries() {}

  /** By the keys that Solr answers under. */
  static Map<String, Query> of(SolrIndexSearcher searcher, SchemaField field, SolrParams params)
      throws IOException, SyntaxError {
    Map<String, Query> queries = new HashMap<>();
    for (String text : params.getFieldParams(field.getName(), FacetParams.FACET_INTERVAL_SET)) {
      Matcher parts = INTERVAL.matcher(text.trim());
      if (!parts.matches()) {
        throw new SyntaxError("facet.interval.set must look like [1,5), not '" + text + "'");
      }
      WrappedQuery query =
          new WrappedQuery(
              range(
                  field,
                  bound(parts.group(2)),
                  bound(parts.group(3)),
                  parts.group(1).equals("["),
                  parts.group(4).equals("]")));
      query.setCache(false);
      new IntervalFacets(field, searcher, DocSet.empty(), new String[] {text}, params)
          .forEach(interval -> queries.put(interval.getKey(), query));
    }
    return queries;
  }

  private static @Nullable String bound(String escaped) {
    String value = escaped.replaceAll("(?s)\\\\(.)", "$1").trim();
    return value.equals("*") ? null : value;
  }

  /** Intervals of text go by doc values, which no analyser has touched. */
  private static Query range(
      SchemaField field,
      @Nullable String lower,
      @Nullable String upper,
      boolean withLower,
      boolean withUpper) {
    FieldType type = field.getType();
    return type.getNumberType() != null
        ? type.getRangeQuery(
            null, field, lower, upper, withLower || lower == null, withUpper || upper == null)
        : SortedSetDocValuesField.newSlowRangeQuery(
            field.getName(),
            lower == null ? null : new BytesRef(type.toInternal(lower)),
            upper == null ? null : new BytesRef(type.toInternal(upper)),
            withLower,
            withUpper);
  }
}
