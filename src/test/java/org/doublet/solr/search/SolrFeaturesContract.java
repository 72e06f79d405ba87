package org.doublet.solr.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.search.PageReader.with;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solr's own features beside dedup. They must work alike on one core and on shards. */
abstract class SolrFeaturesContract {
  static final List<Map<String, Object>> RECORDS = SolrFeatureFixture.records(5, 50, 160);

  private static final String[] SPELLING = {
    "spellcheck",
    "true",
    "spellcheck.collate",
    "true",
    "spellcheck.maxCollationTries",
    "5",
    "spellcheck.collateExtendedResults",
    "true",
    "json.nl",
    "map"
  };

  /** Holds {@link #RECORDS}. */
  abstract Http copies();

  /** Holds {@link StockComparison#RECORDS}, with the plugin. */
  abstract Http distinct();

  /** Holds the same, without it. */
  abstract Http stock();

  private long found(String... params) {
    return copies().select(params).at("/response/numFound").asLong();
  }

  private List<String> groupOf(String id) {
    return Json.ids(copies().select("q", "{!dedupVersions}" + id, "rows", "100", "sort", "id asc"));
  }

  @Test
  void withoutDuplicatesEverySearchIsStockSolrs() {
    assertThat(distinct().awaitSettled().path("groups").asInt()).isZero();
    new StockComparison(
            distinct(), stock(), stock().get("/select").get("responseHeader").has("zkConnected"), 1)
        .run(80);
  }

  @Test
  void collationsCountGroups() {
    JsonNode collation =
        copies()
            .select(with(SPELLING, "q", "tidal glaceir", "dedup", "true"))
            .at("/spellcheck/collations/collation");

    assertThat(collation.path("collationQuery").asText()).isEqualTo("tidal glacier");
    assertThat(collation.path("hits").asLong())
        .isEqualTo(found("q", "tidal glacier", "dedup", "true"))
        .isLessThan(found("q", "tidal glacier"));
  }

  @Test
  void anElevatedRecordHeadsItsGroupUnderAnySort() {
    List<String> group = groupOf("r0");
    String last = group.get(group.size() - 1);
    for (String sort : List.of("id asc", "year desc,id asc", "score desc")) {
      assertThat(
              Json.ids(
                  copies()
                      .select(
                          "q",
                          "*:*",
                          "dedup",
                          "true",
                          "sort",
                          sort,
                          "elevateIds",
                          last,
                          "rows",
                          "200")))
          .contains(last)
          .doesNotContainAnyElementsOf(group.subList(0, group.size() - 1));
    }
  }

  @Test
  void joinsAndGraphsWork() {
    for (String query :
        List.of(
            "{!join from=year to=year}tidal",
            "{!graph from=shelf_s to=shelf_s}tidal",
            "comet _query_:\"{!join from=year to=year}tidal\"")) {
      JsonNode collapsed = copies().select("q", query, "dedup", "true");
      assertThat(collapsed.at("/dedup/numRecords").asLong())
          .isEqualTo(found("q", query))
          .isEqualTo(
              copies()
                  .select("q", query, "dedup", "true", "distrib.statsCache", "false")
                  .at("/dedup/numRecords")
                  .asLong())
          .isGreaterThan(collapsed.at("/response/numFound").asLong());
    }
  }

  @Test
  void aVenueFiltersBeforeTheNearestRecordsArePicked() {
    String[] nearest = {"q", "{!knn f=vector topK=5}[0.5,0.5]", "rows", "50"};

    assertThat(Json.ids(copies().select(with(nearest, "dedup.venue", "J. Field Stud."))))
        .hasSizeGreaterThanOrEqualTo(5)
        .isEqualTo(Json.ids(copies().select(with(nearest, "fq", "venue:stud"))));
  }

  @Test
  void expandListsNoHiddenMembers() {
    String[] search = {"q", "*:*", "dedup", "true", "sort", "id asc", "fl", "id,title"};
    List<String> heads = Json.ids(copies().select(with(search, "rows", "200")));

    JsonNode expanded =
        copies()
            .select(with(search, "expand", "true", "expand.field", "shelf_s", "expand.rows", "100"))
            .get("expanded");
    assertThat(expanded.findValuesAsText("id")).isNotEmpty().isSubsetOf(heads);
  }

  @Test
  void similarItemsLeaveOutTheSeedsGroup() {
    List<String> group = groupOf("r0");
    String[] byParser = {"q", "{!mlt qf=title mintf=1 mindf=1}r0", "rows", "200"};
    String[] byComponent = {
      "q",
      "id:r0",
      "mlt",
      "true",
      "mlt.fl",
      "title",
      "mlt.mintf",
      "1",
      "mlt.mindf",
      "1",
      "mlt.count",
      "200"
    };

    assertThat(Json.ids(copies().select(byParser))).containsAnyElementsOf(group);
    assertThat(Json.ids(copies().select(with(byParser, "dedup", "auto"))))
        .isNotEmpty()
        .doesNotContainAnyElementsOf(group);
    assertThat(copies().select(byComponent).get("moreLikeThis").findValuesAsText("id"))
        .containsAnyElementsOf(group);
    assertThat(
            copies()
                .select(with(byComponent, "dedup", "auto"))
                .get("moreLikeThis")
                .findValuesAsText("id"))
        .isNotEmpty()
        .doesNotContainAnyElementsOf(group);
  }

  @Test
  void aSearchThatIsStoppedSaysSo() {
    JsonNode stopped = copies().select("q", "tidal", "dedup", "true", "memAllowed", "0.000001");

    assertThat(stopped.at("/responseHeader/partialResults").asBoolean()).isTrue();
    assertThat(stopped.at("/dedup/approximate").asBoolean()).isTrue();
  }

  @Test
  void theVersionsQueryCannotDelete() {
    for (String query :
        List.of("{!dedupVersions}r0", "title:tidal AND _query_:\"{!dedupVersions}r0\"")) {
      Reply reply =
          copies().tryPost("/update", Map.of("delete", Map.of("query", query)), "commit", "true");
      assertThat(reply.status()).isEqualTo(400);
      assertThat(reply.error()).contains("cannot be used in a delete");
    }
    copies().commit();
    assertThat(found("q", "*:*")).isEqualTo(RECORDS.size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      q  | id:r1                               | true
      q  | id:("r1" OR "r2")                   | true
      q  | id:r1^3 id:r2                       | true
      q  | {!terms f=id}r1,r2                  | true
      q  | {!edismax qf=title boost=2}id:(r1 r2) | true
      q  | {!raw f=id}r1                       | true
      fq | {!terms f=id method=automaton}r1,r2 | true
      fq | {!terms f=id method=docValuesTermsFilter}r1,r2 | true
      fq | {!cache=false}filter(id:r1)         | true
      fq | {!dedupVersions}r1                  | true
      q  | *:* AND id:(r1 r2)                  | true
      q  | {!edismax qf=title}*:* AND id:r1    | true
      fq | +*:*^2 +id:(r1 r2)                  | true
      q  | *:* OR id:r1                        | false
      q  | +*:* id:r1                          | false
      fq | *:* AND -id:r1                      | false
      cursorMark | *                           | true
      q  | id:r1 OR tidal                      | false
      q  | id:r1*                              | false
      q  | title:"id:r1"                       | false
      q  | {!edismax qf='id title'}r1          | false
      fq | -id:r1                              | false
      fq | id:[r1 TO r2]                       | false
      """)
  void autoLeavesLookupsAndHarvestsAlone(String name, String value, boolean leftAlone) {
    String[] request = {
      name,
      value,
      "q",
      "*:*",
      "sort",
      "id asc",
      "facet",
      "true",
      "facet.field",
      "source",
      "omitHeader",
      "true"
    };
    JsonNode answer =
        copies()
            .select(with(request, "dedup", "auto", "dedup.ids", "copies", "dedup.merge.fl", "*"));

    assertThat(answer.has("dedup")).isEqualTo(!leftAlone);
    assertThat(answer.equals(copies().select(request))).isEqualTo(leftAlone);
  }

  @ParameterizedTest
  @CsvSource({"id", "*", "i*"})
  void csvHasAColumnForTheMembersIds(String fl) {
    List<String> rows =
        copies()
            .tryGet("/select?q=*:*&dedup=true&wt=csv&dedup.ids=copies", "fl", fl)
            .body()
            .lines()
            .toList();

    assertThat(rows.get(0).split(",")).contains("id", "copies");
    assertThat(rows).anyMatch(row -> row.matches(".*\"r\\d+,r\\d+.*"));
  }

  @Test
  void autoLeavesGroupingAlone() {
    String[] request = {
      "q",
      "tidal",
      "group",
      "true",
      "group.field",
      "shelf_s",
      "sort",
      "id asc",
      "omitHeader",
      "true"
    };

    assertThat(copies().select(with(request, "dedup", "auto"))).isEqualTo(copies().select(request));
  }
}
