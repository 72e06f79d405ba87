package org.doublet.profile;

/** What sort of value a field holds, which decides how it is normalised. */
public enum ValueKind {
  /** A title, perhaps with a subtitle and notes in brackets. */
  TITLE(FieldComparison.MONGE_ELKAN, MergeRule.HEAD),
  /** Person names. */
  NAMES(FieldComparison.MONGE_ELKAN, MergeRule.MOST_COMPLETE),
  /** A year, alone or inside a date. */
  YEAR(FieldComparison.EXACT, MergeRule.MOST_FREQUENT),
  /** A day; the time of an ISO instant is ignored. */
  DATE(FieldComparison.EXACT, MergeRule.MOST_FREQUENT),
  /** A volume, issue or edition number among other words. */
  NUMBER(FieldComparison.OVERLAP, MergeRule.MOST_FREQUENT),
  /** A page range or an extent. */
  PAGES(FieldComparison.OVERLAP, MergeRule.MOST_COMPLETE),
  /** Identifiers, of which one in common is a match. */
  IDENTIFIER(FieldComparison.OVERLAP, MergeRule.MOST_FREQUENT),
  /** A value that is only trimmed and put in lower case. */
  EXACT(FieldComparison.EXACT, MergeRule.HEAD),
  /** Short free text. */
  TEXT(FieldComparison.MONGE_ELKAN, MergeRule.MOST_COMPLETE),
  /** Long free text, of which only a sketch is kept. */
  LONG_TEXT(FieldComparison.OVERLAP, MergeRule.MOST_COMPLETE),
  /** A field that is merged but never compared. */
  NONE(FieldComparison.EXACT, MergeRule.HEAD);

  private final FieldComparison comparison;
  private final MergeRule merge;

  ValueKind(FieldComparison comparison, MergeRule merge) {
    this.comparison = comparison;
    this.merge = merge;
  }

  FieldComparison comparison() {
    return comparison;
  }

  MergeRule merge() {
    return merge;
  }
}
