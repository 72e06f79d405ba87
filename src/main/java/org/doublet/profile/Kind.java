package org.doublet.profile;

/** What sort of value a field holds, which decides how it is normalised. */
public enum Kind {
  /** A title, perhaps with a subtitle and notes in brackets. */
  TITLE(Comparison.MONGE_ELKAN, MergeRule.HEAD),
  /** Person names. */
  NAMES(Comparison.MONGE_ELKAN, MergeRule.MOST_COMPLETE),
  /** A year, alone or inside a date. */
  YEAR(Comparison.EXACT, MergeRule.MOST_FREQUENT),
  /** A day; the time of an ISO instant is ignored. */
  DATE(Comparison.EXACT, MergeRule.MOST_FREQUENT),
  /** A volume, issue or edition number among other words. */
  NUMBER(Comparison.OVERLAP, MergeRule.MOST_FREQUENT),
  /** A page range or an extent. */
  PAGES(Comparison.OVERLAP, MergeRule.MOST_COMPLETE),
  /** Identifiers, of which one in common is a match. */
  IDENTIFIER(Comparison.OVERLAP, MergeRule.MOST_FREQUENT),
  /** A value that is only trimmed and put in lower case. */
  EXACT(Comparison.EXACT, MergeRule.HEAD),
  /** Short free text. */
  TEXT(Comparison.MONGE_ELKAN, MergeRule.MOST_COMPLETE),
  /** Long free text, of which only a sketch is kept. */
  LONG_TEXT(Comparison.OVERLAP, MergeRule.MOST_COMPLETE),
  /** A field that is merged but never compared. */
  NONE(Comparison.EXACT, MergeRule.HEAD);

  private final Comparison comparison;
  private final MergeRule merge;

  Kind(Comparison comparison, MergeRule merge) {
    this.comparison = comparison;
    this.merge = merge;
  }

  Comparison comparison() {
    return comparison;
  }

  MergeRule merge() {
    return merge;
  }
}
