package org.doublet.solr.search;

import java.io.IOException;
import java.util.Optional;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.EventParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;

/** Decides which part a core plays in each search. */
public final class SearchDispatcher {
  private static final String VERSIONS = "{!dedupVersions";

  private final SearchServices services;

  public SearchDispatcher(SearchServices services) {
    this.services = services;
  }

  public QParser versionsParser(
      String id, SolrParams local, SolrParams params, SolrQueryRequest request) {
    return new VersionsParser(id, local, params, request, services.groups());
  }

  /** Makes the "all versions" link work under any defType: most take local parameters for text. */
  public void honourVersionsLink(ResponseBuilder search) {
    String query = search.getQueryString();
    if (query != null
        && query.startsWith(VERSIONS)
        && !(search.getQparser() instanceof VersionsParser)) {
      try {
        QParser parser = QParser.getParser(query, search.req);
        search.setQuery(parser.getQuery());
        search.setQparser(parser);
      } catch (SyntaxError e) {
        throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, e);
      }
    }
  }

  /** Starts this core's part in a search that Solr has parsed; empty when it has none. */
  public Optional<SearchRole> start(ResponseBuilder search) throws IOException {
    SolrParams request = search.req.getParams();
    // A searcher that is still warming has no groups yet, and must not wait for them.
    if (!DedupParams.isOn(request)
        || search.getQuery() == null
        || search.getQparser() instanceof VersionsParser
        || (request.get(EventParams.EVENT) != null && search.req.getHttpSolrCall() == null)) {
      return Optional.empty();
    }
    if (SearchRequests.isShard(search)) {
      return ShardSearch.start(services.profile(), services.groups(), search);
    }
    if (ShardProtocol.isIn(request)) {
      throw SearchRequests.bad("The dedup.shard parameters are for Solr's own use");
    }
    DedupParams params = DedupParams.of(search, services.profile());
    search.rsp.setHttpCaching(false);
    return Optional.of(
        search.shards != null
            ? new DistributedSearch(services, search, params)
            : new SingleCoreSearch(services, search, params).collapse());
  }
}
