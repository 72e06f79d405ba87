package org.doublet.learn;

import java.util.List;
import org.doublet.group.ThresholdedScorer;

/**
 * What a new model would do to a collection's groups. Gains are in missed duplicates, a hidden work
 * counting as two.
 *
 * @param merges the new groups whose parts are apart today
 * @param splits today's groups that would come apart
 * @param gain how far the collection's errors are expected to fall; negative if they rise
 * @param safe whether that gain stands clear of its uncertainty, or next to nothing changes
 * @param handPicked whether the labels seem chosen for being mistakes, and so vouch for no change
 */
public record CollectionEffect(
    int merges, int splits, double gain, boolean safe, boolean handPicked) {
  static final CollectionEffect NONE = new CollectionEffect(0, 0, 0, true, false);

  /** In standard deviations. Small, since the estimate starts from believing the old model. */
  private static final double MARGIN = 0.5;

  /**
   * Labels hold under both models, so mending what they have mended gains nothing today. It does
   * for records to come: this share of those errors is taken to recur.
   */
  private static final double RECURRING = 0.2;

  /** On fewer labels a model mends errors by luck. */
  private static final int FEWEST_TO_RECUR = 50;

  /** Changes need no evidence if this is all that they can cost. */
  private static final int BEARABLE_LOSS = 3;

  static CollectionEffect of(
      GroupedCollection before, GroupedCollection after, List<ChangeEvidence.Tested> labels) {
    ThresholdedScorer judge = before.judges().apply(before.model());
    GroupChanges merges = GroupChanges.merges(before, after.grouping(), judge);
    GroupChanges splits = GroupChanges.splits(before, after.grouping(), judge);
    ChangeEvidence evidence = new ChangeEvidence(labels, judge);
    ChangeEvidence.Gain gain =
        evidence.gain(merges.seams(), true).plus(evidence.gain(splits.seams(), false));
    int atStake = ThresholdFigures.FALSE_MERGE_COST * merges.seams().size() + splits.seams().size();
    int mended = labels.size() < FEWEST_TO_RECUR ? 0 : Math.max(0, evidence.mended());
    double worth = gain.mean() + RECURRING * mended;
    boolean safe = atStake <= BEARABLE_LOSS || worth >= MARGIN * Math.sqrt(gain.variance());
    return new CollectionEffect(
        merges.groups(), splits.groups(), gain.mean(), safe, evidence.isHandPicked());
  }
}
