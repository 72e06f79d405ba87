package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.doublet.solr.update.IndexInspection;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.doublet.tools.solr.SolrHome;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Opens the homes that releases wrote with the tool upgrade-home, under their own configs. */
class UpgradeTest {
  private static final Path HOMES = Path.of("src/test/resources/org/doublet/solr/homes");

  @TestFactory
  List<DynamicTest> everyReleasedHomeOpensWhole() throws IOException {
    try (Stream<Path> archives = Files.list(HOMES)) {
      List<DynamicTest> tests =
          archives
              .map(zip -> DynamicTest.dynamicTest(zip.getFileName().toString(), () -> open(zip)))
              .toList();
      assertThat(tests).isNotEmpty();
      return tests;
    }
  }

  private static void open(Path archive) throws IOException {
    SolrHome home = unpack(archive);
    JsonNode expected = Json.parse(Files.readString(home.path().resolve("expected.json")));
    try (LocalSolr solr = LocalSolr.start(home)) {
      ShelfFixture.await(
          "the update log's replay",
          () -> !Json.ids(solr.core("stories").select("q", "id:uncommitted")).isEmpty());
      for (String name : expected.properties().stream().map(Map.Entry::getKey).toList()) {
        Http core = solr.core(name);
        JsonNode then = expected.required(name);
        assertThat(core.awaitSettled().required("unkeyed").asInt()).as(name).isZero();
        IndexInspection.check(core);
        repeatsItsReplies(core, then);
        groupsWithNewCopies(core, then);
        scoresAsBefore(core, then);
        renewsOlderKeys(core);
      }
      ShelfFixture.decide(solr.core("papers"), "p0a", "p29a", false);
      int decisions = ShelfFixture.count(solr.core("papers"), "decisions");
      solr.reload("papers");
      assertThat(ShelfFixture.count(solr.core("papers"), "decisions")).isEqualTo(decisions);
    }
  }

  private static void repeatsItsReplies(Http core, JsonNode then) {
    for (Map.Entry<String, JsonNode> reply : then.required("replies").properties()) {
      assertHolds(
          core.url() + reply.getKey(),
          inOrder(core.get(reply.getKey())),
          inOrder(reply.getValue()));
    }
    List<JsonNode> models = new ArrayList<>();
    core.get("/dedup/models").required("models").forEach(models::add);
    for (JsonNode model : then.required("models")) {
      assertThat(models).anySatisfy(now -> assertHolds("model", now, model));
    }
    assertThat(models)
        .filteredOn(model -> model.get("kind").asText().equals("forest"))
        .allMatch(model -> model.has("objections") && model.has("final"));
  }

  /** The order of groups is no promise. */
  private static JsonNode inOrder(JsonNode reply) {
    if (reply.get("groups") instanceof ArrayNode groups) {
      List<JsonNode> sorted = new ArrayList<>();
      groups.forEach(sorted::add);
      sorted.sort(Comparator.comparing(JsonNode::toString));
      groups.removeAll().addAll(sorted);
    }
    return reply;
  }

  /** A later release may add members to an object, and nothing else. */
  private static void assertHolds(String place, JsonNode now, JsonNode then) {
    if (then.isObject()) {
      then.properties()
          .forEach(m -> assertHolds(place + "/" + m.getKey(), now.path(m.getKey()), m.getValue()));
    } else if (then.isArray()) {
      assertThat(now).as(place).hasSameSizeAs(then);
      for (int i = 0; i < then.size(); i++) {
        assertHolds(place + "/" + i, now.path(i), then.get(i));
      }
    } else {
      assertThat(now.toString()).as(place).isEqualTo(then.toString());
    }
  }

  private static void groupsWithNewCopies(Http core, JsonNode then) {
    List<JsonNode> copies = new ArrayList<>();
    for (JsonNode record : then.required("records")) {
      // Work 24 was parted by a decision, so its copy could join either half.
      if (record.get("id").asText().matches("\\w(?!24)\\d+a")) {
        copies.add(record.<ObjectNode>deepCopy().put("id", "new-" + record.get("id").asText()));
      }
    }
    int works = ShelfFixture.works(core);
    core.index(copies);
    List<List<String>> groups = new ArrayList<>();
    core.get("/dedup/groups").required("groups").forEach(group -> groups.add(Json.texts(group)));
    assertThat(copies)
        .isNotEmpty()
        .map(copy -> copy.get("id").asText())
        .allSatisfy(
            id ->
                assertThat(groups)
                    .filteredOn(group -> group.contains(id))
                    .as(id)
                    .singleElement()
                    .matches(group -> group.contains(id.substring("new-".length()))));
    assertThat(ShelfFixture.works(core)).isEqualTo(works);
  }

  private static void renewsOlderKeys(Http core) {
    JsonNode before = core.awaitSettled();
    JsonNode groups = inOrder(core.get("/dedup/groups")).required("groups");
    assertThat(before.required("olderKeys").asInt()).isPositive();
    assertThat(before.required("advice").asText()).contains("re-keying would improve");

    JsonNode job = core.post("/dedup/rekey", Map.of(), "wait", "true");

    assertThat(job.findValue("rekeyed")).as("%s", job).isEqualTo(before.get("olderKeys"));
    assertThat(core.awaitSettled().required("olderKeys").asInt()).isZero();
    assertThat(inOrder(core.get("/dedup/groups")).required("groups")).isEqualTo(groups);
  }

  private static void scoresAsBefore(Http core, JsonNode then) {
    for (Map.Entry<String, JsonNode> model : then.required("scores").properties()) {
      core.post("/dedup/models", Map.of("activate", model.getKey()));
      JsonNode results = core.post("/dedup/compare", then.required("pairs")).required("results");
      for (int i = 0; i < model.getValue().size(); i++) {
        assertThat(results.get(i).required("score").asDouble())
            .as("%s on %s", model.getKey(), then.get("pairs").get(i))
            .isCloseTo(model.getValue().get(i).asDouble(), within(1e-6));
      }
    }
  }

  private static SolrHome unpack(Path archive) throws IOException {
    SolrHome home = SolrHome.temporary();
    try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(archive))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = home.path().resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip, file);
      }
    }
    return home;
  }
}
