package org.doublet.tools.crowd;

import java.util.Collection;
import java.util.function.Predicate;

/** Right and wrong answers on pairs. */
record AnswerTally(long found, long wronglyJoined, long missed) {
  static <T> AnswerTally of(Collection<T> pairs, Predicate<T> said, Predicate<T> truth) {
    return new AnswerTally(
        pairs.stream().filter(said.and(truth)).count(),
        pairs.stream().filter(said.and(truth.negate())).count(),
        pairs.stream().filter(said.negate().and(truth)).count());
  }

  long errors() {
    return wronglyJoined + missed;
  }

  double f1() {
    return 2.0 * found / (2 * found + errors());
  }
}
