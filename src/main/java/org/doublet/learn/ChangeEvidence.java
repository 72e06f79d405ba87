package org.doublet.learn;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.doublet.group.ThresholdedScorer;

/**
 * Estimates what a new model's merges and splits gain, from the held-out labels on which it changed
 * the old model's verdict. A label speaks for changes in its own direction and its own band of old
 * scores, and faintly for the bands nearby. Where no label speaks, the old model is believed.
 */
final class ChangeEvidence {
  /** At the threshold, merging breaks even: a pair there is a duplicate this often. */
  private static final double BREAK_EVEN =
      ThresholdFigures.FALSE_MERGE_COST / (ThresholdFigures.FALSE_MERGE_COST + 1.0);

  /** What a right change gains over a wrong one. */
  private static final double SPREAD = ThresholdFigures.FALSE_MERGE_COST + 1;

  /** The old model's opinion counts as this many labels, and is never quite certain. */
  private static final double PRIOR_LABELS = 1;

  private static final double LEAST_CHANCE = 0.02;

  /** What a label counts for in the next band. */
  private static final double NEXT_BAND = 0.3;

  /** One right label vouches for at most this many changes. */
  private static final double MOST_VOUCHED = 20;

  /**
   * On sampled labels, even a useless model's two error rates add up to about 1. Far more means
   * that people picked out its mistakes.
   */
  private static final double HAND_PICKED_ERRORS = 1.25;

  /** The band of changes that the old score favoured, but the rest of the group forbade. */
  private static final int OVERRULED = -1;

  /** Labels on single pairs do not test these, and a group is more often right than one score. */
  private static final double OVERRULED_DOUBT = 0.5;

  /** A label that was not volunteered, and that neither model was trained on. */
  record Tested(double oldScore, boolean mergedByNew, boolean duplicate, boolean audited) {}

  /** An uncertain fall in the cost of a collection's errors. */
  record Gain(double mean, double variance) {
    Gain plus(Gain other) {
      return new Gain(mean + other.mean, variance + other.variance);
    }
  }

  private final List<Tested> labels;
  private final ThresholdedScorer old;

  ChangeEvidence(List<Tested> labels, ThresholdedScorer old) {
    this.labels = labels;
    this.old = old;
  }

  /**
   * Corrections alone do not tell how often the model is right on pairs like them. An audit's
   * answers do, however many contradict it.
   */
  boolean isHandPicked() {
    return errorRate(true) + errorRate(false) > HAND_PICKED_ERRORS;
  }

  private double errorRate(boolean verdict) {
    List<Tested> judged =
        labels.stream()
            .filter(label -> !label.audited && old.isDuplicate(label.oldScore) == verdict)
            .toList();
    return judged.stream().filter(label -> label.duplicate != verdict).count()
        / (judged.size() + 1.0);
  }

  /** How far the new model's errors on the labels cost less than the old one's. */
  int mended() {
    boolean handPicked = isHandPicked();
    return labels.stream()
        .filter(label -> label.audited || !handPicked)
        .mapToInt(
            label ->
                cost(old.isDuplicate(label.oldScore), label.duplicate)
                    - cost(label.mergedByNew, label.duplicate))
        .sum();
  }

  private static int cost(boolean merged, boolean duplicate) {
    if (merged == duplicate) {
      return 0;
    }
    return merged ? ThresholdFigures.FALSE_MERGE_COST : 1;
  }

  /** The gain from merging, or else from splitting, at seams with these old scores. */
  Gain gain(List<Double> seams, boolean merge) {
    Map<Integer, List<Double>> byBand =
        seams.stream()
            .collect(
                Collectors.groupingBy(
                    score ->
                        old.isDuplicate(score) == merge ? OVERRULED : ScoreBands.of(score, old),
                    TreeMap::new,
                    Collectors.toList()));
    return byBand.entrySet().stream()
        .map(band -> gainInBand(band.getKey(), band.getValue(), merge))
        .reduce(new Gain(0, 0), Gain::plus);
  }

  private Gain gainInBand(int band, List<Double> seams, boolean merge) {
    double breakEven = merge ? BREAK_EVEN : 1 - BREAK_EVEN;
    double doubt =
        band == OVERRULED
            ? OVERRULED_DOUBT
            : seams.stream()
                .collect(Collectors.averagingDouble(score -> ScoreBands.doubt(score, old)));
    double prior = Math.max(LEAST_CHANCE, doubt * breakEven);
    boolean handPicked = isHandPicked();
    double right = 0;
    double support = PRIOR_LABELS;
    for (Tested label : band == OVERRULED ? List.<Tested>of() : labels) {
      boolean counts = label.audited || !handPicked;
      if (counts && label.mergedByNew == merge && old.isDuplicate(label.oldScore) != merge) {
        double weight = Math.pow(NEXT_BAND, Math.abs(ScoreBands.of(label.oldScore, old) - band));
        support += weight;
        right += label.duplicate == merge ? weight : 0;
      }
    }
    double observed = (PRIOR_LABELS * prior + right) / support;
    int changes = seams.size();
    double vouched = Math.min(1, MOST_VOUCHED * right / changes);
    double chance = Math.min(observed, prior + vouched * (observed - prior));
    // Beta-binomial: the changes vary by chance, and all together with what is unknown of the rate.
    double variance = changes * chance * (1 - chance) * (1 + changes / (support + 1));
    return new Gain(SPREAD * changes * (chance - breakEven), SPREAD * SPREAD * variance);
  }
}
