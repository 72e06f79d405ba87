package org.doublet.cli.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What was found in one file, for the user to check. */
public final class FileSummary {
  private static final int FEW_COLUMNS = 6;

  private final String format;
  private final String lineEnd;
  private final Set<String> origins = new LinkedHashSet<>();
  private final Map<String, Set<String>> fieldsByColumn = new LinkedHashMap<>();
  private final Set<String> stored = new LinkedHashSet<>();
  private final Map<String, Warning> warnings = new LinkedHashMap<>();
  private int records;

  private record Warning(int count, String example) {}

  FileSummary(String format, String lineEnd) {
    this.format = format;
    this.lineEnd = lineEnd;
  }

  public String lineEnd() {
    return lineEnd;
  }

  public int records() {
    return records;
  }

  /** The format, and the databases that its columns point to. */
  public String format() {
    return origins.isEmpty() ? format : format + " (" + String.join(", ", origins) + ")";
  }

  /** Sentences on the columns, then on anything doubtful. */
  public List<String> notes() {
    List<String> compared = new ArrayList<>();
    List<String> others = new ArrayList<>();
    fieldsByColumn.forEach(
        (column, fields) -> {
          String names = String.join(" and ", fields);
          (fields.stream().anyMatch(DocumentFields::isCompared) ? compared : others)
              .add(names.equalsIgnoreCase(column) ? column : column + " as " + names);
        });
    stored.stream()
        .filter(column -> !fieldsByColumn.containsKey(column))
        .forEach(column -> others.add(stored.size() <= FEW_COLUMNS ? withField(column) : column));
    List<String> notes = new ArrayList<>();
    notes.add("Compared: " + (compared.isEmpty() ? "nothing" : String.join(", ", compared)) + ".");
    if (!others.isEmpty()) {
      notes.add("Stored but not compared: " + String.join(", ", others) + ".");
    }
    warnings.forEach(
        (what, found) ->
            notes.add("%s: %d, such as %s.".formatted(what, found.count(), found.example())));
    return notes;
  }

  private static String withField(String column) {
    String field = DocumentFields.other(column);
    return field.equals(column) ? column : column + " as " + field;
  }

  int countRecord() {
    return ++records;
  }

  void origin(String name) {
    if (!name.isEmpty()) {
      origins.add(name);
    }
  }

  void read(String column, String field) {
    fieldsByColumn.computeIfAbsent(column, unused -> new LinkedHashSet<>()).add(field);
  }

  void stored(String column) {
    stored.add(column);
  }

  void warn(String what, String example) {
    warnings.merge(
        what, new Warning(1, example), (old, one) -> new Warning(old.count() + 1, old.example()));
  }
}
