package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.search.PageReader.with;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Replays the requests that Blacklight sends, against the recipe in the install guide. */
class BlacklightRecipeTest {
  private static final String HANDLERS =
      """
      <requestHandler name="/select" class="solr.SearchHandler" default="true">
        <lst name="defaults">
          <str name="defType">edismax</str><str name="q.alt">*:*</str><str name="qf">id title_tsim author_tsim</str>
          <str name="fl">
            *,
            score
          </str>
          <str name="facet">true</str><str name="facet.mincount">1</str><str name="facet.field">library_ssim</str>
          <str name="spellcheck">true</str>
        </lst>
        <arr name="last-components"><str>spellcheck</str></arr>
      </requestHandler>""";
  private static final String RECORDS =
      """
      [{"id":"1","title_tsim":["Compilers :"],"subtitle_tsim":["principles, techniques, and tools /"],
        "author_tsim":["Aho, Alfred V."],"pub_date_si":"1986","material_type_ssm":["x, 796 p."],
        "format":["Book"],"isbn_tsim":["0201100886","9780201100884"],"library_ssim":["Law"]},
       {"id":"2","title_tsim":["Compilers, principles, techniques, and tools"],
        "author_tsim":["Aho, Alfred V., author."],"pub_date_si":"1986","material_type_ssm":["796 pages"],
        "format":["Book"],"isbn_tsim":["9780201100884"],"library_ssim":["Science"],"url_ssm":["https://licensed.example/aho"]},
       {"id":"3","title_tsim":["Compilers :"],"subtitle_tsim":["principles, techniques, & tools /"],
        "author_tsim":["Aho, Alfred V."],"pub_date_si":"2007","material_type_ssm":["xxiv, 1009 p."],
        "format":["Book"],"isbn_tsim":["0321486811"],"library_ssim":["Science"]}]""";

  @AutoClose private static final LocalSolr SOLR = LocalSolr.start();
  private static Http stock;
  private static Http catalog;

  @BeforeAll
  static void install() throws IOException {
    Configset before =
        FrontEndFixture.stock(
            "*_tsim+:text *_ssm+ *_ssim+ *_si *_ss format+ timestamp", "", "title_tsim", HANDLERS);
    stock = SOLR.createCore("stock", before);
    catalog = SOLR.createCore("catalog", FrontEndFixture.installed(before, "blacklight"));
    List.of(stock, catalog).forEach(core -> core.index(RECORDS));
  }

  @Test
  void aResultShowsAllHoldingsAndNothingElseOfItsCopies() {
    JsonNode answer = catalog.select("q", "compilers", "sort", "id asc");

    assertThat(Json.ids(answer)).containsExactly("1", "3");
    assertThat(Json.texts(answer.at("/response/docs/0/library_ssim")))
        .containsExactly("Law", "Science");
    assertThat(Json.texts(answer.at("/response/docs/0/versions_ssim"))).containsExactly("1", "2");
    assertThat(answer.toString()).doesNotContain("licensed");
  }

  @Test
  void theLinkToAllVersionsListsThem() throws IOException {
    assertThat(InstallGuide.blocks("Blacklight").get(0))
        .contains("defType: 'dedupVersions'", "versions_ssim", "library_ssim");
    assertThat(Json.ids(catalog.select("q", "1", "defType", "dedupVersions")))
        .containsExactly("1", "2");
  }

  @Test
  void theVersionsPageWithItsQueryClearedIsTheLandingPage() {
    for (String[] cleared : List.of(new String[] {"q", ""}, new String[0])) {
      assertThat(Json.ids(catalog.select(with(cleared, "defType", "dedupVersions"))))
          .containsExactly("1", "3");
    }
  }

  @Test
  void aRecordPageShowsItsOwnRecordWithAllHoldings() throws IOException {
    String settings =
        InstallGuide.blocks("Blacklight")
            .get(0)
            .lines()
            .filter(line -> line.contains("default_document_solr_params"))
            .findFirst()
            .orElseThrow();
    String[] request =
        Pattern.compile("(\\w+): '([^']*)'")
            .matcher(settings)
            .results()
            .flatMap(param -> Stream.of(param.group(1), param.group(2)))
            .toArray(String[]::new);

    JsonNode page = catalog.select(with(request, "id", "2")).at("/response/docs/0");

    assertThat(page.get("id").asText()).isEqualTo("2");
    assertThat(Json.texts(page.get("library_ssim"))).containsExactly("Science", "Law");
    assertThat(Json.texts(page.get("versions_ssim"))).containsExactly("2", "1");
    assertThat(Json.ids(catalog.select(with(request, "id", "gone")))).isEmpty();
  }

  @Test
  void aClickOnALibraryKeepsTheOtherHoldings() {
    JsonNode answer = catalog.select("fq", "{!term f=library_ssim}Law");

    assertThat(Json.texts(answer.at("/response/docs/0/library_ssim")))
        .containsExactly("Law", "Science");
  }

  @Test
  void theListsOfSimilarItemsHoldEachPublicationOnce() {
    String[] request = {
      "q", "id:3", "mlt", "true", "mlt.fl", "title_tsim", "mlt.mintf", "1", "mlt.mindf", "1"
    };

    assertThat(stock.select(request).at("/moreLikeThis/3/docs")).hasSize(2);
    assertThat(catalog.select(request).at("/moreLikeThis/3/docs")).hasSize(1);
  }

  @Test
  void eachFacetCountOnTheLandingPageIsThatOfItsClick() {
    String[] landing = {
      "rows",
      "10",
      "f.library_ssim.facet.limit",
      "11",
      "facet.pivot",
      "format,library_ssim",
      "facet.query",
      "pub_date_si:[1980 TO 1990]"
    };
    JsonNode answer = catalog.select(landing);

    assertThat(FrontEndFixture.facet(answer, "library_ssim"))
        .isEqualTo(Map.of("Science", 2L, "Law", 1L))
        .allSatisfy(
            (library, count) ->
                assertThat(
                        catalog
                            .select(with(landing, "fq", "{!term f=library_ssim}" + library))
                            .at("/response/numFound")
                            .asLong())
                    .isEqualTo(count));
    assertThat(answer.at("/facet_counts/facet_pivot/format,library_ssim").findValuesAsText("count"))
        .containsExactly("2", "2", "1");
    assertThat(answer.at("/facet_counts/facet_queries")).singleElement().hasToString("1");
  }

  @Test
  void recordPagesBookmarksExportsAndSitemapsAreStockSolrs() {
    for (String[] request :
        List.of(
            new String[] {
              "q", "{!lucene}id:(\"1\" OR \"2\")", "defType", "lucene", "facet", "false"
            },
            new String[] {"q", "id:(1 OR 2)"},
            new String[] {"sort", "timestamp asc", "start", "1"},
            new String[] {"fq", "{!terms f=id}1,2"},
            new String[] {"fl", "id", "sort", "id asc", "cursorMark", "*"})) {
      assertThat(FrontEndFixture.comparable(catalog.select(request)))
          .isEqualTo(FrontEndFixture.comparable(stock.select(request)));
    }
    assertThat(FrontEndFixture.comparable(catalog.get("/get", "ids", "1,2")))
        .isEqualTo(FrontEndFixture.comparable(stock.get("/get", "ids", "1,2")));
  }

  @Test
  void spellingAndSimilarItemsWork() {
    assertThat(catalog.select("q", "compilrs").get("spellcheck"))
        .isEqualTo(stock.select("q", "compilrs").get("spellcheck"))
        .asString()
        .contains("compilers");
    assertThat(
            catalog
                .select(
                    "q",
                    "id:1",
                    "mlt",
                    "true",
                    "mlt.fl",
                    "title_tsim",
                    "mlt.mintf",
                    "1",
                    "mlt.mindf",
                    "1")
                .at("/moreLikeThis/1")
                .findValuesAsText("id"))
        .containsExactly("3");
  }

  @Test
  void volumesThatOnlyTheirMarcTellsApartStayApart() {
    catalog.index(Stream.of("1", "2", "2b").map(BlacklightRecipeTest::censusVolume).toList());
    try {
      assertThat(Json.ids(catalog.select("q", "census", "sort", "id asc")))
          .containsExactly("c1", "c2");
    } finally {
      catalog.delete("c1", "c2", "c2b");
    }
  }

  private static Map<String, String> censusVolume(String name) {
    return Map.of(
        "id",
        "c" + name,
        "title_tsim",
        "Census of the northern counties",
        "pub_date_si",
        "1931",
        "marc_ss",
        FrontEndFixture.marcOfVolume(name.charAt(0)));
  }
}
