package org.doublet.solr.collapse;

import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestHandler;
import org.apache.solr.request.SolrRequestInfo;

/**
 * Warms what only Solr's components can work out, such as facets, by repeating a search without its
 * page of results.
 *
 * @param path where the search was sent
 */
public record SearchReplay(String path) implements SearchCache.Warmer {
  @Override
  public void warm(SolrQueryRequest request) {
    SolrRequestHandler handler =
        request.getCore().getRequestHandler(request.getParams().get(CommonParams.QT, path));
    if (handler != null && !request.getParams().getBool(ShardParams.IS_SHARD, false)) {
      request.getContext().put(CommonParams.PATH, path);
      request.getContext().put(SearchReplay.class, this);
      handler.handleRequest(request, SolrRequestInfo.getRequestInfo().getRsp());
    }
  }

  /**
   * Cuts a prepared search down, if it is a replay. Changing its parameters would not do: the
   * handler may fix them, and they are part of the keys to be warmed.
   */
  public static void trim(ResponseBuilder search) {
    if (search.req.getContext().containsKey(SearchReplay.class)) {
      search.getSortSpec().setOffset(0);
      search.getSortSpec().setCount(0);
      search.setRankQuery(null);
      search.setDebug(false);
      search.doHighlights = false;
      search.doExpand = false;
      search.doStats = false;
      search.doTerms = false;
      if (search.req.getParams().get("spellcheck") != null) {
        search.req.setParams(
            new ModifiableSolrParams(search.req.getParams()).set("spellcheck", false));
      }
    }
  }
}
