package org.doublet.solr.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.data.GroupingFigures;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.doublet.tools.solr.Reply;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;

/** What {@code dedup.level=work} promises, over HTTP. */
class WorkLevelTest {
  private static final String RECORDS =
      """
      [{"id": "a-preprint", "title": "Night work and wound healing after knee surgery", "authors": ["Vance, Orla", "Petrov, Ilya"],
        "year": "2020", "venue": "medRxiv", "doi": "10.1101/2020.05.04.20090001", "abstract": "First results.", "source": "open"},
       {"id": "b-article", "title": "Night work and wound healing after knee surgery", "authors": ["Vance, Orla", "Petrov, Ilya"],
        "year": "2021", "venue": "Joint Care", "volume": "12", "pages": "101-112", "source": "open"},
       {"id": "c-marked", "title": "RETRACTED: Night work and wound healing after knee surgery", "authors": ["Vance, O.", "Petrov, I."],
        "year": "2021", "venue": "Joint Care", "volume": "12", "pages": "101-112", "doi": "10.5555/jc.77", "source": "closed"},
       {"id": "novel", "title": "The winter ferry", "authors": ["Halloran, Maeve"], "year": "1981", "publisher": "Corbel", "type": "Book"},
       {"id": "reprint", "title": "The winter ferry : a novel", "authors": ["Halloran, Maeve"], "year": "2003", "publisher": "Tern", "type": "Book"},
       {"id": "spoken", "title": "The winter ferry", "authors": ["Halloran, Maeve"], "year": "2010", "type": "Audiobook"},
       {"id": "unlinked", "title": "Le bac des glaces", "authors": ["Halloran, Maeve"], "year": "1985", "type": "Book"}]
      """;

  @AutoClose private static final LocalSolr SOLR = LocalSolr.start();

  private Http core;

  @BeforeEach
  void index(TestInfo test) {
    core = SOLR.createCore(test.getTestMethod().orElseThrow().getName());
    core.index(RECORDS);
  }

  private JsonNode works(String... params) {
    return core.select(
        PageReader.with(
            params, "q", "*:*", "dedup", "true", "dedup.level", "work", "sort", "id asc"));
  }

  private JsonNode decide(String a, String b, Boolean same, String level) {
    Map<String, Object> decision = new HashMap<>(Map.of("a", a, "b", b, "level", level));
    decision.put("duplicate", same);
    return core.post("/dedup/decisions", decision);
  }

  @Test
  void aWorkListsItsEditionsAndMergesWithinTheHeads() {
    assertThat(core.awaitSettled().has("works")).isFalse();
    JsonNode found = works();
    assertThat(core.awaitSettled().path("works").asInt()).isEqualTo(2);
    assertThat(Json.ids(found)).containsExactly("b-article", "novel", "unlinked");
    assertThat(found.at("/response/docs/0/doi").asText()).isEqualTo("10.5555/jc.77");
    assertThat(found.at("/response/docs/0").has("abstract")).isFalse();
    JsonNode paper = found.at("/dedup/groups/b-article");
    assertThat(paper.path("size").asInt()).isEqualTo(3);
    assertThat(paper.at("/editions/0/versions").findValuesAsText("id"))
        .containsExactly("b-article", "c-marked");
    assertThat(paper.findValuesAsText("relation")).containsExactly("same", "preprint");
    assertThat(found.at("/dedup/groups/novel").findValuesAsText("relation"))
        .containsExactly("same", "edition", "format");

    JsonNode few = works("dedup.editions", "2", "dedup.versions", "0").at("/dedup/groups/novel");
    assertThat(few.path("numEditions").asInt()).isEqualTo(3);
    assertThat(few.findValuesAsText("id")).containsExactly("novel", "reprint");

    JsonNode picked = works("dedup.head", "year asc", "dedup.explain", "true");
    assertThat(picked.at("/dedup/groups/a-preprint/editions"))
        .extracting(edition -> edition.path("relation").asText())
        .containsExactly("same", "published");
    assertThat(
            works("dedup.explain", "true")
                .at("/dedup/groups/b-article/versions")
                .findValuesAsText("relation"))
        .contains("same", "preprint");
    assertThat(picked.at("/dedup/groups/a-preprint/versions/1/explain/reason").asText())
        .isEqualTo("title and creators agree");
    assertThat(Json.ids(works("fq", "year:2020"))).containsExactly("a-preprint");

    core.delete("b-article", "c-marked");
    assertThat(Json.ids(works())).containsExactly("a-preprint", "novel", "unlinked");
  }

  @Test
  void thePublishedVersionLeadsARecordOfUnknownStage() {
    core.index(
        """
        [{"id": "0-bare", "title": "Night work and wound healing after knee surgery", "authors": ["Vance, Orla", "Petrov, Ilya"], "year": "2020"}]
        """);
    decide("0-bare", "a-preprint", false, "edition");
    decide("0-bare", "b-article", false, "edition");
    assertThat(works().at("/dedup/groups/b-article/numEditions").asInt()).isEqualTo(3);
    assertThat(Json.ids(works("fq", "year:2020"))).containsExactly("0-bare");
  }

  @Test
  void aProfileSaysWhatAWorkJoins() {
    core =
        SOLR.createCore(
            "joins",
            Configset.standard()
                .withDedupSettings(
                    "<lst name=\"profile\"><str name=\"workJoins\">edition,translation</str></lst>"));
    core.index(RECORDS);
    assertThat(Json.ids(works()))
        .containsExactly("a-preprint", "b-article", "novel", "spoken", "unlinked");
    assertThat(
            core.post(
                    "/dedup/compare",
                    List.of(Map.of("a", "novel", "b", "spoken")),
                    "dedup.level",
                    "work")
                .findValuesAsText("reason"))
        .containsExactly("the profile's workJoins leaves out 'format'");
    decide("novel", "spoken", true, "work");
    assertThat(Json.ids(works())).doesNotContain("spoken");
  }

  @Test
  void anExplanationNamesItsObjections() {
    Object omnibus =
        Map.of("title", "The winter ferry and other stories", "authors", "Halloran, Maeve");
    JsonNode compared =
        core.post(
            "/dedup/compare", List.of(Map.of("a", "novel", "b", omnibus)), "dedup.level", "work");
    assertThat(Json.texts(compared.findValue("objections"))).startsWith("omnibus");
  }

  @Test
  void onlyAMemberThatPassesTheFiltersMarksItsGroupRetracted() {
    JsonNode edition =
        core.select("q", "*:*", "dedup", "true", "sort", "id asc", "fl", "id")
            .at("/dedup/groups/b-article");
    assertThat(edition.path("retracted").asBoolean()).isTrue();
    assertThat(edition.path("versions"))
        .extracting(version -> version.has("retracted"))
        .containsExactly(false, true);
    JsonNode work =
        works("dedup.head", "year asc", "dedup.versions", "0").at("/dedup/groups/a-preprint");
    assertThat(work.path("retracted").asBoolean()).isTrue();
    assertThat(work.path("editions"))
        .extracting(each -> each.has("retracted"))
        .containsExactly(false, true);
    JsonNode open = works("fq", "source:open");
    assertThat(open.at("/dedup/groups/b-article/size").asInt()).isEqualTo(2);
    assertThat(open.toString()).doesNotContain("retracted", "c-marked");
  }

  @Test
  void aRetractedRecordIsMarkedWithoutDuplicates() {
    core.delete("a-preprint", "b-article");
    for (String level : List.of("edition", "work")) {
      JsonNode found =
          core.select("q", "id:c-marked OR id:unlinked", "dedup", "true", "dedup.level", level);
      assertThat(found.at("/dedup/groups").toString())
          .isEqualTo("{\"c-marked\":{\"size\":1,\"retracted\":true,\"versions\":[]}}");
    }
  }

  @Test
  void decisionsHoldAtTheirLevelAndImplyTheOther() {
    decide("novel", "unlinked", true, "work");
    decide("novel", "unlinked", false, "edition");
    decide("b-article", "c-marked", false, "edition");
    assertThat(Json.ids(works())).containsExactly("b-article", "novel");
    assertThat(core.select("q", "*:*", "dedup", "true").at("/response/numFound").asInt())
        .isEqualTo(7);

    assertThat(decide("b-article", "c-marked", true, "edition").path("contradictions")).isEmpty();
    assertThat(
            decide("b-article", "c-marked", false, "work").at("/contradictions/0/level").asText())
        .isEqualTo("work");
    assertThat(Json.ids(core.select("q", "{!dedupVersions}c-marked"))).containsExactly("c-marked");
    decide("b-article", "c-marked", null, "work");
    assertThat(Json.ids(core.select("q", "{!dedupVersions}c-marked"))).hasSize(2);

    SOLR.restart();
    assertThat(Json.ids(works())).containsExactly("b-article", "novel");
    assertThat(core.get("/dedup/decisions", "level", "work").path("numFound").asInt()).isEqualTo(1);
    assertThat(core.get("/dedup/status").path("labels").asInt()).isEqualTo(2);
  }

  @Test
  void theExampleCollectionShowsEachKindOfWork() {
    core.deleteAll();
    core.index(Dataset.example().documents());
    List<List<String>> works = new ArrayList<>();
    core.get("/dedup/groups", "dedup.level", "work")
        .path("groups")
        .forEach(work -> works.add(Json.texts(work)));
    GroupingFigures figures = GroupingFigures.of(Dataset.example().works(), works);
    assertThat(figures.hidden()).isZero();
    assertThat(figures.recordF1()).isGreaterThan(0.97);
    assertThat(relations("\"name of the rose\""))
        .containsExactly("same", "translation", "format", "translation");
    assertThat(relations("dexamethasone")).containsExactly("same", "preprint");
    assertThat(
            core.select("q", "hyperplasia", "dedup", "true")
                .at("/dedup/groups")
                .findValues("retracted"))
        .isNotEmpty();
  }

  private List<String> relations(String query) {
    return core.select("q", query, "dedup", "true", "dedup.level", "work", "sort", "id asc")
        .findValuesAsText("relation");
  }

  @Test
  void decisionsOnWorksContradictEachOtherThroughCopies() {
    core.index(
        """
        [{"id": "novel-copy", "title": "The winter ferry", "authors": ["Halloran, Maeve"], "year": "1981", "publisher": "Corbel", "type": "Book"}]
        """);
    assertThat(decide("b-article", "novel", false, "work").path("contradictions")).isEmpty();

    JsonNode found = decide("c-marked", "novel-copy", true, "work").path("contradictions");

    assertThat(found).hasSize(1);
    assertThat(Json.texts(found.at("/0/chain")))
        .containsExactly("b-article", "c-marked", "novel-copy", "novel");
    assertThat(core.awaitSettled().path("contradictions").asInt()).isEqualTo(1);
    assertThat(core.get("/dedup/decisions", "fq", "-id:c-marked").path("contradictions")).isEmpty();
    assertThat(decide("novel", "novel-copy", false, "edition").path("contradictions")).isEmpty();
  }

  @Test
  void aLevelIsHonouredOrRefusedButNeverDropped() {
    Map<String, Object> said =
        new HashMap<>(Map.of("a", "novel", "b", "unlinked", "duplicate", true, "voter", "ann"));
    for (String name : List.of("level", "dedup.level")) {
      core.post("/dedup/decisions", said, name, "work");
      assertThat(core.get("/dedup/decisions", name, "work").path("decisions")).hasSize(1);
      assertThat(core.get("/dedup/decisions", name, "edition").path("decisions")).isEmpty();
    }
    byte[] file = "a,b,duplicate\nunlinked,novel,yes".getBytes(StandardCharsets.UTF_8);
    assertThat(
            core.send("POST", "/dedup/decisions", "text/csv", file, "level", "work")
                .json()
                .path("unchanged")
                .asInt())
        .isOne();
    assertThat(core.tryPost("/dedup/feedback", said, "level", "work").status()).isEqualTo(400);

    said.put("level", "work");
    assertThat(core.tryPost("/dedup/feedback", said).error()).contains("votes are on editions");
    for (Object level : List.of("edition", "expert", 3)) {
      said.put("level", level);
      assertThat(core.post("/dedup/feedback", said).path("accepted").asInt()).isEqualTo(1);
    }
    said.put("level", "edition");
    core.post("/dedup/decisions", said, "level", "work");
    assertThat(core.get("/dedup/decisions", "level", "edition").path("decisions")).hasSize(1);
  }

  @Test
  void routesTakeTheLevel() {
    assertThat(
            Json.ids(
                core.select(
                    "q", "{!dedupVersions level=work}spoken", "sort", "id asc", "dedup", "true")))
        .containsExactly("novel", "reprint", "spoken");
    assertThat(
            Json.ids(
                core.select("q", "{!dedupVersions level=edition}spoken", "dedup.level", "work")))
        .containsExactly("spoken");
    assertThat(
            core.tryGet(
                    "/dedup/groups", "dedup.level", "work", "format", "csv", "fq", "-source:closed")
                .body()
                .lines())
        .hasSize(6);

    Object pairs =
        List.of(
            Map.of("a", "b-article", "b", "a-preprint"),
            Map.of("a", "b-article", "b", "c-marked"),
            Map.of("a", "novel", "b", "unlinked"));
    JsonNode compared = core.post("/dedup/compare", pairs, "dedup.level", "work");
    assertThat(compared.findValuesAsText("duplicate")).containsExactly("true", "true", "false");
    assertThat(compared.findValuesAsText("relation")).containsExactly("preprint", "same");
    assertThat(core.post("/dedup/compare", pairs).findValuesAsText("duplicate"))
        .containsExactly("false", "true", "false");

    Object braille =
        Map.of(
            "title", "Winter ferry", "authors", "M. Halloran", "year", "1995", "type", "Braille");
    JsonNode matches = core.post("/dedup/match", braille, "dedup.level", "work");
    assertThat(matches.findValuesAsText("id"))
        .containsExactlyInAnyOrder("novel", "reprint", "spoken");
    assertThat(matches.findValuesAsText("duplicate")).containsOnly("true");

    for (Reply refused :
        List.of(
            core.tryGet("/select", "q", "*:*", "dedup", "true", "dedup.level", "opus"),
            core.tryGet("/select", "q", "{!dedupVersions level=opus}novel"),
            core.tryPost(
                "/dedup/decisions",
                Map.of("a", "novel", "b", "spoken", "duplicate", true, "level", "opus")))) {
      assertThat(refused.status()).isEqualTo(400);
      assertThat(refused.error()).contains("level", "one of edition, work");
    }
  }
}
