package org.doublet.solr.learn;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.doublet.input.InputReader;
import org.doublet.learn.LabelledPair;
import org.doublet.profile.SourceRecord;
import org.doublet.solr.api.PostedRecords;
import org.doublet.solr.api.RouteCall;

/** Reads the labelled pairs of a training request. Each side is an indexed id or a whole record. */
final class PostedLabels {
  private static final List<String> SIDES = List.of("a", "b");

  private PostedLabels() {}

  static List<LabelledPair> read(JsonNode pairs, RouteCall call) {
    if (!pairs.isArray()) {
      throw new IllegalArgumentException("'pairs' must be a list of {a, b, duplicate}");
    }
    call.checkBatchSize(pairs.size());
    Set<String> ids = new HashSet<>();
    for (JsonNode pair : pairs) {
      SIDES.stream().map(pair::path).filter(PostedLabels::isId).forEach(id -> ids.add(id.asText()));
    }
    Map<String, SourceRecord> indexed = call.records().get(ids);
    List<LabelledPair> labels = new ArrayList<>();
    for (JsonNode pair : pairs) {
      try {
        labels.add(label(InputReader.json(pair, "a pair"), indexed));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("pairs[" + labels.size() + "]: " + e.getMessage(), e);
      }
    }
    return labels;
  }

  private static LabelledPair label(InputReader pair, Map<String, SourceRecord> indexed) {
    boolean duplicate = pair.flag("duplicate");
    double probability =
        duplicate ? pair.number("probability", 0.5, 1, 1) : pair.number("probability", 0, 0.5, 0);
    SourceRecord a = side(pair, "a", indexed);
    SourceRecord b = side(pair, "b", indexed);
    if (isId(pair.raw("a")) && a.equals(b)) {
      throw new IllegalArgumentException("'" + a.id() + "' is paired with itself");
    }
    return new LabelledPair(a, b, duplicate, probability);
  }

  private static SourceRecord side(
      InputReader pair, String key, Map<String, SourceRecord> indexed) {
    JsonNode side = pair.raw(key);
    if (isId(side)) {
      return Optional.ofNullable(indexed.get(side.asText()))
          .orElseThrow(
              () -> pair.wrong(key, "is '" + side.asText() + "', but no record has this id"));
    }
    if (!side.isObject()) {
      throw pair.wrong(key, "must be an id or a record");
    }
    Map<String, List<String>> fields = new TreeMap<>(PostedRecords.read("", side).fields());
    // The held-out split knows a record by its id, so equal records must get equal ones.
    return new SourceRecord(DigestUtils.sha256Hex(fields.toString()), fields);
  }

  private static boolean isId(JsonNode side) {
    return side.isTextual() || side.isNumber();
  }
}
