package org.doublet.author;

import java.util.EnumMap;
import java.util.Map;

/** How alike two authors' work is, whatever their names. */
public final class Likeness {
  private static final Map<Clue, Double> WORTH =
      new EnumMap<>(
          Map.of(Clue.KEYWORD, 0.4, Clue.INITIALS, 0.3, Clue.VENUE, 0.2, Clue.AFFILIATION, 0.1));

  private Likeness() {}

  /**
   * From 0 to 1: a weighted mean of the cosines of keywords, co-authors, venues and affiliations.
   */
  public static double of(Author subject, Author other) {
    double sum = 0;
    double known = 0;
    for (Map.Entry<Clue, Double> clue : WORTH.entrySet()) {
      Terms mine = subject.terms(clue.getKey());
      Terms theirs = other.terms(clue.getKey());
      if (mine.size() > 0 || theirs.size() > 0) {
        sum += clue.getValue() * Math.max(0, Overlap.of(mine, theirs, theirs).cosine());
        known += clue.getValue();
      }
    }
    return known == 0 ? 0 : Math.min(1, sum / known);
  }
}
