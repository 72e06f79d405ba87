package org.doublet.solr.author;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;

/** The {@code dedup.author} search parameter. */
final class AuthorFilter {
  private static final String PARAMETER = "dedup.author";

  /** The ASCII unit separator, since ids may hold commas. */
  private static final String SEPARATOR = "\037";

  private AuthorFilter() {}

  /** Replaces the parameter with a filter on record ids, which is all that shards then see. */
  static void apply(ResponseBuilder search, Directory directory) {
    SolrQueryRequest request = search.req;
    String[] authors = request.getParams().getParams(PARAMETER);
    if (authors == null || request.getParams().getBool(ShardParams.IS_SHARD, false)) {
      return;
    }
    ModifiableSolrParams params = new ModifiableSolrParams(request.getParams());
    params.remove(PARAMETER);
    List<Query> filters =
        new ArrayList<>(Objects.requireNonNullElse(search.getFilters(), List.of()));
    String key = request.getSchema().getUniqueKeyField().getName();
    for (String author : authors) {
      String records = String.join(SEPARATOR, directory.author(author).records());
      String filter = "{!terms f=" + key + " separator='" + SEPARATOR + "'}" + records;
      params.add(CommonParams.FQ, filter);
      filters.add(parse(filter, request));
    }
    request.setParams(params);
    search.setFilters(filters);
  }

  private static Query parse(String filter, SolrQueryRequest request) {
    try {
      return QParser.getParser(filter, request).getQuery();
    } catch (SyntaxError e) {
      throw new IllegalStateException("could not filter by author", e);
    }
  }
}
