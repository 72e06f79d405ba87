package org.doublet.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * Collects warnings. A field keeps only its first, as later ones are symptoms of the same fault.
 */
final class MappingWarnings {
  private static final int EXAMPLES = 5;

  private final Map<String, MappingReport.Warning> byField = new LinkedHashMap<>();
  private final boolean severalSources;

  MappingWarnings(boolean severalSources) {
    this.severalSources = severalSources;
  }

  void add(String field, String finding, String fix, List<InspectedRecord> examples) {
    Set<String> sources =
        examples.stream().map(record -> record.whole().source()).collect(Collectors.toSet());
    String where =
        severalSources && sources.size() == 1 && !sources.contains("")
            ? " The records at fault come from the source '" + sources.iterator().next() + "'."
            : "";
    List<String> ids =
        examples.stream().map(InspectedRecord::id).distinct().limit(EXAMPLES).toList();
    byField.putIfAbsent(field, new MappingReport.Warning(field, finding + where + " " + fix, ids));
  }

  List<MappingReport.Warning> list() {
    return List.copyOf(byField.values());
  }

  /** A value for a message. */
  static String quoted(String value) {
    return "\"" + StringUtils.abbreviate(value, 60) + "\"";
  }
}
