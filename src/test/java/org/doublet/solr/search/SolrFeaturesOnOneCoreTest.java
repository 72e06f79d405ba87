package org.doublet.solr.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.search.PageReader.with;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SolrFeaturesOnOneCoreTest extends SolrFeaturesContract {
  @AutoClose private static final LocalSolr SOLR = LocalSolr.start();

  @BeforeAll
  static void index() {
    Configset config = SolrFeatureFixture.config();
    SOLR.createCore("copies", config.editSolrconfig(xml -> xml.replace("never304=\"true\"", "")))
        .index(RECORDS);
    SOLR.createCore("distinct", config).index(StockComparison.RECORDS);
    SOLR.createCore("stock", config.withoutPlugin()).index(StockComparison.RECORDS);
  }

  @Override
  Http copies() {
    return SOLR.core("copies");
  }

  @Override
  Http distinct() {
    return SOLR.core("distinct");
  }

  @Override
  Http stock() {
    return SOLR.core("stock");
  }

  @Test
  void whatFeedbackChangesIsNeverCachedByHttp() {
    assertThat(copies().tryGet("/select", "q", "tidal").header("Cache-Control")).isEmpty();
    for (String[] search :
        List.of(
            new String[] {"q", "{!dedupVersions}r0"},
            new String[] {"q", "*:*", "fq", "{!dedupVersions}r0"},
            new String[] {"q", "*:*", "dedup.venue", "J. Field Stud."},
            new String[] {"q", "*:*", "dedup.venue.facet", "true"})) {
      assertThat(copies().tryGet("/select", search).header("Cache-Control")).contains("no-store");
    }
  }

  @Test
  void aSortedIndexCountsAllGroups() {
    Http sorted =
        SOLR.createCore(
            "sorted",
            Configset.standard()
                .addToSolrconfig(
                    """
        <indexConfig>
          <mergePolicyFactory class="org.apache.solr.index.SortingMergePolicyFactory">
            <str name="sort">rank_i desc</str>
            <str name="wrapped.prefix">inner</str>
            <str name="inner.class">org.apache.solr.index.TieredMergePolicyFactory</str>
          </mergePolicyFactory>
        </indexConfig>""")
                .editSchema(
                    xml ->
                        xml.replaceAll("<field name=\"_(root|nest_path)_.*", "")
                            .replace(
                                "</schema>",
                                "<field name='vector' type='double' multiValued='true'/></schema>")));
    sorted.index(RECORDS);
    String[] search = {"q", "*:*", "dedup", "true", "sort", "rank_i desc"};

    assertThat(sorted.select(with(search, "minExactCount", "10")).at("/response/numFound"))
        .isEqualTo(copies().select(search).at("/response/numFound"));
  }

  @Test
  void docValuesThatAreNotStoredShowOnlyByName() {
    Http core =
        SOLR.createCore(
            "secrets",
            SolrFeatureFixture.config()
                .withDedupSettings(
                    "<lst name='profile'><lst name='fields'><str name='secret'>source</str></lst></lst>"));
    Map<String, Object> record = new HashMap<>(RECORDS.get(0));
    record.putAll(Map.of("secret", "hush", "note_s", "private"));
    for (String id : List.of("a", "b")) {
      record.put("id", id);
      core.index(List.of(record));
    }
    record.putAll(Map.of("id", "c", "title", "Something else", "volume", "999"));
    core.index(List.of(record));

    assertThat(core.select("q", "*:*", "dedup", "true", "fl", "*").toString())
        .contains("versions")
        .doesNotContain("hush");
    assertThat(core.select("q", "*:*", "dedup", "true", "fl", "secret").get("dedup").toString())
        .contains("hush");
    assertThat(
            core.select("q", "*:*", "dedup", "true", "fl", "ti*", "dedup.ids", "note_s").toString())
        .doesNotContain("private");
  }

  @Test
  void aBroadSearchIsCachedAndWarmedButNeverStale() {
    Http core =
        SOLR.createCore(
            "cached",
            SolrFeatureFixture.config()
                .editSolrconfig(
                    xml -> xml.replaceFirst("(?<=dedupCache.{1,99}autowarmCount=.)0", "4")));
    core.index(RECORDS);
    String[] search = {"q", "*:*", "dedup", "auto", "facet", "true", "facet.field", "source"};
    JsonNode first = core.select(search);
    assertThat(cacheFigure("hits")).isZero();
    assertThat(core.select(search).get("facet_counts")).isEqualTo(first.get("facet_counts"));
    assertThat(cacheFigure("hits")).isEqualTo(2);

    core.index(List.of(Map.of("id", "new", "title", "Something else", "source", "east")));
    assertThat(cacheFigure("size")).isEqualTo(2);
    long hits = cacheFigure("hits");
    assertThat(core.select(search).at("/facet_counts/facet_fields/source").toString())
        .contains("\"east\",1");
    assertThat(cacheFigure("hits")).isEqualTo(hits + 2);

    core.post("/dedup/decisions", Map.of("a", "new", "b", "r0", "duplicate", true));
    assertThat(core.select(search).at("/response/numFound"))
        .isEqualTo(first.at("/response/numFound"));
  }

  private static long cacheFigure(String name) {
    return SOLR.http()
        .get("/admin/metrics", "prefix", "CACHE.searcher.dedupCache")
        .at("/metrics/solr.core.cached/CACHE.searcher.dedupCache")
        .required(name)
        .asLong();
  }
}
