package org.doublet.tools.dedupe;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doublet.api.ExplainedPair;
import org.doublet.cli.collection.FileCollection;
import org.doublet.cli.dedupe.FoundGroups;
import org.doublet.cli.reading.DocumentFields;
import org.doublet.cli.reading.FileRecord;
import org.doublet.crowd.Answer;
import org.doublet.crowd.file.DecisionFile;
import org.doublet.input.EnumLabels;
import org.doublet.tools.demo.TrialSolr;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.work.GroupingLevel;

/** Asks the Solr of a home for the groups and merged values of a collection that it has indexed. */
final class HomeGroups {
  private static final int PAGE = 1000;

  private HomeGroups() {}

  /** The decisions join those that the home has. */
  static FoundGroups find(
      TrialSolr solr,
      FileCollection collection,
      GroupingLevel level,
      List<DecisionFile.Row> decisions) {
    Http core = solr.core();
    for (List<DecisionFile.Row> rows : Lists.partition(decisions, PAGE)) {
      core.post("/dedup/decisions", rows.stream().map(HomeGroups::decision).toList());
    }
    solr.awaitGroups();
    String label = EnumLabels.of(level);
    JsonNode reply =
        core.get("/dedup/groups", "rows", "" + collection.size(), "dedup.level", label);
    Map<String, JsonNode> merged = mergedHeads(core, label);
    Comparator<String> order =
        Comparator.<String, Boolean>comparing(id -> !merged.containsKey(id))
            .thenComparingInt(collection::number);
    List<List<String>> groups = new ArrayList<>();
    reply
        .path("groups")
        .forEach(ids -> groups.add(Json.texts(ids).stream().sorted(order).toList()));
    if (merged.size() != groups.size()
        || !groups.stream().allMatch(group -> merged.containsKey(group.get(0)))) {
      throw new IllegalStateException("The groups changed while they were read: run again");
    }
    Map<String, String> editions = new HashMap<>();
    for (JsonNode ids : core.get("/dedup/groups", "rows", "" + collection.size()).path("groups")) {
      ids.forEach(id -> editions.put(id.asText(), ids.path(0).asText()));
    }
    return new FoundGroups(
        groups,
        (a, b) -> editions.getOrDefault(a, a).equals(editions.getOrDefault(b, b)),
        doubtful(core),
        TrialSolr.warnings(solr.check()),
        members -> document(members.get(0), merged.get(members.get(0).id())));
  }

  private static Map<String, Object> decision(DecisionFile.Row row) {
    return Map.of(
        "a",
        row.a(),
        "b",
        row.b(),
        "duplicate",
        row.answer() == Answer.SAME,
        "level",
        EnumLabels.of(row.level()));
  }

  /** Each group's result in a search for everything in the order of the input, by its id. */
  private static Map<String, JsonNode> mergedHeads(Http core, String level) {
    Map<String, JsonNode> heads = new HashMap<>();
    JsonNode docs;
    String cursor = "*";
    do {
      JsonNode page =
          core.get(
              "/select?q=*:*&dedup=true&dedup.versions=0&dedup.minSize=2&rows=" + PAGE,
              "dedup.level",
              level,
              "sort",
              TrialSolr.INPUT_ORDER + " asc,id asc",
              "cursorMark",
              cursor);
      docs = page.at("/response/docs");
      docs.forEach(doc -> heads.put(doc.path("id").asText(), doc));
      cursor = page.path("nextCursorMark").asText();
    } while (docs.size() == PAGE);
    return heads;
  }

  private static Map<String, Object> document(FileRecord head, JsonNode merged) {
    Map<String, Object> document = new LinkedHashMap<>(head.document());
    for (String field : DocumentFields.NAMED) {
      List<String> values = Json.texts(merged.path(field));
      if (!values.isEmpty()) {
        document.put(field, DocumentFields.MULTI_VALUED.contains(field) ? values : values.get(0));
      }
    }
    return document;
  }

  private static List<ExplainedPair> doubtful(Http core) {
    List<ExplainedPair> pairs = new ArrayList<>();
    JsonNode page;
    do {
      page = core.get("/dedup/review", "start", "" + pairs.size(), "rows", "" + PAGE).path("pairs");
      for (JsonNode pair : page) {
        List<String> objections = Json.texts(pair.path("objections"));
        pairs.add(
            new ExplainedPair(
                pair.at("/a/id").asText(),
                pair.at("/b/id").asText(),
                pair.path("score").asDouble(),
                objections.isEmpty() ? pair.path("reason").asText() : String.join(", ", objections),
                objections,
                Map.of()));
      }
    } while (page.size() == PAGE);
    return pairs;
  }
}
