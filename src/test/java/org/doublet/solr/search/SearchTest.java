package org.doublet.solr.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.doublet.tools.solr.Reply;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
  private static final String RECORDS =
      """
      [{"id":"a","title":"Sleep duration and recall in shift workers","authors":["Petrakis EM"],"year":"2011",
        "venue":"Journal of Applied Chronobiology","volume":"23","pages":"1123-1129","source":"open","rank_i":1},
       {"id":"b","title":"Sleep duration and recall in shift workers.","authors":["Petrakis, Eleni M."],"year":"2011",
        "venue":"J Appl Chronobiol","volume":"23","pages":"1123-9","abstract":"Licensed text","source":"licensed","rank_i":3},
       {"id":"c, \\"3\\"","title":"SLEEP DURATION AND RECALL IN SHIFT WORKERS","authors":["E. M. Petrakis"],"year":"2011",
        "venue":"Journal of Applied Chronobiology","volume":"23","issue":"4","source":"open","rank_i":2},
       {"id":"d","title":"Sleep apnoea among long-haul drivers","authors":["Okafor, Chidi"],"year":"2014","source":"open","rank_i":4}]
      """;
  private static final String ODD_ID = "c, \"3\"";

  @AutoClose private static final LocalSolr SOLR = LocalSolr.start();
  private static Http core;

  @BeforeAll
  static void index() {
    core = SOLR.createCore("search");
    core.index(RECORDS);
  }

  private static JsonNode dedup(String... params) {
    return core.select(PageReader.with(params, "q", "sleep", "dedup", "true", "sort", "id asc"));
  }

  @Test
  void oneResultIsFilledFromItsGroupWithProvenance() {
    JsonNode response = dedup();
    assertThat(Json.ids(response)).containsExactly("a", "d");
    assertThat(response.at("/response/docs/0/abstract").asText()).isEqualTo("Licensed text");
    assertThat(response.at("/dedup/model").asText()).isEqualTo("general");
    assertThat(response.at("/dedup/numRecords").asInt()).isEqualTo(4);
    assertThat(response.at("/dedup/groups")).hasSize(1);
    assertThat(response.at("/dedup/groups/a/size").asInt()).isEqualTo(3);
    assertThat(response.at("/dedup/groups/a/provenance/abstract").asText()).isEqualTo("b");
    assertThat(response.at("/dedup/groups/a/provenance/issue").asText()).isEqualTo(ODD_ID);
  }

  @Test
  void withoutMergingTheHeadIsAsStored() {
    assertThat(dedup("dedup.merge", "false").at("/response/docs/0"))
        .isEqualTo(core.select("q", "id:a").at("/response/docs/0"));
  }

  @Test
  void versionsAreCappedAndTheHeadCanBeChosen() {
    JsonNode group =
        dedup("dedup.head", "rank_i desc", "dedup.versions", "2").at("/dedup/groups/b");
    assertThat(group.get("versions").findValuesAsText("id")).containsExactly("b", "a");
    assertThat(group.get("size").asInt()).isEqualTo(3);
  }

  @Test
  void nothingOfAFilteredMemberShows() {
    JsonNode response = dedup("fq", "source:open", "dedup.explain", "true");
    assertThat(response.at("/dedup/groups/a/size").asInt()).isEqualTo(2);
    assertThat(response.toString()).doesNotContain("Licensed", "Eleni", "\"b\"");
  }

  @Test
  void nothingOutsideTheFieldListShows() {
    JsonNode response = dedup("fl", "id,title", "dedup.explain", "true");
    JsonNode explain = response.at("/dedup/groups/a/versions/1/explain");
    assertThat(explain.get("similarities").fieldNames()).toIterable().containsExactly("title");
    assertThat(explain.get("score").asDouble()).isGreaterThan(0.5);
    assertThat(explain.get("sharedKeys")).isNotEmpty();
    assertThat(response.get("dedup").toString() + response.get("response"))
        .doesNotContain("abstract", "authors", "Petrakis", "source", "volume");
  }

  @Test
  void aliasesGlobsFunctionsAndTransformersKeepWorking() {
    JsonNode result =
        dedup("fl", "key:id,text:abstract,iss*,twice:mul(rank_i,2),note:[value v='x, y'],score")
            .at("/response/docs/0");
    assertThat(result.fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder("key", "text", "issue", "twice", "note", "score");
    assertThat(result.get("text").asText()).isEqualTo("Licensed text");
    assertThat(result.get("twice").asInt()).isEqualTo(2);
  }

  @Test
  void highlightsStatsAndJsonFacetsCoverTheCollapsedResult() {
    JsonNode response =
        dedup(
            "defType",
            "edismax",
            "qf",
            "title",
            "hl",
            "true",
            "hl.fl",
            "title",
            "stats",
            "true",
            "stats.field",
            "rank_i",
            "json.facet",
            "{sources:{type:terms,field:source}}");
    assertThat(response.get("highlighting").fieldNames()).toIterable().containsExactly("a", "d");
    assertThat(response.at("/highlighting/a/title/0").asText()).contains("<em>Sleep</em>");
    assertThat(response.at("/stats/stats_fields/rank_i/sum").asInt()).isEqualTo(5);
    assertThat(response.at("/facets/sources/buckets"))
        .hasToString("[{\"val\":\"open\",\"count\":2}]");
  }

  @Test
  void rerankingOrdersTheHeads() {
    for (Map.Entry<String, String> boost : Map.of("recall", "a", "apnoea", "d").entrySet()) {
      JsonNode response =
          core.select(
              "q",
              "sleep",
              "dedup",
              "true",
              "rq",
              "{!rerank reRankQuery=" + boost.getKey() + " reRankWeight=50}");
      assertThat(Json.ids(response)).hasSize(2).startsWith(boost.getValue());
    }
  }

  @Test
  void searchesThatCanBeStoppedOrAreCollapsedGiveTheSamePage() {
    String[] search = {"q", "sleep recall^5 abstract:licensed", "dedup", "true", "fl", "id,score"};
    JsonNode usual = core.select(search);
    assertThat(Json.ids(usual)).containsExactly("b", "d");
    Map.of("timeAllowed", "60000", "canCancel", "true", "fq", "{!collapse field=rank_i}")
        .forEach(
            (name, value) -> {
              JsonNode answer = core.select(PageReader.with(search, name, value));
              assertThat(answer.at("/response/docs"))
                  .as(name)
                  .isEqualTo(usual.at("/response/docs"));
              assertThat(answer.get("dedup")).as(name).isEqualTo(usual.get("dedup"));
            });
  }

  @Test
  void anElevatedRecordHeadsItsGroupAndBinaryValuesMerge() {
    Configset config =
        Configset.standard()
            .addToSchema(
                "<fieldType name=\"binary\" class=\"solr.BinaryField\"/><field name=\"cover\" type=\"binary\"/>")
            .withFile("elevate.xml", "<elevate/>")
            .addToSolrconfig(
                "<searchComponent name=\"elevator\" class=\"solr.QueryElevationComponent\"><str name=\"config-file\">elevate.xml</str></searchComponent>")
            .editSolrconfig(
                xml -> xml.replace("<str>dedup</str>", "<str>elevator</str><str>dedup</str>"));
    Http elevating = SOLR.createCore("elevating", config);
    elevating.index(RECORDS.replace("\"rank_i\":1", "\"cover\":\"AQID\",\"rank_i\":1"));
    for (String head : List.of("", "rank_i asc")) {
      JsonNode answer =
          elevating.select("q", "sleep", "dedup", "true", "elevateIds", "b", "dedup.head", head);
      assertThat(Json.ids(answer)).containsExactly("b", "d");
      assertThat(answer.at("/response/docs/0/cover").asText()).isEqualTo("AQID");
    }
  }

  @Test
  void aThresholdHoldsForOneRequest() {
    assertThat(Json.ids(dedup("dedup.threshold", "1"))).hasSizeGreaterThan(2);
    assertThat(Json.ids(dedup())).hasSize(2);
  }

  @Test
  void theVersionsLinkListsAllMembersUnderAnyParser() {
    for (String parser : List.of("lucene", "edismax")) {
      assertThat(
              Json.ids(
                  core.select(
                      "q", "{!dedupVersions}" + ODD_ID, "dedup", "true", "defType", parser)))
          .containsExactlyInAnyOrder("a", "b", ODD_ID);
    }
    assertThat(Json.ids(core.select("q", "{!dedupVersions}a", "fq", "source:open")))
        .containsExactlyInAnyOrder("a", ODD_ID);
    assertThat(Json.ids(core.select("q", "{!dedupVersions}d"))).containsExactly("d");
    assertThat(Json.ids(core.select("q", "{!dedupVersions}nobody"))).isEmpty();
  }

  @Test
  void offIsWhatStockSolrGives() {
    Http stock =
        SOLR.createCore(
            "stock",
            Configset.standard().editSolrconfig(xml -> xml.replace("<str>dedup</str>", "")));
    stock.index(RECORDS);
    String[] search = {
      "q",
      "sleep",
      "omitHeader",
      "true",
      "fl",
      "id,title,abstract,score,dedup_features",
      "facet",
      "true",
      "facet.field",
      "source"
    };
    assertThat(core.select(search)).isEqualTo(stock.select(search));
    assertThat(core.select("q", "id:d").at("/response/docs/0").fieldNames())
        .toIterable()
        .filteredOn(name -> name.startsWith("dedup"))
        .containsExactly("dedup_bibkey");
  }

  @ParameterizedTest
  @CsvSource({
    "dedup.versions, 1001",
    "dedup.versions, -1",
    "dedup.versions, many",
    "dedup.threshold, 1.5",
    "dedup.threshold, NaN",
    "dedup.head, nosuch asc",
    "dedup.merge, perhaps",
    "dedup.explain, 2",
    "dedup.shard.hide, x"
  })
  void aBadParameterIsNamed(String name, String value) {
    Reply reply = core.tryGet("/select", "q", "*:*", "dedup", "true", name, value);
    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.error()).contains(name.replace(".hide", ""));
  }

  @Test
  void groupsComeAsJsonOrCsvBehindFilters() {
    assertThat(Json.texts(core.get("/dedup/groups").at("/groups/0")))
        .containsExactly("a", "b", ODD_ID);
    assertThat(Json.texts(core.get("/dedup/groups", "fq", "source:open").at("/groups/0")))
        .containsExactly("a", ODD_ID);
    assertThat(core.get("/dedup/groups", "start", "1").get("groups")).isEmpty();
    String group = dedup().at("/dedup/groups/a/group").asText();
    assertThat(core.tryGet("/dedup/groups", "wt", "csv").body().lines())
        .containsExactly("id,group", "a," + group, "b," + group, "\"c, \"\"3\"\"\"," + group);
  }

  @Test
  void compareAndMatchTakeIdsAndRecords() {
    JsonNode copy = Json.parse(RECORDS).get(1);
    JsonNode results =
        core.post(
                "/dedup/compare", List.of(Map.of("a", "a", "b", copy), Map.of("a", "a", "b", "d")))
            .get("results");
    assertThat(results.findValuesAsText("duplicate")).containsExactly("true", "false");
    assertThat(
            core.post("/dedup/match", copy, "fq", "source:open")
                .get("matches")
                .findValuesAsText("id"))
        .containsExactlyInAnyOrder("a", ODD_ID);
    assertThat(core.tryPost("/dedup/compare", "[{\"a\":\"a\",\"b\":\"nobody\"}]").error())
        .contains("nobody");
    assertThat(core.tryPost("/dedup/compare", "[{\"a\":\"a\",\"b\":\"a\"}]").error())
        .contains("itself");
  }

  @Test
  void metricsArePublished() {
    dedup();
    JsonNode metrics =
        SOLR.http().get("/admin/metrics", "prefix", "QUERY.dedup").at("/metrics/solr.core.search");
    assertThat(metrics.get("QUERY.dedup.groups").asInt()).isEqualTo(1);
    assertThat(metrics.get("QUERY.dedup.pairsScored").asInt()).isGreaterThanOrEqualTo(3);
    assertThat(metrics.at("/QUERY.dedup.searchTimes/count").asInt()).isPositive();
  }

  @Test
  void aSearchThatCannotWaitForGroupsSaysSo() {
    Http hasty = SOLR.createCore("hasty");
    RandomLibrary library = new RandomLibrary(1, 400);
    hasty.index(IntStream.range(0, 3000).mapToObj(i -> library.record("r" + i)).toList());
    // No groups exist yet for this threshold, and one millisecond leaves no time to wait.
    JsonNode hurried =
        hasty.select("q", "*:*", "dedup", "true", "dedup.threshold", "0.01", "timeAllowed", "1");
    assertThat(
            hurried.at("/dedup/approximate").asBoolean()
                || hurried.at("/responseHeader/partialResults").asBoolean())
        .isTrue();
    assertThat(
            hasty
                .select("q", "*:*", "dedup", "true", "dedup.threshold", "0.01")
                .get("dedup")
                .has("approximate"))
        .isFalse();
  }
}
