package org.doublet.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.doublet.learn.forest.ForestOptions;
import org.doublet.learn.forest.ForestTrainer;
import org.doublet.learn.forest.PlattScaling;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.Profile;
import org.doublet.score.DecisionTree;
import org.doublet.score.Forest;
import org.doublet.score.ForestScorer;
import org.doublet.score.ForestScorer.Evidence;
import org.doublet.score.ForestScoring;
import org.doublet.score.Model;
import org.doublet.score.ObjectionPolicy;
import org.doublet.score.ScoringMethod;
import org.doublet.score.feature.Objection;
import org.doublet.score.feature.PairMeasurer;
import org.doublet.score.feature.WordFrequencies;
import org.jspecify.annotations.Nullable;

/**
 * Corrects a forest rather than replacing it: its log-odds are first tilted to fit the labels, then
 * small trees learn what is still wrong. The anchors take part in both steps.
 */
final class ForestLearner implements ModelLearner {
  private static final double THRESHOLD = 0.7;
  private static final double DOUBT = 0.2;

  /** How firmly the start model's log-odds are held as they are, in labels' worth. */
  private static final double STIFFNESS = 20;

  /** Borderline labels make any model look useless, though it is right about all other pairs. */
  private static final double MIN_SLOPE = 0.5;

  private static final int MANY_LABELS = 1000;

  /** The steps by which a weighted or rule score becomes log-odds. */
  private static final int STEPS = 16;

  private static final double STEP_WIDTH = 0.025;
  private static final float STEP_LOG_ODDS = 0.25f;

  private final PreparedLabels examples;
  private final AnchorPairs anchors;
  private final ForestScoring start;
  private final double threshold;
  private final double doubt;
  private final long seed;

  /** The labels, then the anchors; null for a pair that never reaches the forest. */
  private final @Nullable Evidence[] measured;

  /** One row to learn from. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
  private record Lesson(float[] row, double venueShift, boolean duplicate, float weight) {}

  ForestLearner(
      PreparedLabels examples,
      AnchorPairs anchors,
      Model model,
      ScoringMethod from,
      long seed,
      DoubleConsumer progress) {
    this.examples = examples;
    this.seed = seed;
    this.anchors = anchors;
    if (from instanceof ForestScoring forest) {
      start = forest.settled();
      threshold = model.threshold();
      doubt = model.doubt();
    } else {
      start = imitate(from, model.threshold(), examples.profile());
      threshold = THRESHOLD;
      doubt = DOUBT;
    }
    ForestScorer scorer = start.scorer(examples.profile(), model.venues());
    measured = new Evidence[examples.size() + anchors.pairs().size()];
    examples.forEach(progress, (i, a, b) -> measured[i] = scorer.evidence(a, b).orElse(null));
    for (int i = 0; i < anchors.pairs().size(); i++) {
      SurePairs.Sampled pair = anchors.pairs().get(i);
      measured[examples.size() + i] = scorer.evidence(pair.a(), pair.b()).orElse(null);
    }
  }

  @Override
  public Fit fit(int[] chosen, DoubleConsumer progress) {
    int[] reached =
        IntStream.concat(Arrays.stream(chosen), IntStream.range(examples.size(), measured.length))
            .filter(i -> measured[i] != null)
            .toArray();
    ForestScoring.Correction correction =
        reached.length == 0 ? ForestScoring.Correction.NONE : correct(reached, progress);
    return new Fit(start.with(correction), threshold, doubt, i -> score(i, correction));
  }

  private ForestScoring.Correction correct(int[] chosen, DoubleConsumer progress) {
    int[] labelled = Arrays.stream(chosen).filter(i -> i < examples.size()).toArray();
    double[] holds = anchors.weights(labelled);
    Set<Objection> lifted = contradicted(labelled);
    List<Lesson> lessons = new ArrayList<>();
    for (int i : chosen) {
      int anchor = i - examples.size();
      boolean duplicate = anchor < 0 ? examples.pair(i).duplicate() : anchors.isDuplicate(anchor);
      float weight =
          (float) (anchor < 0 ? Math.abs(2 * examples.pair(i).probability() - 1) : holds[anchor]);
      Evidence pair = evidence(i).without(lifted);
      lessons.add(new Lesson(pair.flagged(), pair.venueShift(), duplicate, weight));
      if (duplicate && !pair.raised().isEmpty()) {
        // A score is at most what it would be without objections, so that must rise too.
        lessons.add(new Lesson(pair.row(), pair.venueShift(), true, weight));
      }
    }
    boolean[] labels = new boolean[lessons.size()];
    float[] weights = new float[lessons.size()];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = lessons.get(i).duplicate;
      weights[i] = lessons.get(i).weight;
    }
    float[][] rows = lessons.stream().map(Lesson::row).toArray(float[][]::new);
    double[] logOdds = Arrays.stream(rows).mapToDouble(start.forest()::logOdds).toArray();
    PlattScaling tilt = PlattScaling.fit(logOdds, labels, weights, STIFFNESS);
    double slope = Math.max(MIN_SLOPE, tilt.slope());
    Arrays.setAll(logOdds, i -> slope * logOdds[i] + tilt.shift() + lessons.get(i).venueShift);
    Forest trees =
        ForestTrainer.correct(logOdds, rows, labels, weights, options(labelled.length), progress);
    return new ForestScoring.Correction(slope, trees.scaled(1, tilt.shift()), lifted);
  }

  /** Not monotone: a correction must be free to take back trust that the start model has. */
  private ForestOptions options(int labels) {
    return labels < MANY_LABELS
        ? new ForestOptions(150, 3, 0.1, 2, 0.2, 1, List.of(), seed)
        : ForestOptions.boosted().withSeed(seed);
  }

  /**
   * Trees can outweigh an objection, but not a final one. That is lifted once it has kept two
   * duplicates apart, unless it was right more than twice as often.
   */
  private Set<Objection> contradicted(int[] chosen) {
    Set<Objection> lifted = EnumSet.noneOf(Objection.class);
    for (Objection objection : Objection.values()) {
      int[] raised =
          Arrays.stream(chosen).filter(i -> evidence(i).raised().contains(objection)).toArray();
      long wrong = Arrays.stream(raised).filter(i -> examples.pair(i).duplicate()).count();
      if (start.objections().isFinal(Set.of(objection))
          && wrong >= 2
          && raised.length - wrong <= 2 * wrong) {
        lifted.add(objection);
      }
    }
    return lifted;
  }

  private Evidence evidence(int pair) {
    return Objects.requireNonNull(measured[pair]);
  }

  private double score(int pair, ForestScoring.Correction correction) {
    return measured[pair] == null
        ? 0
        : evidence(pair)
            .without(correction.lifted())
            .score(
                row ->
                    correction.slope() * start.forest().logOdds(row)
                        + correction.trees().logOdds(row),
                start.objections());
  }

  /**
   * A forest that decides as a weighted or rule model does: a staircase over that model's score.
   */
  private static ForestScoring imitate(ScoringMethod scoring, double cut, Profile profile) {
    int input = PairMeasurer.names().size();
    DecisionTree down = new DecisionTree.Leaf(-STEP_LOG_ODDS);
    DecisionTree up = new DecisionTree.Leaf(STEP_LOG_ODDS);
    List<DecisionTree> stairs = new ArrayList<>();
    for (int step = -STEPS / 2; step <= STEPS / 2; step++) {
      float limit = Math.nextDown((float) (cut + step * STEP_WIDTH));
      stairs.add(new DecisionTree.Split(input, limit, true, 0, down, up));
    }
    List<String> fields = profile.comparedFields().stream().map(FieldSpec::name).toList();
    return new ForestScoring(
        new Forest(Math.log(THRESHOLD / (1 - THRESHOLD)), stairs),
        WordFrequencies.EMPTY,
        ObjectionPolicy.NONE,
        Optional.of(new ForestScoring.Base(scoring, fields)),
        ForestScoring.Correction.NONE);
  }
}
