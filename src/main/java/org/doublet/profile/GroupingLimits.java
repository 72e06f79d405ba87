package org.doublet.profile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.doublet.catalogue.FormMark;
import org.doublet.input.InputReader;
import org.doublet.text.TextCleaner;

/** The lines that an admin draws, which no score crosses: only a curator's decision does. */
public final class GroupingLimits {
  private static final String STAND_ALONE = "standAlone";

  private final boolean withinSource;
  private final Optional<String> idSeparator;

  /** By field, the values that set a record apart, in lower case. */
  private final Map<String, Set<String>> marking = new TreeMap<>();

  /** A stored record has its source, so these need no mark, and a change needs no re-keying. */
  private final Set<String> loneSources;

  GroupingLimits(InputReader settings, List<FieldSpec> fields) {
    withinSource = settings.flag("withinSource", true);
    idSeparator = settings.optionalText("idSeparator");
    InputReader section = settings.objectOrEmpty(STAND_ALONE);
    for (String field : section.keys()) {
      Set<String> values = new TreeSet<>();
      section.texts(field).forEach(value -> values.add(TextCleaner.lowerCase(value)));
      if (values.isEmpty()) {
        throw section.wrong(field, "names no value");
      }
      marking.put(field, values);
    }
    List<FieldSpec> sources = fields.stream().filter(field -> field.role() == Role.SOURCE).toList();
    Set<String> named = sources.size() == 1 ? marking.remove(sources.get(0).name()) : null;
    loneSources = named == null ? Set.of() : named;
  }

  /** The fields that the limits read, which a profile must therefore map. */
  static List<String> fields(InputReader settings) {
    return settings.objectOrEmpty(STAND_ALONE).keys();
  }

  /** Empty unless the limits shape what is stored of a record. */
  public String stamp() {
    return marking.isEmpty() ? "" : marking.toString();
  }

  /** Whether a change to this field can set a record apart. */
  public boolean reads(String field) {
    return marking.containsKey(field);
  }

  PreparedRecord marked(PreparedRecord record, SourceRecord typed) {
    for (Map.Entry<String, Set<String>> field : marking.entrySet()) {
      for (String value : typed.values(field.getKey())) {
        if (field.getValue().contains(TextCleaner.lowerCase(value))) {
          return record.with(FormMark.STANDS_ALONE);
        }
      }
    }
    return record;
  }

  public boolean standsAlone(PreparedRecord record) {
    return record.form().has(FormMark.STANDS_ALONE)
        || (!loneSources.isEmpty() && loneSources.contains(TextCleaner.lowerCase(record.source())));
  }

  /** Whether a group may hold several records of one source. */
  public boolean joinWithinSource() {
    return withinSource;
  }

  /** The source of which the record's group may hold no other record; empty if there is none. */
  public String soleSource(PreparedRecord record, Set<String> distinctSources) {
    if (withinSource) {
      return distinctSources.contains(record.source()) ? record.source() : "";
    }
    return sourceOf(record);
  }

  /** A record's source as {@code withinSource} sees it, which may be its id's prefix. */
  public String sourceOf(PreparedRecord record) {
    String source = record.source();
    boolean named = idSeparator.isEmpty() && !source.isEmpty() && !source.equals(record.id());
    int end = record.id().indexOf(idSeparator.orElse("."));
    return named ? source : record.id().substring(0, Math.max(0, end));
  }

  /** Why the profile keeps two records apart, if it does. */
  public Optional<String> whyApart(
      PreparedRecord a, PreparedRecord b, Set<String> distinctSources) {
    if (standsAlone(a) || standsAlone(b)) {
      return Optional.of("the profile lets one of them stand alone");
    }
    String source = soleSource(a, distinctSources);
    if (source.isEmpty() || !source.equals(soleSource(b, distinctSources))) {
      return Optional.empty();
    }
    return Optional.of(
        withinSource
            ? "both come from a source that holds no duplicates of its own"
            : "both come from one source, and the profile joins none within a source");
  }
}
