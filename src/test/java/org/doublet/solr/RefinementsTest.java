package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.search.PageReader.with;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalCloud;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Which filters are a boundary for members, on one core and on shards. */
class RefinementsTest {
  private static final String[] SEARCH = {"q", "*:*", "dedup", "auto", "dedup.ids", "all"};
  private static final List<String> LIBRARIES = List.of("east", "north", "south", "west");

  @AutoClose private static final LocalSolr SOLR = LocalSolr.start();
  @AutoClose private static final LocalCloud CLOUD = LocalCloud.start(1);
  private static final List<Http> BOTH = new ArrayList<>();

  @BeforeAll
  static void fill() {
    Configset config =
        Configset.standard()
            .withDedupSettings(
                "<lst name='access'><str name='refinements'>library_s, *_i</str></lst>");
    for (String section : List.of("defaults", "appends", "invariants")) {
      config =
          config.addToSolrconfig(
              """
              <requestHandler name="/%s" class="solr.SearchHandler">
                <lst name="%1$s"><str name="fq">-library_s:east</str></lst>
                <arr name="last-components"><str>dedup</str></arr>
              </requestHandler>"""
                  .formatted(section));
    }
    BOTH.add(SOLR.createCore("one", config));
    BOTH.add(CLOUD.createCollection("sharded", config, "numShards", "3"));
    for (Http core : BOTH) {
      core.index(LIBRARIES.stream().map(RefinementsTest::copyAt).toList());
      core.awaitSettled();
    }
  }

  private static Map<String, Object> copyAt(String library) {
    Map<String, Object> copy = new HashMap<>(ShelfFixture.invented(library, 1));
    copy.putAll(
        Map.of("library_s", library, "owner_s", library, "floor_i", LIBRARIES.indexOf(library)));
    return copy;
  }

  private static List<String> members(JsonNode answer) {
    assertThat(answer.at("/response/numFound").asInt()).isEqualTo(1);
    JsonNode all = answer.at("/response/docs/0/all");
    return all.isMissingNode() ? Json.ids(answer) : Json.texts(all);
  }

  private static void assertMembers(String handler, String expected, String... params) {
    for (Http core : BOTH) {
      assertThat(String.join(" ", members(core.get(handler, with(SEARCH, params)))))
          .as("%s%s %s", core.url(), handler, List.of(params))
          .isEqualTo(expected);
    }
  }

  @Test
  void aClickPicksTheHeadAndKeepsTheOtherMembers() {
    for (String click :
        List.of(
            "library_s:south",
            "{!term f=library_s tag=t}south",
            "{!tag=t cache=false}library_s:(\"south\" OR \"nowhere\")",
            "{!terms f=library_s}south,nowhere",
            "library_s:[s TO t]",
            "library_s:so*",
            "floor_i:[2 TO 2] AND filter(library_s:*)",
            "-library_s:(east north west)",
            "{!lucene}{!query v=$pick} OR {!query v=$pick}")) {
      assertMembers(
          "/select", "south east north west", "fq", click, "pick", "{!term f=library_s}south");
    }
    for (Http core : BOTH) {
      for (String json :
          List.of(
              "{'params':{'fq':['library_s:south']}}",
              "{'filter':[{'term':{'f':'library_s','query':'south'}}]}")) {
        assertThat(members(core.post("/select", json.replace('\'', '"'), SEARCH))).hasSize(4);
      }
    }
  }

  @Test
  void aFilterThatTestsAnythingElseIsABoundary() {
    for (String filter :
        List.of(
            "owner_s:south",
            "library_s:south AND -owner_s:east",
            "library_s:south OR id:nothing",
            "{!join from=owner_s to=id}library_s:south",
            "{!frange l=2 u=2}floor_i")) {
      assertMembers("/select", "south", "fq", filter);
    }
    assertMembers("/select", "south east west", "fq", "library_s:south", "fq", "-owner_s:north");
  }

  @Test
  void theHandlersOwnFilterIsNeverLifted() {
    for (String handler : List.of("/defaults", "/appends", "/invariants")) {
      assertMembers(handler, "north south west");
      assertMembers(handler, "north south west", "fq", "-library_s:east");
    }
    assertMembers("/appends", "north south west", "fq", "{!lucene}-library_s:east");
    assertMembers("/appends", "south north west", "fq", "library_s:south");
    assertMembers("/invariants", "north south west", "fq", "library_s:south");
  }

  @Test
  void aGroupIsNamedAfterItsFirstMemberBehindTheBoundaryOnAnyShard() {
    List<String> names = new ArrayList<>();
    for (String hidden : List.of("nobody", "east", "(east north)")) {
      String[] search = with(SEARCH, "fq", "-owner_s:" + hidden, "sort", "id desc");
      String csv =
          BOTH.get(0).tryGet("/dedup/groups", "fq", "-owner_s:" + hidden, "wt", "csv").body();
      for (Http core : BOTH) {
        Stream.of("edition", "work")
            .map(level -> core.select(with(search, "dedup.level", level)))
            .flatMap(answer -> answer.get("dedup").findValuesAsText("group").stream())
            .forEach(
                name -> {
                  assertThat(csv).contains(name);
                  names.add(name);
                });
      }
    }
    assertThat(names.stream().distinct()).hasSize(3);
  }
}
