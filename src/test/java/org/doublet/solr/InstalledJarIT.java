package org.doublet.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.doublet.solr.ShelfFixture.assertRefused;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.Reply;
import org.doublet.tools.solr.SolrHome;
import org.doublet.tools.solr.SolrProcess;
import org.doublet.tools.solr.StockSolr;
import org.junit.jupiter.api.Test;

/**
 * The packaged jar in a stock Solr with a small heap, under the security manager where Java still
 * has one. The properties {@code install.solr} and {@code install.java} choose other versions.
 */
class InstalledJarIT {
  private static final int LAST_JAVA_WITH_SECURITY_MANAGER = 23;

  private static SolrProcess start(SolrHome home) throws IOException {
    SolrProcess.Options standard = SolrProcess.Options.defaults();
    Path java = Path.of(System.getProperty("install.java", standard.javaHome().toString()));
    String version = System.getProperty("install.solr", standard.solrVersion());
    SolrProcess.Options options =
        standard
            .withSolrVersion(version)
            .withJavaHome(java)
            .withJvmFlags("-Xmx256m", "-XX:+ExitOnOutOfMemoryError", "-XX:TieredStopAtLevel=1");
    if (releaseOf(java) <= LAST_JAVA_WITH_SECURITY_MANAGER) {
      try (InputStream policy = InstalledJarIT.class.getResourceAsStream("solr.policy")) {
        home.withFile("solr.policy", new String(policy.readAllBytes(), UTF_8));
      }
      options =
          options.withJvmFlags(
              "-Djava.security.manager",
              "-Djava.security.policy=" + home.path().resolve("solr.policy"),
              "-Dsolr.jars=" + commonFolder(StockSolr.classPath(version)));
    }
    return SolrProcess.start(home, options);
  }

  private static int releaseOf(Path javaHome) throws IOException {
    String release = Files.readString(javaHome.resolve("release"));
    return Integer.parseInt(release.replaceFirst("(?s).*JAVA_VERSION=\"(\\d+).*", "$1"));
  }

  private static Path commonFolder(List<Path> files) {
    Path folder = files.get(0);
    for (Path file : files) {
      while (!file.startsWith(folder)) {
        folder = folder.getParent();
      }
    }
    return folder;
  }

  @Test
  void worksFromASharedLibWithAManagedSchemaAndRefusesWhatWouldFillTheHeap() throws IOException {
    try (SolrProcess solr = start(SolrHome.temporary().withSharedPlugin())) {
      Http core =
          solr.createCore(
              "c",
              Configset.standard()
                  .editSolrconfig(text -> text.replace("ClassicIndex", "ManagedIndex")));
      core.index(ShelfFixture.records());
      core.post("/schema", "{\"add-field\":{\"name\":\"shelf\",\"type\":\"string\"}}");
      useEveryPart(core);
      takesLargeRealInput(core);
      refusesHugeInput(core);
      assertThat(solr.log())
          .doesNotContain("NoSuchMethodError", "AccessControlException", "OutOfMemoryError");
    }
  }

  static void useEveryPart(Http core) {
    OddIdsTest.useEverywhere(emptied(core), OddIdsTest.ids().get(0));
    emptied(core).index(ShelfFixture.records());
    JsonNode found =
        core.select(
            "q",
            "title:relational",
            "dedup",
            "true",
            "dedup.explain",
            "true",
            "hl",
            "true",
            "facet",
            "true",
            "facet.field",
            "year",
            "dedup.venue.facet",
            "true");
    assertThat(found.at("/facet_counts/facet_fields/year").toString()).startsWith("[\"1970\",1,");
    JsonNode auto =
        core.select(
            "q",
            "*:*",
            "dedup",
            "auto",
            "dedup.level",
            "work",
            "facet",
            "true",
            "facet.field",
            "source",
            "json.facet",
            "{years:{terms:year}}");
    assertThat(auto.at("/facet_counts/facet_fields/source")).hasToString("[\"open\",3]");
    assertThat(auto.at("/facets/years/buckets").findValuesAsText("count"))
        .containsExactly("1", "1", "1");
    for (String learner : List.of("evolutionary", "forest")) {
      JsonNode job = core.post("/dedup/train", ShelfFixture.training(learner, 60), "wait", "true");
      assertThat(ShelfFixture.activeModel(core)).isEqualTo(job.path("model").asText());
    }
    core.post("/dedup/models", Map.of("activate", "articles"));
    core.post("/dedup/rekey", "{}", "wait", "true");
    for (String path : ShelfFixture.readings(core)) {
      Reply reply = core.tryGet(path, "voter", "w", "suggest", "cod");
      assertThat(reply.status()).as(path + reply.body()).isLessThan(500);
    }
  }

  private static Http emptied(Http core) {
    core.deleteAll();
    return core;
  }

  private static void takesLargeRealInput(Http core) {
    List<String> consortium =
        IntStream.range(0, 3000)
            .mapToObj(i -> ShelfFixture.invented("", i).get("authors") + "")
            .toList();
    List<Map<String, Object>> records = new ArrayList<>();
    for (String id : List.of("boson1", "boson2")) {
      Map<String, Object> record = new HashMap<>(ShelfFixture.invented(id, 1));
      record.put("authors", consortium);
      records.add(record);
    }
    records.add(
        Map.of("id", "long", "title", "word ".repeat(400_000), "venue", "{<&".repeat(99_000)));
    records.add(
        Map.of("id", "unbroken", "title", "x".repeat(99_000), "authors", "y".repeat(99_000)));
    IntStream.range(10, 510).forEach(i -> records.add(ShelfFixture.invented("r" + i, i)));
    core.index(records);
    assertThat(Json.ids(core.select("q", "id:boson*", "dedup", "true", "fl", "id"))).hasSize(1);

    List<?> votes =
        IntStream.range(0, 25_000)
            .mapToObj(
                i -> ShelfFixture.vote("r" + (10 + i % 250), "r" + (260 + i % 250), "w" + i / 250))
            .toList();
    assertThat(core.post("/dedup/feedback", votes).path("accepted").asInt()).isEqualTo(25_000);
  }

  private static void refusesHugeInput(Http core) {
    int before = ShelfFixture.count(core, "feedback");
    String spaces = " ".repeat(33 << 20);
    assertRefused(core.tryPost("/dedup/feedback", spaces), 413, "limits.bodyMegabytes");
    assertRefused(
        core.tryPost("/dedup/feedback", "[" + "0,".repeat(50_000) + "0]"), 413, "batchSize");
    String lists = "[" + "[],".repeat(5_000_000) + "[]]";
    List<CompletableFuture<Void>> together = new ArrayList<>();
    for (String body : List.of(lists, lists, lists, lists, "[" + "{},".repeat(1_900_000) + "{}]")) {
      together.add(
          ShelfFixture.meanwhile(
              () -> {
                Reply reply = core.tryPost("/dedup/compare", body);
                assertThat(reply.status()).isIn(413, 429);
                assertThat(reply.error()).contains("limit");
              }));
    }
    together.forEach(CompletableFuture::join);
    assertThat(ShelfFixture.count(core, "feedback")).isEqualTo(before);
  }

  @Test
  void fromACoresLibAKillLosesNothingAcknowledged() throws IOException {
    try (SolrProcess solr = start(SolrHome.temporary().withPluginIn("c"))) {
      Http core = solr.createCore("c");
      core.index(ShelfFixture.records());
      solr.reload("c");
      core.post("/dedup/train", ShelfFixture.training("evolutionary", 40), "wait", "true");
      AtomicInteger votes = new AtomicInteger();
      AtomicInteger copies = new AtomicInteger();
      AtomicInteger trainings = new AtomicInteger();
      List<CompletableFuture<Void>> clients =
          List.of(
              untilKilled(votes, i -> core.post("/dedup/feedback", twoVotes(i))),
              untilKilled(
                  copies,
                  i ->
                      core.add(
                          List.of(
                              ShelfFixture.invented("x" + i, i),
                              ShelfFixture.invented("y" + i, i)))),
              untilKilled(
                  trainings,
                  i ->
                      core.post(
                          "/dedup/train", ShelfFixture.training("forest", 60), "wait", "true")));
      ShelfFixture.await(
          "work", () -> votes.get() > 20 && copies.get() > 20 && trainings.get() > 0);
      ShelfFixture.decide(core, "a1", "a2", false);
      solr.kill();
      clients.forEach(CompletableFuture::join);
      solr.restart();

      // The request in flight may have been stored, but then whole.
      assertThat(ShelfFixture.count(core, "feedback")).isIn(2 * votes.get(), 2 * votes.get() + 2);
      assertThat(core.get("/dedup/models").path("models").findValuesAsText("origin"))
          .filteredOn("trained"::equals)
          .hasSizeBetween(trainings.get() + 1, trainings.get() + 2);
      core.post("/dedup/models", Map.of("activate", "articles"));
      ShelfFixture.await(
          "the replayed records",
          () -> core.select("q", "id:y*").at("/response/numFound").asInt() >= copies.get());
      assertThat(core.select("q", "id:x* id:y*", "dedup", "true").at("/response/numFound"))
          .isEqualTo(core.select("q", "id:x*").at("/response/numFound"));
      assertThat(Json.ids(core.select("q", "id:a*", "dedup", "true"))).hasSize(2);
    }
  }

  private static List<?> twoVotes(int voter) {
    return List.of(
        ShelfFixture.vote("b", "c", "w" + voter), ShelfFixture.vote("a1", "a2", "w" + voter));
  }

  /** Repeats a request, counting the acknowledged ones, until the connection breaks. */
  private static CompletableFuture<Void> untilKilled(AtomicInteger done, IntConsumer request) {
    return ShelfFixture.meanwhile(
        () ->
            assertThatThrownBy(
                    () -> {
                      for (; done.get() < 100_000; done.incrementAndGet()) {
                        request.accept(done.get());
                      }
                    })
                .isInstanceOf(UncheckedIOException.class));
  }
}
