package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.ShelfFixture.assertRefused;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.Reply;
import org.doublet.tools.solr.SolrHome;
import org.junit.jupiter.api.Test;

/** The sample security.json and an admin's filters, to be run on one core and in SolrCloud. */
abstract class PermissionsTest {
  static final String PASSWORD = "change-me";

  /** All that a reader may call. A new route is closed to readers unless it is added here. */
  private static final String OPEN =
      "POST /dedup/(compare|match)|GET /dedup/(status|groups|authors|venues|venues/similar|ui)";

  private static final Set<String> VOTING = Set.of("POST /dedup/feedback", "GET /dedup/tasks");

  /** The core or collection "books", as the admin. */
  abstract Http books();

  /** Its companion, as the admin. */
  abstract Http companion();

  /** Makes another core or collection. */
  abstract Http create(String name, Configset config);

  static SolrHome securedHome() throws IOException {
    String sample = Files.readString(Path.of("solr-config", "security.json"));
    return SolrHome.temporary().withSecurity(sample, "admin", PASSWORD);
  }

  /**
   * Hides one source through /select, by way of a reference, and another through /dedup, by a
   * macro.
   */
  static Configset filtered() {
    Configset config =
        ShelfFixture.withHandlerSettings(
            Configset.standard(),
            "/select",
            """
            <lst name="appends"><str name="fq">{!bool must=*:* must_not=$closed}</str></lst>
            <lst name="invariants">
              <str name="closed">source:closed</str>
              <str name="fl">id,title,authors,year,venue,source</str>
            </lst>
            """);
    return ShelfFixture.withHandlerSettings(
        config, "/dedup", "<lst name='appends'><str name='fq'>-source:$${hide:staff}</str></lst>");
  }

  static void fill(Http books) {
    List<Map<String, Object>> records = new ArrayList<>(ShelfFixture.records());
    for (String source : List.of("closed", "staff")) {
      Map<String, Object> hidden = new HashMap<>(records.get(0));
      hidden.putAll(Map.of("id", "secret-" + source, "source", source));
      hidden.putAll(Map.of("venue", "Comm. ACM secret", "authors", List.of("Edgar Secret Codd")));
      records.add(hidden);
    }
    Map<String, Object> noted = new HashMap<>(records.get(2));
    noted.put("abstract", "A secret note");
    records.set(2, noted);
    books.index(records);
    books.awaitSettled();
    books
        .as("voter", PASSWORD)
        .post("/dedup/feedback", ShelfFixture.vote("b", "c", "somebody else"));
  }

  private Http as(String user) {
    return books().as(user, PASSWORD);
  }

  @Test
  void eachRoleReachesItsRoutesAndNoOthers() {
    List<String> routes = ShelfFixture.routes(books());
    assertThat(routes).containsAll(VOTING).contains("POST /dedup/train", "POST /dedup/models");
    for (String route : routes) {
      boolean open = route.matches(OPEN);
      assertThat(ShelfFixture.call(books().anonymous(), route).status()).as(route).isEqualTo(401);
      assertThat(allows("reader", route)).as("reader " + route).isEqualTo(open);
      assertThat(allows("reader", route + "/")).as("reader " + route).isEqualTo(open);
      assertThat(allows("voter", route))
          .as("voter " + route)
          .isEqualTo(open || VOTING.contains(route));
      assertThat(allows("curator", route)).as("curator " + route).isTrue();
    }
  }

  private boolean allows(String user, String route) {
    Reply reply = ShelfFixture.call(as(user), route);
    assertThat(reply.status())
        .as(user + " " + route + reply.body())
        .isLessThan(500)
        .isNotEqualTo(401);
    return reply.status() != 403;
  }

  @Test
  void aReaderSeesWhatACuratorDecides() {
    ShelfFixture.decide(as("curator"), "a1", "c", true);
    as("reader").awaitSettled();
    assertThat(Json.ids(as("reader").select("q", "{!dedupVersions}c"))).contains("a1");
    ShelfFixture.decide(as("curator"), "a1", "c", false);
    assertThat(Json.ids(as("reader").select("q", "{!dedupVersions}c"))).containsExactly("c");
    assertThat(as("reader").select("q", "*:*", "dedup", "true").toString())
        .doesNotContain("closed");
  }

  @Test
  void theVoterIsTheAuthenticatedUser() {
    assertThat(books().get("/dedup/feedback", "id", "c").path("votes").findValuesAsText("voter"))
        .containsExactly("voter");
  }

  @Test
  void aReaderCannotReadTheStore() {
    Http store = companion().as("reader", PASSWORD);
    for (String path :
        List.of(
            "/select?q=*:*",
            "/export?q=*:*&fl=changes&sort=id+asc",
            "/batches?ids=1",
            "/dedup/internal/log?ids=1",
            "/get?getUpdates=0...9223372036854775807&distrib=false",
            "/get?getInputDocument=1&distrib=false",
            "/admin/luke?id=1",
            "/replication?command=indexversion")) {
      assertThat(store.tryGet(path).status()).as(path).isIn(403, 404);
    }
    assertThat(store.tryGet("/get?ids=1&fl=*").body()).doesNotContain("changes");
    for (String route : List.of("writes?from=1", "records?q=*:*", "refresh")) {
      assertRefused(as("voter").tryPost("/dedup/internal/" + route, ""), 403);
    }
    assertThat(as("follower").post("/dedup/internal/writes?from=1", "").toString())
        .contains("voter");
  }

  @Test
  void routesStayBehindTheAdminsFilters() {
    Http voter = as("voter");
    List<JsonNode> replies =
        List.of(
            voter.get("/dedup/groups"),
            voter.get("/dedup/groups", "closed", "source:none", "fq", "*:*"),
            voter.post("/dedup/match", ShelfFixture.records().get(0)),
            voter.get("/dedup/authors", "name", "E. Codd"),
            voter.get("/dedup/authors", "suggest", "codd"),
            voter.get("/dedup/authors", "similar", "Ken Thompson"),
            voter.get("/dedup/venues"),
            voter.post("/dedup/shard", "", "q", "*:*", "fl", "*", "closed", "source:none"),
            as("curator").get("/dedup/tasks", "rows", "50"),
            as("curator").get("/dedup/feedback", "values", "true"),
            as("curator").get("/dedup/models/preview", "name", "weighted", "threshold", "0.99"));
    assertThat(replies.get(0).toString()).contains("a2");
    assertThat(replies.get(7).toString()).contains("numFound");
    assertThat(replies)
        .allSatisfy(r -> assertThat(r.toString()).doesNotContainIgnoringCase("secret"));
    for (String id : List.of("secret-closed", "secret-staff")) {
      assertRefused(voter.tryPost("/dedup/compare", Map.of("a", "a1", "b", id)), 400, id);
      assertRefused(voter.tryPost("/dedup/feedback", ShelfFixture.vote("a1", id, "w")), 400, id);
    }
  }

  @Test
  void everyWayOfRestrictingTheSearchHandlerHolds() {
    Configset config =
        ShelfFixture.withHandlerSettings(
                Configset.standard(),
                "/select",
                """
                <lst name="appends">
                  <str name="json.filter">{bool:{must:"*:*",must_not:"source:json"}}</str>
                  <str name="fq">{!edismax}-parser</str>
                  <str name="fq">-source:$${hidden}</str>
                  <str name="fq">{!collapse field=year nullPolicy=expand}</str>
                </lst>
                <lst name="invariants">
                  <str name="qf">source</str>
                  <str name="hidden">macro</str>
                  <str name="q">*:* -source:query</str>
                </lst>
                <arr name="first-components"><str>embargo</str></arr>
                """)
            .editSolrconfig(
                xml -> xml.replace("name=\"/select\"", "name=\"/select\" useParams=\"rules\""))
            .withFile(
                "params.json",
                "{\"params\":{\"rules\":{\"_appends_\":{\"fq\":\"-source:paramset\"},\"\":{\"v\":0}}}}")
            .addToSolrconfig(
                "<searchComponent name='embargo' class='"
                    + EmbargoComponent.class.getName()
                    + "'/>");
    List<String> ways = List.of("json", "parser", "macro", "query", "paramset", "user", "header");
    List<Map<String, Object>> records = new ArrayList<>(ShelfFixture.records());
    for (String way : ways) {
      Map<String, Object> hidden = new HashMap<>(records.get(0));
      hidden.putAll(
          Map.of("id", "secret-" + way, "source", way, "venue", "Comm. ACM secret " + way));
      records.add(hidden);
    }
    Http admin = create("guarded", config);
    admin.index(records);
    admin.awaitSettled();
    Http reader = admin.as("reader", PASSWORD).withHeader(EmbargoComponent.HEADER, "header");
    assertThat(
            List.of(
                reader.get("/dedup/groups"),
                reader.post("/dedup/match", records.get(0)),
                reader.get("/dedup/authors", "name", "E. Codd"),
                reader.post("/dedup/shard", "", "q", "*:*", "distrib", "false")))
        .allSatisfy(reply -> assertThat(reply.toString()).doesNotContain("secret"))
        .first()
        .asString()
        .contains("a1", "a2");
    assertThat(reader.get("/dedup/venues").toString()).contains("ACM").doesNotContain("secret");
    assertThat(reader.post("/dedup/compare", Map.of("a", "a1", "b", "a2")).path("results"))
        .hasSize(1);
    for (String way : ways) {
      assertRefused(
          reader.tryPost("/dedup/compare", Map.of("a", "a1", "b", "secret-" + way)),
          400,
          "Unknown record id");
    }
    assertThat(
            admin
                .post("/dedup/match", records.get(0), "rows", "20")
                .path("matches")
                .findValuesAsText("id"))
        .containsExactlyInAnyOrder("a1", "a2", "secret-user", "secret-header");
  }

  @Test
  void whatAProxyAddsCannotBeSetAside() {
    for (String added : List.of("fq=-id:a2", "hide=open")) {
      String query = "?q=*:*&dedup.caller=hide%3Dnone&" + added;
      assertThat(as("reader").get("/dedup/groups" + query).toString()).doesNotContain("a2");
      assertThat(as("reader").post("/dedup/shard" + query, "").toString()).doesNotContain("a2");
    }
  }
}
