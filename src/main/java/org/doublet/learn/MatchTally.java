package org.doublet.learn;

import java.util.Collection;
import java.util.function.Predicate;

/** Right and wrong verdicts of "duplicate", and the figures that follow from them. */
public record MatchTally(long found, long falseMerges, long missed) {
  /** Counts what was said of each pair against the truth. */
  public static <T> MatchTally of(Collection<T> pairs, Predicate<T> said, Predicate<T> truth) {
    return new MatchTally(
        pairs.stream().filter(said.and(truth)).count(),
        pairs.stream().filter(said.and(truth.negate())).count(),
        pairs.stream().filter(said.negate().and(truth)).count());
  }

  /** The wrong verdicts of both kinds. */
  public long errors() {
    return falseMerges + missed;
  }

  /** The share of the pairs called duplicates that are; 1 when there are none. */
  public double precision() {
    return share(found, found + falseMerges);
  }

  /** The share of the duplicates that were found; 1 when there are none. */
  public double recall() {
    return share(found, found + missed);
  }

  /** The harmonic mean of precision and recall. */
  public double f1() {
    return share(2 * found, 2 * found + errors());
  }

  private static double share(long part, long whole) {
    return whole == 0 ? 1 : (double) part / whole;
  }
}
