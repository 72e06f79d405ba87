package org.doublet.solr.search;

import java.util.List;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.handler.component.ResponseBuilder;

/** Small things that the parts of a search do with requests. */
final class SearchRequests {
  private SearchRequests() {}

  static SolrException bad(String message) {
    return new SolrException(SolrException.ErrorCode.BAD_REQUEST, message);
  }

  static boolean isShard(ResponseBuilder search) {
    return search.req.getParams().getBool(ShardParams.IS_SHARD, false);
  }

  static List<Query> filters(ResponseBuilder search) {
    return search.getFilters() == null ? List.of() : List.copyOf(search.getFilters());
  }
}
