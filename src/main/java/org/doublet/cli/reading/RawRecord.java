package org.doublet.cli.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A record as its file has it: values by column or tag. One without any is an aside.
 *
 * @param line where it starts; 0 in a file without lines
 * @param syntax the name by which field-names.txt knows such records
 */
record RawRecord(
    long line,
    String syntax,
    Map<String, List<String>> columns,
    OriginalForm form,
    List<RecordPart> parts) {
  RawRecord(long line, String syntax) {
    this(line, syntax, OriginalForm.NONE, List.of());
  }

  RawRecord(long line, String syntax, OriginalForm form, List<RecordPart> parts) {
    this(line, syntax, new LinkedHashMap<>(), form, parts);
  }

  static RawRecord aside(OriginalForm form, String text) {
    return new RawRecord(0, "", form, List.of(RecordPart.syntax(text)));
  }

  /** The column's values, to which more can be added. */
  List<String> column(String name) {
    return columns.computeIfAbsent(name, unused -> new ArrayList<>(1));
  }

  List<String> values(String name) {
    return columns.getOrDefault(name, List.of());
  }

  void add(String name, String value) {
    column(name).add(value);
  }

  boolean has(String name) {
    return columns.containsKey(name);
  }

  static IllegalArgumentException fault(long line, String problem) {
    return new IllegalArgumentException("Line " + line + ": " + problem);
  }
}
