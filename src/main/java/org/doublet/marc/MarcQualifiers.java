package org.doublet.marc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.doublet.catalogue.QualifierComparison;
import org.doublet.catalogue.Qualifiers;
import org.doublet.input.EnumLabels;
import org.doublet.text.TextCleaner;
import org.jspecify.annotations.Nullable;

/** Reads a record's qualifiers by the table {@code qualifiers.txt}. */
final class MarcQualifiers {
  private record Source(
      String name,
      QualifierComparison comparison,
      boolean firm,
      String materials,
      String codes,
      String scheme,
      @Nullable Pattern pattern) {}

  private static final Map<String, List<Source>> BY_TAG = sources();

  private MarcQualifiers() {}

  /** Adds what the record gives. {@code material} has its letters in the table. */
  static void read(MarcRecord record, String material, Qualifiers found) {
    String language = "";
    for (MarcField field : record.fields()) {
      if (field.tag().equals("040") && !field.text("b").equals("eng")) {
        language = field.text("b");
      }
      // An added entry with a title is of another work.
      if (!field.tag().startsWith("71") || !field.has('t')) {
        for (Source source : BY_TAG.getOrDefault(field.tag(), List.of())) {
          if (source.materials.equals("*") || StringUtils.containsAny(source.materials, material)) {
            if (source.comparison == QualifierComparison.RELATED) {
              record
                  .fields("245")
                  .forEach(
                      own ->
                          found.add(source.name, source.comparison, source.firm, own.text("anp")));
            }
            add(source, field, language, found);
          }
        }
      }
    }
  }

  private static void add(Source source, MarcField field, String language, Qualifiers found) {
    // "A major" is "A-Dur" in a German record, so words are compared within a language.
    boolean worded = source.comparison == QualifierComparison.WORDS;
    String name =
        source.name + TextCleaner.fold(field.text(source.scheme) + (worded ? language : ""));
    for (String value : field.values(source.codes)) {
      List<String> values =
          source.pattern == null
              ? List.of(value)
              : source.pattern.matcher(value).results().map(match -> match.group(1)).toList();
      values.forEach(one -> found.add(name, source.comparison, source.firm, one));
    }
  }

  private static Map<String, List<Source>> sources() {
    Map<String, List<Source>> byTag = new HashMap<>();
    for (List<String> row : MarcTable.rows("qualifiers.txt")) {
      for (String source : TextCleaner.words(row.get(4))) {
        byTag
            .computeIfAbsent(source.substring(0, 3), tag -> new ArrayList<>())
            .add(
                new Source(
                    row.get(0),
                    EnumLabels.parse(QualifierComparison.class, row.get(1)).orElseThrow(),
                    row.get(2).equals("firm"),
                    row.get(3),
                    StringUtils.substringBefore(source.substring(3), "/"),
                    StringUtils.substringAfter(source, "/"),
                    row.size() > 5 ? Pattern.compile(row.get(5)) : null));
      }
    }
    return byTag;
  }
}
