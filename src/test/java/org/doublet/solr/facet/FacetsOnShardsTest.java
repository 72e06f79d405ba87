package org.doublet.solr.facet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import org.doublet.solr.search.RandomLibrary;
import org.doublet.solr.search.SolrFeatureFixture;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalCloud;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class FacetsOnShardsTest {
  @AutoClose private static final LocalCloud CLOUD = LocalCloud.start(1);

  private static Http create(String name, Configset config) {
    return CLOUD.createCollection(name, config, "numShards", "2");
  }

  @Test
  void everyOptionAndFieldTypeCountsAsStockSolrDoes() {
    Configset config = TypedField.config();
    new FacetComparison(create("plugin", config), create("stock", config.withoutPlugin()), true)
        .run(5);
  }

  /** Each shard lists only two terms, so most counts need a second request. */
  @Test
  void refinedCountsEqualTheirClicks() {
    Http copies = create("copies", SolrFeatureFixture.config());
    copies.index(SolrFeatureFixture.records(5, 50, 200));
    copies.awaitSettled();
    String search = "/select?dedup=auto&rows=0&json.nl=map";
    String facets =
        "&facet=true&facet.field=branch_ss&facet.pivot=branch_ss,rank_i&facet.limit=2&facet.overrequest.count=0&facet.overrequest.ratio=1";
    for (String word : RandomLibrary.WORDS.subList(0, 6)) {
      JsonNode counts = copies.get(search + facets, "q", word).get("facet_counts");
      Map<String, JsonNode> byClick = new HashMap<>();
      counts
          .at("/facet_fields/branch_ss")
          .properties()
          .forEach(term -> byClick.put("(branch_ss:\"" + term.getKey() + "\")", term.getValue()));
      for (JsonNode branch : counts.at("/facet_pivot/branch_ss,rank_i")) {
        String filter = "+branch_ss:" + branch.get("value");
        byClick.put(filter, branch.get("count"));
        branch
            .get("pivot")
            .forEach(
                rank -> byClick.put(filter + " +rank_i:" + rank.get("value"), rank.get("count")));
      }
      assertThat(byClick)
          .hasSize(8)
          .allSatisfy(
              (filter, count) ->
                  assertThat(count)
                      .as("%s in %s", filter, word)
                      .isEqualTo(
                          copies.get(search, "q", word, "fq", filter).at("/response/numFound")));
    }
  }
}
