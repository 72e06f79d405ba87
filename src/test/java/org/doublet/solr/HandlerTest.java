package org.doublet.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.doublet.solr.ShelfFixture.assertRefused;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.solr.client.solrj.ResponseParser;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.impl.BinaryResponseParser;
import org.apache.solr.client.solrj.impl.Http2SolrClient;
import org.apache.solr.client.solrj.impl.XMLResponseParser;
import org.apache.solr.client.solrj.request.QueryRequest;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.util.NamedList;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.doublet.tools.solr.Reply;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What all routes have in common: routing, limits, cross-site posts and response formats. */
class HandlerTest {
  private static final String FORM = "application/x-www-form-urlencoded";
  private static final byte[] DECISION =
      Json.write(List.of(ShelfFixture.decision("b", "c", false))).getBytes(UTF_8);

  private static LocalSolr solr;
  private static Http core;

  @BeforeAll
  static void start() {
    solr = LocalSolr.start();
    System.setProperty("solr.enableStreamBody", "true");
    try {
      core =
          solr.createCore(
              "c",
              Configset.standard()
                  .withDedupSettings(
                      """
                      <lst name="limits">
                        <int name="batchSize">30</int>
                        <int name="bodyMegabytes">1</int>
                      </lst>
                      """));
    } finally {
      System.clearProperty("solr.enableStreamBody");
    }
    core.index(ShelfFixture.records());
    core.post("/dedup/feedback", List.of(ShelfFixture.vote("a1", "b", "w1")));
    ShelfFixture.decide(core, "a1", "a2", true);
    core.awaitSettled();
  }

  @AfterAll
  static void stop() {
    solr.close();
  }

  private static long writes() {
    return core.get("/dedup/status").requiredAt("/store/writes").asLong();
  }

  private static Reply decide(Http client, String contentType) {
    return client.send("POST", "/dedup/decisions", contentType, DECISION);
  }

  @Test
  void wrongPathsAndMethodsSayWhatThereIs() {
    assertRefused(core.tryGet("/dedup/statsu"), 404, "/dedup/statsu", "GET /dedup/status");
    Reply wrong = core.tryGet("/dedup/compare");
    assertRefused(wrong, 405, "takes POST");
    assertThat(wrong.header("Allow")).isEqualTo("POST");
    assertThat(core.send("HEAD", "/dedup/status/", "", new byte[0]).status()).isEqualTo(200);
    assertThat(core.tryGet("/dedup/status").header("Cache-Control")).contains("no-store");
    assertRefused(core.tryGet("/dedup/decisions", "rows", "many"), 400, "rows", "many");
  }

  @Test
  void withoutCsvARouteAnswersInJson() {
    assertThat(core.tryGet("/dedup/groups", "wt", "csv").body()).startsWith("id,group");
    assertThat(core.get("/dedup/status", "wt", "csv").path("records").asInt()).isEqualTo(4);
    assertRefused(core.tryGet("/dedup/groups", "wt", "csv", "rows", "many"), 400, "many");
  }

  @Test
  void noGetChangesAnything() {
    long before = writes();
    for (String path : ShelfFixture.readings(core)) {
      core.send("GET", path, "application/json", DECISION, "voter", "w2", "activate", "books");
      assertRefused(core.tryGet(path, "stream.body", new String(DECISION, UTF_8)), 400, "POST");
    }
    Reply relayed =
        core.tryGet("/select", "q", "*:*", "shards", core.url(), "shards.qt", "/dedup/decisions");
    assertThat(relayed.status()).isEqualTo(403);
    assertRefused(core.tryPost("/dedup/decisions", "[]", "isShard", "true"), 403, "directly");
    assertThat(writes()).isEqualTo(before);
  }

  @Test
  void anotherSitesFormIsRefused() {
    long before = writes();
    for (Http page :
        List.of(
            core.withHeader("Origin", "https://elsewhere.example"),
            core.withHeader("Origin", "null"),
            core.withHeader("Referer", "https://elsewhere.example/page"),
            core.withHeader("Sec-Fetch-Site", "same-site"),
            core.withHeader("User-Agent", "Mozilla/5.0"))) {
      for (String type : List.of("text/plain", "TEXT/plain; x=application/json", FORM, "")) {
        assertRefused(decide(page, type), 403, "Cross-site");
      }
    }
    assertThat(writes()).isEqualTo(before);
  }

  @Test
  void scriptsAndTheConsoleGetThrough() {
    Http curl = core.withHeader("User-Agent", "curl/8.5.0");
    Http console = core.withHeader("Origin", "http://127.0.0.1:" + solr.port());
    assertThat(decide(curl, FORM).status()).isEqualTo(200);
    assertThat(decide(curl, "text/plain").status()).isEqualTo(200);
    assertThat(decide(console, "text/plain").status()).isEqualTo(200);
    assertRefused(decide(core, FORM), 400, "Content-Type: application/json");

    String upload =
        """
        --part
        Content-Disposition: form-data; name="file"; filename="votes.csv"

        a,b,voter,duplicate
        a1,c,w9,no
        --part--
        """;
    byte[] body = upload.replace("\n", "\r\n").getBytes(UTF_8);
    Reply imported =
        curl.send("POST", "/dedup/feedback/import", "multipart/form-data; boundary=part", body);
    assertThat(imported.orThrow().json().path("accepted").asInt()).isEqualTo(1);
  }

  @Test
  void pastALimitComesItsNameAndNothingIsStored() {
    long before = writes();
    List<?> votes =
        IntStream.range(0, 31).mapToObj(i -> ShelfFixture.vote("b", "c", "v" + i)).toList();
    assertRefused(core.tryPost("/dedup/feedback", votes), 413, "30 (limits.batchSize)");
    byte[] csv = ("a,b,voter,duplicate\n" + "b,c,v,yes\n".repeat(31)).getBytes(UTF_8);
    assertRefused(
        core.send("POST", "/dedup/feedback/import", "text/csv", csv), 413, "limits.batchSize");
    for (String route : ShelfFixture.routes(core)) {
      if (route.startsWith("POST") && !route.matches(".*/(import|rekey)")) {
        String path = route.substring(5);
        assertRefused(core.tryPost(path, " ".repeat(1 << 20) + "[]"), 413, "limits.bodyMegabytes");
        assertRefused(core.tryPost(path, "[".repeat(100_000)), 400, "limits.jsonDepth");
      }
    }
    assertThat(writes()).isEqualTo(before);
  }

  @Test
  void oddBodiesAndParametersAreNeverAServerError() {
    List<String> bodies =
        new ArrayList<>(List.of("", "null", "7", "\"x\"", "[null]", "[[]]", "[{}]", "[7]", "{"));
    List<String> values =
        List.of("null", "-1", "1e999", "\"\"", "true", "[]", "[[7]]", "{\"x\":{}}");
    String names =
        "a b id duplicate voter field title authors year activate edit upload delete threshold pairs"
            + " learner cancel join split separate retract records venue name resolve loop blocked";
    Random random = new Random(5);
    for (int i = 0; i < 60; i++) {
      StringJoiner body = new StringJoiner(",", "{", "}");
      List<String> keys = Arrays.asList(names.split(" "));
      Collections.shuffle(keys, random);
      keys.subList(0, 1 + i % 3)
          .forEach(key -> body.add('"' + key + "\":" + values.get(random.nextInt(values.size()))));
      bodies.add(body.toString());
    }
    Http spare = solr.createCore("spare");
    spare.index(ShelfFixture.records());
    Map<String, String> failures = new TreeMap<>();
    for (String route : ShelfFixture.routes(spare)) {
      String path = route.substring(route.indexOf(' ') + 1);
      Map<String, Reply> replies = new HashMap<>();
      if (route.startsWith("POST")) {
        bodies.forEach(body -> replies.put(body, spare.tryPost(path, body)));
      } else {
        for (String name : "rows start fq name author id format threshold strategy q".split(" ")) {
          for (String value : List.of("", "-1", "99999999999", "{!(\"")) {
            replies.put(name + "=" + value, spare.tryGet(path, name, value, "voter", "w"));
          }
        }
      }
      replies.forEach(
          (input, reply) -> {
            if (reply.status() >= 500) {
              failures.put(route, input + " gave " + reply.error());
            }
          });
    }
    assertThat(failures).isEmpty();
  }

  @Test
  void repliesAreAlikeInJsonXmlAndJavabin() throws Exception {
    List<String> compared = new ArrayList<>();
    try (SolrClient client = new Http2SolrClient.Builder(core.url()).build()) {
      List<String> paths = new ArrayList<>(ShelfFixture.readings(core));
      paths.add("/select");
      String[] params = {"q", "*:*", "dedup", "true", "dedup.explain", "true", "voter", "w3"};
      for (String path : paths) {
        String[] own = path.equals("/select") ? params : new String[] {"voter", "w1"};
        own = path.equals("/dedup/authors") ? new String[] {"name", "E. F. Codd"} : own;
        Reply json = core.tryGet(path, own);
        if (json.status() != 200 || !json.body().contains("\"responseHeader\"")) {
          continue;
        }
        for (ResponseParser parser : List.of(new XMLResponseParser(), new BinaryResponseParser())) {
          ModifiableSolrParams query = new ModifiableSolrParams();
          for (int i = 0; i < own.length; i += 2) {
            query.add(own[i], own[i + 1]);
          }
          QueryRequest request = new QueryRequest(query);
          request.setPath(path);
          request.setResponseParser(parser);
          JsonNode parsed = Json.parse(Json.write(plain(client.request(request))));
          assertThat(comparable(parsed))
              .as(path + " as " + parser.getWriterType())
              .isEqualTo(comparable(json.json()));
        }
        compared.add(path);
      }
    }
    assertThat(compared).contains("/select", "/dedup/groups", "/dedup/consensus", "/dedup/models");
  }

  private static JsonNode comparable(JsonNode reply) {
    return reply
        .<com.fasterxml.jackson.databind.node.ObjectNode>deepCopy()
        .without(List.of("responseHeader", "response", "cacheHits"));
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof NamedList<?> list) {
      Map<String, @Nullable Object> map = new LinkedHashMap<>();
      list.forEach((name, item) -> map.put(name, plain(item)));
      return map;
    }
    return value instanceof List<?> list ? list.stream().map(HandlerTest::plain).toList() : value;
  }

  @Test
  void aWrongSettingStopsTheCoreAndIsNamed() {
    Map<String, String> wrong =
        Map.of(
            "limits.batchSize", "<lst name='limits'><int name='batchSize'>0</int></lst>",
            "access.searchHandler", "<lst name='access'><str name='searchHandler'>/no</str></lst>",
            "store.nmae", "<lst name='store'><str name='nmae'>x</str></lst>");
    wrong.forEach(
        (setting, xml) ->
            assertThatThrownBy(
                    () -> solr.createCore(setting, Configset.standard().withDedupSettings(xml)))
                .hasMessageMatching("(?s).*" + setting + " (is|names).*"));
  }
}
