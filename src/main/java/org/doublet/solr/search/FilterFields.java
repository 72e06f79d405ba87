package org.doublet.solr.search;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.solr.query.FilterQuery;
import org.apache.solr.query.SolrRangeQuery;

/** Finds the fields that a filter tests on the record itself. */
final class FilterFields extends QueryVisitor {
  /** A join has a clause too, but tests it on other records. */
  private static final Set<Class<?>> COMBINERS =
      Set.of(
          BooleanQuery.class,
          BoostQuery.class,
          ConstantScoreQuery.class,
          DisjunctionMaxQuery.class,
          FilterQuery.class,
          IndexOrDocValuesQuery.class);

  private final Set<String> fields = new HashSet<>();
  private boolean opaque;

  private FilterFields() {}

  /** Whether a filter tests some fields of this kind, and provably nothing else. */
  static boolean areAll(Query filter, Predicate<String> kind) {
    FilterFields found = new FilterFields();
    filter.visit(found);
    return !found.opaque && !found.fields.isEmpty() && found.fields.stream().allMatch(kind);
  }

  @Override
  public boolean acceptField(String field) {
    fields.add(field);
    return false;
  }

  @Override
  public void visitLeaf(Query query) {
    if (query instanceof SolrRangeQuery range) {
      fields.add(range.getField());
    } else if (!(query instanceof MatchAllDocsQuery)) {
      opaque = true;
    }
  }

  @Override
  public QueryVisitor getSubVisitor(BooleanClause.Occur occur, Query parent) {
    opaque |= !COMBINERS.contains(parent.getClass());
    return this;
  }
}
