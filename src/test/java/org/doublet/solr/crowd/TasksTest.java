package org.doublet.solr.crowd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.crowd.FeedbackClient.entry;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doublet.tools.solr.Await;
import org.junit.jupiter.api.Test;

class TasksTest extends OnOneCore {
  private static final String ISBN = "9780306406157";

  @Test
  void aPairGoesToThreeVotersThenFiveThenTheCurator() {
    desk.indexSharingIsbn("p", ISBN, 2);
    for (String voter : List.of("w1", "w2", "w3")) {
      assertThat(desk.tasks(voter, "A1")).containsExactly("p0 p1");
    }
    assertThat(desk.tasks("w4", "A1")).isEmpty();
    desk.vote("p0", "p1", true, "w1", "w2");
    desk.vote("p0", "p1", "unsure", "w3");
    assertThat(desk.tasks("w3", "A1")).isEmpty();
    desk.vote("p0", "p1", null, "w3");
    assertThat(desk.tasks("w3", "A1")).hasSize(1);
    desk.vote("p0", "p1", false, "w3");
    assertThat(desk.tasks("w4", "A1")).hasSize(1);
    desk.vote("p0", "p1", false, "w4", "w5");
    assertThat(desk.tasks("w6", "A1")).isEmpty();
    assertThat(FeedbackClient.tasksIn(core.get("/dedup/tasks/disputed"))).containsExactly("p0 p1");
    desk.decide("p0", "p1", false);
    assertThat(desk.count("/dedup/tasks/disputed")).isZero();
  }

  @Test
  void askingAgainGivesOtherPairsUnlessToResume() {
    desk.indexSharingIsbn("v", ISBN, 2);
    assertThat(desk.tasks("w1", "A1")).hasSize(1);
    assertThat(core.get("/dedup/tasks", "voter", "w1").path("tasks")).isEmpty();
    assertThat(desk.tasks("w1", "A1")).hasSize(1);
  }

  @Test
  void nothingIsDerivedThroughADeletedRecord() {
    desk.indexSharingIsbn("d", ISBN, 3);
    desk.decide("d0", "d1", true);
    desk.decide("d0", "d2", true);
    core.delete("d0");
    assertThat(desk.tasks("w1", "B2")).containsExactly("d1 d2");
  }

  @Test
  void abandonedTasksReturnToThePool() {
    desk.indexSharingIsbn("q", ISBN, 2);
    List.of("w1", "w2", "w3").forEach(voter -> desk.tasks(voter, "A1"));
    assertThat(desk.tasks("w4", "A1")).isEmpty();
    core.post("/dedup/crowd", Map.of("leaseSeconds", 1));
    Await.until("the lease's end", Duration.ofSeconds(30), () -> !desk.tasks("w4", "A1").isEmpty());
  }

  @Test
  void reportedPairsComeFirstAndOnlyVisibleRecordsAreShown() {
    desk.indexSharingIsbn("r", ISBN, 2);
    desk.indexUnrelated("x", "y");
    desk.vote("x", "y", true, "searcher");
    assertThat(core.get("/dedup/tasks").findValuesAsText("reason"))
        .containsExactly("reported", "identifier");
    assertThat(FeedbackClient.tasksIn(core.get("/dedup/tasks", "rows", "1", "fq", "-id:x")))
        .containsExactly("r0 r1");
    core.delete("y");
    assertThat(desk.tasks("w1", "A2")).containsExactly("r0 r1");
  }

  @Test
  void contractionDropsTheQuestionsThatFollow() {
    desk.indexSharingIsbn("s", ISBN, 4);
    assertThat(desk.tasks("w9", "B2")).containsExactly("s0 s1 s2 s3");
    desk.vote("s0", "s1", true, "w1", "w2", "w3");
    desk.decide("s1", "s2", true);
    desk.decide("s2", "s3", false);
    assertThat(desk.tasks("w9", "A1")).containsExactlyInAnyOrder("s0 s2", "s0 s3", "s1 s3");
    assertThat(desk.tasks("w9", "B2")).isEmpty();
    assertThat(core.get("/dedup/tasks").at("/progress/derived").asInt()).isEqualTo(3);
  }

  @Test
  void goldQuestionsQualifyAndDisqualify() {
    desk.indexSharingIsbn("t", ISBN, 2);
    desk.indexUnrelated("g1", "g2", "g3");
    for (String other : List.of("g2", "g3")) {
      core.post(
          "/dedup/decisions", Map.of("a", "g1", "b", other, "duplicate", false, "gold", true));
    }
    core.post("/dedup/crowd", Map.of("qualification", 1, "goldEvery", 1));
    assertThat(desk.tasks("good", "A1")).singleElement().asString().startsWith("g1");
    desk.vote("g1", "g2", false, "good", "other");
    assertThat(desk.tasks("good", "A1")).containsExactly("t0 t1");
    desk.vote("t0", "t1", true, "good", "other", "lazy");
    assertThat(desk.tasks("good", "A1")).containsExactly("g1 g3");
    assertThat(desk.together("t0", "t1")).isFalse();
    desk.vote("g1", "g2", false, "lazy");
    assertThat(desk.together("t0", "t1")).isTrue();

    desk.vote("g1", "g2", true, "lazy");
    assertThat(desk.together("t0", "t1")).isFalse();
    assertThat(desk.tasks("lazy", "A1")).isEmpty();
    assertThat(core.tryPost("/dedup/feedback", entry("g1", "g2", false, "lazy")).error())
        .contains("final");
  }

  @Test
  void aBatchGoesOutAndItsResultsComeBack() {
    desk.indexSharingIsbn("u", ISBN, 3);
    List<String> batch =
        core.tryGet("/dedup/tasks/export", "strategy", "B2").body().lines().toList();
    assertThat(batch).hasSize(2);
    assertThat(core.tryGet("/dedup/tasks/template", "strategy", "B2").body()).contains("${pair3}");
    String results =
        "WorkerId,Answer.duplicate,Answer.duplicate2,Input."
            + batch.get(0).replace(",", ",Input.")
            + Stream.of("A", "B", "C")
                .map(worker -> "\n" + worker + ",same,same," + batch.get(1))
                .collect(Collectors.joining());
    assertThat(desk.upload(results).orThrow().json().path("accepted").asInt()).isEqualTo(6);
    assertThat(desk.together("u1", "u2")).isTrue();
    assertThat(core.tryGet("/dedup/tasks/export", "strategy", "B2").body().lines()).hasSize(1);
  }
}
