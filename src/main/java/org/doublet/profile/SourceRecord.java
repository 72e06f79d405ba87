package org.doublet.profile;

import java.util.Date;
import java.util.List;
import java.util.Map;

/** A record with its values as the source typed them, by the user's own field names. */
public record SourceRecord(String id, Map<String, List<String>> fields) {

  /** A Solr value as a record holds it, alike when it is indexed and when it is read back. */
  public static String text(Object value) {
    return value instanceof Date date ? date.toInstant().toString() : value.toString();
  }

  /** The values of a field; empty when the record has none. */
  public List<String> values(String field) {
    return fields.getOrDefault(field, List.of());
  }
}
