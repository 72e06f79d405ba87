package org.doublet.learn;

import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import org.doublet.score.ScoringMethod;

/** Fits models to chosen examples. What it computes from the records is shared by all fits. */
interface ModelLearner {
  /** Fits to the examples at these positions, and tells the share done as it goes. */
  Fit fit(int[] chosen, DoubleConsumer progress);

  /**
   * A fitted scoring.
   *
   * @param score its score for the example at a position, chosen or not
   */
  record Fit(ScoringMethod scoring, double threshold, double doubt, IntToDoubleFunction score) {}
}
