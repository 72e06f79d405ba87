package org.doublet.solr;

import java.util.function.DoubleConsumer;
import org.apache.solr.request.SolrQueryRequest;
import org.doublet.solr.compat.CoreMetrics;
import org.doublet.solr.grouping.GroupService;

/** Publishes the plugin's figures as Solr metrics. */
final class SearchMeters {
  private final DoubleConsumer searches;

  SearchMeters(CoreMetrics metrics, GroupService groups) {
    searches = metrics.timer("searchTimes");
    for (String name : groups.meters().keySet()) {
      metrics.gauge(name, () -> groups.meters().getOrDefault(name, 0L));
    }
  }

  void searched(SolrQueryRequest request) {
    searches.accept(request.getRequestTimer().getTime());
  }
}
