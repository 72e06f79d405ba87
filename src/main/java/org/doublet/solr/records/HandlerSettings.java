package org.doublet.solr.records;

import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.RequestParams;
import org.apache.solr.handler.RequestHandlerBase;
import org.apache.solr.handler.component.SearchHandler;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.util.SolrPluginUtils;
import org.jspecify.annotations.Nullable;

/** Applies a handler's defaults, appends, invariants and parameter sets without running it. */
public final class HandlerSettings {
  private HandlerSettings() {}

  /**
   * The parameters that a request ends up with.
   *
   * @param reader Solr reads json.filter and its like only for a search handler
   */
  public static ModifiableSolrParams apply(
      RequestHandlerBase owner, SearchHandler reader, SolrQueryRequest request) {
    PluginInfo info = owner.getPluginInfo();
    if (info != null && info.attributes.containsKey(RequestParams.USEPARAM)) {
      request.getContext().put(RequestParams.USEPARAM, info.attributes.get(RequestParams.USEPARAM));
    }
    SolrPluginUtils.setDefaults(
        reader,
        request,
        section(owner, "defaults"),
        section(owner, "appends"),
        section(owner, "invariants"));
    return new ModifiableSolrParams(request.getParams());
  }

  private static @Nullable SolrParams section(RequestHandlerBase owner, String name) {
    NamedList<?> args = owner.getInitArgs();
    return args != null && args.get(name) instanceof NamedList<?> list ? list.toSolrParams() : null;
  }
}
