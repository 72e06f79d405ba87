package org.doublet.solr.author;

import java.util.Collection;
import java.util.stream.Collectors;
import org.doublet.author.AuthorName;

/**
 * The names that are resolved together: a family name with a first initial or, where that has too
 * many records, with the stem of a given name.
 */
record NameBlock(AuthorName start, boolean whole) {
  /** Holds the key of each author's name. */
  static final String FIELD = "dedup_author";

  static NameBlock around(AuthorName name) {
    return new NameBlock(name.block(), true);
  }

  static NameBlock partAround(AuthorName name) {
    return new NameBlock(name.stem(), false);
  }

  /** Keys hold only letters, digits and underscores, so they need no escaping. */
  static String clause(AuthorName name) {
    return FIELD + ":" + name.key();
  }

  /** A query for the records that have any of these names. */
  static String anyOf(Collection<AuthorName> names) {
    return names.stream().map(NameBlock::clause).collect(Collectors.joining(" "));
  }

  boolean holds(AuthorName name) {
    return name.family().equals(start.family()) && start.equals(whole ? name.block() : name.stem());
  }

  String query() {
    String exact = clause(start);
    if (start.given().isEmpty()) {
      return exact;
    }
    return whole || !start.isBrief() ? exact + "*" : "(" + exact + " " + exact + "_*)";
  }
}
