package org.doublet.tools.solr;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.apache.solr.cloud.MiniSolrCloudCluster;
import org.apache.solr.common.cloud.DocCollection;
import org.apache.solr.common.cloud.Replica;
import org.apache.solr.common.cloud.Slice;
import org.apache.solr.common.cloud.SolrZkClient;
import org.apache.solr.embedded.JettyConfig;
import org.apache.solr.embedded.JettySolrRunner;
import org.apache.zookeeper.CreateMode;
import org.jspecify.annotations.Nullable;

/** A SolrCloud cluster with its ZooKeeper, inside this JVM. Nodes are numbered from 0. */
public final class LocalCloud implements AutoCloseable {
  // Without this element, metrics are on as they are in a stock Solr.
  private static final String SOLR_XML =
      MiniSolrCloudCluster.DEFAULT_CLOUD_SOLR_XML.replaceFirst("(?s)<metrics .*</metrics>", "");

  private final SolrHome home;
  private final MiniSolrCloudCluster cluster;
  private final List<JettySolrRunner> nodes = new ArrayList<>();

  private LocalCloud(SolrHome home) throws Exception {
    this.home = home;
    System.setProperty("zookeeper.4lw.commands.whitelist", "*");
    System.setProperty("zookeeper.forceSync", "no");
    cluster = new MiniSolrCloudCluster(0, home.path(), SOLR_XML, JettyConfig.builder().build());
    Path security = home.path().resolve("security.json");
    if (Files.exists(security)) {
      SolrZkClient zooKeeper = cluster.getZkServer().getZkClient();
      byte[] json = Files.readAllBytes(security);
      zooKeeper.makePath("/security.json", json, CreateMode.PERSISTENT, null, false, true);
    }
  }

  public static LocalCloud start(int nodes) {
    return start(nodes, SolrHome.temporary());
  }

  /** Starts under a prepared home, whose security.json, if any, goes to ZooKeeper. */
  public static LocalCloud start(int nodes, SolrHome home) {
    LocalCloud cloud = Unchecked.get(() -> new LocalCloud(home));
    for (int i = 0; i < nodes; i++) {
      cloud.addNode();
    }
    return cloud;
  }

  /** Solr's insides, for what HTTP does not show. */
  public MiniSolrCloudCluster cluster() {
    return cluster;
  }

  /** A client for one node, for paths such as /admin/collections. */
  public Http node(int node) {
    return home.client(nodes.get(node).getLocalPort());
  }

  /** A client for the first node that is running. */
  public Http http() {
    return home.client(
        nodes.stream().filter(JettySolrRunner::isRunning).findFirst().orElseThrow().getLocalPort());
  }

  /** A client for a collection or alias, through one node. */
  public Http collection(String name, int node) {
    return node(node).at("/" + name);
  }

  /** Creates a collection from solr-config. */
  public Http createCollection(String name, int shards, int replicas) {
    return createCollection(
        name, Configset.standard(), "numShards", "" + shards, "replicationFactor", "" + replicas);
  }

  /** Creates a collection with parameters of the Collections API, and waits until it is active. */
  public Http createCollection(String name, Configset config, String... params) {
    upload(name, config);
    List<String> all = new ArrayList<>(List.of("name", name, "collection.configName", name));
    all.addAll(List.of(params));
    admin("CREATE", all.toArray(String[]::new));
    awaitActive(name);
    return http().at("/" + name);
  }

  /** Puts a configset into ZooKeeper, over any of that name. */
  public void upload(String name, Configset config) {
    Path folder = home.path().resolve("configs").resolve(name);
    config.writeTo(folder);
    Unchecked.run(() -> cluster.uploadConfigSet(folder, name));
  }

  /** Calls the Collections API. */
  public JsonNode admin(String action, String... params) {
    return http().get("/admin/collections?action=" + action, params);
  }

  /** Waits until each active shard has a live leader and its replicas on live nodes are active. */
  public void awaitActive(String collection) {
    Unchecked.run(
        () ->
            cluster
                .getZkStateReader()
                .waitForState(collection, 2, TimeUnit.MINUTES, LocalCloud::isActive));
  }

  private static boolean isActive(Set<String> live, @Nullable DocCollection state) {
    return state != null && state.getActiveSlices().stream().allMatch(s -> isActive(live, s));
  }

  private static boolean isActive(Set<String> live, Slice shard) {
    return shard.getLeader() != null
        && shard.getLeader().isActive(live)
        && shard.getReplicas().stream()
            .allMatch(replica -> replica.isActive(live) || !live.contains(replica.getNodeName()));
  }

  /** Starts one more node and returns its number. */
  public int addNode() {
    JettySolrRunner node = Unchecked.get(cluster::startJettySolrRunner);
    Unchecked.run(() -> cluster.waitForNode(node, 60));
    nodes.add(node);
    return nodes.size() - 1;
  }

  /** The number of the node that holds a shard's leader. */
  public int leaderNode(String collection, String shard) {
    Replica leader =
        Unchecked.get(() -> cluster.getZkStateReader().getLeaderRetry(collection, shard));
    return nodes.indexOf(cluster.getReplicaJetty(leader));
  }

  public void stopNode(int node) {
    Unchecked.run(nodes.get(node)::stop);
    Unchecked.run(() -> cluster.waitForJettyToStop(nodes.get(node)));
  }

  /** Starts a stopped node again, on its old port. */
  public void startNode(int node) {
    Unchecked.run(() -> nodes.get(node).start(true));
    Unchecked.run(() -> cluster.waitForNode(nodes.get(node), 60));
  }

  @Override
  public void close() {
    try (home) {
      Unchecked.run(cluster::shutdown);
    }
  }
}
