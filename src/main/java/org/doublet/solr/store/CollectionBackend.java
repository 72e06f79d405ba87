package org.doublet.solr.store;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.cloud.DistribStateManager;
import org.apache.solr.client.solrj.request.UpdateRequest;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.cloud.DocCollection;
import org.apache.solr.common.cloud.Replica;
import org.apache.solr.common.cloud.SolrZkClient;
import org.apache.solr.common.cloud.ZkStateReader;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.params.UpdateParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.ConfigSetService;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.core.NodeRoles;
import org.apache.zookeeper.KeeperException;
import org.doublet.solr.api.Route;
import org.doublet.solr.node.NodeClient;
import org.jspecify.annotations.Nullable;

/**
 * The companion of a SolrCloud collection: another collection, of one shard. Reads go to its leader
 * too, because any other replica may be a write behind.
 */
final class CollectionBackend implements StoreBackend {
  private static final String READER = Route.internalPath("/log");
  private static final String CONFIG_SET = "doublet-store-1";
  private static final int MOST_REPLICAS = 3;
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final Duration CREATION_PATIENCE = Duration.ofMinutes(3);
  private static final Duration HANDOVER = Duration.ofSeconds(1);
  private static final int ELECTION_MILLIS = 15_000;

  private final CoreContainer container;
  private final ZkStateReader cluster;
  private final NodeClient client;
  private final String nameOrAlias;

  CollectionBackend(CoreContainer container, NodeClient client, String nameOrAlias) {
    this.container = container;
    this.cluster = container.getZkController().getZkStateReader();
    this.client = client;
    this.nameOrAlias = nameOrAlias;
  }

  /** Asks ZooKeeper, since this node may not have heard of a collection made a moment ago. */
  @Override
  public boolean find() throws IOException {
    try {
      return zooKeeper().hasData(DocCollection.getCollectionPath(name()));
    } catch (KeeperException | InterruptedException e) {
      throw new IOException("ZooKeeper did not answer", SolrZkClient.checkInterrupted(e));
    }
  }

  @Override
  public void create() throws IOException {
    // Stock classes only, so it loads whether or not Solr trusts the config set.
    for (Map.Entry<String, byte[]> file :
        StoreBackend.configFiles(READER, "solr.RealTimeGetHandler").entrySet()) {
      ConfigSetService configs = container.getConfigSetService();
      if (!configs.checkConfigExists(CONFIG_SET + "/" + file.getKey())) {
        configs.uploadFileToConfig(CONFIG_SET, file.getKey(), file.getValue(), true);
      }
    }
    SolrParams params =
        new ModifiableSolrParams()
            .set("action", "CREATE")
            .set("name", name())
            .set("collection.configName", CONFIG_SET)
            .set("numShards", 1)
            .set("replicationFactor", Math.min(MOST_REPLICAS, dataNodes()));
    try {
      client.send(
          container.getZkController().getBaseUrl(),
          NodeClient.post("/admin/collections", params),
          CREATION_PATIENCE);
    } catch (SolrException e) {
      if (!find()) {
        throw e;
      }
    }
  }

  private DistribStateManager zooKeeper() {
    return container.getZkController().getSolrCloudManager().getDistribStateManager();
  }

  /** The live nodes that may hold replicas. */
  private int dataNodes() throws IOException {
    try {
      String withoutData = NodeRoles.getZNodeForRoleMode(NodeRoles.Role.DATA, NodeRoles.MODE_OFF);
      int others = zooKeeper().hasData(withoutData) ? zooKeeper().listData(withoutData).size() : 0;
      return Math.max(1, cluster.getClusterState().getLiveNodes().size() - others);
    } catch (KeeperException | InterruptedException e) {
      throw new IOException("ZooKeeper did not answer", SolrZkClient.checkInterrupted(e));
    }
  }

  @Override
  public NamedList<Object> get(SolrParams params) throws IOException {
    SolrParams local = new ModifiableSolrParams(params).set("distrib", false);
    return toLeader(NodeClient.post(READER, local));
  }

  @Override
  public void add(List<SolrInputDocument> documents) throws IOException {
    toLeader(new UpdateRequest().add(documents));
  }

  @Override
  public void clear() throws IOException {
    toLeader(new UpdateRequest().deleteByQuery("*:*"));
  }

  @Override
  public void commit() throws IOException {
    UpdateRequest request = new UpdateRequest();
    request.setParam(UpdateParams.COMMIT, "true");
    request.setParam(UpdateParams.EXPUNGE_DELETES, "true");
    toLeader(request);
  }

  /** Tries twice, in case the leader has just stopped. Repeating a write does no harm. */
  private NamedList<Object> toLeader(SolrRequest<?> request) throws IOException {
    String first = leader().getCoreUrl();
    try {
      return client.send(first, request, PATIENCE);
    } catch (IOException | SolrException e) {
      if (e instanceof SolrException refusal
          && refusal.code() == SolrException.ErrorCode.CONFLICT.code) {
        throw e;
      }
      LockSupport.parkNanos(HANDOVER.toNanos());
      return client.send(leader().getCoreUrl(), request, PATIENCE);
    }
  }

  private Replica leader() throws IOException {
    String name = name();
    Replica known =
        activeLeader(
            cluster.getClusterState().getLiveNodes(),
            cluster.getClusterState().getCollectionOrNull(name, true));
    if (known != null) {
      return known;
    }
    if (!find()) {
      throw StoreBackend.gone();
    }
    AtomicReference<@Nullable Replica> elected = new AtomicReference<>();
    try {
      cluster.waitForState(
          name,
          ELECTION_MILLIS,
          TimeUnit.MILLISECONDS,
          (live, collection) ->
              elected.updateAndGet(seen -> seen != null ? seen : activeLeader(live, collection))
                  != null);
    } catch (TimeoutException | InterruptedException e) {
      throw new IOException("it has no leader", SolrZkClient.checkInterrupted(e));
    }
    return Objects.requireNonNull(elected.get());
  }

  private static @Nullable Replica activeLeader(
      Set<String> liveNodes, @Nullable DocCollection collection) {
    Replica leader = collection == null ? null : collection.getLeader("shard1");
    return leader != null && leader.isActive(liveNodes) ? leader : null;
  }

  private String name() {
    return cluster.getAliases().resolveSimpleAlias(nameOrAlias);
  }
}
