package org.doublet.cli.reading;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import org.doublet.cli.reading.FieldNames.Dialect;
import org.doublet.cli.reading.FieldNames.Rule;
import org.jspecify.annotations.Nullable;

/** Turns the raw records of one file into documents, by the table of names. */
final class RecordMapper {
  private static final int MOST_LAYOUTS = 2000;
  private static final Set<String> ADDING_UP = Set.of("isbn", "issn", "standard_number");

  /** Files often give these twice, in a longer and a shorter form. */
  private static final Set<String> RESTATED = Set.of("authors", "editors", "type", "year");

  /** The syntaxes that cannot repeat a field, and so put lists into one value. */
  private static final Set<String> ONE_VALUE_EACH = Set.of("table", "json", "bibtex", "wos");

  private static final Set<String> JOINED = Set.of("abstract", "affiliation", "language", "type");

  /** What one raw record gives. */
  record MappedRecord(
      Map<String, Object> document, FurtherValues further, List<RecordPart> parts) {}

  private record Column(String name, String bare, String otherField) {}

  /** What follows from a record's column names alone. */
  private record Layout(Dialect dialect, List<Column> columns, Map<String, String> names) {
    String name(Rule rule) {
      return names.getOrDefault(rule.name(), rule.name());
    }
  }

  /** The work on one record. Columns go by their bare names, except in {@code readInto}. */
  private static final class Reading {
    final Map<String, List<String>> values = new HashMap<>();
    final Map<String, List<String>> fields = new HashMap<>();
    final Map<String, String> readInto = new HashMap<>();

    /** The columns that went into a field whole. */
    final Set<String> whole = new HashSet<>();

    /** The columns that say nothing that the fields and extras do not. */
    final Set<String> placed = new HashSet<>();

    List<String> typed(String column) {
      return values.getOrDefault(column, List.of());
    }
  }

  private final Map<List<Object>, Layout> layouts = new HashMap<>();
  private final FileSummary summary;

  RecordMapper(FileSummary summary) {
    this.summary = summary;
  }

  /** A document's values are texts, or lists of texts. It is empty if the record is. */
  MappedRecord map(RawRecord record) {
    Layout layout = layout(record);
    Reading reading = new Reading();
    for (Column column : layout.columns()) {
      List<String> known = new ArrayList<>(1);
      reading.values.put(column.bare(), known);
      for (String typed : record.values(column.name())) {
        // A MARC record counts its bytes.
        String value = column.bare().equals("marc") ? typed : ValueTidier.trimmed(typed);
        if (!value.isEmpty()) {
          known.add(value);
        }
      }
    }
    applyRules(record.syntax(), layout, reading);
    Map<String, List<String>> fields = reading.fields;
    DerivedFields.derive(fields);

    Map<String, Object> document = new LinkedHashMap<>();
    DocumentFields.NAMED.forEach(field -> put(document, field, fields.remove(field)));
    fields.forEach((field, found) -> put(document, DocumentFields.other(field), found));
    for (Column column : layout.columns()) {
      if (!reading.whole.contains(column.bare()) && !reading.typed(column.bare()).isEmpty()) {
        put(document, column.otherField(), reading.typed(column.bare()));
        summary.stored(column.name());
      }
    }
    List<RecordPart> parts = new ArrayList<>(record.parts());
    parts.replaceAll(part -> part.readInto(reading.readInto.getOrDefault(part.name(), "")));
    return new MappedRecord(document, further(record.syntax(), layout, reading), parts);
  }

  private void applyRules(String syntax, Layout layout, Reading reading) {
    Set<String> claimed = new HashSet<>();
    for (Rule rule : layout.dialect().rules()) {
      String field = rule.field();
      List<String> typed = reading.typed(rule.name());
      if (field.equals("ignore")) {
        claimed.add(rule.name());
        continue;
      }
      if ((rule.take() == null && claimed.contains(rule.name()))
          || !rule.applies(reading.values::get)) {
        continue;
      }
      if (!reading.fields.containsKey(field) || ADDING_UP.contains(field)) {
        List<String> found = pick(rule, typed, syntax, layout.dialect().common());
        if (!found.isEmpty()) {
          reading.fields.computeIfAbsent(field, unused -> new ArrayList<>()).addAll(found);
          summary.read(layout.name(rule), DerivedFields.target(field));
          note(rule, layout.name(rule), typed, found, reading);
          if (rule.take() == null) {
            claimed.add(rule.name());
          }
        }
      } else if (rule.take() == null
          && (RESTATED.contains(field) || typed.equals(reading.fields.get(field)))) {
        reading.placed.add(rule.name());
        reading.readInto.putIfAbsent(layout.name(rule), field.equals("type") ? "" : field);
      }
    }
  }

  private static void note(
      Rule rule, String column, List<String> typed, List<String> found, Reading reading) {
    boolean whole = rule.take() == null ? isWhole(rule.field(), typed, found) : typed.equals(found);
    if (whole) {
      reading.whole.add(rule.name());
    }
    if (whole || typed.size() == 1) {
      reading.placed.add(rule.name());
    }
    if (rule.take() == null) {
      reading.readInto.put(column, rule.field());
    }
  }

  private static FurtherValues further(String syntax, Layout layout, Reading reading) {
    Map<ExtraField, List<String>> extras = new EnumMap<>(ExtraField.class);
    Set<String> taken = new HashSet<>();
    for (Rule rule : layout.dialect().extras()) {
      if (!taken.contains(rule.name()) && rule.applies(reading.values::get)) {
        ExtraField extra = ExtraField.valueOf(rule.field().substring(1).toUpperCase(Locale.ROOT));
        for (String value : pick(rule, reading.typed(rule.name()), "", true)) {
          List<String> items =
              ONE_VALUE_EACH.contains(syntax) ? extra.items(value) : List.of(value);
          extras.computeIfAbsent(extra, unused -> new ArrayList<>()).addAll(items);
          (rule.take() == null ? taken : reading.placed).add(rule.name());
        }
      }
    }
    Map<String, List<String>> unplaced = new LinkedHashMap<>();
    for (Column column : layout.columns()) {
      List<String> typed = reading.typed(column.bare());
      if (!typed.isEmpty()
          && !taken.contains(column.bare())
          && !reading.placed.contains(column.bare())) {
        unplaced.put(column.name(), typed);
      }
    }
    return extras.isEmpty() && unplaced.isEmpty()
        ? FurtherValues.NONE
        : new FurtherValues(extras, unplaced, layout.dialect().common());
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

  private static void put(
      Map<String, Object> document, String field, @Nullable List<String> values) {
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
