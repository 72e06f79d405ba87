package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.lucene.index.IndexReader;
import org.apache.solr.core.SolrCore;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.util.RefCounted;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Feedback through all that an admin does to a core, and answers while it all changes. */
class LifecycleTest {
  private static LocalSolr solr;

  @BeforeAll
  static void start() {
    solr = LocalSolr.start();
  }

  @AfterAll
  static void stop() {
    solr.close();
  }

  @AfterEach
  void unloadCores() {
    solr.container().getAllCoreNames().stream().sorted().forEach(solr::unload);
  }

  private static Http filled(String name, Configset config) {
    Http core = solr.createCore(name, config);
    core.index(ShelfFixture.records());
    return core;
  }

  private static Http withFeedback(String name) {
    Http core = filled(name, Configset.standard());
    ShelfFixture.decide(core, "a1", "a2", false);
    core.post("/dedup/feedback", ShelfFixture.vote("b", "c", "w1"));
    core.post(
        "/dedup/models",
        Map.of("edit", "weighted", "name", "mine", "threshold", 0.8, "activate", true));
    return core;
  }

  private static void assertKeptFeedback(Http core) {
    assertThat(ShelfFixture.works(core)).isEqualTo(4);
    assertThat(ShelfFixture.count(core, "feedback")).isEqualTo(1);
    assertThat(ShelfFixture.activeModel(core)).isEqualTo("mine");
  }

  private static void coreAdmin(String action, String core, String other) {
    solr.http().get("/admin/cores", "action", action, "core", core, "other", other);
  }

  @Test
  void feedbackOutlivesReindexRenameSwapAndRestart() {
    Http live = withFeedback("live");
    live.deleteAll();
    solr.reload("live");
    live.index(ShelfFixture.records());
    assertKeptFeedback(live);

    coreAdmin("RENAME", "live", "renamed");
    solr.reload("renamed");
    assertKeptFeedback(solr.core("renamed"));

    filled("next", Configset.standard());
    coreAdmin("SWAP", "renamed", "next");
    assertKeptFeedback(solr.core("next"));
    solr.restart();
    assertKeptFeedback(solr.core("next"));
    assertThat(ShelfFixture.works(solr.core("renamed"))).isEqualTo(3);
  }

  @Test
  void coresThatNameOneStoreShareFeedbackAtOnce() {
    Configset sharing =
        Configset.standard()
            .withDedupSettings("<lst name='store'><str name='name'>common</str></lst>");
    Http blue = filled("blue", sharing);
    Http green = filled("green", sharing);
    assertThat(ShelfFixture.works(green)).isEqualTo(3);
    ShelfFixture.decide(blue, "a1", "a2", false);
    assertThat(ShelfFixture.works(green)).isEqualTo(4);
  }

  @Test
  void aBackupBringsBackFeedbackAndModels() {
    Http core = withFeedback("saved");
    Http store = solr.core("saved_dedup");
    store.commit();
    store.get("/replication", "command", "backup", "name", "monday");
    ShelfFixture.await(
        "the backup",
        () -> store.get("/replication", "command", "details").toString().contains("success"));

    ShelfFixture.decide(core, "a1", "a2", true);
    core.post("/dedup/models", Map.of("activate", "books"));
    store.commit();
    store.get("/replication", "command", "restore", "name", "monday");
    ShelfFixture.await("the restore", () -> ShelfFixture.activeModel(core).equals("mine"));
    assertKeptFeedback(core);

    ShelfFixture.decide(core, "b", "c", false);
    solr.reload("saved");
    assertKeptFeedback(core);
    assertThat(ShelfFixture.count(core, "decisions")).isEqualTo(2);
  }

  @Test
  void anUnreadableStoreFailsDedupButNotPlainSearch() {
    Http core = withFeedback("newer");
    solr.core("newer_dedup").index("[{\"id\":\"1\",\"format\":\"2\"}]");
    solr.reload("newer");
    ShelfFixture.assertRefused(
        core.tryGet("/select", "q", "*:*", "dedup", "true"), 503, "format 2");
    ShelfFixture.assertRefused(
        core.tryPost("/dedup/decisions", ShelfFixture.decision("b", "c", true)), 503, "format 2");
    core.index(List.of(ShelfFixture.invented("d", 1)));
    assertThat(Json.ids(core.select("q", "*:*"))).hasSize(5);
  }

  @Test
  void reloadAndUnloadLeaveNoThreadOrSearcher() throws InterruptedException {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Http core = withFeedback("leaky");
    List<SolrCore> generations = new ArrayList<>();
    List<IndexReader> readers = new ArrayList<>();
    for (int round = 0; round < 3; round++) {
      core.index(List.of(ShelfFixture.invented("r" + round, round)));
      ShelfFixture.works(core);
      ShelfFixture.readings(core)
          .forEach(path -> core.tryGet(path, "voter", "w", "suggest", "cod"));
      core.post("/dedup/train", ShelfFixture.training("evolutionary", 200));
      try (SolrCore current = solr.container().getCore("leaky")) {
        generations.add(current);
        RefCounted<SolrIndexSearcher> searcher = current.getSearcher();
        readers.add(searcher.get().getRawReader());
        searcher.decref();
      }
      solr.reload("leaky");
    }
    solr.unload("leaky");
    ShelfFixture.await("closed cores", () -> generations.stream().allMatch(SolrCore::isClosed));
    ShelfFixture.await(
        "closed readers", () -> readers.stream().allMatch(r -> r.getRefCount() == 0));
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().matches("(?i)(doublet|dedup).*") && !before.contains(thread)) {
        thread.join(15_000);
        assertThat(thread.isAlive()).as(thread + Arrays.toString(thread.getStackTrace())).isFalse();
      }
    }
  }

  @Test
  void answersStayConsistentWhileEverythingChanges() {
    Http core = filled("busy", Configset.standard());
    int rounds = 25;
    List<IntConsumer> changes =
        List.of(
            i ->
                core.index(
                    List.of(ShelfFixture.invented("x" + i, i), ShelfFixture.invented("y" + i, i))),
            i ->
                core.post(
                    "/dedup/models", Map.of("activate", i % 2 == 0 ? "articles" : "weighted")),
            i -> core.post("/dedup/feedback", ShelfFixture.vote("b", "c", "w" + i % 2)),
            i -> {
              ShelfFixture.decide(core, "a1", "a2", i % 2 == 0);
              assertThat(Json.ids(core.select("q", "id:(a1 a2)", "dedup", "true")))
                  .hasSize(1 + i % 2);
            });
    CompletableFuture<Void> all =
        CompletableFuture.allOf(
            changes.stream()
                .map(
                    change ->
                        ShelfFixture.meanwhile(() -> IntStream.range(0, rounds).forEach(change)))
                .toArray(CompletableFuture[]::new));
    do {
      JsonNode page = core.select("q", "*:*", "dedup", "true", "rows", "1000");
      List<String> shown = Json.ids(page);
      assertThat(shown).doesNotHaveDuplicates().hasSize(page.at("/response/numFound").asInt());
      Set<String> records = new HashSet<>(shown);
      records.addAll(page.at("/dedup/groups").findValuesAsText("id"));
      assertThat(records).hasSize(page.at("/dedup/numRecords").asInt());
      assertThat(shown.stream().filter(id -> id.matches("[xy].*")).map(id -> id.substring(1)))
          .doesNotHaveDuplicates();
    } while (!all.isDone());
    all.join();
    assertThat(ShelfFixture.works(core)).isEqualTo(3 + rounds);
  }

  @Test
  void aSearcherServesOnlyOnceItsGroupsAreReady() {
    Http core = filled("warming", Configset.standard());
    int before = core.awaitSettled().path("groups").asInt();
    core.index(
        IntStream.range(0, 2000).mapToObj(i -> ShelfFixture.invented("w" + i, i / 2)).toList());
    // Unlike a search or the status, metrics neither ask for groups nor wait for them.
    JsonNode metrics =
        solr.http().get("/admin/metrics", "key", "solr.core.warming:QUERY.dedup.groups");
    assertThat(metrics.get("metrics").elements().next().asInt())
        .isGreaterThan(before)
        .isEqualTo(core.awaitSettled().path("groups").asInt());
  }
}
