package org.doublet.cli.reading;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The fields of solr-config that a file can fill. */
public final class DocumentFields {
  /** The prefix of the fields that keep all other columns, stored but not compared. */
  public static final String OTHER = "other_";

  /** Holds the id in the file, of a record that had to get another. */
  public static final String GIVEN_ID = OTHER + "given_id";

  /** The named fields, in the order in which they are written. */
  public static final List<String> NAMED =
      List.of(
          ("id title authors editors year venue volume issue pages edition part series publisher"
                  + " organization type language doi isbn issn oclc lccn pmid arxiv original_title"
                  + " qualifier abstract affiliation source marc")
              .split(" ", -1));

  public static final Set<String> MULTI_VALUED =
      Set.of("authors", "editors", "isbn", "issn", "oclc", "qualifier");

  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

  private DocumentFields() {}

  /** Whether the field describes the publication, and not just this record of it. */
  public static boolean isCompared(String field) {
    return !field.startsWith(OTHER)
        && !field.equals("id")
        && !field.equals("source")
        && !field.equals("affiliation");
  }

  /** A field's values, of which most fields have one at most. */
  public static List<String> values(Map<String, Object> document, String field) {
    Object value = document.get(field);
    if (value instanceof List<?> list) {
      return list.stream().map(String::valueOf).toList();
    }
    return value == null ? List.of() : List.of(value.toString());
  }

  /** A field's values in one text. */
  public static String text(Map<String, Object> document, String field) {
    return document.get(field) instanceof String text
        ? text
        : String.join("; ", values(document, field));
  }

  /** The field or piece of one that a name stands for in a file of no known origin, or "". */
  public static String namedBy(String column) {
    return FieldNames.common(column);
  }

  /** The field of a column that has no role. */
  public static String other(String column) {
    String name = PUNCTUATION.matcher(column.strip().toLowerCase(Locale.ROOT)).replaceAll("_");
    return name.startsWith(OTHER) ? name : OTHER + name;
  }
}
