package org.doublet.solr;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.solr.metrics.SolrMetricsContext;
import org.apache.solr.request.SolrQueryRequest;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.grouping.GroupingMeters;

/** Publishes the plugin's figures as Solr metrics, under {@code QUERY.dedup}. */
final class SearchMeters {
  private final com.codahale.metrics.Timer searches;

  SearchMeters(
      SolrMetricsContext metrics,
      String category,
      String scope,
      Supplier<Optional<GroupService>> groups) {
    searches = metrics.timer("searchTimes", category, scope);
    for (String name : new GroupingMeters().read().keySet()) {
      metrics.gauge(
          () -> groups.get().map(known -> known.meters().get(name)).orElse(0L),
          true,
          name,
          category,
          scope);
    }
  }

  void searched(SolrQueryRequest request) {
    searches.update((long) (request.getRequestTimer().getTime() * 1000), TimeUnit.MICROSECONDS);
  }
}
