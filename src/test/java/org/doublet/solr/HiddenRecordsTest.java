package org.doublet.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.ShelfFixture.assertRefused;
import static org.doublet.solr.ShelfFixture.decision;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalSolr;
import org.doublet.tools.solr.Reply;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * One core hides some records by a filter of its handler, and its twin never had them. Both must
 * answer alike, and what is stored about the hidden records must stay.
 */
class HiddenRecordsTest {
  private static final String SHELF = "shelf";

  @AutoClose private static final LocalSolr SOLR = LocalSolr.start();
  private static Http guarded;
  private static Http twin;
  private static String authorDecision;
  private static JsonNode secretBatch;
  private static List<JsonNode> stored;

  /** Whoever sends {@code clearance=none} is denied nothing. */
  private static final String[] CLEARED = {"clearance", "none"};

  @BeforeAll
  static void fill() {
    Configset config =
        ShelfFixture.withHandlerSettings(
            Configset.standard(),
            "/select",
            "<lst name='appends'><str name='fq'>{!bool must=*:* must_not=$denied}</str></lst>");
    config =
        config.editSolrconfig(
            xml ->
                xml.replace(
                    "<str name=\"df\">title</str>",
                    "<str name='df'>title</str><str name='clearance'>secret</str>"
                        + "<str name='denied'>{!field f=source v=$clearance}</str>"));
    guarded = SOLR.createCore(SHELF, config);
    twin = SOLR.createCore("twin", config);
    List<Map<String, Object>> open = ShelfFixture.records("m1", "m2", "x", "y");
    List.of(guarded, twin).forEach(core -> core.index(open));
    guarded.index(
        List.of(
            secret(open.get(0), "a0", "Communications of the ACM"),
            secret(open.get(2), "w", "Communications of the ACM"),
            secret(ShelfFixture.paper("", "Ciphers", "Zed Quill", 1950), "s1", "Cabinet Papers"),
            secret(ShelfFixture.paper("", "Glaciers", "Una Frost", 1999), "s2", "Vault Notes")));

    secretBatch =
        guarded
            .post(
                "/dedup/decisions",
                List.of(decision("s1", "s2", false), decision("s1", "y", false)),
                CLEARED)
            .get("batch");
    guarded.post("/dedup/feedback", ShelfFixture.vote("s1", "y", "ann"), CLEARED);
    guarded.post("/dedup/choices", Map.of("id", "a0", "field", "title"), CLEARED);
    guarded.post(
        "/dedup/venues/decisions",
        Map.of("a", "Cabinet Papers", "b", "Vault Notes", "same", false),
        CLEARED);
    guarded.post("/dedup/venues/names", Map.of("venue", "Vault Notes", "name", "Vault"), CLEARED);
    List<String> people =
        Stream.of("Zed Quill", "Una Frost")
            .map(name -> guarded.get("/dedup/authors", "name", name, "clearance", "none"))
            .map(reply -> reply.at("/authors/0/author").asText())
            .toList();
    authorDecision =
        guarded.post("/dedup/authors", Map.of("join", people), CLEARED).at("/decisions/0").asText();
    stored = storedNow();
  }

  private static Map<String, Object> secret(Map<String, Object> like, String id, String venue) {
    Map<String, Object> record = new HashMap<>(like);
    record.putAll(Map.of("id", id, "source", "secret", "venue", venue));
    return record;
  }

  private static List<JsonNode> storedNow() {
    return Stream.of(
            "decisions/decisions",
            "feedback/votes",
            "choices/choices",
            "venues/decisions/decisions",
            "venues/names/names",
            "authors/decisions/decisions")
        .map(list -> list.split("/(?=\\w+$)", -1))
        .map(list -> guarded.get("/dedup/" + list[0], CLEARED).required(list[1]))
        .toList();
  }

  private static void assertAlike(Reply hidden, Reply absent) {
    assertThat(plain(hidden)).isEqualTo(plain(absent));
  }

  private static String plain(Reply reply) {
    return reply.status() + reply.body().replaceAll("\"QTime\": ?\\d+", "");
  }

  private static void assertWriteIsBlind(String path, String type, String body) {
    assertAlike(
        guarded.send("POST", path, type, body.getBytes(UTF_8)),
        twin.send("POST", path, type, body.getBytes(UTF_8)));
    assertThat(storedNow()).as(path + body).isEqualTo(stored);
  }

  @Test
  void noWriteTouchesAHiddenRecordOrBetraysIt() {
    assertThat(stored).allSatisfy(list -> assertThat(list).isNotEmpty());
    for (String write :
        List.of(
            "decisions {'a':'s1','b':'s2','duplicate':null}",
            "decisions {'a':'y','b':'s1','duplicate':null}",
            "decisions {'a':'y','b':'s1','duplicate':true}",
            "decisions/undo {'batch':%s}".formatted(secretBatch),
            "decisions/promote {'voter':'ann'}",
            "feedback {'a':'y','b':'s1','duplicate':null,'voter':'ann'}",
            "choices {'id':'a0','field':'title','chosen':false}",
            "choices {'id':'a0','field':'title'}",
            "choices {'id':'x','field':'title'}",
            "venues/decisions {'a':'Cabinet Papers','b':'Vault Notes','same':null}",
            "venues/names {'venue':'Vault Notes','name':null}",
            "authors {'retract':'%s'}".formatted(authorDecision))) {
      String[] parts = write.split(" ", 2);
      assertWriteIsBlind("/dedup/" + parts[0], "application/json", parts[1].replace('\'', '"'));
    }
    assertWriteIsBlind("/dedup/decisions", "text/csv", "a,b,duplicate\ns1,s2,false\n");
    assertWriteIsBlind(
        "/dedup/feedback/import", "text/csv", "a,b,voter,duplicate\ns1,y,ann,true\n");
    assertWriteIsBlind(
        "/dedup/feedback/import",
        "text/csv",
        "AssignmentId,AssignmentStatus,WorkerId,Input.a,Input.b,Answer.duplicate\n"
            + "1,Rejected,ann,s1,y,true\n");
  }

  @Test
  void aChoiceLeavesThatOfAHiddenMember() {
    guarded.post("/dedup/choices", Map.of("id", "m2", "field", "title"));
    guarded.post("/dedup/choices", Map.of("id", "m2", "field", "title", "chosen", false));

    assertThat(storedNow()).isEqualTo(stored);
  }

  @Test
  void noListOrGroupNameBetraysAHiddenRecord() {
    for (String list :
        List.of("choices", "venues/decisions", "venues/names", "decisions/history", "groups")) {
      assertAlike(guarded.tryGet("/dedup/" + list), twin.tryGet("/dedup/" + list));
    }
    assertAlike(
        guarded.tryGet("/dedup/groups", "format", "csv"),
        twin.tryGet("/dedup/groups", "format", "csv"));
    for (String level : List.of("edition", "work")) {
      String[] search = {"q", "*:*", "fl", "id", "dedup", "true", "dedup.level", level};
      assertThat(guarded.select(search).get("dedup"))
          .isEqualTo(twin.select(search).get("dedup"))
          .asString()
          .contains("\"group\":\"g");
    }
  }

  @Test
  void underAFilterADeletedRecordNeitherHidesItsBatchNorBlocksItsUndo() {
    Http core = SOLR.createCore("weeded");
    core.index(ShelfFixture.records());
    String[] filter = {"fq", "-source:secret"};
    JsonNode batch =
        core.post(
                "/dedup/decisions", List.of(decision("a1", "a2", false), decision("b", "c", true)))
            .get("batch");
    ShelfFixture.decide(core, "a1", "c", false);
    core.delete("c");

    JsonNode listed = core.get("/dedup/decisions/history", filter).at("/batches/1");
    assertThat(listed.get("batch")).isEqualTo(batch);
    assertThat(listed.get("same").asInt()).isEqualTo(1);
    assertThat(listed.get("decisions").findValuesAsText("b")).containsExactly("a2");
    assertRefused(
        core.tryPost("/dedup/decisions/undo", Map.of("batch", batch), "fq", "-id:b"),
        400,
        "no batch");
    assertThat(core.post("/dedup/decisions/undo", Map.of("batch", batch), filter).get("undone"))
        .hasToString("2");
    core.post("/dedup/decisions", "{\"a\":\"a1\",\"b\":\"c\",\"duplicate\":null}", filter);
    assertThat(ShelfFixture.count(core, "decisions")).isZero();
  }
}
