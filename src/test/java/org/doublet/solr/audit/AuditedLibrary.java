package org.doublet.solr.audit;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doublet.learn.InventedLabels;
import org.doublet.learn.LabelledPair;
import org.doublet.profile.SourceRecord;
import org.doublet.tools.solr.Http;

/**
 * Pairs of equal records, which any model is sure of. Those from two libraries are copies. Those
 * from the archive, whose ids start with "file", are distinct: only they have a volume and pages.
 */
public final class AuditedLibrary {
  private AuditedLibrary() {}

  public static List<Map<String, Object>> documents(int copies, int distinct) {
    List<Map<String, Object>> documents = new ArrayList<>();
    for (LabelledPair pair : InventedLabels.copies(copies, 1)) {
      documents.add(document("book", pair.a(), "north", "Stacks"));
      documents.add(document("book", pair.b(), "south", "Stacks"));
    }
    for (LabelledPair pair : InventedLabels.copies(distinct, 2)) {
      for (SourceRecord record : List.of(pair.a(), pair.b())) {
        Map<String, Object> file = document("file", record, "archive", "Papers");
        file.putAll(Map.of("volume", "7", "pages", "11-19"));
        documents.add(file);
      }
    }
    return documents;
  }

  private static Map<String, Object> document(
      String prefix, SourceRecord record, String source, String collection) {
    Map<String, Object> document = new HashMap<>(record.fields());
    document.putAll(Map.of("id", prefix + record.id(), "source", source));
    document.put("collection_s", collection);
    return document;
  }

  /** Answers the pairs of an audit rightly, as one batch. */
  static JsonNode answer(Http core, JsonNode pairs) {
    List<Map<String, Object>> decisions = new ArrayList<>();
    for (JsonNode pair : pairs) {
      String a = pair.at("/a/id").asText();
      decisions.add(
          Map.of(
              "a", a,
              "b", pair.at("/b/id").asText(),
              "level", pair.path("level").asText(),
              "duplicate", a.startsWith("book")));
    }
    return core.post("/dedup/decisions", decisions);
  }
}
