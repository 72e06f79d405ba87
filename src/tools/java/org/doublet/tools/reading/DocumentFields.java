package org.doublet.tools.reading;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The fields of solr-config that a file can fill. */
public final class DocumentFields {
  /** The prefix of the fields that keep all other columns, stored but not compared. */
  public static final String OTHER = "other_";

  /** The named fields, in the order in which they are written. */
  public static final List<String> NAMED =
      List.of(
          ("id title authors editors year venue volume issue pages edition part series publisher"
                  + " organization type language doi isbn issn oclc lccn pmid arxiv original_title"
                  + " abstract affiliation source marc")
              .split(" "));

  static final Set<String> MULTI_VALUED = Set.of("authors", "editors", "isbn", "issn", "oclc");

  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

  private DocumentFields() {}

  /** Whether the field describes the publication, and not just this record of it. */
  public static boolean isCompared(String field) {
    return !field.startsWith(OTHER)
        && !field.equals("id")
        && !field.equals("source")
        && !field.equals("affiliation");
  }

  /** The field of a column that has no role. */
  static String other(String column) {
    String name = PUNCTUATION.matcher(column.strip().toLowerCase(Locale.ROOT)).replaceAll("_");
    return name.startsWith(OTHER) ? name : OTHER + name;
  }
}
