package org.doublet.solr.crowd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.crowd.FeedbackClient.entry;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.Reply;
import org.junit.jupiter.api.Test;

/** The curator's lists, the history of decisions, and decisions as files. */
class CuratorsDeskTest extends OnOneCore {
  private static final String ODD_ID = "=é, \"x\"";

  @Test
  void workingThroughBothListsLeavesOnlySureOrRightMerges() {
    Map<String, String> gold = Dataset.example().gold();
    core.index(Dataset.example().documents());
    // A crude model at a low threshold leaves much to do on both sides.
    core.post(
        "/dedup/models",
        Map.of("edit", "weighted", "threshold", 0.7, "doubt", 0.4, "activate", true));
    try {
      for (String list : List.of("risky", "doubtful")) {
        JsonNode pairs = review("list", list).get("pairs");
        assertThat(pairs.size()).as(list).isGreaterThan(5);
        Comparator<Double> order =
            list.equals("risky") ? Comparator.naturalOrder() : Comparator.reverseOrder();
        assertThat(pairs.findValues("score").stream().map(JsonNode::asDouble).toList())
            .isSortedAccordingTo(order);
        for (JsonNode pair : pairs) {
          assertThat(pair.get("merged").asBoolean())
              .isEqualTo(list.equals("risky"))
              .isEqualTo(desk.together(id(pair, "a"), id(pair, "b")));
        }
      }
      for (int round = 0; round < 6; round++) {
        List<Object> decisions = new ArrayList<>();
        for (String list : List.of("risky", "doubtful")) {
          review("list", list)
              .get("pairs")
              .forEach(
                  pair ->
                      decisions.add(
                          entry(
                              id(pair, "a"),
                              id(pair, "b"),
                              gold.get(id(pair, "a")).equals(gold.get(id(pair, "b"))))));
        }
        core.post("/dedup/decisions", decisions);
      }
      assertThat(review("list", "risky").get("numFound").asInt() + review().get("numFound").asInt())
          .isZero();
      for (JsonNode group : core.get("/dedup/groups").get("groups")) {
        List<String> ids = Json.texts(group);
        List<Map<String, String>> wrong =
            ids.stream()
                .flatMap(
                    a ->
                        ids.stream()
                            .filter(b -> !gold.get(a).equals(gold.get(b)))
                            .map(b -> Map.of("a", a, "b", b)))
                .toList();
        if (!wrong.isEmpty()) {
          assertThat(core.post("/dedup/compare", wrong).findValues("score"))
              .as("" + ids)
              .anyMatch(score -> score.asDouble() >= 0.99);
        }
      }
    } finally {
      core.post("/dedup/models", Map.of("rollback", true));
    }
  }

  @Test
  void listsAreFilteredByScoreSourceReasonAndTheCallersFilters() {
    desk.indexSharingIsbn("p", "9783161484100", 2);
    core.index(
        List.of(
            Map.of("id", "x", "title", "Tides", "source", "loc"),
            Map.of("id", "y", "title", "Volcanoes", "source", "dnb")));
    desk.vote("x", "y", true, "ann");

    assertThat(review().get("reasons").toString()).isEqualTo("{\"identifier\":1,\"reported\":1}");
    assertThat(review().get("sources").toString()).isEqualTo("{\"dnb\":1,\"loc\":1}");
    assertThat(review("reason", "identifier").findValuesAsText("id")).containsExactly("p0", "p1");
    assertThat(review("source", "dnb").findValuesAsText("id")).containsExactly("x", "y");
    assertThat(review("minScore", "0.5").get("pairs")).isEmpty();
    assertThat(review("fq", "-id:y").toString())
        .contains("p0")
        .doesNotContain("dnb", "loc", "reported");
    assertThat(core.tryGet("/dedup/review", "reason", "odd").error())
        .contains("reported, doubtful");
    assertThat(core.tryGet("/dedup/review", "rows", "2000").body())
        .contains("rows must be")
        .doesNotContain("numFound");
  }

  @Test
  void undoPutsBackWhatABatchReplacedAndKeepsLaterDecisions() {
    desk.indexUnrelated("a", "b", "c", "d", "e");
    core.post(
        "/dedup/decisions",
        List.of(
            Map.of("a", "a", "b", "b", "duplicate", false, "gold", true), entry("a", "e", false)));
    JsonNode before = core.get("/dedup/decisions", "values", "true").get("decisions");
    JsonNode batch =
        core.post(
                "/dedup/decisions",
                List.of(
                    entry("a", "b", true),
                    entry("a", "e", null),
                    entry("b", "c", true),
                    entry("c", "d", true)))
            .get("batch");
    assertThat(desk.decide("b", "c", true).has("batch")).isFalse();
    JsonNode later = desk.decide("c", "d", false).get("batch");
    assertThat(core.get("/dedup/decisions/history", "fq", "-id:e").findValues("batch"))
        .contains(later)
        .doesNotContain(batch);
    core.delete("e");
    solr.reload(CORE);

    JsonNode reply = core.post("/dedup/decisions/undo", Map.of("batch", batch));

    assertThat(List.of(reply.get("undone").asInt(), reply.get("kept").asInt()))
        .containsExactly(3, 1);
    assertThat(core.get("/dedup/decisions", "values", "true").get("decisions"))
        .hasSize(3)
        .containsAll(before);
    assertThat(desk.together("a", "b")).isFalse();
    JsonNode listed = core.get("/dedup/decisions/history").at("/batches/1");
    assertThat(listed.get("batch")).isEqualTo(batch);
    assertThat(listed.toString()).contains("undone", "\"same\":3,\"different\":0,\"retracted\":1");
    assertThat(core.tryPost("/dedup/decisions/undo", Map.of("batch", batch)).error())
        .contains("undone already");
    assertThat(core.tryPost("/dedup/decisions/undo", Map.of("batch", "x")).error())
        .contains("no batch 'x'");
  }

  @Test
  void promotesFirmVotesButOverridesNoDecision() {
    desk.indexUnrelated("a", "b", "c", "d", "gone");
    desk.vote("a", "b", true, "ann");
    desk.vote("a", "c", true, "ann");
    desk.vote("a", "d", "unsure", "ann");
    desk.vote("a", "gone", true, "ann");
    desk.vote("c", "d", true, "bo");
    desk.decide("a", "c", false);
    core.delete("gone");
    assertThat(desk.count("/dedup/decisions/promote?voter=ann")).isEqualTo(1);

    JsonNode reply = core.post("/dedup/decisions/promote", Map.of("voter", "ann"));

    assertThat(reply.get("accepted").asInt()).isEqualTo(1);
    assertThat(Json.ids(core.select("q", "{!dedupVersions}a"))).containsExactlyInAnyOrder("a", "b");
    core.post("/dedup/decisions/undo", Map.of("batch", reply.get("batch")));
    assertThat(desk.together("a", "b")).isFalse();
  }

  @Test
  void anExportIsPostedBackInAnySpelling() {
    desk.indexUnrelated("a", "b", ODD_ID);
    core.post(
        "/dedup/decisions",
        List.of(
            Map.of("a", "a", "b", ODD_ID, "duplicate", true, "gold", true),
            Map.of("a", "a", "b", "b", "duplicate", true, "level", "work")));
    String export = export();
    assertThat(upload(export, UTF_8).json().get("unchanged").asInt()).isEqualTo(2);
    String resaved =
        "Decisions\n\nLevel;A;B;Duplicate;Gold\n;a ;\"'=é, \"\"x\"\"\";WAHR;yes\n;;;;\nWork;a;b;1;\n";
    for (String file : List.of(export, resaved)) {
      for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16)) {
        desk.clear();
        desk.indexUnrelated("a", "b", ODD_ID);
        assertThat(upload(file, charset).orThrow().json().get("accepted").asInt()).isEqualTo(2);
        assertThat(export()).isEqualTo(export);
      }
    }
  }

  @Test
  void undoBringsBackNothingOfABatchThatIsUndone() {
    desk.indexUnrelated("a", "b", "c", "d", "e");
    JsonNode first = desk.decide("a", "b", false).get("batch");
    JsonNode second =
        core.post("/dedup/decisions", List.of(entry("a", "b", true), entry("c", "d", true)))
            .get("batch");
    JsonNode third =
        core.post("/dedup/decisions", List.of(entry("a", "b", null), entry("d", "e", true)))
            .get("batch");
    JsonNode fourth = desk.decide("a", "b", true).get("batch");

    for (JsonNode batch : List.of(second, third, fourth)) {
      core.post("/dedup/decisions/undo", Map.of("batch", batch));
    }

    assertThat(core.get("/dedup/decisions").findValuesAsText("duplicate")).containsExactly("false");
    core.post("/dedup/decisions/undo", Map.of("batch", first));
    assertThat(desk.count("/dedup/decisions")).isZero();
  }

  @Test
  void aWrongLineIsNamedAndStoresNothing() {
    desk.indexUnrelated("a", "b");
    String start = "a,b,duplicate,level\na,b,no,\n";
    Map.of(
            "a,z,yes,",
            "unknown id 'z'",
            "a,b,unsure,",
            "'unsure' in column 'duplicate'",
            "a,b,,",
            "column 'duplicate' is empty",
            "a,b,yes,opus",
            "'opus' in column 'level'")
        .forEach(
            (line, cause) ->
                assertThat(upload(start + line, UTF_8).error()).contains("Line 3: " + cause));
    assertThat(upload("a,b,voter,duplicate\na,b,ann,yes", UTF_8).error())
        .contains("/feedback/import");
    assertThat(desk.count("/dedup/decisions")).isZero();
    assertThat(upload(start + "a,z,yes,", UTF_8, "unknown", "skip").body())
        .containsIgnoringWhitespaces("\"accepted\":1", "\"skipped\":1");
  }

  private JsonNode review(String... params) {
    return core.get("/dedup/review?rows=1000", params);
  }

  private static String id(JsonNode pair, String side) {
    return pair.get(side).get("id").asText();
  }

  private String export() {
    return core.tryGet("/dedup/decisions", "format", "csv").body();
  }

  private Reply upload(String file, Charset charset, String... params) {
    return core.send("POST", "/dedup/decisions", "text/csv", file.getBytes(charset), params);
  }
}
