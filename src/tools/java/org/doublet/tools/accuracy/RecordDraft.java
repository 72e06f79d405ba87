package org.doublet.tools.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.doublet.catalogue.ExtentStatement;
import org.doublet.profile.SourceRecord;
import org.doublet.text.NumberParser;
import org.doublet.text.TextCleaner;

/** A record being altered. */
final class RecordDraft {
  private final String id;
  private final Map<String, List<String>> fields;

  RecordDraft(SourceRecord record) {
    id = record.id();
    fields = new TreeMap<>(record.fields());
  }

  SourceRecord record() {
    return new SourceRecord(id, Map.copyOf(fields));
  }

  boolean has(String field) {
    return !get(field).isEmpty();
  }

  String get(String field) {
    return String.join(" ", values(field));
  }

  List<String> values(String field) {
    return fields.getOrDefault(field, List.of());
  }

  RecordDraft set(String field, Object value) {
    return setAll(field, List.of(value.toString()));
  }

  RecordDraft setAll(String field, List<String> values) {
    fields.put(field, values);
    return this;
  }

  RecordDraft drop(String... names) {
    fields.keySet().removeAll(List.of(names));
    return this;
  }

  /** Takes over those of the named fields that this record has, from another record. */
  RecordDraft take(SourceRecord donor, String... names) {
    for (String name : names) {
      fields.computeIfPresent(name, (field, unused) -> donor.values(field));
    }
    return this;
  }

  /** Adds to the number in a field, if it has one. */
  RecordDraft shift(String field, int by) {
    int number =
        field.equals("year") ? NumberParser.year(get(field)) : NumberParser.firstNumber(get(field));
    return number > 0 ? set(field, number + by) : drop(field);
  }

  /** The number of pages of a whole item; 0 if it gives none. */
  int pages() {
    return ExtentStatement.read(get("pages")).map(ExtentStatement::pages).orElse(0);
  }

  List<String> titleWords() {
    return new ArrayList<>(TextCleaner.words(get("title")));
  }

  RecordDraft title(List<String> words) {
    return set("title", String.join(" ", words));
  }
}
