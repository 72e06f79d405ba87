package org.doublet.solr.records;

import java.util.List;
import java.util.function.Supplier;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.FacetComponent;
import org.apache.solr.handler.component.QueryComponent;
import org.apache.solr.handler.component.SearchComponent;
import org.apache.solr.handler.component.SearchHandler;
import org.jspecify.annotations.Nullable;

/**
 * A search handler that queries and facets behind a {@link CallerBoundary}. It has no other
 * components, since several can show records that fail the filters. It is made on first use,
 * because the core has no search components yet while it loads.
 */
final class PlainSearch implements Supplier<SearchHandler> {
  private final SolrCore core;
  private @Nullable SearchHandler handler;

  PlainSearch(SolrCore core) {
    this.core = core;
  }

  @Override
  public synchronized SearchHandler get() {
    if (handler == null) {
      List<SearchComponent> chosen =
          List.of(
              new QueryComponent(),
              new CallerBoundary.FilterComponent(),
              core.getSearchComponent(FacetComponent.COMPONENT_NAME));
      handler =
          new SearchHandler() {
            @Override
            public List<SearchComponent> getComponents() {
              return chosen;
            }
          };
      handler.init(new NamedList<>());
      handler.inform(core);
    }
    return handler;
  }
}
