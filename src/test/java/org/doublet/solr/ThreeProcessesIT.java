package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.zookeeper.server.ServerCnxnFactory;
import org.apache.zookeeper.server.ZooKeeperServer;
import org.doublet.tools.solr.Await;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.OfficialSolr;
import org.doublet.tools.solr.Reply;
import org.doublet.tools.solr.SolrHome;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * SolrCloud as three {@code bin/solr} processes. While clients search, index and part pairs of
 * copies one by one, the store's leader is killed. It then comes back with another release.
 */
class ThreeProcessesIT {
  private static final int PAIRS = 150;
  private static final int MOST_REQUESTS = 1000;
  private static final Duration PAUSE = Duration.ofMillis(200);
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  /** ZooKeeper gives up on a node after 20 of these. */
  private static final int TICK_MILLIS = 500;

  @TempDir private Path folder;
  private final List<OfficialSolr> nodes = new ArrayList<>();
  private final List<CompletableFuture<Void>> clients = new ArrayList<>();
  private ServerCnxnFactory zooKeeper;
  private volatile boolean stopped;

  private final AtomicInteger sent = new AtomicInteger();
  private final AtomicInteger decided = new AtomicInteger();
  private final AtomicInteger indexed = new AtomicInteger();
  private final AtomicInteger exact = new AtomicInteger();
  private final AtomicInteger approximate = new AtomicInteger();
  private final AtomicInteger failed = new AtomicInteger();

  @AfterEach
  void stop() {
    stopped = true;
    nodes.forEach(OfficialSolr::close);
    Optional.ofNullable(zooKeeper).ifPresent(ServerCnxnFactory::shutdown);
  }

  @Test
  void aKilledLeaderLosesNothingAndARollingUpgradeFailsNothing() throws Exception {
    startCluster(Integer.getInteger("cloud.solr", 10));
    collection(0)
        .index(IntStream.range(0, PAIRS).boxed().flatMap(i -> pair("p", i).stream()).toList());
    collection(0).awaitSettled();
    clients.addAll(List.of(repeat(this::search), repeat(this::index), repeat(this::decide)));
    awaitProgress();

    String leader =
        cluster().at("/collections/c_dedup").findParent("leader").path("base_url").asText();
    OfficialSolr victim =
        nodes.stream().filter(node -> leader.contains(":" + node.port())).findFirst().orElseThrow();
    victim.stop();
    awaitProgress();
    stopped = true;
    clients.forEach(CompletableFuture::join);

    System.out.printf(
        "%s decisions, %s commits; searches: %s exact, %s approximate; %s requests failed%n",
        decided, indexed, exact, approximate, failed);
    for (OfficialSolr node : nodes) {
      if (!node.equals(victim)) {
        assertWhole(node.core("c"));
      }
    }
    victim.withPlugin(ReleaseFixture.jarOfRelease("99.0.0", folder)).restart();
    await(
        "all replicas", () -> !states().isEmpty() && states().stream().allMatch("active"::equals));
    assertThat(ShelfFixture.count(victim.core("c"), "decisions"))
        .isBetween(decided.get(), sent.get());
    for (OfficialSolr node : nodes) {
      Http core = node.core("c");
      await(
          "status to name the other release",
          () -> core.get("/dedup/status").path("waitingFor").toString().contains("runs Doublet"));
      AtomicInteger mixed = new AtomicInteger();
      await("mixed searches", () -> answersAcrossReleases(core) && mixed.incrementAndGet() == 3);
      ReleaseFixture.assertLinked(node);
    }
  }

  private void startCluster(int major) throws Exception {
    ReleaseFixture.require(major);
    zooKeeper =
        ServerCnxnFactory.createFactory(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 100);
    zooKeeper.startup(new ZooKeeperServer(folder.toFile(), folder.toFile(), TICK_MILLIS));
    for (int i = 0; i < 3; i++) {
      nodes.add(new OfficialSolr(major, SolrHome.temporary()).withPlugin(JarFiles.PLUGIN));
    }
    String options = "-z 127.0.0.1:" + zooKeeper.getLocalPort();
    nodes.stream()
        .map(node -> ShelfFixture.meanwhile(() -> node.start(options)))
        .toList()
        .forEach(CompletableFuture::join);
    await("three nodes", () -> cluster().path("live_nodes").size() == nodes.size());
    nodes
        .get(0)
        .run(
            ReleaseFixture.unpack(folder),
            "\"$SOLR/bin/solr\" create -c c -d configset --shards 3 --replication-factor 2");
  }

  private Http collection(int turn) {
    return nodes.get(turn % nodes.size()).core("c");
  }

  private JsonNode cluster() {
    return ask(() -> nodes.get(0).http().tryGet("/admin/collections", "action", "CLUSTERSTATUS"))
        .orElse(Json.parse("{}"))
        .path("cluster");
  }

  private List<String> states() {
    return cluster().findValues("replicas").stream()
        .flatMap(replicas -> replicas.findValuesAsText("state").stream())
        .toList();
  }

  private static List<Map<String, Object>> pair(String prefix, int i) {
    int seed = prefix.equals("p") ? i : PAIRS + i;
    return List.of(
        ShelfFixture.invented(prefix + i + "a", seed),
        ShelfFixture.invented(prefix + i + "b", seed));
  }

  /** Sends requests to the nodes in turn, the dead one too. */
  private CompletableFuture<Void> repeat(Consumer<Http> request) {
    return ShelfFixture.meanwhile(
        () -> {
          for (int turn = 0; turn < MOST_REQUESTS && !stopped; turn++) {
            request.accept(collection(turn));
            LockSupport.parkNanos(PAUSE.toNanos());
          }
        });
  }

  /** Empty for an error: until it has new leaders, Solr itself fails requests. */
  private Optional<JsonNode> ask(Supplier<Reply> request) {
    try {
      Reply reply = request.get();
      if (reply.status() == 200) {
        return Optional.of(reply.json());
      }
    } catch (UncheckedIOException unreachable) {
      // Counted below.
    }
    failed.incrementAndGet();
    return Optional.empty();
  }

  private void decide(Http node) {
    int i = decided.get();
    if (i < PAIRS) {
      sent.set(i + 1);
      Object decision = ShelfFixture.decision("p" + i + "a", "p" + i + "b", false);
      ask(() -> node.tryPost("/dedup/decisions", List.of(decision)))
          .ifPresent(acknowledged -> decided.incrementAndGet());
    }
  }

  /** Rests between commits, or hardly an answer would be exact. */
  private void index(Http node) {
    ask(() -> node.tryPost("/update", pair("n", indexed.get()), "commit", "true"))
        .ifPresent(acknowledged -> indexed.incrementAndGet());
    LockSupport.parkNanos(PAUSE.multipliedBy(10).toNanos());
  }

  private void search(Http node) {
    int parted = decided.get();
    ask(() -> node.tryGet("/select?q=*:*&dedup=true&fl=id&rows=9999&dedup.versions=0"))
        .ifPresent(
            answer -> {
              if (answer.at("/dedup/approximate").asBoolean()) {
                approximate.incrementAndGet();
              } else {
                assertRight(answer, parted, sent.get());
                exact.incrementAndGet();
              }
            });
  }

  /** Pairs before {@code parted} show twice, and those from {@code untouched} on show once. */
  private static void assertRight(JsonNode answer, int parted, int untouched) {
    Set<String> ids = new HashSet<>(Json.ids(answer));
    assertThat(answer.at("/response/numFound").asInt()).isEqualTo(ids.size());
    for (int i = 0; i < PAIRS; i++) {
      int shown = (ids.contains("p" + i + "a") ? 1 : 0) + (ids.contains("p" + i + "b") ? 1 : 0);
      assertThat(shown).as("pair %s", i).isBetween(i < parted ? 2 : 1, i < untouched ? 2 : 1);
    }
    assertThat(ids.stream().filter(id -> id.startsWith("n")).map(id -> id.replaceAll("[ab]", "")))
        .doesNotHaveDuplicates();
  }

  private void awaitProgress() {
    int decisions = decided.get() + 10;
    int commits = indexed.get() + 2;
    await("decisions and commits", () -> decided.get() >= decisions && indexed.get() >= commits);
    int answers = exact.get() + 3;
    await("exact answers", () -> exact.get() >= answers);
  }

  private void assertWhole(Http core) {
    core.commit();
    core.awaitSettled();
    JsonNode answer = core.select("q", "*:*", "dedup", "true", "fl", "id", "rows", "9999");
    assertThat(answer.at("/dedup/approximate").asBoolean()).isFalse();
    assertRight(answer, decided.get(), sent.get());
    assertThat(Json.ids(answer).stream().filter(id -> id.startsWith("n")))
        .hasSizeBetween(indexed.get(), indexed.get() + 1);
  }

  /** Whether a search met both releases. One that Solr sent to replicas of one is exact. */
  private boolean answersAcrossReleases(Http core) {
    JsonNode answer =
        core.get(
            "/select?q=*:*&dedup=auto&fq=id:p*&fl=id&rows=999&facet=true&facet.field=source",
            "json.facet",
            "{years:{terms:year}}");
    int found = answer.at("/response/numFound").asInt();
    assertThat(answer.at("/response/docs/0").properties()).hasSize(1);
    assertThat(answer.at("/facet_counts/facet_fields/source/1").asInt()).isEqualTo(found);
    assertThat(answer.at("/facets/years/buckets")).isNotEmpty();
    if (!answer.at("/dedup/approximate").asBoolean()) {
      assertRight(answer, decided.get(), sent.get());
    }
    if (!answer.at("/dedup/reason").asText().contains("different releases")) {
      return false;
    }
    assertThat(found).isEqualTo(2 * PAIRS);
    return true;
  }

  /** Throws at once what a client found wrong. */
  private void await(String what, BooleanSupplier condition) {
    Await.until(
        what,
        PATIENCE,
        () -> {
          clients.forEach(client -> client.getNow(null));
          return condition.getAsBoolean();
        });
  }
}
