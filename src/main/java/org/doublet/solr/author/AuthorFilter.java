package org.doublet.solr.author;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.SchemaField;
import org.jspecify.annotations.Nullable;

/**
 * The filter that the {@code dedup.author} search parameter stands for. It prints as the author's
 * id, so that debug output never lists records that other filters hide.
 */
final class AuthorFilter extends Query {
  private static final String PARAMETER = "dedup.author";

  private final String author;
  private final Query records;

  private AuthorFilter(String author, Query records) {
    this.author = author;
    this.records = records;
  }

  /** A filter for each author asked for. In SolrCloud, each shard makes its own. */
  static List<Query> of(SolrQueryRequest request, AuthorDirectory directory) {
    String[] authors = request.getParams().getParams(PARAMETER);
    if (authors == null) {
      return List.of();
    }
    List<Query> filters = new ArrayList<>();
    SchemaField key = request.getSchema().getUniqueKeyField();
    for (String author : authors) {
      List<BytesRef> ids = new ArrayList<>();
      for (String record : directory.author(author).records()) {
        BytesRefBuilder id = new BytesRefBuilder();
        key.getType().readableToIndexed(record, id);
        ids.add(id.toBytesRef());
      }
      filters.add(new AuthorFilter(author, new TermInSetQuery(key.getName(), ids)));
    }
    return filters;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost)
      throws IOException {
    return searcher.rewrite(records).createWeight(searcher, mode, boost);
  }

  @Override
  public void visit(QueryVisitor visitor) {
    visitor.visitLeaf(this);
  }

  @Override
  public String toString(String field) {
    return PARAMETER + "=" + author;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AuthorFilter filter && records.equals(filter.records);
  }

  @Override
  public int hashCode() {
    return records.hashCode();
  }
}
