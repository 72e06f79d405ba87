package org.doublet.tools.demo;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A user's rows as documents for solr-config.
 *
 * @param notes what was renamed or made up on the way, for the user to read
 */
record Upload(List<Map<String, Object>> documents, List<String> notes) {
  private static final Pattern EXPONENT = Pattern.compile("\\[?\\d([.,]\\d+)?E\\+\\d+]?");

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
    notes.addAll(warn("Records without a title", documents, d -> !d.containsKey("title")));
    notes.addAll(
        warn("Records with a number that a spreadsheet rounded", documents, Upload::hasExponent));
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

  /** Spreadsheets save a long number, such as an ISBN, as 9.78E+12. */
  private static boolean hasExponent(Map<String, Object> document) {
    return document.values().stream().anyMatch(value -> EXPONENT.matcher("" + value).matches());
  }

  private static List<String> warn(
      String what, List<Map<String, Object>> documents, Predicate<Map<String, Object>> suspect) {
    return count(what, documents.stream().filter(suspect).map(d -> "" + d.get("id")).toList());
  }

  private static List<String> count(String what, List<String> ids) {
    return ids.isEmpty()
        ? List.of()
        : List.of("%s: %d, such as %s.".formatted(what, ids.size(), ids.get(0)));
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
    return count("New ids for missing or repeated ones", made);
  }
}
