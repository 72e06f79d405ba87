package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.search.PageReader.with;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Replays the requests that VuFind sends, against the recipe in the install guide. */
class VuFindRecipeTest {
  private static final String FIELDS =
      """
      title:text author+:text author_role+ author2+:text author2_role+ author_corporate+:text author_corporate_role+
      publishDate+ publishDateSort publisher+:text edition physical+ format+ isbn+ issn+ oclc_num+ lccn language+ series+:text
      container_title:text container_volume container_issue institution+ building+ url+ callnumber-raw+ fullrecord
      allfields+:text last_indexed *_str_mv+ *_boolean:boolean""";
  private static final String HANDLERS =
      """
      <requestHandler name="standard" class="solr.SearchHandler" default="true">
        <lst name="defaults"><str name="df">allfields</str><str name="q.op">AND</str></lst>
        <arr name="last-components"><str>spellcheck</str></arr>
      </requestHandler>
      <requestHandler name="edismax" class="solr.SearchHandler">
        <lst name="defaults"><str name="defType">edismax</str><str name="q.op">AND</str></lst>
        <arr name="last-components"><str>spellcheck</str></arr>
      </requestHandler>
      <requestHandler name="morelikethis" class="solr.MoreLikeThisHandler">
        <lst name="defaults">
          <str name="mlt.fl">title,author</str><int name="mlt.mintf">1</int><int name="mlt.mindf">1</int>
        </lst>
      </requestHandler>""";
  private static final String RECORDS =
      """
      [{"id":"north.1","title":"The art of computer programming","author":["Knuth, Donald Ervin, 1938-"],"author_role":["aut"],
        "publishDate":["c1997"],"publishDateSort":"1997","publisher":["Addison-Wesley,"],"edition":"3rd ed.",
        "physical":["xix, 650 p. : ill. ; 25 cm."],"format":["Book"],"isbn":["0201896834"],
        "institution":["North"],"building":["0/North/","1/North/Main/"],"callnumber-raw":["QA76.6"]},
       {"id":"south.1","title":"The art of computer programming /","author":["Knuth, Donald E."],
        "publishDate":["1997"],"publishDateSort":"1997","publisher":["Addison-Wesley"],"edition":"3. ed.",
        "physical":["650 S."],"format":["Book"],"isbn":["978-0-201-89683-1"],
        "institution":["South"],"building":["0/South/"],"url":["https://licensed.example/knuth"]},
       {"id":"south.2","title":"The art of computer programming","author":["Knuth, Donald Ervin, 1938-"],
        "publishDate":["1973"],"publishDateSort":"1973","publisher":["Addison-Wesley,"],"edition":"2nd ed.",
        "physical":["xxi, 634 p."],"format":["Book"],"isbn":["0201038099"],"institution":["South"],"building":["0/South/"]}]""";

  /** What VuFind adds to each search when its deduplication is on. */
  private static final String[] EVERY_SEARCH = {
    "fq", "-merged_child_boolean:true", "fl", "*,score", "json.nl", "arrarr", "wt", "json"
  };

  private static final String[] SEARCH =
      with(
          EVERY_SEARCH,
          "qt",
          "edismax",
          "q",
          "computer programming",
          "qf",
          "title^5 allfields",
          "sort",
          "score desc,id asc",
          "facet",
          "true",
          "facet.limit",
          "30",
          "facet.mincount",
          "1",
          "facet.sort",
          "count",
          "facet.field",
          "{!ex=building_filter}building",
          "facet.field",
          "institution",
          "hl",
          "true",
          "hl.fl",
          "*");

  @AutoClose private static final LocalSolr SOLR = LocalSolr.start();
  private static Http stock;
  private static Http biblio;

  @BeforeAll
  static void install() throws IOException {
    Configset before =
        FrontEndFixture.stock(
            FIELDS, "<copyField source='title' dest='allfields'/>", "allfields", HANDLERS);
    stock = SOLR.createCore("stock", before);
    biblio = SOLR.createCore("biblio", FrontEndFixture.installed(before, "vufind"));
    List.of(stock, biblio).forEach(core -> core.index(RECORDS));
  }

  @Test
  void aResultCarriesWhatTheDeduplicationListenerReads() {
    JsonNode answer = biblio.select(SEARCH);

    assertThat(Json.ids(answer)).containsExactly("north.1", "south.2");
    assertThat(answer.at("/response/docs/0/merged_boolean").asBoolean()).isTrue();
    assertThat(Json.texts(answer.at("/response/docs/0/local_ids_str_mv")))
        .containsExactly("north.1", "south.1");
    assertThat(answer.at("/response/docs/1").has("merged_boolean")).isFalse();
    assertThat(answer.toString()).doesNotContain("licensed");
    assertThat(answer.get("highlighting").has("north.1")).isTrue();
  }

  @Test
  void eachFacetCountIsThatOfItsClick() {
    JsonNode answer = biblio.select(SEARCH);

    assertThat(FrontEndFixture.facet(answer, "institution"))
        .isEqualTo(Map.of("South", 2L, "North", 1L));
    assertThat(FrontEndFixture.facet(answer, "building"))
        .hasSize(3)
        .allSatisfy(
            (building, count) -> {
              JsonNode clicked =
                  biblio.select(
                      with(SEARCH, "fq", "{!tag=building_filter}building:(\"" + building + "\")"));
              assertThat(clicked.at("/response/numFound").asLong()).isEqualTo(count);
              assertThat(FrontEndFixture.facet(clicked, "building"))
                  .isEqualTo(FrontEndFixture.facet(answer, "building"));
            });
  }

  @Test
  void aClickOnABuildingKeepsTheOtherLibraries() {
    JsonNode answer =
        biblio.select(with(SEARCH, "fq", "{!tag=building_filter}building:(\"0/South/\")"));

    assertThat(Json.texts(answer.at("/response/docs/0/local_ids_str_mv")))
        .containsExactly("south.1", "north.1");
  }

  @Test
  void theSameCopyShowsUnderAnySort() {
    for (String sort : List.of("id desc", "edition asc", "edition desc")) {
      assertThat(Json.ids(biblio.select("q", "programming", "sort", sort)))
          .containsExactlyInAnyOrder("north.1", "south.2");
    }
  }

  @Test
  void aLibrarysSecondCopyHasALinkOfItsOwn() {
    ObjectNode second = (ObjectNode) Json.parse(RECORDS).get(1);
    biblio.index(List.of(second.put("id", "south.9")));
    try {
      List<String> linked = new ArrayList<>();
      for (JsonNode result : biblio.select(SEARCH).at("/response/docs")) {
        Map<String, String> byLibrary = new HashMap<>();
        (result.has("merged_boolean")
                ? Json.texts(result.get("local_ids_str_mv"))
                : List.of(result.get("id").asText()))
            .forEach(id -> byLibrary.put(id.substring(0, id.indexOf('.')), id));
        linked.addAll(byLibrary.values());
      }
      assertThat(linked).containsExactlyInAnyOrder("north.1", "south.1", "south.2", "south.9");
    } finally {
      biblio.delete("south.9");
    }
  }

  @Test
  void aPatronsOwnLibraryCanLead() {
    assertThat(
            Json.texts(
                biblio
                    .select(with(SEARCH, "dedup.prefer", "South"))
                    .at("/response/docs/0/local_ids_str_mv")))
        .containsExactly("south.1", "north.1");
  }

  @Test
  void recordPagesBookmarksExportsAndSitemapsAreStockSolrs() {
    for (String[] request :
        List.of(
            new String[] {"q", "id:\"north.1\""},
            new String[] {"q", "id:(\"north.1\" OR \"south.1\")", "start", "0", "rows", "100"},
            new String[] {"q", "*:*", "fq", "{!terms f=id}north.1,south.1"},
            new String[] {
              "q",
              "*:*",
              "fq",
              "-merged_boolean:true",
              "fl",
              "id",
              "sort",
              "id asc",
              "cursorMark",
              "*",
              "timeAllowed",
              "-1"
            },
            new String[] {"q", "*:*", "sort", "last_indexed asc,id asc", "start", "1"},
            new String[] {"q", "*:*", "group", "true", "group.field", "publishDateSort"})) {
      assertThat(FrontEndFixture.comparable(biblio.select(request)))
          .isEqualTo(FrontEndFixture.comparable(stock.select(request)));
    }
  }

  @Test
  void spellingSuggestionsAreStockSolrs() {
    String[] request =
        with(
            EVERY_SEARCH,
            "q",
            "programing",
            "spellcheck",
            "true",
            "spellcheck.q",
            "programing",
            "spellcheck.extendedResults",
            "true");

    assertThat(biblio.select(request).get("spellcheck"))
        .isEqualTo(stock.select(request).get("spellcheck"))
        .asString()
        .contains("programming");
  }

  @Test
  void similarItemsLeaveOutTheRecordsOwnCopies() {
    for (String[] request :
        List.of(
            new String[] {"qt", "morelikethis", "q", "id:\"north.1\""},
            new String[] {"q", "{!mlt qf=title,author mintf=1 mindf=1}north.1"})) {
      assertThat(Json.ids(stock.select(with(EVERY_SEARCH, request)))).contains("south.1");
      assertThat(Json.ids(biblio.select(with(EVERY_SEARCH, request)))).containsExactly("south.2");
    }
    assertThat(Json.ids(biblio.select("qt", "morelikethis", "q", "id:\"gone\""))).isEmpty();
  }

  @Test
  void similarItemsListEachPublicationOnce() {
    String[] request = with(EVERY_SEARCH, "qt", "morelikethis", "q", "id:\"south.2\"");

    assertThat(Json.ids(stock.select(request))).containsExactlyInAnyOrder("north.1", "south.1");
    assertThat(Json.ids(biblio.select(request))).containsExactly("north.1");
  }

  @Test
  void authorsAndTheirRolesStayInStep() {
    JsonNode result =
        biblio
            .select(with(SEARCH, "dedup.prefer", "South", "dedup.merge.fl", "author"))
            .at("/response/docs/0");

    assertThat(result.get("id").asText()).isEqualTo("south.1");
    assertThat(result.has("author_role"))
        .isEqualTo(result.at("/author/0").asText().contains("1938"))
        .isTrue();
  }

  @Test
  void theGroupsCanBeListed() {
    assertThat(biblio.get("/dedup/groups").get("groups"))
        .hasToString("[[\"north.1\",\"south.1\"]]");
  }

  @Test
  void volumesThatOnlyTheirMarcTellsApartStayApart() {
    biblio.index(Stream.of("1", "2", "2b").map(VuFindRecipeTest::censusVolume).toList());
    try {
      assertThat(Json.ids(biblio.select("q", "census", "sort", "id asc")))
          .containsExactly("census1.1", "census2.1");
    } finally {
      biblio.delete("census1.1", "census2.1", "census2b.1");
    }
  }

  private static Map<String, String> censusVolume(String name) {
    return Map.of(
        "id",
        "census" + name + ".1",
        "title",
        "Census of the northern counties",
        "author_corporate",
        "Bureau of Statistics",
        "publishDate",
        "1931",
        "fullrecord",
        FrontEndFixture.marcOfVolume(name.charAt(0)));
  }
}
