package org.doublet.tools.demo;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * A user's rows as documents for solr-config.
 *
 * @param notes what was renamed or made up on the way, for the user to read
 */
record Upload(List<Map<String, Object>> documents, List<String> notes) {
  static Upload of(List<Map<String, List<String>>> rows) {
    Map<Set<String>, Map<String, String>> fieldsByColumns = new LinkedHashMap<>();
    List<Map<String, Object>> documents = new ArrayList<>();
    for (Map<String, List<String>> row : rows) {
      Map<String, Object> document =
          document(row, fieldsByColumns.computeIfAbsent(row.keySet(), Columns::known));
      if (!document.isEmpty()) {
        documents.add(document);
      }
    }
    if (documents.stream().noneMatch(document -> document.containsKey("title"))) {
      throw new IllegalArgumentException("No record has a title");
    }
    List<String> notes = new ArrayList<>(describe(fieldsByColumns));
    notes.addAll(giveIds(documents));
    return new Upload(documents, notes);
  }

  private static Map<String, Object> document(
      Map<String, List<String>> row, Map<String, String> fields) {
    Map<String, Object> document = new LinkedHashMap<>();
    row.forEach(
        (column, typed) -> {
          String field = fields.containsKey(column) ? fields.get(column) : Columns.other(column);
          List<String> values =
              typed.stream().map(String::strip).filter(v -> !v.isEmpty()).toList();
          if (!values.isEmpty()) {
            Object value =
                Columns.MULTI_VALUED.contains(field) ? values : String.join("; ", values);
            document.merge(field, value, (first, second) -> first + "; " + second);
          }
        });
    return document;
  }

  private static List<String> describe(Map<Set<String>, Map<String, String>> fieldsByColumns) {
    Set<String> renamed = new TreeSet<>();
    Set<String> others = new TreeSet<>();
    fieldsByColumns.forEach(
        (columns, fields) -> {
          for (String column : columns) {
            if (!fields.containsKey(column)) {
              others.add(Columns.other(column));
            } else if (!fields.get(column).equalsIgnoreCase(column.strip())) {
              renamed.add(column + " as " + fields.get(column));
            }
          }
        });
    List<String> notes = new ArrayList<>();
    if (!renamed.isEmpty()) {
      notes.add("Read " + String.join(", ", renamed) + ".");
    }
    if (!others.isEmpty()) {
      notes.add("Stored but not compared: " + String.join(", ", others) + ".");
    }
    return notes;
  }

  /** Solr keeps one record an id, so a missing or repeated id would lose records. */
  private static List<String> giveIds(List<Map<String, Object>> documents) {
    Set<Object> taken = new HashSet<>();
    documents.forEach(document -> taken.add(document.get("id")));
    Set<Object> seen = new HashSet<>();
    List<String> made = new ArrayList<>();
    for (int i = 0; i < documents.size(); i++) {
      Object given = documents.get(i).get("id");
      if (given == null || !seen.add(given)) {
        String id = (given == null ? "record" : given) + "-" + (i + 1);
        while (!taken.add(id)) {
          id += "x";
        }
        documents.get(i).put("id", id);
        made.add(id);
      }
    }
    return made.isEmpty()
        ? List.of()
        : List.of(
            "Missing or repeated ids: %d, given new ones such as %s."
                .formatted(made.size(), made.get(0)));
  }
}
