package org.doublet.score;

import org.doublet.profile.PreparedRecord;

/** Judges pairs of records. Thread-safe; the order of the two records never matters. */
public interface PairScorer {
  /** From 0, surely distinct works, to 1, surely the same. */
  double score(PreparedRecord a, PreparedRecord b);

  /** The same score, with what led to it. */
  ScoreExplanation explain(PreparedRecord a, PreparedRecord b);

  /**
   * As {@link #explain}, saying that the fields agree only of a pair that reaches the threshold.
   */
  default ScoreExplanation explain(PreparedRecord a, PreparedRecord b, double threshold) {
    return explain(a, b);
  }

  /** Whether the scorer weighs against a pair that each title has a word that the other lacks. */
  default boolean isReworded(PreparedRecord a, PreparedRecord b) {
    return false;
  }

  /** The least share of its score that objections leave a pair. */
  default double objectedShare() {
    return 1;
  }
}
