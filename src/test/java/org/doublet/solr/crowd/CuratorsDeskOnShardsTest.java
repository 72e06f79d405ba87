package org.doublet.solr.crowd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.crowd.FeedbackClient.entry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalCloud;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** One curator's work on one core and on shards, where another node answers than took the write. */
class CuratorsDeskOnShardsTest {
  private static final List<String> VIEWS =
      List.of(
          "/dedup/review?rows=1000",
          "/dedup/review?rows=1000&list=risky",
          "/dedup/review?rows=3&start=2&list=risky&fq=-id:*1",
          "/dedup/decisions?values=true",
          "/dedup/decisions?fq=-id:*1",
          "/dedup/decisions/history",
          "/dedup/decisions/history?fq=-id:*1",
          "/dedup/decisions/promote?voter=ann",
          "/dedup/consensus",
          "/dedup/tasks/disputed",
          "/dedup/choices",
          "/select?q=*:*&dedup=true&rows=0");

  /** What names or dates a write. */
  private static final List<String> FLEETING = List.of("responseHeader", "batch", "time", "undone");

  @AutoClose private final LocalSolr solr = LocalSolr.start();
  @AutoClose private final LocalCloud cloud = LocalCloud.start(2);
  private final Http core = solr.createCore("desk");
  private final Http shards = cloud.createCollection("desk", 2, 1);
  private final Http otherNode = cloud.collection("desk", 1);

  @Test
  void everyRouteOfTheDeskAnswersAsOnOneCore() {
    for (Http each : List.of(core, shards)) {
      each.index(Dataset.example().documents());
      // A crude model at a low threshold fills both lists.
      each.post(
          "/dedup/models",
          Map.of("edit", "weighted", "threshold", 0.7, "doubt", 0.4, "activate", true));
    }
    compareViews();
    List<List<String>> doubtful = pairs("doubtful");
    List<List<String>> risky = pairs("risky");

    List<JsonNode> batches =
        onBoth(
            each ->
                each.post(
                    "/dedup/decisions",
                    List.of(
                        answer(doubtful.get(0), true),
                        answer(risky.get(0), false),
                        answer(risky.get(1), true))));
    onBoth(
        each ->
            each.post(
                "/dedup/feedback",
                Stream.of(1, 2)
                    .map(i -> entry(doubtful.get(i).get(0), doubtful.get(i).get(1), true, "ann"))
                    .toList()));
    onBoth(each -> each.post("/dedup/decisions/promote", Map.of("voter", "ann")));
    onBoth(
        each ->
            each.post(
                "/dedup/choices", List.of(Map.of("id", risky.get(1).get(1), "field", "title"))));
    String export = otherNode.tryGet("/dedup/decisions?format=csv").orThrow().body();
    assertThat(export.lines())
        .hasSize(6)
        .containsExactlyInAnyOrderElementsOf(
            core.tryGet("/dedup/decisions?format=csv").body().lines().toList());

    Iterator<JsonNode> batch = batches.iterator();
    List<JsonNode> undone =
        onBoth(
            each -> each.post("/dedup/decisions/undo", Map.of("batch", batch.next().get("batch"))));
    assertThat(undone).allMatch(reply -> reply.get("undone").asInt() == 3);
    List<JsonNode> imported =
        onBoth(
            each ->
                each.send("POST", "/dedup/decisions", "text/csv", export.getBytes(UTF_8))
                    .orThrow()
                    .json());
    assertThat(imported.get(1).get("accepted").asInt()).isEqualTo(3);

    List.of(core, shards).forEach(each -> each.delete(risky.get(0).get(0)));
    compareViews();
  }

  private static Map<String, Object> answer(List<String> pair, boolean duplicate) {
    return entry(pair.get(0), pair.get(1), duplicate);
  }

  private List<List<String>> pairs(String list) {
    List<List<String>> pairs = new ArrayList<>();
    otherNode
        .get("/dedup/review?rows=1000&list=" + list)
        .get("pairs")
        .forEach(pair -> pairs.add(List.of(pair.at("/a/id").asText(), pair.at("/b/id").asText())));
    assertThat(pairs).as(list).hasSizeGreaterThan(2);
    return pairs;
  }

  private List<JsonNode> onBoth(Function<Http, JsonNode> write) {
    List<JsonNode> replies = List.of(write.apply(core), write.apply(shards));
    assertThat(lasting(replies.get(1))).isEqualTo(lasting(replies.get(0)));
    compareViews();
    return replies;
  }

  private void compareViews() {
    List.of(core, shards, otherNode).forEach(Http::awaitSettled);
    SoftAssertions all = new SoftAssertions();
    for (String view : VIEWS) {
      all.assertThat(lasting(otherNode.get(view))).as(view).isEqualTo(lasting(core.get(view)));
    }
    all.assertAll();
  }

  private static Object lasting(JsonNode reply) {
    JsonNode copy = reply.deepCopy();
    Stream.concat(FLEETING.stream(), Stream.of("_version_", "maxScore"))
        .forEach(
            name -> copy.findParents(name).forEach(parent -> ((ObjectNode) parent).remove(name)));
    return copy;
  }
}
