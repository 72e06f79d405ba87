package org.doublet.solr.search;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.Weight;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.ShardRequest;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a query while a shard gathers its term statistics. Solr does that with a plain
 * Lucene searcher, on which its own joins and graph queries fail.
 */
final class TermStatisticsQuery extends Query {
  private final Query query;

  private TermStatisticsQuery(Query query) {
    this.query = query;
  }

  static void standIn(ResponseBuilder search) throws IOException {
    if (search.getQuery() != null
        && (search.req.getParams().getInt(ShardParams.SHARDS_PURPOSE, 0)
                & ShardRequest.PURPOSE_GET_TERM_STATS)
            != 0) {
      search.setQuery(new TermStatisticsQuery(search.req.getSearcher().rewrite(search.getQuery())));
    }
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost)
      throws IOException {
    try {
      return query.createWeight(searcher, mode, boost);
    } catch (ClassCastException notSolrsSearcher) {
      // Such clauses score alike on any shard, but the terms beside them do not.
      Set<Term> terms = new HashSet<>();
      query.visit(QueryVisitor.termCollector(terms));
      for (Term term : terms) {
        new TermQuery(term).createWeight(searcher, mode, boost);
      }
      return new MatchNoDocsQuery().createWeight(searcher, mode, boost);
    }
  }

  @Override
  public void visit(QueryVisitor visitor) {
    query.visit(visitor);
  }

  @Override
  public String toString(String field) {
    return query.toString(field);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TermStatisticsQuery same && query.equals(same.query);
  }

  @Override
  public int hashCode() {
    return query.hashCode();
  }
}
