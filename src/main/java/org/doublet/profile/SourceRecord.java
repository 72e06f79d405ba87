package org.doublet.profile;

import java.util.List;
import java.util.Map;

/** A record with its values as the source typed them, by the user's own field names. */
public record SourceRecord(String id, Map<String, List<String>> fields) {

  /** The values of a field; empty when the record has none. */
  public List<String> values(String field) {
    return fields.getOrDefault(field, List.of());
  }
}
