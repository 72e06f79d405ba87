package org.doublet.tools.demo;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Which field of solr-config a column of a user's file belongs in. */
final class Columns {
  /** The prefix of the fields that keep all other columns, stored but not compared. */
  static final String OTHER = "other_";

  static final Set<String> MULTI_VALUED = Set.of("authors", "editors", "isbn");

  /** Each field, then the names that exports commonly give it, best first. */
  private static final List<List<String>> NAMES =
      Stream.of(
              "id key recordid identifier",
              "title articletitle documenttitle booktitle",
              "authors author creators creator authornames",
              "editors editor",
              "year publicationyear pubyear date publicationdate issued published",
              "venue journal journaltitle publicationtitle containertitle sourcetitle booktitle"
                  + " conference",
              "volume vol",
              "issue number",
              "pages page",
              "edition",
              "publisher",
              "organization organisation institution",
              "type itemtype entrytype documenttype",
              "abstract abstractnote",
              "doi",
              "isbn isbns",
              "source database",
              "affiliation affiliations")
          .map(names -> List.of(names.split(" ")))
          .toList();

  private Columns() {}

  /** The field of each column that has one. No two columns get the same field. */
  static Map<String, String> known(Collection<String> columns) {
    Map<String, String> fields = new LinkedHashMap<>();
    for (List<String> names : NAMES) {
      names.stream()
          .flatMap(name -> columns.stream().filter(column -> bare(column).equals(name)))
          .filter(column -> !fields.containsKey(column))
          .findFirst()
          .ifPresent(column -> fields.put(column, names.get(0)));
    }
    return fields;
  }

  /** The field of a column that {@link #known} leaves out. */
  static String other(String column) {
    return OTHER + column.strip().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "_");
  }

  private static String bare(String column) {
    return column.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
