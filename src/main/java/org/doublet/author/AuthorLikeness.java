package org.doublet.author;

import java.util.EnumMap;
import java.util.Map;

/** How alike two authors' work is, whatever their names. */
public final class AuthorLikeness {
  private static final Map<ClueKind, Double> WORTH =
      new EnumMap<>(
          Map.of(
              ClueKind.KEYWORD,
              0.4,
              ClueKind.INITIALS,
              0.3,
              ClueKind.VENUE,
              0.2,
              ClueKind.AFFILIATION,
              0.1));

  private AuthorLikeness() {}

  /**
   * From 0 to 1: a weighted mean of the cosines of keywords, co-authors, venues and affiliations.
   */
  public static double of(Author subject, Author other) {
    double sum = 0;
    double known = 0;
    for (Map.Entry<ClueKind, Double> clue : WORTH.entrySet()) {
      WeightedTerms mine = subject.terms(clue.getKey());
      WeightedTerms theirs = other.terms(clue.getKey());
      if (mine.size() > 0 || theirs.size() > 0) {
        sum += clue.getValue() * Math.max(0, TermOverlap.of(mine, theirs, theirs).cosine());
        known += clue.getValue();
      }
    }
    return known == 0 ? 0 : Math.min(1, sum / known);
  }
}
