package org.doublet.solr.store;

import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Future;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.cloud.ClusterState;
import org.apache.solr.common.cloud.DocCollection;
import org.apache.solr.common.cloud.Replica;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.MapSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SolrCore;
import org.doublet.solr.api.Route;
import org.doublet.solr.node.NodeClient;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the other replicas of a SolrCloud collection that the store has changed. */
final class ReplicaNotifier {
  static final String ROUTE = "/refresh";
  private static final Logger log = LoggerFactory.getLogger(ReplicaNotifier.class);
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private ReplicaNotifier() {}

  /** Returns once each has caught up, or cannot be reached: that one will find out by polling. */
  static void refresh(SolrCore core, NodeClient client) {
    ClusterState cluster = core.getCoreContainer().getZkController().getClusterState();
    DocCollection collection =
        cluster.getCollectionOrNull(core.getCoreDescriptor().getCollectionName());
    if (collection == null) {
      return;
    }
    Map<String, Future<NamedList<Object>>> replies = new LinkedHashMap<>();
    for (Replica replica : collection.getReplicas()) {
      if (cluster.liveNodesContain(replica.getNodeName())
          && replica.getState() != Replica.State.DOWN
          && !replica.getCoreName().equals(core.getName())) {
        SolrParams params = new MapSolrParams(Map.of(CommonParams.LOG_PARAMS_LIST, ""));
        replies.put(
            replica.getCoreName(),
            client.start(replica.getCoreUrl(), NodeClient.post(Route.internalPath(ROUTE), params)));
      }
    }
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    replies.forEach(
        (replica, reply) -> {
          try {
            NodeClient.await(reply, Duration.ofNanos(Math.max(0, deadline - System.nanoTime())));
          } catch (IOException | SolrException e) {
            log.warn("Replica {} has not confirmed new feedback: {}", replica, e.getMessage());
          }
        });
  }
}
