package org.doublet.tools.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A record as its file has it: values by column or tag.
 *
 * @param line where it starts; 0 in a file without lines
 * @param syntax the name by which field-names.txt knows such records
 */
record RawRecord(long line, String syntax, Map<String, List<String>> columns) {
  RawRecord(long line, String syntax) {
    this(line, syntax, new LinkedHashMap<>());
  }

  /** The column's values, to which more can be added. */
  List<String> column(String name) {
    return columns.computeIfAbsent(name, unused -> new ArrayList<>(1));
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
