package org.doublet.solr.facet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.search.PageReader.with;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.solr.common.params.FacetParams;
import org.doublet.solr.search.SolrFeatureFixture;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class FacetsOnOneCoreTest {
  @AutoClose private static final LocalSolr SOLR = LocalSolr.start();

  private static Http copies;

  @BeforeAll
  static void index() {
    copies = SOLR.createCore("copies", SolrFeatureFixture.config());
    copies.index(SolrFeatureFixture.records(5, 150, 600));
  }

  @Test
  void everyOptionAndFieldTypeCountsAsStockSolrDoes() {
    Configset config = TypedField.config();
    new FacetComparison(
            SOLR.createCore("plugin", config),
            SOLR.createCore("stock", config.withoutPlugin()),
            false)
        .run(40);
  }

  @Test
  void theComparisonTriesEveryParameter() throws IllegalAccessException {
    List<String> names = new ArrayList<>();
    for (var constant : FacetParams.class.getFields()) {
      names.add(String.valueOf(constant.get(null)));
    }
    assertThat(names)
        .filteredOn(name -> name.startsWith("facet."))
        // Solr has dropped these, and kept their names.
        .filteredOn(name -> !name.startsWith(FacetParams.FACET_DATE))
        .filteredOn(name -> !FacetComparison.OPTIONS.containsKey(name))
        .containsOnly(
            "facet.query",
            "facet.field",
            "facet.pivot",
            "facet.heatmap",
            "facet.interval",
            "facet.interval.set",
            "facet.range",
            "facet.range.start",
            "facet.range.end",
            "facet.range.gap");
  }

  @Test
  void aCollapseFilterLeavesFacetsTheRecordsThatItLeavesTheSearch() {
    String search =
        "/select?facet=true&facet.field=id&facet.mincount=1&facet.sort=index&json.nl=map&rows=100";
    String[] params = {
      "q",
      "{!func}serial_i",
      "fq",
      "{!collapse field=rank_i}",
      "json.facet",
      "{ids:{terms:{field:id,limit:-1}}}"
    };
    List<String> kept = Json.ids(copies.get(search, params));

    JsonNode answer = copies.get(search + "&dedup=auto", params);

    assertThat(kept).hasSize(10);
    assertThat(answer.at("/facet_counts/facet_fields/id").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(kept);
    assertThat(answer.get("facets").findValuesAsText("val"))
        .containsExactlyInAnyOrderElementsOf(kept);
  }

  @Test
  void aRepeatedSearchFollowsTheParametersThatItsFacetsReferTo() {
    String search = "/select?q=*:*&dedup=auto&facet=true&json.nl=map";
    for (int round = 1; round <= 2; round++) {
      String branch = "branch " + round;
      String early = "{!frange l=0 key=early}sub(ms(),ms(added_dt))";
      String[] given = {
        "hl.q", branch, "NOW", String.valueOf(1_600_000_000_000L + round * 30_000_000_000L)
      };
      JsonNode answer =
          copies.get(
              search,
              with(
                  given,
                  "facet.field",
                  "{!facet.prefix=$hl.q}branch_ss",
                  "facet.query",
                  early,
                  "json.facet",
                  Json.write(Map.of("early", Map.of("query", early)))));

      assertThat(answer.at("/facet_counts/facet_fields/branch_ss").fieldNames())
          .toIterable()
          .contains(branch)
          .allMatch(name -> name.startsWith(branch));
      assertThat(answer.at("/facet_counts/facet_queries/early").asInt())
          .isEqualTo(answer.at("/facets/early/count").asInt())
          .isEqualTo(copies.get(search, with(given, "fq", early)).at("/response/numFound").asInt());
    }
  }

  @Test
  void fewMatchesAmongManyTermsAndManyMembersCountAlike() {
    for (String query : List.of("serial_i:[0 TO 500]", "*:*")) {
      String search = "/select?dedup=auto&facet=true&facet.mincount=1&facet.limit=-1&json.nl=map";
      JsonNode fields =
          copies
              .get(
                  search,
                  "q",
                  query,
                  "facet.field",
                  "id",
                  "facet.field",
                  "{!key=enum facet.method=enum}id",
                  "facet.field",
                  "branch_ss",
                  "facet.field",
                  "{!key=branches facet.method=enum}branch_ss")
              .at("/facet_counts/facet_fields");

      assertThat(fields.get("id")).isNotEmpty().hasToString(fields.get("enum").toString());
      assertThat(fields.get("branch_ss"))
          .isNotEmpty()
          .hasToString(fields.get("branches").toString());
    }
  }

  @Test
  void aPivotsStatsSeeAllMatchingMembers() {
    String[] pivot = {
      "q",
      "tidal",
      "facet",
      "true",
      "facet.pivot",
      "{!stats=s}source",
      "facet.sort",
      "index",
      "stats",
      "true",
      "stats.field",
      "{!tag=s sum=true}rank_i"
    };

    assertThat(copies.get("/select?dedup=auto", pivot).get("facet_counts").findValues("sum"))
        .hasSize(3)
        .isEqualTo(copies.select(pivot).get("facet_counts").findValues("sum"));
  }
}
