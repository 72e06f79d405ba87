package org.doublet.solr.handler;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.doublet.group.CandidateFinder;
import org.doublet.group.Corpus;
import org.doublet.group.IndexedRecord;
import org.doublet.key.BlockingKeyMaker;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.PostedRecords;
import org.doublet.solr.api.RecordReader;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.grouping.GroupingCriteria;
import org.doublet.solr.grouping.GroupsSnapshot;
import org.doublet.solr.search.PairExplainer;

/** {@code POST /dedup/compare} and {@code /dedup/match}: judge records that need not be indexed. */
public final class PairRoutes implements PluginPart {
  private static final int DEFAULT_MATCHES = 10;
  private static final int MOST_MATCHES = 1000;

  private record Match(PreparedRecord record, double score) {}

  private final Profile profile;
  private final GroupService service;

  public PairRoutes(Profile profile, GroupService service) {
    this.service = service;
    this.profile = profile;
  }

  @Override
  public List<Route> routes() {
    return List.of(
        Route.post("/compare", AccessLevel.READ, this::compare),
        Route.post("/match", AccessLevel.READ, this::match));
  }

  private void compare(RouteCall call) {
    List<JsonNode> pairs = call.batch();
    Set<String> ids = new LinkedHashSet<>();
    for (int i = 0; i < pairs.size(); i++) {
      JsonNode a = side(pairs, i, "a");
      JsonNode b = side(pairs, i, "b");
      if (!a.isObject() && !b.isObject() && a.asText().equals(b.asText())) {
        throw new IllegalArgumentException(
            "Pair " + (i + 1) + " compares the record '" + a.asText() + "' with itself");
      }
      Stream.of(a, b).filter(side -> !side.isObject()).forEach(side -> ids.add(side.asText()));
    }
    Map<String, PreparedRecord> indexed = indexed(ids, call.records());
    Function<JsonNode, PreparedRecord> prepare =
        side -> side.isObject() ? posted(side) : Objects.requireNonNull(indexed.get(side.asText()));
    PairExplainer explainer =
        new PairExplainer(profile, service.criteria(call.params()), call.records()::shows);
    List<Map<String, Object>> results = new ArrayList<>();
    for (JsonNode pair : pairs) {
      PairExplainer.Verdict verdict =
          explainer.judge(prepare.apply(pair.get("a")), prepare.apply(pair.get("b")));
      results.add(describe(verdict, new LinkedHashMap<>()));
    }
    call.reply("results", results);
  }

  private static JsonNode side(List<JsonNode> pairs, int pair, String name) {
    JsonNode side = pairs.get(pair).path(name);
    if (!side.isObject() && !side.isTextual() && !side.isNumber()) {
      throw new IllegalArgumentException(
          "Pair " + (pair + 1) + " needs \"" + name + "\": an id or a record");
    }
    return side;
  }

  /** The records as they were keyed, or from their stored values if they never were. */
  private Map<String, PreparedRecord> indexed(Set<String> ids, RecordReader records) {
    Map<String, PreparedRecord> prepared = new HashMap<>();
    if (ids.isEmpty()) {
      return prepared;
    }
    Set<String> visible = records.visible(ids);
    try (GroupsSnapshot groups = service.current()) {
      prepared.putAll(groups.records(visible));
    }
    records
        .get(visible.stream().filter(id -> !prepared.containsKey(id)).toList())
        .forEach((id, record) -> prepared.put(id, profile.prepare(record)));
    for (String id : ids) {
      if (!prepared.containsKey(id)) {
        throw new IllegalArgumentException("Unknown record id '" + id + "'");
      }
    }
    return prepared;
  }

  /**
   * A posted record has no id, so that a label on an indexed record never speaks for its values.
   */
  private PreparedRecord posted(JsonNode record) {
    return profile.prepare(PostedRecords.read("", record));
  }

  private void match(RouteCall call) {
    JsonNode body = call.json();
    JsonNode posted = body.isArray() && body.size() == 1 ? body.get(0) : body;
    if (!posted.isObject()) {
      throw new IllegalArgumentException(
          "The body must be one record, as a JSON object of field values");
    }
    int rows = call.rows(DEFAULT_MATCHES, MOST_MATCHES);
    PreparedRecord record = posted(posted);
    GroupingCriteria criteria = service.criteria(call.params());
    PairExplainer explainer = new PairExplainer(profile, criteria, call.records()::shows);
    List<Match> matches = candidates(record, explainer);
    Set<String> visible =
        call.records().visible(matches.stream().map(match -> match.record().id()).toList());
    call.reply(
        "matches",
        matches.stream()
            .filter(match -> visible.contains(match.record().id()))
            .limit(rows)
            .map(
                match ->
                    describe(
                        explainer.judge(record, match.record()),
                        new LinkedHashMap<>(Map.of("id", match.record().id()))))
            .toList());
  }

  /** The records that share a key and score above zero, best first. */
  private List<Match> candidates(PreparedRecord record, PairExplainer judge) {
    try (GroupsSnapshot groups = service.current()) {
      Corpus.Reader reader = groups.corpus().reader();
      IndexedRecord keyed = IndexedRecord.of(profile, new BlockingKeyMaker(profile), record);
      return Arrays.stream(CandidateFinder.of(keyed, groups.corpus(), groups.links()))
          .mapToObj(doc -> reader.entry(doc).decode(profile))
          .map(other -> new Match(other, judge.score(record, other)))
          .filter(match -> match.score() > 0)
          .sorted(
              Comparator.comparingDouble(Match::score)
                  .reversed()
                  .thenComparing(match -> match.record().id()))
          .toList();
    }
  }

  private static Map<String, Object> describe(
      PairExplainer.Verdict verdict, Map<String, Object> result) {
    result.put("score", verdict.score());
    result.put("duplicate", verdict.duplicate());
    result.put("explain", verdict.explanation());
    return result;
  }
}
