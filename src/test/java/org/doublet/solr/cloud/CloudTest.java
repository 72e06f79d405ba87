package org.doublet.solr.cloud;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doublet.solr.search.FacetClicks;
import org.doublet.solr.search.PageReader;
import org.doublet.solr.search.RandomLibrary;
import org.doublet.tools.solr.Await;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalCloud;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** A sharded collection must answer as one core does that holds the same records. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class CloudTest {
  private static final int NODES = 3;
  private static final String NAME = "library";
  private static final RandomLibrary LIBRARY = new RandomLibrary(7, 60);

  @AutoClose private static final LocalSolr SOLR = LocalSolr.start();
  @AutoClose private static final LocalCloud CLOUD = LocalCloud.start(NODES);

  private static Http core;
  private static int added;

  @BeforeAll
  static void index() {
    core = SOLR.createCore("single");
    CLOUD.createCollection(NAME, 3, 1);
    addToBoth(0, 200);
    node(0).awaitSettled();
  }

  private static Http node(int node) {
    return CLOUD.collection(NAME, node);
  }

  private static void addToBoth(int node, int count) {
    List<Map<String, Object>> records =
        Stream.generate(() -> LIBRARY.record("r" + added++)).limit(count).toList();
    core.index(records);
    node(node).index(records);
  }

  /**
   * @param withScores false once deleted records skew the term statistics of some shard
   */
  private static void assertSameAnswers(Http cloud, int searches, boolean withScores) {
    cloud.awaitSettled();
    assertThat(cloud.get("/dedup/groups").get("groups"))
        .isNotEmpty()
        .isEqualTo(core.get("/dedup/groups").get("groups"));
    for (int i = 0; i < searches; i++) {
      String[] search = {
        "dedup",
        "true",
        "q",
        withScores ? LIBRARY.query() : "*:*",
        "fq",
        LIBRARY.filter(),
        "fq",
        "{!tag=wide}rank_i:[1 TO 7]",
        "sort",
        LIBRARY.sort(),
        "dedup.head",
        i % 2 == 0 ? "" : LIBRARY.sort(),
        "dedup.explain",
        String.valueOf(i % 3 == 0),
        "fl",
        i % 4 == 3 ? "id" : "id,title,authors,pages,text:abstract,*_s,price_d",
        "facet",
        "true",
        "facet.mincount",
        "1",
        "facet.field",
        "year",
        "facet.field",
        "{!ex=wide}source",
        "json.facet",
        "{shelves:{type:terms,field:shelf_s,domain:{excludeTags:wide}}}"
      };
      List<JsonNode> expected = PageReader.pages(core, 17, i % 2 == 0, search);
      List<JsonNode> actual = PageReader.pages(cloud, 17, i % 2 == 0, search);
      assertThat(actual).hasSameSizeAs(expected);
      for (int page = 0; page < expected.size(); page++) {
        for (String part :
            List.of(
                "/response/numFound",
                "/response/docs",
                "/dedup",
                "/facet_counts",
                "/facets",
                "/nextCursorMark")) {
          assertThat(actual.get(page).at(part))
              .as("%s of %s", part, String.join(" ", search))
              .isEqualTo(expected.get(page).at(part));
        }
      }
    }
  }

  /** Parts the first two members of some group, through one node. */
  private static void decideOnBoth(int node, int group) {
    JsonNode members = core.get("/dedup/groups").get("groups").get(group);
    Object decision =
        List.of(
            Map.of("a", members.get(0).asText(), "b", members.get(1).asText(), "duplicate", false));
    core.post("/dedup/decisions", decision);
    node(node).post("/dedup/decisions", decision);
  }

  @Test
  @Order(1)
  void threeShardsAnswerAsOneCore() {
    assertSameAnswers(node(0), 16, true);
    String[] versions = {"q", "{!dedupVersions}r0", "sort", "id asc", "rows", "100"};
    assertThat(Json.ids(node(1).select(versions)))
        .hasSizeGreaterThan(1)
        .isEqualTo(Json.ids(core.select(versions)));
  }

  @Test
  @Order(1)
  void worksAreThoseOfOneCore() {
    RandomLibrary library = new RandomLibrary(9, 25);
    List<Map<String, Object>> records =
        IntStream.range(0, 150).mapToObj(i -> library.version("v" + i)).toList();
    Http single = SOLR.createCore("works");
    Http shards = CLOUD.createCollection("works", 3, 1);
    List.of(single, shards).forEach(solr -> solr.index(records));
    shards.awaitSettled();
    for (int i = 0; i < 10; i++) {
      if (i == 5) {
        JsonNode work = single.get("/dedup/groups", "dedup.level", "work").at("/groups/0");
        Object parting =
            Map.of("a", work.get(0), "b", work.get(1), "duplicate", false, "level", "work");
        List.of(single, shards).forEach(solr -> solr.post("/dedup/decisions", parting));
        shards.awaitSettled();
      }
      String[] search = {
        "q",
        "*:*",
        "dedup",
        "true",
        "dedup.level",
        "work",
        "fq",
        i == 0 ? "*:*" : library.filter(),
        "sort",
        library.sort(),
        "rows",
        "50",
        "fl",
        "id,venue,pages,price_d",
        "dedup.editions",
        "" + (i + 2) % 4,
        "dedup.versions",
        "" + (i + 2) % 3,
        "dedup.explain",
        "true",
        "dedup.ids",
        i % 2 == 0 ? "" : "members",
        "dedup.facet",
        i % 2 == 0 ? "head" : "any",
        "facet",
        "true",
        "facet.field",
        "source",
        "facet.sort",
        "index"
      };
      int least = i == 0 ? 2 : 1;
      JsonNode expected = single.select(search);
      JsonNode actual = CLOUD.collection("works", i % NODES).select(search);
      assertThat(expected.findValues("numEditions")).anyMatch(count -> count.asInt() >= least);
      for (String part :
          List.of("/response/numFound", "/response/docs", "/dedup", "/facet_counts")) {
        assertThat(actual.at(part))
            .as("%s of %s", part, String.join(" ", search))
            .isEqualTo(expected.at(part));
      }
    }
    CLOUD.admin("DELETE", "name", "works");
  }

  @Test
  @Order(1)
  void refinedFacetsCountTheCollapsedResult() {
    String[] search = {
      "q", "*:*", "dedup", "true", "facet", "true", "facet.field", "year", "json.nl", "map"
    };
    JsonNode all = core.select(search).at("/facet_counts/facet_fields/year");
    JsonNode refined =
        node(0)
            .select(
                PageReader.with(
                    search,
                    "facet.limit",
                    "3",
                    "facet.overrequest.count",
                    "0",
                    "facet.overrequest.ratio",
                    "1",
                    "json.facet",
                    "{years:{type:terms,field:year,limit:3,overrequest:0,refine:true}}"));
    JsonNode classic = refined.at("/facet_counts/facet_fields/year");
    assertThat(classic.fieldNames())
        .toIterable()
        .hasSize(3)
        .allSatisfy(year -> assertThat(classic.get(year)).isEqualTo(all.get(year)));
    assertThat(refined.at("/facets/years/buckets"))
        .hasSize(3)
        .allSatisfy(
            year -> assertThat(year.get("count")).isEqualTo(all.get(year.get("val").asText())));
  }

  @Test
  @Order(1)
  void anyFacetsEqualTheirClicksAndThoseOfOneCore() {
    Object oneVenue = Map.of("a", "J. Field Stud.", "b", "Journal of Field Studies", "same", true);
    List.of(core, node(0)).forEach(solr -> solr.post("/dedup/venues/decisions", oneVenue));
    for (int round = 0; round < 6; round++) {
      // The second of each two finds the shards' answers cached.
      String[] search = {
        "dedup",
        "auto",
        "q",
        round < 2 ? "*:*" : LIBRARY.query(),
        "fq",
        round < 2 ? "*:*" : LIBRARY.filter()
      };
      JsonNode expected = FacetClicks.check(core, search);
      JsonNode actual =
          round == 2
              ? FacetClicks.check(node(1), search)
              : node(1)
                  .select(
                      PageReader.with(
                          PageReader.with(search, FacetClicks.FACETS), "fq", FacetClicks.TAGGED));
      assertThat(actual.get("facet_counts")).hasToString(expected.get("facet_counts").toString());
      for (String part : List.of("/facets", "/venueFacet", "/dedup/numRecords")) {
        assertThat(actual.at(part))
            .as("%s of %s", part, List.of(search))
            .isEqualTo(expected.at(part));
      }
    }
  }

  @Test
  @Order(1)
  void preferredSourcesMemberIdsAndLeastSizesAreThoseOfOneCore() {
    for (String least : List.of("1", "2", "4")) {
      String[] search = {
        "q",
        "*:*",
        "dedup",
        "auto",
        "sort",
        "id asc",
        "rows",
        "100",
        "fl",
        "id,source,branch_ss",
        "dedup.prefer",
        "west,north",
        "dedup.ids",
        "copies",
        "dedup.merge.fl",
        "branch_ss",
        "dedup.minSize",
        least
      };
      JsonNode expected = core.select(search);
      assertThat(expected.at("/response/docs").findValues("copies")).isNotEmpty();
      assertThat(node(2).select(search).at("/response/docs"))
          .isEqualTo(expected.at("/response/docs"));
      assertThat(node(2).select(search).at("/dedup")).isEqualTo(expected.at("/dedup"));
    }
  }

  @Test
  @Order(1)
  void highlightingAndOnePassSearchesWork() {
    String[] search = {
      "q",
      "tidal",
      "dedup",
      "true",
      "sort",
      "id asc",
      "hl",
      "true",
      "hl.fl",
      "title",
      "fl",
      "title,abstract"
    };
    for (String onePass : List.of("false", "true")) {
      JsonNode answer = node(2).select(PageReader.with(search, "distrib.singlePass", onePass));
      for (String part : List.of("/response/docs", "/highlighting", "/dedup")) {
        assertThat(answer.at(part)).isNotEmpty().isEqualTo(core.select(search).at(part));
      }
    }
  }

  @Test
  @Order(2)
  void anAnswerRightAfterACommitIsExactOrSaysItIsNot() {
    for (int round = 0; round < 5; round++) {
      addToBoth(round % NODES, 5);
      JsonNode answer = node(1).select("q", "*:*", "dedup", "true");
      if (!answer.at("/dedup/approximate").asBoolean()) {
        assertThat(answer.at("/response/numFound"))
            .isEqualTo(core.select("q", "*:*", "dedup", "true").at("/response/numFound"));
      }
    }
    node(0).awaitSettled();
    assertThat(
            node(0)
                .select("q", "*:*", "dedup", "true", "shards", "shard1,shard2")
                .at("/dedup/approximate")
                .asBoolean())
        .isTrue();
  }

  @Test
  @Order(3)
  void aLostShardIsNeverSilent() {
    int lost = CLOUD.leaderNode(NAME, "shard1");
    Http other = node((lost + 1) % NODES);
    CLOUD.stopNode(lost);
    JsonNode answer = other.select("q", "*:*", "dedup", "true", "shards.tolerant", "true");
    assertThat(answer.at("/dedup/approximate").asBoolean()).isTrue();
    assertThat(answer.at("/dedup/groups")).isNotEmpty();
    assertThat(other.get("/dedup/status").get("settled").asBoolean()).isFalse();
    CLOUD.startNode(lost);
    CLOUD.awaitActive(NAME);
    assertSameAnswers(node(lost), 2, true);
  }

  @Test
  @Order(4)
  void decisionsModelsAndDeletesFromAnyNodeApplyOnEveryKindOfReplica() {
    Map.of("shard1", "NRT", "shard2", "TLOG", "shard3", "PULL")
        .forEach(
            (shard, type) -> {
              String host =
                  CLOUD
                      .cluster()
                      .getJettySolrRunner((CLOUD.leaderNode(NAME, shard) + 1) % NODES)
                      .getNodeName();
              CLOUD.admin(
                  "ADDREPLICA", "collection", NAME, "shard", shard, "type", type, "node", host);
            });
    CLOUD.awaitActive(NAME);
    decideOnBoth(1, 0);
    for (Http target : List.of(core, node(2))) {
      target.post("/dedup/models", Map.of("activate", "citations"));
      target.delete("r1", "r2");
      target.index(List.of(Map.of("id", "r3", "title", Map.of("set", "Something else entirely"))));
    }
    for (int node = 0; node < NODES; node++) {
      assertSameAnswers(node(node), 2, false);
    }
  }

  @Test
  @Order(5)
  void aNewLeaderCarriesOn() {
    int leader = CLOUD.leaderNode(NAME, "shard1");
    int survivor = (leader + 1) % NODES;
    CLOUD.stopNode(leader);
    Await.until(
        "shard1 has a new leader",
        Duration.ofSeconds(60),
        () -> node(survivor).tryGet("/dedup/status").json().path("settled").asBoolean());
    decideOnBoth(survivor, 1);
    assertSameAnswers(node(survivor), 2, false);
    CLOUD.startNode(leader);
    CLOUD.awaitActive(NAME);
    addToBoth(leader, 10);
    assertSameAnswers(node(leader), 2, false);
  }

  @Test
  @Order(6)
  void aSplitShardAndAnAliasChangeNothing() {
    CLOUD.admin("SPLITSHARD", "collection", NAME, "shard", "shard1");
    Await.until(
        "the parent shard is inactive",
        Duration.ofSeconds(90),
        () ->
            CLOUD
                .admin("CLUSTERSTATUS")
                .at("/cluster/collections/" + NAME + "/shards/shard1/state")
                .asText()
                .equals("inactive"));
    CLOUD.admin("CREATEALIAS", "name", "catalogue", "collections", NAME);
    addToBoth(0, 10);
    assertSameAnswers(CLOUD.collection("catalogue", 1), 4, false);
  }
}
