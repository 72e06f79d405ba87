package org.doublet.solr.learn;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.doublet.learn.InventedLabels;
import org.doublet.learn.LabelledPair;
import org.doublet.tools.solr.Await;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalSolr;
import org.doublet.tools.solr.Reply;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrainingTest {
  private static final String TRAIN = "/dedup/train";
  private static LocalSolr solr;
  private static Http core;

  @BeforeAll
  static void start() {
    solr = LocalSolr.start();
    core = solr.createCore("training");
    core.index("[{\"id\": \"a\", \"title\": \"Glacial retreat\"}]");
  }

  @AfterAll
  static void stop() {
    solr.close();
  }

  @Test
  void decisionsTrainAModelThatRegroupsOtherRecordsAndOutliveTheirOwn() {
    Http library = solr.createCore("library");
    List<LabelledPair> decided = InventedLabels.byPublisher(50, 1);
    library.index(InventedLabels.documents(decided));
    library.post(
        "/dedup/decisions",
        decided.stream()
            .map(p -> Map.of("a", p.a().id(), "b", p.b().id(), "duplicate", p.duplicate()))
            .toList());
    library.deleteAll();
    library.index(InventedLabels.documents(InventedLabels.byPublisher(20, 2)));
    assertThat(shown(library)).isNotEqualTo(30);

    JsonNode job = library.post(TRAIN, "", "wait", "true");
    assertThat(job.path("activated").asBoolean()).isTrue();
    assertThat(job.path("model").asText()).isEqualTo("general-2");
    assertThat(job.at("/report/heldOut").asInt()).isEqualTo(50);
    assertThat(job.at("/report/new/f1").asDouble())
        .isGreaterThan(job.at("/report/old/f1").asDouble());
    assertThat(shown(library)).isEqualTo(30);
    assertThat(library.get("/dedup/models/curve").path("current")).isEqualTo(job.at("/report/new"));

    JsonNode again = library.post(TRAIN, "{}", "wait", "true");
    assertThat(again.path("activated").asBoolean()).isFalse();
    assertThat(again.at("/report/message").asText()).contains("no better than general-2");
    JsonNode forced = library.post(TRAIN, Map.of("activate", "always"), "wait", "true");
    assertThat(library.get("/dedup/models").path("active")).isEqualTo(forced.path("model"));

    library.post(
        "/dedup/models",
        Map.of("edit", forced.path("model"), "ignoredVetoes", List.of("notice"), "activate", true));
    assertThat(shown(library)).isEqualTo(30);
    assertThat(library.get("/dedup/models/curve").path("labels").asInt()).isZero();
  }

  @Test
  void evolutionRunsInTheBackgroundOnPostedPairs() {
    Map<String, Object> body =
        Map.of(
            "learner",
            "evolutionary",
            "algorithm",
            "spea2",
            "objective",
            "sum-log-err",
            "generations",
            20,
            "activate",
            "never",
            "name",
            "evolved",
            "pairs",
            posted(40));
    JsonNode job = awaitState(core.post(TRAIN, body).path("job").asText(), "done");
    assertThat(job.at("/report/better").asBoolean()).isTrue();
    assertThat(core.get("/dedup/models").path("active").asText()).isEqualTo("general");
    JsonNode weights = core.get("/dedup/models/download", "name", "evolved").at("/scorer/weights");
    assertThat(weights.path("publisher").asDouble())
        .isGreaterThan(weights.path("venue").asDouble());
    assertThat(core.get("/dedup/models/curve", "name", "evolved").path("labels").asInt())
        .isEqualTo(40);
  }

  @Test
  void aCancelledJobStoresNothing() {
    Map<String, Object> body =
        Map.of(
            "learner",
            "evolutionary",
            "generations",
            1000,
            "name",
            "unwanted",
            "pairs",
            posted(1000));
    String id = core.post(TRAIN, body).path("job").asText();
    Await.until(
        "progress",
        Duration.ofMinutes(1),
        () -> core.get(TRAIN, "job", id).path("progress").asDouble() > 0);
    core.post(TRAIN, Map.of("cancel", id));
    awaitState(id, "cancelled");
    assertThat(core.get(TRAIN).path("jobs").findValuesAsText("job")).contains(id);
    assertThat(core.get("/dedup/models").path("models").findValuesAsText("name"))
        .doesNotContain("unwanted");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {}                                                     | Too few labels
          {'learner': 'oracle'}                                  | must be one of forest, evolutionary
          {'activate': true}                                     | 'activate' must be a string
          {'objective': 'mae'}                                   | 'objective' needs
          {'learner': 'evolutionary', 'generations': 0}          | from 1 to 1000
          {'from': 'nobody'}                                     | There is no model 'nobody'
          {'name': 'a b'}                                        | 'name' is 1 to 80 letters
          {'pairs': {}}                                          | 'pairs' must be a list
          {'pairs': [{'a': {}, 'b': {}}]}                        | pairs[0]: 'duplicate' must be true or false
          {'pairs': [{'a': 'a', 'b': 'z', 'duplicate': true}]}   | 'z'
          {'pairs': [{'a': 'a', 'b': 'a', 'duplicate': true}]}   | paired with itself
          {'cancel': 'train-0'}                                  | no train job 'train-0'
          """)
  void aBadRequestNamesItsCause(String body, String cause) {
    Reply reply = core.tryPost(TRAIN, ModelsTest.json(body));
    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.error()).contains(cause);
  }

  private static JsonNode awaitState(String id, String state) {
    Await.until(
        state,
        Duration.ofMinutes(1),
        () -> core.get(TRAIN, "job", id).path("state").asText().equals(state));
    return core.get(TRAIN, "job", id);
  }

  private static int shown(Http library) {
    return library.select("q", "*:*", "dedup", "true").at("/response/numFound").asInt();
  }

  static List<Map<String, Object>> posted(int count) {
    return InventedLabels.byPublisher(count, 3).stream()
        .map(
            p ->
                Map.<String, Object>of(
                    "a", p.a().fields(), "b", p.b().fields(), "duplicate", p.duplicate()))
        .toList();
  }
}
