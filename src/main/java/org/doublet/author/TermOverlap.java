package org.doublet.author;

import org.doublet.score.Forest;

/**
 * What two authors' terms of one kind have in common.
 *
 * @param weight the rarity of the shared terms, summed
 * @param rarest the weight of the rarest shared term
 * @param covered the share of the first author's terms that the second has too
 * @param exclusive as {@code covered}, but a term counts only as far as other namesakes lack it
 */
record TermOverlap(float weight, float rarest, float covered, float cosine, float exclusive) {
  private static final TermOverlap UNKNOWN =
      new TermOverlap(
          Forest.MISSING, Forest.MISSING, Forest.MISSING, Forest.MISSING, Forest.MISSING);

  /** How much more is exclusive than the second author's share of all papers would explain. */
  float lift(double share) {
    return Forest.isMissing(exclusive) ? exclusive : (float) (exclusive / share);
  }

  /** Compares a lesser author with a greater one, among all who share their name. */
  static TermOverlap of(WeightedTerms lesser, WeightedTerms greater, WeightedTerms everybody) {
    if (lesser.mass == 0 || greater.mass == 0) {
      return UNKNOWN;
    }
    double weight = 0;
    double rarest = 0;
    double covered = 0;
    double dot = 0;
    double exclusive = 0;
    for (int i = 0; i < lesser.size(); i++) {
      int theirs = greater.count(lesser.keys[i]);
      if (theirs > 0) {
        double rare = lesser.weights[i];
        int mine = lesser.counts[i];
        weight += rare;
        rarest = Math.max(rarest, rare);
        covered += rare * mine;
        dot += rare * rare * Math.sqrt((double) mine * theirs);
        exclusive +=
            rare * mine * theirs / Math.max(theirs, everybody.count(lesser.keys[i]) - mine);
      }
    }
    return new TermOverlap(
        (float) weight,
        (float) rarest,
        (float) (covered / lesser.mass),
        (float) (dot / (lesser.norm * greater.norm)),
        (float) (exclusive / lesser.mass));
  }
}
