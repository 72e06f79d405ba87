package org.doublet.learn;

import java.util.Optional;
import org.doublet.score.Model;

/**
 * A new model, and how it compares with the old on labels that neither was trained on.
 *
 * @param heldOut the number of those labels
 * @param effect what it would do to the groups of the collection
 * @param regrouped that collection under the new model, if it was trained for one
 */
public record TrainingResult(
    Model model,
    int heldOut,
    ThresholdFigures oldFigures,
    ThresholdFigures newFigures,
    CollectionEffect effect,
    Optional<GroupedCollection> regrouped) {
  /** Whether the new model should replace the old, and if not, why. */
  public enum Verdict {
    BETTER,
    /** It does no better on the labels. */
    NO_BETTER,
    /** It does better on the labels, but they do not vouch for its changes to the groups. */
    THIN_EVIDENCE,
    /** The same, because the labels were picked for being mistakes. */
    HAND_PICKED
  }

  public Verdict verdict() {
    if (!betterOnLabels()) {
      return Verdict.NO_BETTER;
    }
    if (effect.safe()) {
      return Verdict.BETTER;
    }
    return effect.handPicked() ? Verdict.HAND_PICKED : Verdict.THIN_EVIDENCE;
  }

  public boolean better() {
    return verdict() == Verdict.BETTER;
  }

  /** Whether the new model's errors cost less. A false merge counts as two missed duplicates. */
  public boolean betterOnLabels() {
    return newFigures.beats(oldFigures);
  }
}
