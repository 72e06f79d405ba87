package org.doublet.solr.collapse;

import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.solr.search.ExtendedQueryBase;
import org.apache.solr.search.PostFilter;
import org.jspecify.annotations.Nullable;

/** A post filter that belongs to one request and runs after all of the user's. */
abstract class TrailingPostFilter extends ExtendedQueryBase implements PostFilter {
  TrailingPostFilter(int cost) {
    setCache(false);
    setCost(cost);
  }

  @Override
  public void visit(QueryVisitor visitor) {
    visitor.visitLeaf(this);
  }

  /** Solr's spellchecker counts the docs of each filter on its own. This one alone passes all. */
  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost) {
    return new MatchAllDocsQuery().createWeight(searcher, mode, boost);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }

  @Override
  public String toString(String field) {
    return "{!dedup}";
  }
}
