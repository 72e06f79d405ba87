package org.doublet.solr.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.audit.AuditedLibrary.answer;
import static org.doublet.solr.audit.AuditedLibrary.documents;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalCloud;
import org.doublet.tools.solr.LocalSolr;
import org.doublet.tools.solr.Reply;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AuditTest {
  private static final String AUDIT = "/dedup/audit";

  private final LocalSolr solr = LocalSolr.start();

  @AfterAll
  void stop() {
    solr.close();
  }

  private static JsonNode start(Http core, int size, String... params) {
    return core.post(AUDIT, Map.of("start", true, "size", size, "seed", 3), params);
  }

  private Http library(String name, int copies, int distinct) {
    Http core = solr.createCore(name);
    core.index(documents(copies, distinct));
    return core;
  }

  @Test
  void anAuditCountsTheHiddenWorksAndLeadsTasksAndTrainingToTheRest() {
    Http core = library("whole", 240, 60);
    JsonNode started = start(core, 60);
    assertThat(started.get("hiddenRecords").asInt()).isEqualTo(300);
    assertThat(started.at("/pairs/0").fieldNames())
        .toIterable()
        .containsExactly("a", "b", "score", "merged", "reason", "objections", "level");

    answer(core, core.get(AUDIT, "rows", "20").get("pairs"));
    solr.restart();
    JsonNode partial = core.get(AUDIT);
    assertThat(partial.get("answered").asInt()).isEqualTo(20);
    assertThat(partial.get("pairs")).hasSize(40);
    JsonNode batch = answer(core, partial.get("pairs")).get("batch");

    JsonNode done = core.get(AUDIT);
    assertThat(done.get("pairs")).isEmpty();
    assertThat(60).isBetween(done.at("/hidden/low").asInt(), done.at("/hidden/high").asInt());
    assertThat(done.at("/hidden/high").asInt()).isLessThan(partial.at("/hidden/high").asInt());
    assertThat(done.get("message").asText())
        .matches("About \\d+ of 300 hidden records are distinct works \\(\\d+ to \\d+\\)\\.");
    assertThat(done.get("patterns").findValuesAsText("value")).contains("archive", "Papers");
    assertThat(done.get("advice").findValuesAsText("remedy"))
        .contains("train", "standAlone", "withinSource");

    JsonNode tasks = core.get("/dedup/tasks", "rows", "20").get("tasks");
    assertThat(tasks)
        .filteredOn(task -> !task.get("reason").asText().equals("audit"))
        .hasSizeGreaterThan(15)
        .allMatch(task -> task.at("/anchor/id").asText().startsWith("file"));
    assertThat(tasks.findValuesAsText("reason")).contains("suspect");

    JsonNode trained = core.post("/dedup/train", "{}", "wait", "true");
    assertThat(trained.at("/report/audited").asInt()).isEqualTo(60);
    assertThat(trained.get("activated").asBoolean()).as("" + trained).isTrue();
    assertThat(core.select("q", "*:*", "dedup", "true").at("/response/numFound").asInt())
        .isEqualTo(240 + 2 * 60);
    assertThat(core.get(AUDIT).get("hidden")).isEqualTo(done.get("hidden"));

    core.post("/dedup/decisions/undo", Map.of("batch", batch));
    assertThat(core.get(AUDIT).get("hidden")).isEqualTo(partial.get("hidden"));
  }

  @Test
  void aSettingThatIsAdvisedPartsTheWorksAndLeavesNoTasksOnThem() {
    Http core = library("advised", 20, 8);
    answer(core, start(core, 20).get("pairs"));
    assertThat(core.get(AUDIT).get("advice").findValuesAsText("remedy")).contains("withinSource");
    solr.reload(
        "advised",
        Configset.standard()
            .withDedupSettings("<lst name='profile'><bool name='withinSource'>false</bool></lst>"));
    assertThat(start(core, 20).get("hiddenRecords").asInt()).isEqualTo(20);
    assertThat(core.get("/dedup/tasks", "rows", "50").toString()).doesNotContain("overruled");
  }

  @Test
  void worksAreAuditedByDecisionsOnWorksAndEarlierAuditsStay() {
    Http core = library("works", 6, 2);
    core.index(List.of(edition("book-e1", "1st", "1961"), edition("book-e2", "2nd", "1974")));
    JsonNode editions = start(core, 100);
    JsonNode works = start(core, 100, "level", "work");
    assertThat(editions.get("hiddenRecords").asInt()).isEqualTo(8);
    assertThat(works.get("pairs")).hasSize(9);
    answer(core, works.get("pairs"));
    assertThat(core.get(AUDIT).get("message").asText())
        .isEqualTo("2 of 9 hidden records are distinct works.");
    // Different works are different editions, but one work may be two of them.
    assertThat(core.get(AUDIT, "level", "edition").get("answered").asInt()).isEqualTo(2);
    core.delete("book1a0");
    JsonNode earlier = core.get(AUDIT, "audit", editions.get("audit").asText());
    assertThat(earlier.get("numFound").asInt()).isEqualTo(5);
    assertThat(earlier.get("audits").findValuesAsText("level")).containsExactly("work", "edition");
  }

  private static Map<String, Object> edition(String id, String edition, String year) {
    return Map.of(
        "id", id,
        "title", "The malting of barley in northern climates",
        "authors", List.of("Ada Quill"),
        "edition", edition,
        "year", year);
  }

  @Test
  void filtersBoundWhatIsDrawnAndWhichAuditsAreSeen() {
    Http core = library("filtered", 10, 5);
    String whole = start(core, 100).get("audit").asText();
    answer(core, core.get(AUDIT).get("pairs"));
    assertThat(core.get(AUDIT, "fq", "-source:archive").get("audits")).isEmpty();
    solr.reload(
        "filtered",
        Configset.standard()
            .editSolrconfig(
                xml ->
                    xml.replaceFirst(
                        "(<requestHandler name=\"/select\"[^>]*>)",
                        "$1<lst name='invariants'><str name='fq'>-source:archive</str></lst>")));
    assertThat(core.tryGet(AUDIT, "audit", whole).error()).contains("no audit");
    core.index(documents(14, 9));
    JsonNode narrow = start(core, 100);
    assertThat(narrow.get("hiddenRecords").asInt()).isEqualTo(14);
    assertThat(narrow.get("pairs")).hasSize(4);
    assertThat(narrow.toString()).doesNotContain("file", "archive", whole);
  }

  @Test
  void aWrongRequestIsNamedAndStartsNothing() {
    Http core = solr.createCore("empty");
    Map.of(
            "{}", "'start' must be true or false",
            "{\"start\":false}", "'start' must be true",
            "{\"start\":true,\"size\":0}", "'size' must be a whole number from 1 to 1000",
            "{\"start\":true,\"level\":\"opus\"}", "edition, work",
            "{\"start\":true,\"sise\":5}", "'sise' is unknown")
        .forEach(
            (body, cause) -> {
              Reply reply = core.tryPost(AUDIT, body);
              assertThat(reply.status()).isEqualTo(400);
              assertThat(reply.error()).contains(cause);
            });
    assertThat(core.tryPost(AUDIT, "{\"start\":true}", "rows", "x").status()).isEqualTo(400);
    assertThat(core.get(AUDIT).get("audits")).isEmpty();
    assertThat(start(core, 5).get("message").asText()).isEqualTo("No record is hidden.");
  }

  @Test
  void shardsDrawTheSameSampleAndAnyNodeTakesTheAnswers() {
    JsonNode onOneCore = start(library("single", 40, 10), 20);
    try (LocalCloud cloud = LocalCloud.start(2)) {
      cloud.createCollection("shards", 2, 1);
      Http first = cloud.collection("shards", 0);
      Http second = cloud.collection("shards", 1);
      first.index(documents(40, 10));
      first.awaitSettled();
      second.awaitSettled();
      assertThat(start(first, 20).get("pairs")).isEqualTo(onOneCore.get("pairs"));
      answer(second, second.get(AUDIT).get("pairs"));
      assertThat(first.get(AUDIT).get("answered").asInt()).isEqualTo(20);
      assertThat(start(second, 20, "fq", "source:archive").findValuesAsText("source"))
          .containsOnly("archive");
    }
  }
}
