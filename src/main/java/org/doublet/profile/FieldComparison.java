package org.doublet.profile;

/** How weighted and rule models compare two normalised values of a field. */
public enum FieldComparison {
  /** Equal or not. */
  EXACT,
  /** One minus the edit distance over the longer length. */
  LEVENSHTEIN,
  /** Jaro-Winkler similarity. */
  JARO_WINKLER,
  /** Each word's best Levenshtein match in the other value, averaged both ways. */
  MONGE_ELKAN,
  /** Shared words or values over the smaller set. */
  OVERLAP
}
