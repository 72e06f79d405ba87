package org.doublet.solr.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doublet.profile.SourceRecord;

/** Reads a record that a request carries as a JSON object. */
public final class PostedRecords {
  private PostedRecords() {}

  /** Nested documents are left out, as they are when a record is keyed. */
  public static SourceRecord read(String id, JsonNode record) {
    Map<String, List<String>> fields = new LinkedHashMap<>();
    record
        .fieldNames()
        .forEachRemaining(
            name -> {
              JsonNode held = record.get(name);
              List<String> values = new ArrayList<>();
              for (JsonNode value : held.isArray() ? held : List.of(held)) {
                if (value.isValueNode() && !value.isNull()) {
                  values.add(value.asText());
                }
              }
              fields.put(name, values);
            });
    return new SourceRecord(id, fields);
  }
}
