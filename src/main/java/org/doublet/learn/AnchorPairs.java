package org.doublet.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doublet.group.ThresholdedScorer;
import org.doublet.learn.MergeLikeness.Measured;
import org.doublet.score.Model;

/**
 * Pairs of the collection that nobody labelled, with the start model's verdicts. A learner pays for
 * changing those, so a lesson reaches only as far as the labels demand.
 */
final class AnchorPairs {
  private static final int OF_EACH_KIND = 200;

  /** How many labels an anchor counts as. */
  private static final double WEIGHT = 0.25;

  /** More, because a pair needs odds of about three to one to stay merged. */
  private static final double SURE_MERGE_WEIGHT = 0.5;

  /** The agreeing labels that a band is taken to have before any is given. */
  private static final int PRIOR_LABELS = 2;

  private final PreparedLabels examples;
  private final List<SurePairs.Sampled> pairs;
  private final double[] labelScores;
  private final ThresholdedScorer judge;
  private final MergeLikeness likeness;

  /** By a label's position, or by the complement of an anchor's. Every fold needs them. */
  private final Map<Integer, Measured> measured = new HashMap<>();

  private AnchorPairs(
      PreparedLabels examples,
      List<SurePairs.Sampled> pairs,
      double[] labelScores,
      ThresholdedScorer judge) {
    this.examples = examples;
    this.pairs = pairs;
    this.labelScores = labelScores;
    this.judge = judge;
    likeness = new MergeLikeness(examples.profile());
  }

  /** For training without a collection. */
  static AnchorPairs none(PreparedLabels examples) {
    return new AnchorPairs(
        examples,
        List.of(),
        new double[examples.size()],
        new ThresholdedScorer((a, b) -> 0, 0, 1, 1));
  }

  static AnchorPairs sample(GroupedCollection collection, Model start, PreparedLabels examples) {
    ThresholdedScorer judge = collection.judges().apply(start);
    Set<Long> labelled =
        Arrays.stream(examples.all())
            .mapToObj(i -> examples.pair(i).hash())
            .collect(Collectors.toSet());
    SurePairs sure =
        new SurePairs(
            collection.corpus(),
            collection.links(),
            judge,
            (a, b) -> labelled.contains(LabelledPair.hash(a, b)),
            OF_EACH_KIND);
    List<SurePairs.Sampled> pairs = new ArrayList<>(sure.same());
    pairs.addAll(sure.likely());
    pairs.addAll(sure.different());
    return new AnchorPairs(examples, pairs, examples.unseenScores(start), judge);
  }

  List<SurePairs.Sampled> pairs() {
    return pairs;
  }

  boolean isDuplicate(int anchor) {
    return judge.isDuplicate(pairs.get(anchor).score());
  }

  /**
   * How many labels each anchor counts as beside the chosen ones. A merge that is only likely holds
   * less the more they contradict the model in its band of scores, and not at all once half do.
   */
  double[] weights(int[] chosen) {
    int[] seen = new int[ScoreBands.COUNT];
    int[] wrong = new int[ScoreBands.COUNT];
    for (int i : chosen) {
      if (!examples.pair(i).volunteered()) {
        int band = ScoreBands.of(labelScores[i], judge);
        seen[band]++;
        wrong[band] += judge.isDuplicate(labelScores[i]) == examples.pair(i).duplicate() ? 0 : 1;
      }
    }
    double[] weights = new double[pairs.size()];
    for (int i = 0; i < weights.length; i++) {
      double score = pairs.get(i).score();
      if (SurePairs.isLikely(score, judge)) {
        int band = ScoreBands.of(score, judge);
        weights[i] = WEIGHT * Math.max(0, 1 - 2.0 * wrong[band] / (seen[band] + PRIOR_LABELS));
      } else {
        weights[i] = judge.isDuplicate(score) ? SURE_MERGE_WEIGHT : WEIGHT;
      }
    }
    release(chosen, weights);
    return weights;
  }

  /**
   * An audit tells what share of the merges is wrong, and so of the anchors too. Those most like
   * the wrong ones are let go, or they would teach the mistake again.
   */
  private void release(int[] chosen, double[] weights) {
    int[] merged = Arrays.stream(chosen).filter(i -> judge.isDuplicate(labelScores[i])).toArray();
    if (Arrays.stream(merged)
        .mapToObj(examples::pair)
        .noneMatch(label -> label.audited() && !label.duplicate())) {
      return;
    }
    int[] anchors = IntStream.range(0, pairs.size()).filter(this::isDuplicate).toArray();
    double[] suspicions =
        MergeLikeness.suspicions(
            measured(merged, false),
            measured(merged, true),
            Arrays.stream(anchors).mapToObj(i -> measured(~i, pairs.get(i))).toList());
    for (boolean likely : List.of(false, true)) {
      int[] audited =
          Arrays.stream(merged)
              .filter(i -> examples.pair(i).audited())
              .filter(i -> SurePairs.isLikely(labelScores[i], judge) == likely)
              .toArray();
      long wrong = Arrays.stream(audited).filter(i -> !examples.pair(i).duplicate()).count();
      List<Integer> suspects =
          IntStream.range(0, anchors.length)
              .filter(at -> SurePairs.isLikely(pairs.get(anchors[at]).score(), judge) == likely)
              .boxed()
              .sorted(Comparator.comparingDouble(at -> -suspicions[at]))
              .toList();
      suspects.stream()
          .limit(Math.round(suspects.size() * wrong / (audited.length + 1.0)))
          .forEach(at -> weights[anchors[at]] = 0);
    }
  }

  private List<Measured> measured(int[] labels, boolean duplicate) {
    return Arrays.stream(labels)
        .filter(i -> examples.pair(i).duplicate() == duplicate)
        .mapToObj(
            i ->
                measured(
                    i,
                    new SurePairs.Sampled(examples.first(i), examples.second(i), labelScores[i])))
        .toList();
  }

  private Measured measured(int place, SurePairs.Sampled merge) {
    return measured.computeIfAbsent(place, unused -> likeness.measure(merge));
  }
}
