package org.doublet.solr.crowd;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.Reply;

/** What the tests say to one core. */
record FeedbackClient(Http core) {
  static Map<String, Object> entry(Object a, Object b, Object duplicate) {
    Map<String, Object> entry = new HashMap<>(Map.of("a", a, "b", b));
    entry.put("duplicate", duplicate);
    return entry;
  }

  static Map<String, Object> entry(Object a, Object b, Object duplicate, String voter) {
    Map<String, Object> entry = entry(a, b, duplicate);
    entry.put("voter", voter);
    return entry;
  }

  /** Records that look nothing alike. */
  void indexUnrelated(String... ids) {
    core.index(
        Stream.of(ids)
            .map(
                id ->
                    Map.of(
                        "id",
                        id,
                        "title",
                        UUID.nameUUIDFromBytes(id.getBytes(StandardCharsets.UTF_8))
                            .toString()
                            .replaceAll("[^a-f]", "")))
            .toList());
  }

  /** Different works under one ISBN, with the ids p0, p1 and so on for the prefix p. */
  void indexSharingIsbn(String prefix, String isbn, int count) {
    List<String> titles =
        List.of("Alpine flowers", "Baking bread", "Chess openings", "Desert travel");
    core.index(
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    Map.of(
                        "id",
                        prefix + i,
                        "title",
                        titles.get(i) + " " + prefix,
                        "authors",
                        List.of(titles.get(i).split(" ")[0]),
                        "year",
                        "" + (1950 + 10 * i),
                        "isbn",
                        List.of(isbn)))
            .toList());
  }

  void vote(String a, String b, Object duplicate, String... voters) {
    core.post(
        "/dedup/feedback", Stream.of(voters).map(voter -> entry(a, b, duplicate, voter)).toList());
  }

  JsonNode decide(String a, String b, Boolean duplicate) {
    return core.post("/dedup/decisions", List.of(entry(a, b, duplicate)));
  }

  boolean together(String a, String b) {
    return Json.ids(core.select("q", "{!dedupVersions}" + a)).contains(b);
  }

  /** Each task as its ids joined by spaces. */
  List<String> tasks(String voter, String strategy) {
    return tasksIn(
        core.get(
            "/dedup/tasks", "voter", voter, "strategy", strategy, "rows", "50", "resume", "true"));
  }

  static List<String> tasksIn(JsonNode reply) {
    List<String> tasks = new ArrayList<>();
    reply
        .path("tasks")
        .forEach(
            task ->
                tasks.add(
                    task.findValuesAsText("id").stream()
                        .sorted()
                        .collect(Collectors.joining(" "))));
    return tasks;
  }

  Reply upload(String csv, String... params) {
    return core.send(
        "POST", "/dedup/feedback/import", "text/csv", csv.getBytes(StandardCharsets.UTF_8), params);
  }

  int count(String path) {
    return core.get(path, "rows", "0").path("numFound").asInt();
  }

  /** Retracts all votes and decisions, restores the settings and deletes the records. */
  void clear() {
    for (String[] list :
        new String[][] {{"/dedup/decisions", "decisions"}, {"/dedup/feedback", "votes"}}) {
      JsonNode entries = core.get(list[0], "rows", "50000").path(list[1]);
      entries.forEach(entry -> ((ObjectNode) entry).putNull("duplicate"));
      core.post(list[0], entries);
    }
    ObjectNode settings = (ObjectNode) core.get("/dedup/crowd").path("settings");
    settings.properties().forEach(setting -> setting.setValue(settings.nullNode()));
    core.post("/dedup/crowd", settings);
    core.deleteAll();
  }
}
