package org.doublet.learn;

import org.doublet.score.Model;

/**
 * A new model, and how it compares with the old on labels that neither was trained on.
 *
 * @param heldOut the number of those labels
 */
public record TrainingResult(
    Model model, int heldOut, ThresholdFigures oldFigures, ThresholdFigures newFigures) {
  /** Whether the new model's errors cost less. A false merge counts as two missed duplicates. */
  public boolean better() {
    return newFigures.beats(oldFigures);
  }
}
