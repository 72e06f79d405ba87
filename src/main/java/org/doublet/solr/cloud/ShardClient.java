package org.doublet.solr.cloud;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.cloud.ClusterState;
import org.apache.solr.common.cloud.DocCollection;
import org.apache.solr.common.cloud.Replica;
import org.apache.solr.common.cloud.Slice;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.core.SolrCore;
import org.doublet.solr.api.Route;
import org.doublet.solr.node.NodeClient;

/** Asks the shards of a collection questions, under this node's identity. */
public final class ShardClient implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final CoreContainer container;
  private final String collection;
  private final NodeClient client;

  public ShardClient(SolrCore core) {
    container = core.getCoreContainer();
    collection = core.getCoreDescriptor().getCollectionName();
    client = new NodeClient(container);
  }

  /** Whether a core leads the first active shard of its collection. */
  public static boolean leadsFirstShard(SolrCore core) {
    DocCollection state =
        core.getCoreContainer()
            .getZkController()
            .getClusterState()
            .getCollectionOrNull(core.getCoreDescriptor().getCollectionName());
    return state != null
        && state.getActiveSlices().stream()
            .min(Comparator.comparing(Slice::getName))
            .map(Slice::getLeader)
            .filter(leader -> leader.getCoreName().equals(core.getName()))
            .isPresent();
  }

  int count() {
    return container
        .getZkController()
        .getClusterState()
        .getCollection(collection)
        .getActiveSlices()
        .size();
  }

  /** By active shard: the replicas that serve searches, the leader first. */
  Map<String, List<Replica>> serving() {
    ClusterState cluster = container.getZkController().getClusterState();
    Map<String, List<Replica>> shards = new TreeMap<>();
    for (Slice slice : cluster.getCollection(collection).getActiveSlices()) {
      shards.put(
          slice.getName(),
          slice.getReplicas().stream()
              .filter(replica -> replica.isActive(cluster.getLiveNodes()))
              .sorted(Comparator.comparing((Replica replica) -> !replica.equals(slice.getLeader())))
              .toList());
    }
    return shards;
  }

  /** One reply from each shard: its leader's, or else that of another replica. */
  public List<NamedList<Object>> askEach(String route, SolrParams params) throws IOException {
    return askEach(() -> NodeClient.post(Route.internalPath(route), quiet(params)));
  }

  /** The same for a question that may be too long for a form. */
  List<NamedList<Object>> askEach(String route, String body) throws IOException {
    return askEach(
        () -> NodeClient.post(Route.internalPath(route), quiet(new ModifiableSolrParams()), body));
  }

  private List<NamedList<Object>> askEach(Supplier<SolrRequest<?>> question) throws IOException {
    Map<String, List<Replica>> shards = serving();
    Map<String, Future<NamedList<Object>>> asked = new LinkedHashMap<>();
    for (Map.Entry<String, List<Replica>> shard : shards.entrySet()) {
      if (shard.getValue().isEmpty()) {
        throw new IOException(shard.getKey() + " has no active replica");
      }
    }
    shards.forEach(
        (name, replicas) ->
            asked.put(name, client.start(replicas.get(0).getCoreUrl(), question.get())));
    List<NamedList<Object>> replies = new ArrayList<>();
    for (Map.Entry<String, List<Replica>> shard : shards.entrySet()) {
      Future<NamedList<Object>> first = Objects.requireNonNull(asked.get(shard.getKey()));
      replies.add(
          firstReply(first, shard.getValue().subList(1, shard.getValue().size()), question));
    }
    return replies;
  }

  private NamedList<Object> firstReply(
      Future<NamedList<Object>> asked, List<Replica> others, Supplier<SolrRequest<?>> question)
      throws IOException {
    try {
      return await(asked);
    } catch (IOException | SolrException e) {
      if (others.isEmpty()) {
        throw e;
      }
      return firstReply(
          client.start(others.get(0).getCoreUrl(), question.get()),
          others.subList(1, others.size()),
          question);
    }
  }

  Future<NamedList<Object>> start(Replica replica, String route, SolrParams params) {
    return client.start(
        replica.getCoreUrl(), NodeClient.post(Route.internalPath(route), quiet(params)));
  }

  private static SolrParams quiet(SolrParams params) {
    return new ModifiableSolrParams(params).set(CommonParams.LOG_PARAMS_LIST, "");
  }

  static NamedList<Object> await(Future<NamedList<Object>> reply) throws IOException {
    return NodeClient.await(reply, PATIENCE);
  }

  @Override
  public void close() {
    client.close();
  }
}
