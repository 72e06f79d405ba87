package org.doublet.solr.crowd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.crowd.FeedbackClient.entry;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeedbackTest extends OnOneCore {
  @BeforeEach
  void index() {
    desk.indexUnrelated("a", "b", "c", "7");
  }

  @Test
  void votesRegroupOnceConfidentAndDecisionsOutrankThem() {
    desk.vote("a", "b", true, "w1", "w1", "w1", "w2");
    assertThat(desk.together("a", "b")).isFalse();
    desk.vote("b", "a", true, "w3");
    assertThat(desk.together("a", "b")).isTrue();
    desk.vote("a", "b", false, "stranger");
    assertThat(desk.together("a", "b")).isTrue();
    desk.decide("a", "b", false);
    assertThat(desk.together("a", "b")).isFalse();
    desk.decide("b", "a", null);
    assertThat(desk.together("a", "b")).isTrue();
    desk.vote("a", "b", null, "w2");
    assertThat(desk.together("a", "b")).isFalse();
  }

  @Test
  void blockingAVoterWithdrawsTheirVotes() {
    desk.vote("a", "b", true, "w1", "w2", "vandal");
    core.post("/dedup/voters", "[{\"voter\":\"vandal\",\"blocked\":true}]");
    assertThat(desk.together("a", "b")).isFalse();
    assertThat(desk.count("/dedup/feedback")).isEqualTo(3);
    assertThat(core.get("/dedup/voters").findValuesAsText("standing"))
        .containsExactly("blocked", "active", "active");
    core.post("/dedup/voters", "[{\"voter\":\"vandal\",\"blocked\":null}]");
    assertThat(desk.together("a", "b")).isTrue();
  }

  @Test
  void consensusKeepsTheOrderOfIdsAndTakesEveryStrategy() {
    desk.vote("b", "a", true, "w1", "w2", "w3");
    for (String strategy :
        List.of("majority", "iterative", "boosted", "manual", "heuristic", "dawid-skene")) {
      JsonNode reply = core.get("/dedup/consensus", "strategy", strategy);
      assertThat(reply.at("/pairs/0/a").asText()).isEqualTo("b");
      assertThat(reply.at("/pairs/0/confident").asBoolean()).isTrue();
      assertThat(reply.path("voters")).hasSize(3);
    }
    assertThat(core.tryGet("/dedup/consensus", "strategy", "luck").error())
        .contains("luck", "dawid-skene");
  }

  @Test
  void contradictingDecisionsAreReportedAndStayApart() {
    desk.decide("a", "b", true);
    assertThat(desk.decide("b", "c", true).path("contradictions")).isEmpty();
    assertThat(Json.texts(desk.decide("a", "c", false).at("/contradictions/0/chain")))
        .containsExactly("a", "b", "c");
    assertThat(desk.together("a", "c")).isFalse();
    assertThat(core.get("/dedup/status").path("contradictions").asInt()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'a':'a','b':'gone','duplicate':true,'voter':'w'}|unknown id 'gone'",
        "{'a':'a','b':'gone','duplicate':null,'voter':'w'}|unknown id 'gone'",
        "{'a':7,'b':'7','duplicate':true,'voter':'w'}|paired with itself",
        "{'a':'a','b':'c','voter':'w'}|'duplicate' is missing",
        "{'a':'a','b':'c','duplicate':[],'voter':'w'}|'duplicate' must be",
        "{'a':{},'b':'c','duplicate':true,'voter':'w'}|'a' must be"
      })
  void aRejectedBatchStoresNothing(String bad, String cause) {
    for (String path : List.of("/dedup/feedback", "/dedup/decisions")) {
      Reply reply =
          core.tryPost(
              path, List.of(entry("a", "b", true, "w"), Json.parse(bad.replace('\'', '"'))));
      assertThat(reply.status()).isEqualTo(400);
      assertThat(reply.error()).contains("Entry 2", cause);
      assertThat(desk.count(path)).isZero();
    }
  }

  @Test
  void theVoteRateIsLimitedForEachVoter() {
    core.post("/dedup/crowd", Map.of("votesPerMinute", 2));
    desk.vote("a", "b", true, "hasty");
    Reply reply =
        core.tryPost(
            "/dedup/feedback",
            List.of(entry("a", "c", true, "hasty"), entry("b", "c", true, "hasty")));
    assertThat(reply.status()).isEqualTo(429);
    assertThat(reply.error()).contains("votesPerMinute");
    desk.vote("a", "b", true, "calm");
    assertThat(desk.count("/dedup/feedback")).isEqualTo(2);
  }

  @Test
  void listsHideWhatIsSaidOfFilteredRecordsAndFeedbackTakesCsv() {
    byte[] csv = "a,b,voter,duplicate\na,b,w,yes\na,c,w,no".getBytes(StandardCharsets.UTF_8);
    core.send("POST", "/dedup/feedback", "text/csv", csv).orThrow();
    desk.decide("a", "b", true);
    desk.decide("a", "c", true);
    for (String path : List.of("/dedup/feedback", "/dedup/decisions", "/dedup/consensus")) {
      assertThat(core.get(path, "fq", "-id:b").findValuesAsText("b")).containsExactly("c");
    }
  }

  @Test
  void aWrongSettingChangesNone() {
    assertThat(core.tryPost("/dedup/crowd", Map.of("loop", true, "candidates", 99)).error())
        .contains("crowd.candidates");
    assertThat(core.tryPost("/dedup/crowd", "{\"lop\":null}").error()).contains("crowd.lop");
    assertThat(core.get("/dedup/crowd").at("/settings/loop").asBoolean()).isFalse();
  }

  @Test
  void labelsKeepTheirValuesThroughDeleteAllAndReload() {
    core.index(List.of(Map.of("id", "a", "title", "As it was")));
    desk.decide("a", "b", true);
    core.deleteAll();
    solr.reload(CORE);
    assertThat(
            core.get("/dedup/decisions", "values", "true")
                .at("/decisions/0/valuesOfA/title")
                .asText())
        .isEqualTo("As it was");
    desk.indexUnrelated("a", "b");
    assertThat(desk.together("a", "b")).isTrue();
  }

  @Test
  void anAssignmentThatIsRejectedLaterIsWithdrawn() {
    desk.indexUnrelated("a", "b", "c");
    String header = "AssignmentId,WorkerId,AssignmentStatus,Input.a,Input.b,Answer.duplicate\n";
    String submitted =
        "1,cheat,Submitted,a,b,same\n2,fair,Submitted,a,b,same\n3,twice,Submitted,a,c,same\n";
    desk.upload(header + submitted).orThrow();
    desk.vote("b", "c", false, "cheat");
    String reviewed =
        """
        1,cheat,Rejected,a,b,same
        4,twice,Rejected,a,c,same
        5,cheat,Rejected,b,c,same
        """;
    for (int withdrawn : List.of(1, 0)) {
      assertThat(desk.upload(header + submitted + reviewed).json().path("withdrawn").asInt())
          .isEqualTo(withdrawn);
      assertThat(core.tryGet("/dedup/feedback", "format", "csv").body().lines().skip(1))
          .containsExactly("a,b,fair,true", "a,c,twice,true", "b,c,cheat,false");
    }
  }

  @Test
  void anExportWithAwkwardIdsImportsAgainAndTwiceChangesNothing() {
    List<String> ids = List.of("=SUM(1)", "x \"y\", z/{!w}*", " padded ");
    desk.indexUnrelated(ids.toArray(String[]::new));
    ids.forEach(id -> desk.vote("a", id, "unsure", "w1"));
    String csv = core.tryGet("/dedup/feedback", "format", "csv").body();
    assertThat(csv).contains("a,'=SUM(1),w1,unsure");
    ids.forEach(id -> desk.vote("a", id, null, "w1"));
    assertThat(desk.upload(csv).json().path("accepted").asInt()).isEqualTo(3);
    JsonNode votes = core.get("/dedup/feedback").path("votes");
    assertThat(votes.findValuesAsText("b")).isEqualTo(ids);
    assertThat(desk.upload(csv).json().path("unchanged").asInt()).isEqualTo(3);
    assertThat(core.get("/dedup/feedback").path("votes")).isEqualTo(votes);
  }

  @Test
  void anImportWithAnUnknownIdIsRejectedUnlessToldToSkip() {
    String csv = "a,b,voter,duplicate\na,b,w,yes\na,gone,w,no\n";
    assertThat(desk.upload(csv).error()).contains("Line 3", "unknown id 'gone'");
    assertThat(desk.count("/dedup/feedback")).isZero();
    assertThat(desk.upload(csv, "unknown", "skip").json().path("skipped").asInt()).isEqualTo(1);
    assertThat(desk.count("/dedup/feedback")).isEqualTo(1);
  }

  @Test
  void aChosenValueHoldsAndThreeChoicesTeachOtherGroups() {
    for (int i = 0; i < 4; i++) {
      core.add(
          List.of(
              Map.of(
                  "id",
                  "web" + i,
                  "source",
                  "web",
                  "title",
                  "Volume " + i,
                  "publisher",
                  "Penguin Books, click to buy"),
              Map.of(
                  "id",
                  "zlib" + i,
                  "source",
                  "library",
                  "title",
                  "Volume " + i,
                  "publisher",
                  "Penguin")));
    }
    core.commit();
    IntStream.range(0, 4).forEach(i -> desk.decide("web" + i, "zlib" + i, true));
    choose("zlib0");
    assertThat(publisherOf("web0")).isEqualTo("Penguin");
    assertThat(publisherOf("web3")).isNotEqualTo("Penguin");
    choose("zlib1");
    assertThat(choose("zlib2").at("/learned/0/sources/0").asText()).isEqualTo("library");
    assertThat(publisherOf("web3")).isEqualTo("Penguin");
    assertThat(choose("web0").path("learned")).isEmpty();
    assertThat(publisherOf("web0")).isNotEqualTo("Penguin");
    assertThat(desk.count("/dedup/choices")).isEqualTo(3);
    assertThat(core.tryPost("/dedup/choices", Map.of("id", "a", "field", "title")).error())
        .contains("no duplicates");
  }

  private JsonNode choose(String id) {
    return core.post("/dedup/choices", Map.of("id", id, "field", "publisher"));
  }

  private String publisherOf(String id) {
    return core.select("q", "id:" + id, "dedup", "true").at("/response/docs/0/publisher").asText();
  }
}
