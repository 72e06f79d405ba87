package org.doublet.solr.search;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.queries.function.FunctionScoreQuery;
import org.apache.lucene.search.AutomatonQuery;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexOrDocValuesQuery;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.PointInSetQuery;
import org.apache.lucene.search.PointRangeQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.solr.common.SolrException;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.query.FilterQuery;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.search.WrappedQuery;
import org.doublet.solr.compat.SolrCalls;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a request for known records: one whose query, or one of whose filters, only names
 * unique keys.
 */
final class LookupDetector {
  private final String idField;

  private LookupDetector(String idField) {
    this.idField = idField;
  }

  static boolean isLookup(ResponseBuilder search) {
    LookupDetector detector =
        new LookupDetector(search.req.getSchema().getUniqueKeyField().getName());
    try {
      // Elevation has changed the builder's query by now, but not the parser's.
      Query query =
          search.getQparser() == null ? search.getQuery() : search.getQparser().getQuery();
      return detector.namesKeys(query)
          || SearchRequests.filters(search).stream().anyMatch(detector::namesKeys);
    } catch (SyntaxError e) {
      throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, e);
    }
  }

  private boolean namesKeys(@Nullable Query query) {
    Query inner = unwrap(query);
    if (inner != null) {
      return namesKeys(inner);
    }
    if (query instanceof BooleanQuery all) {
      // Beside a required clause, optional ones only boost. A required *:* narrows nothing.
      boolean required = all.clauses().stream().anyMatch(BooleanClause::isRequired);
      List<BooleanClause> deciding =
          all.clauses().stream()
              .filter(clause -> !required || clause.isRequired() || clause.isProhibited())
              .filter(clause -> !clause.isRequired() || !matchesAll(SolrCalls.query(clause)))
              .toList();
      return deciding.stream().anyMatch(clause -> !clause.isProhibited())
          && deciding.stream().allMatch(clause -> namesKeys(SolrCalls.query(clause)));
    }
    if (query instanceof DisjunctionMaxQuery any) {
      return !any.getDisjuncts().isEmpty() && any.getDisjuncts().stream().allMatch(this::namesKeys);
    }
    return query != null && listsValues(query) && isOnIdField(query);
  }

  private static boolean matchesAll(@Nullable Query query) {
    return query instanceof MatchAllDocsQuery || (query != null && matchesAll(unwrap(query)));
  }

  private static @Nullable Query unwrap(@Nullable Query query) {
    if (query instanceof WrappedQuery wrapped) {
      return wrapped.getWrappedQuery();
    }
    if (query instanceof BoostQuery boosted) {
      return boosted.getQuery();
    }
    if (query instanceof ConstantScoreQuery constant) {
      return constant.getQuery();
    }
    if (query instanceof FunctionScoreQuery scored) {
      return scored.getWrappedQuery();
    }
    if (query instanceof FilterQuery filter) {
      return filter.getQuery();
    }
    return query instanceof IndexOrDocValuesQuery either ? either.getIndexQuery() : null;
  }

  /** Ranges, prefixes and wildcards search; these name values. */
  private static boolean listsValues(Query query) {
    return query instanceof TermQuery
        || query instanceof TermInSetQuery
        || query instanceof PointInSetQuery
        || query.getClass() == AutomatonQuery.class
        || (query instanceof PointRangeQuery range
            && Arrays.equals(range.getLowerPoint(), range.getUpperPoint()));
  }

  private boolean isOnIdField(Query query) {
    Set<String> fields = new HashSet<>();
    query.visit(
        new QueryVisitor() {
          @Override
          public boolean acceptField(String field) {
            fields.add(field);
            return false;
          }
        });
    return fields.equals(Set.of(idField));
  }
}
