package org.doublet.solr.crowd;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.solr.Await;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalCloud;
import org.junit.jupiter.api.Test;

/**
 * The whole loop on a sharded collection, with each request going to another node than the last.
 */
class RetrainingLoopTest {
  private static final int LABELS = 20;

  @Test
  void votersAloneBringABetterModelIntoForce() {
    Map<String, String> gold = Dataset.example().gold();
    try (LocalCloud cloud = LocalCloud.start(2)) {
      cloud.createCollection("loop", 2, 1).index(Dataset.example().documents());
      List<Http> nodes = List.of(cloud.collection("loop", 0), cloud.collection("loop", 1));
      nodes.get(0).post("/dedup/models", Map.of("activate", "weighted"));
      nodes.get(1).post("/dedup/crowd", Map.of("loop", true, "retrainAfter", LABELS));
      nodes.forEach(Http::awaitSettled);

      for (int turn = 0; turn < 60 && labels(nodes.get(0)) < LABELS; turn++) {
        String voter = "w" + turn % 3;
        List<Map<String, Object>> answers = new ArrayList<>();
        for (JsonNode task :
            nodes.get(turn % 2).get("/dedup/tasks", "voter", voter, "rows", "20").path("tasks")) {
          String a = task.at("/anchor/id").asText();
          String b = task.at("/candidates/0/id").asText();
          answers.add(FeedbackClient.entry(a, b, gold.get(a).equals(gold.get(b)), voter));
        }
        nodes.get((turn + 1) % 2).post("/dedup/feedback", answers);
      }

      assertThat(labels(nodes.get(1))).isGreaterThanOrEqualTo(LABELS);
      for (Http node : nodes) {
        Await.until(
            "a trained model",
            Duration.ofSeconds(40),
            () -> !node.get("/dedup/models").path("active").asText().equals("weighted"));
        Await.until(
            "one round",
            Duration.ofSeconds(10),
            () -> node.get("/dedup/crowd").at("/loop/rounds").asInt() == 1);
      }

      nodes.get(0).post("/dedup/crowd", Map.of("loop", false));
      nodes.get(0).post("/dedup/voters", Map.of("voter", "w0", "blocked", true));
      assertThat(nodes.get(1).get("/dedup/crowd").at("/loop/newLabels").asInt())
          .isGreaterThanOrEqualTo(LABELS);
    }
  }

  private static int labels(Http node) {
    return node.get("/dedup/crowd").at("/loop/labels").asInt();
  }
}
