package org.doublet.solr.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.search.PageReader.with;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalCloud;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SolrFeaturesOnShardsTest extends SolrFeaturesContract {
  private static final String ROLES = "solr.node.roles";

  @AutoClose private static final LocalCloud CLOUD = LocalCloud.start(2);

  @BeforeAll
  static void index() {
    Configset config = SolrFeatureFixture.config();
    create("copies", config).index(RECORDS);
    // With terms=true each shard runs the query twice at once, with the collection's statistics and
    // with its own. This cache does not tell the two apart, so stock Solr's scores would be a race.
    Configset uncached = config.withoutInSolrconfig("//queryResultCache");
    create("distinct", uncached).index(StockComparison.RECORDS);
    create("stock", uncached.withoutPlugin()).index(StockComparison.RECORDS);
    CLOUD.collection("copies", 0).awaitSettled();
  }

  private static Http create(String name, Configset config) {
    return CLOUD.createCollection(name, config, "numShards", "2");
  }

  @Override
  Http copies() {
    return CLOUD.collection("copies", 0);
  }

  @Override
  Http distinct() {
    return CLOUD.collection("distinct", 0);
  }

  @Override
  Http stock() {
    return CLOUD.collection("stock", 0);
  }

  @Test
  void whatIsTooLargeForAFormIsFetchedInstead() {
    Http limited =
        create(
            "limited",
            SolrFeatureFixture.config()
                .editSolrconfig(
                    xml ->
                        xml.replace(
                            "<httpCaching",
                            "<requestParsers formdataUploadLimitInKB='1'/><httpCaching")));
    limited.index(SolrFeatureFixture.records(3, 3000, 7000));
    JsonNode status = limited.awaitSettled(Duration.ofSeconds(40));

    JsonNode answer =
        limited.select(
            "q",
            "*:*",
            "dedup",
            "auto",
            "sort",
            "id asc",
            "facet",
            "true",
            "facet.field",
            "source");
    assertThat(answer.at("/response/numFound").asLong())
        .isEqualTo(7000 - status.get("duplicates").asLong())
        .isLessThan(4000);
    assertThat(answer.at("/dedup/groups")).isNotEmpty();
    assertThat(
            limited
                .tryGet(
                    "/select",
                    "q",
                    "*:*",
                    "isShard",
                    "true",
                    "distrib",
                    "false",
                    "dedup.shard.hide",
                    "@127.0.0.1:1_solr/core/ticket")
                .status())
        .isEqualTo(400);
  }

  @Test
  void aCoordinatorNodeAnswersAsADataNodeDoes() {
    System.setProperty(ROLES, "data:off,coordinator:on");
    Http coordinator;
    try {
      coordinator = CLOUD.collection("copies", CLOUD.addNode());
    } finally {
      System.clearProperty(ROLES);
    }
    String[] search = {
      "sort",
      "id asc",
      "fl",
      "id,name:title",
      "facet",
      "true",
      "facet.field",
      "source",
      "omitHeader",
      "true"
    };
    for (String[] kind :
        List.of(
            new String[] {"q", "tidal"},
            new String[] {"q", "tidal", "dedup", "true"},
            new String[] {"q", "*:*", "dedup", "auto", "dedup.ids", "copies"},
            new String[] {"q", "{!dedupVersions}r0"},
            new String[] {"q", "*:*", "dedup.venue.facet", "true"})) {
      assertThat(coordinator.select(with(search, kind)))
          .isEqualTo(copies().select(with(search, kind)));
    }
    String csv = "/select?q=tidal&dedup=true&wt=csv&fl=id&dedup.ids=copies";
    assertThat(coordinator.tryGet(csv).body()).startsWith("id,copies");
    String body = "{query:tidal,params:{dedup:true,omitHeader:true},sort:'id asc'}";
    assertThat(coordinator.post("/select", body)).isEqualTo(copies().post("/select", body));
  }
}
