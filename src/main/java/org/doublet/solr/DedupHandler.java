package org.doublet.solr;

import java.io.IOException;
import java.util.Objects;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.RequestHandlerBase;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestHandler;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.security.AuthorizationContext;
import org.apache.solr.util.plugin.SolrCoreAware;
import org.doublet.solr.api.Route;
import org.doublet.solr.http.RequestRouter;
import org.doublet.solr.search.CoordinatorRelay;
import org.jspecify.annotations.Nullable;

/**
 * Serves everything below {@code /dedup}.
 *
 * <pre>{@code <requestHandler name="/dedup" class="org.doublet.solr.DedupHandler"/>}</pre>
 */
public final class DedupHandler extends RequestHandlerBase implements SolrCoreAware {
  private volatile @Nullable RequestRouter router;

  @Override
  public void inform(SolrCore core) {
    PluginInfo info = getPluginInfo();
    if (info != null && !Route.ROOT.equals(info.name)) {
      throw new IllegalArgumentException(
          "DedupHandler must be named " + Route.ROOT + ", not " + info.name);
    }
    if (CoordinatorRelay.isCoordinator(core)) {
      return;
    }
    PluginWiring wiring = DedupComponent.wiringOf(core);
    router = new RequestRouter(core, wiring.parts(), wiring::settings);
  }

  @Override
  public SolrRequestHandler getSubHandler(String subPath) {
    return this;
  }

  @Override
  public Name getPermissionName(AuthorizationContext request) {
    return Objects.requireNonNull(router)
        .permission(request.getHttpMethod(), request.getResource());
  }

  @Override
  public void handleRequestBody(SolrQueryRequest request, SolrQueryResponse response)
      throws IOException {
    Objects.requireNonNull(router).handle(request, response);
  }

  @Override
  public String getDescription() {
    return "Doublet's groups, feedback, models and console";
  }
}
