package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalCloud;
import org.doublet.tools.solr.Reply;
import org.doublet.tools.solr.SolrHome;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Two nodes under Basic authentication, which also shows that the store works there. */
class CloudPermissionsTest extends PermissionsTest {
  private static final String RARE_POLLS =
      "<lst name='store'><int name='pollSeconds'>3600</int></lst>";

  private static LocalCloud cloud;

  @BeforeAll
  static void start() throws IOException {
    SolrHome home = securedHome();
    System.setProperty("solr.allowPaths", home.path().toString());
    cloud = LocalCloud.start(2, home);
    fill(cloud.createCollection("books", filtered(), "numShards", "2"));
  }

  @AfterAll
  static void stop() {
    cloud.close();
    System.clearProperty("solr.allowPaths");
  }

  @Override
  Http books() {
    return cloud.collection("books", 1);
  }

  @Override
  Http companion() {
    return cloud.collection("books_dedup", 1);
  }

  @Override
  Http create(String name, Configset config) {
    return cloud.createCollection(name, config, "numShards", "2");
  }

  @Test
  void racingFirstWritesCreateOneStoreAndShowOnEveryNodeAtOnce() {
    cloud
        .createCollection(
            "raced", Configset.standard().withDedupSettings(RARE_POLLS), "numShards", "2")
        .index(IntStream.range(0, 21).mapToObj(i -> ShelfFixture.invented("r" + i, i)).toList());
    List<Http> nodes = List.of(cloud.collection("raced", 0), cloud.collection("raced", 1));
    nodes.forEach(node -> assertThat(ShelfFixture.count(node, "decisions")).isZero());
    assertThat(Json.texts(cloud.admin("LIST").path("collections"))).doesNotContain("raced_dedup");

    IntStream.rangeClosed(1, 20)
        .mapToObj(
            i ->
                ShelfFixture.meanwhile(
                    () -> ShelfFixture.decide(nodes.get(i % 2), "r0", "r" + i, false)))
        .toList()
        .forEach(CompletableFuture::join);
    nodes.forEach(node -> assertThat(ShelfFixture.count(node, "decisions")).isEqualTo(20));
    nodes.get(0).post("/dedup/models", Map.of("activate", "books"));
    assertThat(ShelfFixture.activeModel(nodes.get(1))).isEqualTo("books");
  }

  @Test
  void nodesCompactTheStoreTogether() {
    Http books =
        create(
            "compacted",
            Configset.standard()
                .withDedupSettings("<lst name='store'><int name='pollSeconds'>1</int></lst>"));
    books.index(ShelfFixture.records());
    ShelfFixture.decide(books, "a1", "a2", false);
    ShelfFixture.decide(books, "a1", "c", false);
    books.post("/dedup/decisions", "{\"a\":\"a1\",\"b\":\"c\",\"duplicate\":null}");
    Http store = cloud.collection("compacted_dedup", 0);
    IntPredicate holdsDecision =
        write ->
            store
                .get("/dedup/internal/log", "id", "" + write)
                .at("/doc/changes")
                .asText()
                .contains(",\"decision\",");
    ShelfFixture.await("compaction", () -> !holdsDecision.test(2));
    assertThat(holdsDecision.test(1)).isTrue();
    for (int node = 0; node < 2; node++) {
      JsonNode decisions =
          cloud.collection("compacted", node).get("/dedup/decisions", "values", "true");
      assertThat(decisions.findValuesAsText("title")).hasSize(2);
    }
  }

  @Test
  void manyIdsFitALowLimitOnForms() {
    Http books =
        create(
            "narrow",
            Configset.standard()
                .editSolrconfig(
                    xml ->
                        xml.replace(
                            "<requestDispatcher>",
                            "<requestDispatcher><requestParsers formdataUploadLimitInKB='4'/>")));
    books.index(
        IntStream.range(0, 600)
            .mapToObj(i -> ShelfFixture.invented("запись/" + i, i / 2))
            .toList());
    books.awaitSettled();
    assertThat(books.get("/dedup/groups", "fq", "source:open").path("groups")).hasSize(300);
  }

  @Test
  void aSubqueryCannotReadTheStore() {
    Http books =
        cloud.createCollection(
            "nosy", Configset.standard(), "numShards", "1", "replicationFactor", "2");
    books.index(ShelfFixture.records());
    ShelfFixture.decide(books, "a1", "a2", false);
    List<String> cores = new ArrayList<>();
    cloud.node(0).get("/admin/cores").get("status").fieldNames().forEachRemaining(cores::add);
    String store =
        cores.stream().filter(name -> name.startsWith("nosy_dedup")).findFirst().orElseThrow();
    Http reader = cloud.collection("nosy", 0).as("reader", PASSWORD);

    Reply reply =
        reader.tryGet(
            "/select",
            "q",
            "id:a1",
            "fl",
            "id,x:[subquery fromIndex=" + store + "]",
            "x.qt",
            "/dedup/internal/log",
            "x.ids",
            "1");
    assertThat(reply.status()).as(reply.body()).isEqualTo(403);
    assertThat(
            reader
                .select("q", "id:a1", "fl", "id,x:[subquery]", "x.q", "id:a2")
                .at("/response/docs/0/x/numFound")
                .asInt())
        .isEqualTo(1);
  }

  @Test
  void oddAndNumericIdsWorkAcrossShards() {
    OddIdsTest.useEverywhere(
        cloud.createCollection("odd", Configset.standard(), "numShards", "2"),
        OddIdsTest.ids().get(0));
    OddIdsTest.useEverywhere(
        cloud.createCollection(
            "numeric", OddIdsTest.withNumericKey(Configset.standard()), "numShards", "2"),
        List.of("7", "-12", "9007199254740993", "0"));
  }

  @Test
  void theStoreOutlivesItsLeaderAndComesBackFromABackup() {
    Http main =
        cloud.createCollection(
            "kept", Configset.standard(), "numShards", "1", "replicationFactor", "2");
    main.index(ShelfFixture.records());
    ShelfFixture.decide(main, "a1", "a2", false);
    String location = System.getProperty("solr.allowPaths");
    cloud.node(0).at("/kept_dedup").commit();
    cloud.admin("BACKUP", "collection", "kept_dedup", "name", "saved", "location", location);

    int leader = cloud.leaderNode("kept_dedup", "shard1");
    Http survivor = cloud.collection("kept", 1 - leader);
    cloud.stopNode(leader);
    try {
      cloud.awaitActive("kept_dedup");
      cloud.awaitActive("kept");
      ShelfFixture.decide(survivor, "b", "c", true);
    } finally {
      cloud.startNode(leader);
      Json.texts(cloud.admin("LIST").path("collections")).forEach(cloud::awaitActive);
    }
    assertThat(ShelfFixture.count(cloud.collection("kept", leader), "decisions")).isEqualTo(2);

    cloud.admin("RESTORE", "collection", "kept_dedup", "name", "saved", "location", location);
    for (int node = 0; node < 2; node++) {
      Http kept = cloud.collection("kept", node);
      ShelfFixture.await("the backup", () -> ShelfFixture.count(kept, "decisions") == 1);
    }
    ShelfFixture.decide(survivor, "a1", "c", false);
    assertThat(ShelfFixture.count(cloud.collection("kept", leader), "decisions")).isEqualTo(2);
  }
}
