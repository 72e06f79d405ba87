package org.doublet.learn;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.PreparedRecord;
import org.doublet.score.ComparedAttributes;
import org.doublet.score.FieldWeights;
import org.doublet.score.Model;
import org.doublet.score.ScoringMethod;
import org.doublet.score.WeightedMean;
import org.doublet.score.WeightedScoring;

/** Fits a weighted model by evolution: its weights, floor, boosts and threshold. */
final class WeightLearner implements ModelLearner {
  /** Moving one gene across its whole range must save this many errors. */
  private static final double PRICE_IN_ERRORS = 1.5;

  private static final double MAX_FLOOR = 0.5;
  private static final double DOUBT_SHARE = 0.8;

  // The genes; the weights of the fields follow them.
  private static final int THRESHOLD = 0;
  private static final int FLOOR = 1;
  private static final int SELECTIVITY = 2;
  private static final int COVERAGE = 3;
  private static final int POPULARITY = 4;
  private static final int WEIGHTS = 5;

  private final PreparedLabels examples;
  private final TrainingOptions options;
  private final FieldWeights start;
  private final double startThreshold;
  private final ComparedAttributes attributes;
  private final ComparedAttributes.Compared[] compared;
  private final AnchorPairs anchors;
  private final List<ComparedAttributes.Compared> comparedAnchors;

  /** A start model that is not weighted has no weights to offer: the hand-set ones stand in. */
  WeightLearner(
      PreparedLabels examples,
      AnchorPairs anchors,
      Model model,
      ScoringMethod from,
      TrainingOptions options,
      DoubleConsumer progress) {
    this.examples = examples;
    this.options = options;
    this.anchors = anchors;
    Model handSet = Model.handSet();
    start =
        ((WeightedScoring) (from instanceof WeightedScoring ? from : handSet.scoring())).weights();
    // A threshold that was fitted to these labels would leak them into the held-out figures.
    boolean unfitted = from instanceof WeightedScoring && from.equals(model.scoring());
    startThreshold = (unfitted ? model : handSet).threshold();
    attributes =
        new ComparedAttributes(
            examples.profile(), model.venues(), start.boosts().popularityField());
    compared = new ComparedAttributes.Compared[examples.size()];
    examples.forEach(progress, (i, a, b) -> compared[i] = attributes.compare(a, b));
    comparedAnchors =
        anchors.pairs().stream().map(pair -> attributes.compare(pair.a(), pair.b())).toList();
  }

  @Override
  public Fit fit(int[] chosen, DoubleConsumer progress) {
    Map<String, FieldWeights.Statistics> statistics = measureFields(chosen);
    boolean[] decisions = examples.labels(chosen);
    double[] soft =
        Arrays.stream(chosen).mapToDouble(i -> examples.pair(i).probability()).toArray();
    double[] holds = anchors.weights(chosen);
    ToDoubleFunction<double[]> loss =
        genes -> {
          WeightedMean mean = attributes.mean(weights(genes, statistics));
          double threshold = rounded(genes[THRESHOLD]);
          return options.objective().loss(scores(mean, chosen), threshold, decisions, soft)
              + anchorsLost(mean, holds).applyAsDouble(threshold) / chosen.length;
        };
    double[] best =
        EvolutionarySearch.search(
            startGenes(), loss, PRICE_IN_ERRORS / chosen.length, options, progress);
    FieldWeights weights = weights(best, statistics);
    WeightedMean mean = attributes.mean(weights);
    double threshold =
        options.objective() == EvolutionObjective.ACCURACY
            ? best[THRESHOLD]
            : new ScoredLabels(scores(mean, chosen), decisions)
                .mostAccurateThreshold(anchorsLost(mean, holds));
    threshold = Math.max(rounded(threshold), FieldWeights.MIN_FLOOR);
    return new Fit(
        new WeightedScoring(weights, start),
        threshold,
        rounded(threshold * DOUBT_SHARE),
        i -> mean.of(compared[i]));
  }

  /** By threshold: the weight of the anchors that fall on its wrong side. */
  private DoubleUnaryOperator anchorsLost(WeightedMean mean, double[] holds) {
    double[] scores = comparedAnchors.stream().mapToDouble(mean::of).toArray();
    return threshold -> {
      double lost = 0;
      for (int i = 0; i < scores.length; i++) {
        lost += (scores[i] >= threshold) == anchors.isDuplicate(i) ? 0 : holds[i];
      }
      return lost;
    };
  }

  private double[] scores(WeightedMean mean, int[] chosen) {
    double[] scores = new double[chosen.length];
    Arrays.setAll(scores, i -> mean.of(compared[chosen[i]]));
    return scores;
  }

  private double[] startGenes() {
    List<FieldSpec> fields = attributes.fields();
    double[] genes = new double[WEIGHTS + fields.size()];
    genes[THRESHOLD] = startThreshold;
    genes[FLOOR] = Math.min(1, start.floor() / MAX_FLOOR);
    genes[SELECTIVITY] = start.boosts().selectivity();
    genes[COVERAGE] = start.boosts().coverage();
    genes[POPULARITY] = (start.boosts().popularity() + 1) / 2;
    double heaviest = Math.max(1, Collections.max(start.byLabel().values()));
    for (int f = 0; f < fields.size(); f++) {
      genes[WEIGHTS + f] = attributes.weight(fields.get(f), start) / heaviest;
    }
    return genes;
  }

  private FieldWeights weights(double[] genes, Map<String, FieldWeights.Statistics> statistics) {
    Map<String, Double> byLabel = new HashMap<>();
    for (int f = 0; f < attributes.fields().size(); f++) {
      byLabel.put(
          ComparedAttributes.label(attributes.fields().get(f)), rounded(genes[WEIGHTS + f]));
    }
    if (byLabel.values().stream().allMatch(weight -> weight == 0)) {
      return start;
    }
    String popularityField = start.boosts().popularityField();
    return new FieldWeights(
        byLabel,
        Math.max(FieldWeights.MIN_FLOOR, rounded(genes[FLOOR] * MAX_FLOOR)),
        new FieldWeights.Boosts(
            rounded(genes[SELECTIVITY]),
            rounded(genes[COVERAGE]),
            popularityField.isEmpty() ? 0 : rounded(2 * genes[POPULARITY] - 1),
            popularityField),
        statistics);
  }

  private Map<String, FieldWeights.Statistics> measureFields(int[] chosen) {
    Set<PreparedRecord> records = new HashSet<>();
    for (int i : chosen) {
      records.add(examples.first(i));
      records.add(examples.second(i));
    }
    Map<String, FieldWeights.Statistics> statistics = new HashMap<>();
    for (FieldSpec field : attributes.fields()) {
      List<String> values =
          records.stream().filter(r -> r.has(field)).map(r -> r.text(field)).toList();
      if (!values.isEmpty()) {
        statistics.put(
            ComparedAttributes.label(field),
            new FieldWeights.Statistics(
                rounded((double) new HashSet<>(values).size() / values.size()),
                rounded((double) values.size() / records.size())));
      }
    }
    return statistics;
  }

  /** People read these numbers. */
  private static double rounded(double value) {
    return Math.round(value * 1000) / 1000.0;
  }
}
