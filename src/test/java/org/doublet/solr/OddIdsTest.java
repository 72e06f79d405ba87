package org.doublet.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.ShelfFixture.assertRefused;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every route that takes or gives ids, with ids that trip up parsers. */
class OddIdsTest {
  private static LocalSolr solr;

  @BeforeAll
  static void start() {
    solr = LocalSolr.start();
  }

  @AfterAll
  static void stop() {
    solr.close();
  }

  static List<List<String>> ids() {
    return List.of(
        List.of("a, \"b\" c", "doi:10.1/x\\y'z", "{!lucene}*:* OR (", "=1+1;é😀"),
        List.of(" lead and trail ", "a|b\tc", "$x}%20&y=#", "-"));
  }

  @ParameterizedTest
  @MethodSource("ids")
  void textIds(List<String> ids) {
    useEverywhere(solr.createCore("text" + Math.abs(ids.hashCode())), ids);
  }

  @Test
  void numericIds() {
    Http core = solr.createCore("numeric", withNumericKey(Configset.standard()));
    useEverywhere(core, List.of("7", "-12", "9007199254740993", "0"));
    core.post("/dedup/decisions", "[{\"a\":7,\"b\":9007199254740993,\"duplicate\":false}]");
    for (String unknown : List.of("seven", "007", "1e99", "8")) {
      assertRefused(
          core.tryPost("/dedup/decisions", ShelfFixture.decision("0", unknown, true)),
          400,
          unknown);
      assertRefused(core.tryPost("/dedup/compare", Map.of("a", "0", "b", unknown)), 400, unknown);
    }
  }

  static Configset withNumericKey(Configset config) {
    return config
        .editSchema(
            schema -> schema.replaceAll("(<field name=\"(id|_root_)\"\\s+type=\")\\w+", "$1number"))
        .addToSchema(
            "<fieldType name=\"number\" class=\"solr.TrieLongField\" docValues=\"true\"/>");
  }

  /** The first two ids are copies of one paper. */
  static void useEverywhere(Http core, List<String> ids) {
    String a = ids.get(0);
    String twin = ids.get(1);
    String b = ids.get(2);
    String c = ids.get(3);
    core.index(ShelfFixture.records(a, twin, b, c));
    core.awaitSettled();

    JsonNode groups = core.select("q", "*:*", "dedup", "true").at("/dedup/groups");
    assertThat(groups.findValuesAsText("id")).containsExactlyInAnyOrder(a, twin);
    assertThat(Json.texts(core.get("/dedup/groups").at("/groups/0"))).containsOnly(a, twin);
    for (String id : ids) {
      assertThat(Json.ids(core.select("q", "{!dedupVersions}" + id))).contains(id);
    }
    JsonNode compared = core.post("/dedup/compare", Map.of("a", a, "b", twin));
    assertThat(compared.at("/results/0/duplicate").asBoolean()).isTrue();
    JsonNode matches = core.post("/dedup/match", ShelfFixture.records("1", "2", "3", "4").get(2));
    assertThat(matches.at("/matches/0/id").asText()).isEqualTo(b);
    JsonNode people = core.get("/dedup/authors", "name", "Leslie Lamport").at("/authors/0");
    assertThat(Json.texts(people.path("records"))).containsExactly(b);
    assertThat(Json.ids(core.select("q", "*:*", "dedup.author", people.path("author").asText())))
        .containsExactly(b);

    core.post(
        "/dedup/feedback",
        List.of(ShelfFixture.vote(b, c, "w1"), ShelfFixture.vote(twin, c, "w1")));
    core.post("/dedup/feedback", ShelfFixture.vote(a, b, "w1"));
    assertThat(core.tryGet("/dedup/tasks/export").orThrow().body()).contains(b, c);
    assertThat(core.get("/dedup/feedback", "id", c).path("numFound").asInt()).isEqualTo(2);
    byte[] csv = core.tryGet("/dedup/feedback", "format", "csv").body().getBytes(UTF_8);
    JsonNode imported =
        core.send("POST", "/dedup/feedback/import", "text/csv", csv).orThrow().json();
    assertThat(imported.path("unchanged").asInt()).isEqualTo(3);

    core.post("/dedup/choices", Map.of("id", twin, "field", "title"));
    ShelfFixture.decide(core, b, c, true);
    assertThat(ShelfFixture.works(core)).isEqualTo(2);
    ShelfFixture.decide(core, twin, a, false);
    assertThat(ShelfFixture.works(core)).isEqualTo(3);
    core.post("/dedup/venues", Map.of("resolve", true), "wait", "true");
    assertThat(core.get("/dedup/venues").path("venues")).hasSize(1);
  }
}
