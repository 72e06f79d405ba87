package org.doublet.solr.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.search.PageReader.with;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.doublet.tools.solr.Http;

/** Checks the rule of {@code dedup.facet=any}: each count is the {@code numFound} of its click. */
public final class FacetClicks {
  /** A filter that some facets exclude. */
  public static final String TAGGED = "{!tag=wide}rank_i:[1 TO 8]";

  /** Facets of every kind. */
  public static final String[] FACETS = {
    "dedup.facet",
    "any",
    "facet",
    "true",
    "json.nl",
    "map",
    "facet.field",
    "shelf_s",
    "f.shelf_s.facet.missing",
    "true",
    "facet.field",
    "branch_ss",
    "facet.field",
    "{!ex=wide}rank_i",
    "facet.query",
    "{!key=priced}price_d:[1 TO *]",
    "facet.range",
    "{!facet.range.start=0 facet.range.end=2 facet.range.gap=1 facet.range.other=all}price_d",
    "facet.interval",
    "{!ex=wide}rank_i",
    "facet.interval.set",
    "{!key=low}[*,4)",
    "facet.pivot",
    "source,branch_ss",
    "json.facet",
    "{s:{terms:{field:source,domain:{excludeTags:wide},facet:{b:{terms:branch_ss},q:{query:'pages:*'}}}}}",
    "dedup.venue.facet",
    "true"
  };

  private final Http solr;
  private final String[] search;

  private FacetClicks(Http solr, String[] search) {
    this.solr = solr;
    this.search = search;
  }

  /** Checks all facets of a search with dedup, and returns the response. */
  public static JsonNode check(Http solr, String... search) {
    JsonNode answer = solr.select(with(with(search, FACETS), "fq", TAGGED));
    new FacetClicks(solr, search).check(answer);
    return answer;
  }

  private void check(JsonNode answer) {
    JsonNode fields = answer.at("/facet_counts/facet_fields");
    assertThat(fields.get("shelf_s")).hasSize(5);
    counts(fields.get("shelf_s"))
        .forEach(
            (shelf, count) ->
                click(count, TAGGED, shelf.isEmpty() ? "-shelf_s:*" : term("shelf_s", shelf)));
    checkBranches();
    counts(fields.get("rank_i")).forEach((rank, count) -> click(count, "rank_i:" + rank));
    click(answer.at("/facet_counts/facet_queries/priced").asLong(-1), TAGGED, "price_d:[1 TO *]");
    JsonNode prices = answer.at("/facet_counts/facet_ranges/price_d");
    click(prices.at("/counts/0.0").asLong(-1), TAGGED, "price_d:[0 TO 1}");
    click(prices.path("between").asLong(-1), TAGGED, "price_d:[0 TO 2}");
    click(prices.path("after").asLong(-1), TAGGED, "price_d:[2 TO *]");
    click(answer.at("/facet_counts/facet_intervals/rank_i/low").asLong(-1), "rank_i:[* TO 4}");
    for (JsonNode source : answer.at("/facet_counts/facet_pivot/source,branch_ss")) {
      String filter = term("source", source.get("value").asText());
      click(source.get("count").asLong(), TAGGED, filter);
      JsonNode branch = source.at("/pivot/0");
      if (!branch.isMissingNode()) {
        click(
            branch.get("count").asLong(),
            TAGGED,
            filter,
            term("branch_ss", branch.get("value").asText()));
      }
    }
    assertThat(answer.at("/facets/count")).isEqualTo(answer.at("/response/numFound"));
    for (JsonNode source : answer.at("/facets/s/buckets")) {
      String filter = term("source", source.get("val").asText());
      click(source.get("count").asLong(), filter);
      click(source.at("/q/count").asLong(-1), filter, "pages:*");
    }
    for (JsonNode venue : answer.get("venueFacet")) {
      assertThat(
              solr.select(with(search, "fq", TAGGED, "dedup.venue", venue.get("venue").asText()))
                  .at("/response/numFound"))
          .isEqualTo(venue.get("count"));
    }
  }

  /** Limits, offsets, mincounts and orders must follow from the counts by group. */
  private void checkBranches() {
    Map<String, Long> clicked = new TreeMap<>();
    for (int branch = 0; branch < 12; branch++) {
      clicked.put("branch " + branch, found(TAGGED, term("branch_ss", "branch " + branch)));
    }
    clicked.values().removeIf(count -> count == 0);
    List<Map.Entry<String, Long>> byCount =
        clicked.entrySet().stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .toList();
    assertThat(branches("limit=-1&mincount=1&sort=count")).containsExactlyElementsOf(byCount);
    assertThat(branches("limit=3&offset=1&mincount=1"))
        .containsExactlyElementsOf(byCount.stream().skip(1).limit(3).toList());
    assertThat(branches("limit=-1&sort=index&mincount=3&prefix=branch"))
        .containsExactlyElementsOf(
            clicked.entrySet().stream().filter(each -> each.getValue() >= 3).toList());
    assertThat(branches("contains=H&contains.ignoreCase=true&matches=.*1.*&mincount=1"))
        .containsExactlyElementsOf(
            byCount.stream().filter(each -> each.getKey().contains("1")).toList());
  }

  /** On shards, Solr ignores most options in local parameters. So each set needs a request. */
  private Set<Map.Entry<String, Long>> branches(String options) {
    String facet = "dedup.facet=any&json.nl=map&facet=true&facet.field=branch_ss&facet.";
    return counts(
            solr.get(
                    "/select?" + facet + options.replace("&", "&facet."),
                    with(search, "fq", TAGGED))
                .at("/facet_counts/facet_fields/branch_ss"))
        .entrySet();
  }

  private static String term(String field, String value) {
    return "{!term f=" + field + "}" + value;
  }

  private static Map<String, Long> counts(JsonNode facet) {
    Map<String, Long> counts = new LinkedHashMap<>();
    facet.fieldNames().forEachRemaining(name -> counts.put(name, facet.get(name).asLong()));
    return counts;
  }

  private void click(long count, String... filters) {
    assertThat(count).as("%s in %s", List.of(filters), List.of(search)).isEqualTo(found(filters));
  }

  private long found(String... filters) {
    String[] params = with(search, "rows", "0");
    for (String filter : filters) {
      params = with(params, "fq", filter);
    }
    return solr.select(params).at("/response/numFound").asLong();
  }
}
