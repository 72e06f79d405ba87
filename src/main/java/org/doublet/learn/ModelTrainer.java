package org.doublet.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.doublet.profile.Profile;
import org.doublet.score.Model;
import org.doublet.score.ScoringMethod;
import org.doublet.score.SeenLabels;
import org.doublet.score.WeightedScoring;

/** Trains a model from another one and labelled pairs. The order of the pairs does not matter. */
public final class ModelTrainer {
  /** The fewest duplicates, and the fewest non-duplicates, that training needs. */
  public static final int MIN_OF_A_CLASS = 2;

  private static final int MIN_LABELS = 10;
  private static final double PREPARING = 0.2;
  private static final double REGROUPING = 0.2;

  private final Model start;
  private final List<LabelledPair> pairs;
  private final PreparedLabels examples;
  private final Map<Long, SeenLabels.Seen> inherited = new HashMap<>();
  private final TrainingOptions options;
  private final Optional<GroupedCollection> collection;
  private final Progress progress;
  private final ModelLearner learner;

  /** Hears how far training is. It may throw to stop it. */
  public interface Progress {
    /** The share done, from 0 to 1, and what is being done. */
    void at(double fraction, String step);
  }

  private ModelTrainer(
      Profile profile,
      Model start,
      List<LabelledPair> labels,
      TrainingOptions options,
      Optional<GroupedCollection> collection,
      Progress progress) {
    checkEnough(labels);
    this.start = start;
    this.options = options;
    this.collection = collection;
    this.progress = progress;
    pairs = labels.stream().sorted(Comparator.comparingLong(LabelledPair::hash)).toList();
    examples = new PreparedLabels(profile, pairs);
    ScoringMethod from = startingPoint();
    Model untrained =
        new Model(
            start.name(), start.threshold(), start.doubt(), from, start.venues(), SeenLabels.NONE);
    AnchorPairs anchors =
        collection
            .map(today -> AnchorPairs.sample(today, untrained, examples))
            .orElseGet(() -> AnchorPairs.none(examples));
    DoubleConsumer comparing = done -> progress.at(done * PREPARING, "Comparing records");
    learner =
        switch (options.learner()) {
          case FOREST ->
              new ForestLearner(examples, anchors, start, from, options.seed(), comparing);
          case EVOLUTIONARY ->
              new WeightLearner(examples, anchors, start, from, options, comparing);
        };
  }

  /** Refuses labels that are not enough to train on. */
  public static void checkEnough(List<LabelledPair> labels) {
    Optional<String> obstacle = obstacle(labels);
    if (obstacle.isPresent()) {
      throw new IllegalArgumentException(obstacle.get());
    }
  }

  /** Why these labels are not enough to train on, if they are not. */
  public static Optional<String> obstacle(List<LabelledPair> labels) {
    long same = labels.stream().filter(LabelledPair::duplicate).count();
    long different = labels.size() - same;
    if (labels.size() >= MIN_LABELS && Math.min(same, different) >= MIN_OF_A_CLASS) {
      return Optional.empty();
    }
    boolean oneClass = labels.size() >= MIN_LABELS && Math.min(same, different) == 0;
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%s: training needs at least %d labelled pairs, among them %d duplicates and %d"
                + " non-duplicates, but there are %d duplicates and %d non-duplicates",
            oneClass ? "The labels are of one class only" : "Too few labels",
            MIN_LABELS,
            MIN_OF_A_CLASS,
            MIN_OF_A_CLASS,
            same,
            different));
  }

  /** Trains on all the labels, without measuring the result. */
  public static Model fit(
      Profile profile, Model start, List<LabelledPair> labels, TrainingOptions options) {
    ModelTrainer trainer =
        new ModelTrainer(profile, start, labels, options, Optional.empty(), (fraction, step) -> {});
    return trainer.model(trainer.fitAll(), trainer.noScores());
  }

  /** Trains on all the labels, and compares with the start model by cross-validation. */
  public static TrainingResult train(
      Profile profile, Model start, List<LabelledPair> labels, TrainingOptions options) {
    return new ModelTrainer(
            profile, start, labels, options, Optional.empty(), (fraction, step) -> {})
        .compareWith(start);
  }

  /**
   * Trains a model for a collection, anchored by its sure pairs. It is compared with the model in
   * force by cross-validation, and by what it would do to the groups.
   */
  public static TrainingResult train(
      GroupedCollection collection,
      Model start,
      List<LabelledPair> labels,
      TrainingOptions options,
      Progress progress) {
    Profile profile = collection.corpus().profile();
    return new ModelTrainer(profile, start, labels, options, Optional.of(collection), progress)
        .compareWith(collection.model());
  }

  /**
   * When the start model's last training used mostly these same labels, that training is undone
   * first. Otherwise rounds of retraining would count the early labels again and again, and none of
   * them could be held out.
   */
  private ScoringMethod startingPoint() {
    Set<Long> given = pairs.stream().map(LabelledPair::hash).collect(Collectors.toSet());
    Map<Long, SeenLabels.Seen> seen = start.seenLabels().byPair();
    int balance = 0;
    for (Map.Entry<Long, SeenLabels.Seen> label : seen.entrySet()) {
      if (!label.getValue().inherited()) {
        balance += given.contains(label.getKey()) ? 1 : -1;
      }
    }
    boolean undo = !seen.isEmpty() && balance >= 0;
    boolean startsAfresh =
        options.learner() == TrainingOptions.Method.EVOLUTIONARY
            && !(start.scoring() instanceof WeightedScoring);
    seen.forEach(
        (pair, label) -> {
          if (!startsAfresh && (label.inherited() || !undo)) {
            inherited.put(pair, new SeenLabels.Seen(label.duplicate(), Double.NaN, true));
          }
        });
    return undo ? start.scoring().beforeTraining() : start.scoring();
  }

  private TrainingResult compareWith(Model old) {
    ModelLearner.Fit fit = fitAll();
    double[] newScores = crossValidate(fit.threshold());
    Model model = model(fit, newScores);
    double[] oldScores = examples.unseenScores(old);
    List<ChangeEvidence.Tested> tested = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i++) {
      if (Double.isNaN(oldScores[i]) || Double.isNaN(newScores[i])) {
        oldScores[i] = Double.NaN;
        newScores[i] = Double.NaN;
      } else if (!pairs.get(i).volunteered()) {
        tested.add(
            new ChangeEvidence.Tested(
                oldScores[i],
                (float) newScores[i] >= (float) model.threshold(),
                pairs.get(i).duplicate(),
                pairs.get(i).audited()));
      }
    }
    boolean[] labels = examples.labels(examples.all());
    ScoredLabels byNew = new ScoredLabels(newScores, labels);
    ThresholdFigures oldFigures = new ScoredLabels(oldScores, labels).at(old.threshold());
    progress.at(1 - REGROUPING, "Regrouping the collection");
    Optional<GroupedCollection> regrouped = collection.map(today -> today.under(model));
    CollectionEffect effect =
        regrouped
            .map(after -> CollectionEffect.of(collection.orElseThrow(), after, tested))
            .orElse(CollectionEffect.NONE);
    return new TrainingResult(
        model, byNew.size(), oldFigures, byNew.at(model.threshold()), effect, regrouped);
  }

  private ModelLearner.Fit fitAll() {
    return learner.fit(examples.all(), stage(0, "Training"));
  }

  private double[] crossValidate(double threshold) {
    LabelFolds folds = new LabelFolds(pairs, options.seed());
    double[] scores = noScores();
    for (int fold = 0; fold < LabelFolds.COUNT; fold++) {
      int[] tested = folds.tested(fold);
      int[] trained = folds.trained(fold);
      if (tested.length == 0 || trained.length == 0) {
        continue;
      }
      ModelLearner.Fit fit = learner.fit(trained, stage(fold + 1, "Testing on held-out labels"));
      for (int i : tested) {
        if (!inherited.containsKey(pairs.get(i).hash())) {
          // Each fold has its own threshold: move the score so that the final one decides alike.
          double moved = fit.score().applyAsDouble(i) + (threshold - fit.threshold());
          scores[i] = Math.round(Math.max(0, Math.min(1, moved)) * 1e4) / 1e4;
        }
      }
    }
    return scores;
  }

  private double[] noScores() {
    double[] scores = new double[pairs.size()];
    Arrays.fill(scores, Double.NaN);
    return scores;
  }

  private DoubleConsumer stage(int number, String step) {
    return done ->
        progress.at(
            PREPARING + (1 - PREPARING - REGROUPING) * (number + done) / (LabelFolds.COUNT + 1),
            step);
  }

  private Model model(ModelLearner.Fit fit, double[] heldOutScores) {
    Map<Long, SeenLabels.Seen> seen = new HashMap<>(inherited);
    for (int i = 0; i < pairs.size(); i++) {
      LabelledPair pair = pairs.get(i);
      seen.putIfAbsent(pair.hash(), new SeenLabels.Seen(pair.duplicate(), heldOutScores[i], false));
    }
    return new Model(
        start.name(),
        fit.threshold(),
        fit.doubt(),
        fit.scoring(),
        start.venues(),
        new SeenLabels(seen));
  }
}
