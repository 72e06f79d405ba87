package org.doublet.tools.reading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import org.doublet.tools.reading.FieldNames.Dialect;
import org.doublet.tools.reading.FieldNames.Rule;

/** Turns the raw records of one file into documents, by the table of names. */
final class RecordMapper {
  private static final int MOST_LAYOUTS = 2000;
  private static final Set<String> ADDING_UP = Set.of("isbn", "issn", "standard_number");
  private static final Set<String> JOINED = Set.of("abstract", "affiliation", "language", "type");

  private record Column(String name, String bare, String otherField) {}

  /** What follows from a record's column names alone. */
  private record Layout(Dialect dialect, List<Column> columns, Map<String, String> names) {}

  private final Map<List<Object>, Layout> layouts = new HashMap<>();
  private final FileSummary summary;

  RecordMapper(FileSummary summary) {
    this.summary = summary;
  }

  /** Values are texts, or lists of texts in a multi-valued field. Empty if the record is. */
  Map<String, Object> document(RawRecord record) {
    Layout layout = layout(record);
    Map<String, List<String>> values = new HashMap<>();
    for (Column column : layout.columns()) {
      List<String> known = values.computeIfAbsent(column.bare(), unused -> new ArrayList<>(1));
      for (String typed : record.columns().get(column.name())) {
        // A MARC record counts its bytes.
        String value = column.bare().equals("marc") ? typed : ValueTidier.trimmed(typed);
        if (!value.isEmpty()) {
          known.add(value);
        }
      }
    }
    Map<String, List<String>> fields = new HashMap<>();
    Set<String> read = applyRules(record.syntax(), layout, values, fields);
    DerivedFields.derive(fields);

    Map<String, Object> document = new LinkedHashMap<>();
    DocumentFields.NAMED.forEach(field -> put(document, field, fields.remove(field)));
    fields.forEach((field, found) -> put(document, DocumentFields.other(field), found));
    for (Column column : layout.columns()) {
      if (read.add(column.bare()) && !values.get(column.bare()).isEmpty()) {
        put(document, column.otherField(), values.get(column.bare()));
        summary.stored(column.name());
      }
    }
    return document;
  }

  /** Fills the fields, and returns the columns that went into them whole. */
  private Set<String> applyRules(
      String syntax,
      Layout layout,
      Map<String, List<String>> values,
      Map<String, List<String>> fields) {
    Set<String> claimed = new HashSet<>();
    Set<String> read = new HashSet<>();
    for (Rule rule : layout.dialect().rules()) {
      String field = rule.field();
      if (field.equals("ignore")) {
        claimed.add(rule.name());
      } else if ((!fields.containsKey(field) || ADDING_UP.contains(field))
          && (rule.take() != null || !claimed.contains(rule.name()))
          && rule.applies(values::get)) {
        List<String> typed = values.get(rule.name());
        List<String> found = pick(rule, typed, syntax, layout.dialect().common());
        if (!found.isEmpty()) {
          fields.computeIfAbsent(field, unused -> new ArrayList<>()).addAll(found);
          summary.read(layout.names().get(rule.name()), DerivedFields.target(field));
          if (rule.take() == null) {
            claimed.add(rule.name());
          }
          if (rule.take() == null ? isWhole(field, typed, found) : typed.equals(found)) {
            read.add(rule.name());
          }
        }
      }
    }
    return read;
  }

  private static boolean isWhole(String field, List<String> typed, List<String> found) {
    return field.equals("year")
        ? typed.get(0).matches("\\d{4}/*") || typed.equals(found)
        : isList(field) || found.size() == typed.size();
  }

  private static List<String> pick(Rule rule, List<String> typed, String syntax, boolean common) {
    String field = rule.field();
    List<String> found = new ArrayList<>();
    for (String value : typed) {
      Matcher part = rule.take() == null ? null : rule.take().matcher(value.replace('\u00A0', ' '));
      if (part != null && !part.find()) {
        continue;
      }
      String text = part == null ? value : part.group(1).strip();
      if (syntax.equals("table")) {
        text = ValueTidier.unformatted(field, text);
      }
      if (!common) {
        found.addAll(ValueTidier.tidy(field, text, syntax));
      } else if (syntax.equals("table") && DocumentFields.MULTI_VALUED.contains(field)) {
        found.addAll(ValueTidier.split(field, text));
      } else {
        found.add(text);
      }
    }
    boolean takesAll = common || isList(field) || JOINED.contains(field);
    return takesAll || found.isEmpty() ? found : found.subList(0, 1);
  }

  private static boolean isList(String field) {
    return DocumentFields.MULTI_VALUED.contains(field)
        || ADDING_UP.contains(field)
        || field.startsWith(DocumentFields.OTHER);
  }

  private static void put(Map<String, Object> document, String field, List<String> values) {
    if (values == null || values.isEmpty()) {
      return;
    }
    boolean people = field.equals("authors") || field.equals("editors");
    List<String> kept = people || values.size() == 1 ? values : values.stream().distinct().toList();
    document.merge(
        field,
        DocumentFields.MULTI_VALUED.contains(field) ? kept : String.join("; ", kept),
        (first, second) -> first + "; " + second);
  }

  private Layout layout(RawRecord record) {
    if (layouts.size() > MOST_LAYOUTS) {
      layouts.clear();
    }
    return layouts.computeIfAbsent(
        List.of(record.syntax(), List.copyOf(record.columns().keySet())),
        unused -> {
          List<Column> columns = new ArrayList<>();
          Map<String, String> names = new HashMap<>();
          for (String name : record.columns().keySet()) {
            String bare = FieldNames.bare(name);
            // "Title" beside "title" is a column of its own.
            while (names.putIfAbsent(bare, name) != null) {
              bare += "'";
            }
            columns.add(new Column(name, bare, DocumentFields.other(name)));
          }
          Dialect dialect = FieldNames.dialect(record.syntax(), names.keySet());
          summary.origin(dialect.origin());
          return new Layout(dialect, columns, names);
        });
  }
}
