package org.doublet.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.doublet.learn.forest.ForestOptions;
import org.doublet.learn.forest.ForestTrainer;
import org.doublet.learn.forest.PlattScaling;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.score.DecisionTree;
import org.doublet.score.Forest;
import org.doublet.score.ForestScorer;
import org.doublet.score.ForestScoring;
import org.doublet.score.Model;
import org.doublet.score.ScoringMethod;
import org.doublet.score.feature.PairMeasurer;
import org.doublet.score.feature.Veto;
import org.doublet.score.feature.WordFrequencies;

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

  /** The labels, then the anchors. */
  private final Measured[] measured;

  /** What fitting needs of one pair. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
  private record Measured(
      float[] row, double logOdds, double venueShift, boolean hopeless, Set<Veto> vetoes) {}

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
    measured = new Measured[examples.size() + anchors.pairs().size()];
    examples.forEach(progress, (i, a, b) -> measured[i] = measure(scorer, a, b));
    for (int i = 0; i < anchors.pairs().size(); i++) {
      SurePairs.Sampled pair = anchors.pairs().get(i);
      measured[examples.size() + i] = measure(scorer, pair.a(), pair.b());
    }
  }

  @Override
  public Fit fit(int[] chosen, DoubleConsumer progress) {
    int[] reached =
        IntStream.concat(Arrays.stream(chosen), IntStream.range(examples.size(), measured.length))
            .filter(i -> !measured[i].hopeless)
            .toArray();
    ForestScoring.Correction correction =
        reached.length == 0 ? ForestScoring.Correction.NONE : correct(reached, progress);
    return new Fit(start.with(correction), threshold, doubt, i -> score(measured[i], correction));
  }

  private ForestScoring.Correction correct(int[] chosen, DoubleConsumer progress) {
    int[] labelled = Arrays.stream(chosen).filter(i -> i < examples.size()).toArray();
    double[] holds = anchors.weights(labelled);
    boolean[] labels = new boolean[chosen.length];
    float[] weights = new float[chosen.length];
    float[][] rows = new float[chosen.length][];
    for (int i = 0; i < chosen.length; i++) {
      if (chosen[i] < examples.size()) {
        labels[i] = examples.pair(chosen[i]).duplicate();
        weights[i] = (float) Math.abs(2 * examples.pair(chosen[i]).probability() - 1);
      } else {
        int anchor = chosen[i] - examples.size();
        labels[i] = anchors.isDuplicate(anchor);
        weights[i] = (float) holds[anchor];
      }
      rows[i] = measured[chosen[i]].row;
    }
    double[] logOdds = Arrays.stream(chosen).mapToDouble(i -> measured[i].logOdds).toArray();
    PlattScaling tilt = PlattScaling.fit(logOdds, labels, weights, STIFFNESS);
    double slope = Math.max(MIN_SLOPE, tilt.slope());
    Arrays.setAll(logOdds, i -> slope * logOdds[i] + tilt.shift() + measured[chosen[i]].venueShift);
    Forest trees =
        ForestTrainer.correct(logOdds, rows, labels, weights, options(labelled.length), progress);
    return new ForestScoring.Correction(
        slope, trees.scaled(1, tilt.shift()), contradictedVetoes(labelled));
  }

  /** Not monotone: a correction must be free to take back trust that the start model has. */
  private ForestOptions options(int labels) {
    return labels < MANY_LABELS
        ? new ForestOptions(150, 3, 0.1, 2, 0.2, 1, List.of(), seed)
        : ForestOptions.boosted().withSeed(seed);
  }

  /**
   * A veto that is right for articles may be wrong for other records. It is lifted once it has kept
   * two duplicates apart, unless it was right more than twice as often.
   */
  private Set<Veto> contradictedVetoes(int[] chosen) {
    Set<Veto> lifted = EnumSet.noneOf(Veto.class);
    for (Veto veto : Veto.values()) {
      int[] vetoed = Arrays.stream(chosen).filter(i -> measured[i].vetoes.contains(veto)).toArray();
      long wrong = Arrays.stream(vetoed).filter(i -> examples.pair(i).duplicate()).count();
      if (wrong >= 2 && vetoed.length - wrong <= 2 * wrong) {
        lifted.add(veto);
      }
    }
    return lifted;
  }

  private Measured measure(ForestScorer scorer, PreparedRecord a, PreparedRecord b) {
    Set<Veto> vetoes = new HashSet<>(start.ignoredVetoes());
    Optional<Veto> next = scorer.veto(a, b, vetoes);
    while (next.isPresent()) {
      vetoes.add(next.get());
      next = scorer.veto(a, b, vetoes);
    }
    vetoes.removeAll(start.ignoredVetoes());
    float[] row = scorer.row(a, b);
    return new Measured(
        row,
        start.forest().logOdds(row),
        scorer.venueShift(a, b),
        scorer.isHopeless(a, b),
        Set.copyOf(vetoes));
  }

  private static double score(Measured pair, ForestScoring.Correction correction) {
    if (pair.hopeless) {
      return 0;
    }
    double logOdds = correction.slope() * pair.logOdds + correction.trees().logOdds(pair.row);
    double probability = Forest.sigmoid(logOdds + pair.venueShift);
    return correction.liftedVetoes().containsAll(pair.vetoes)
        ? probability
        : ForestScorer.vetoed(probability);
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
        Set.of(Veto.values()),
        Optional.of(new ForestScoring.Base(scoring, fields)),
        ForestScoring.Correction.NONE);
  }
}
