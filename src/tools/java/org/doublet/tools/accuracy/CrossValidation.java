package org.doublet.tools.accuracy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.doublet.group.ThresholdedScorer;
import org.doublet.score.Model;
import org.doublet.score.PairScorer;
import org.doublet.text.TextHash;

/**
 * Models that each left out a fifth of the true groups, with every pair that touches them.
 *
 * <p>Each model groups the whole collection, so that the left-out records meet all their
 * look-alikes, but only the groups that hold a left-out record count. A wrong merge across two
 * folds thus gets two chances, which errs against the plugin.
 */
public final class CrossValidation {
  static final int FOLDS = 5;

  private final List<Model> models;

  private CrossValidation(List<Model> models) {
    this.models = models;
  }

  /** Trains a recipe's forest once for each fold, and calibrates each on the other folds. */
  public static CrossValidation of(ModelRecipe recipe) {
    return of(recipe, recipe.calibration());
  }

  static CrossValidation of(ModelRecipe recipe, FoldCalibration folds) {
    return new CrossValidation(
        IntStream.range(0, FOLDS)
            .mapToObj(fold -> recipe.model(folds.forests(fold), folds.linesWithout(fold)))
            .toList());
  }

  static CrossValidation of(
      List<TrainingExample> examples, Function<List<TrainingExample>, Model> learner) {
    return new CrossValidation(
        IntStream.range(0, FOLDS)
            .parallel()
            .mapToObj(fold -> learner.apply(without(fold, examples)))
            .toList());
  }

  /** The model that left out each fold. */
  List<Model> models() {
    return models;
  }

  /** The same models, each changed in the same way. */
  public CrossValidation map(UnaryOperator<Model> change) {
    return new CrossValidation(models.stream().map(change).toList());
  }

  /** A judge that scores each pair with a model that was not trained on it. */
  public ThresholdedScorer judge(LabelledCollection collection) {
    List<PairScorer> scorers =
        models.stream().map(model -> model.scorer(collection.profile())).toList();
    Model any = models.get(0);
    return new ThresholdedScorer(
        (a, b) -> {
          int fold = Math.min(fold(collection.groupOf(a.id())), fold(collection.groupOf(b.id())));
          return scorers.get(fold).score(a, b);
        },
        any.scoreDigest(),
        any.threshold(),
        any.doubt());
  }

  /** The groups that each record falls into under the model that left it out, joined up. */
  public List<List<String>> groups(LabelledCollection collection, CollectionGrouper grouper) {
    Map<String, List<String>> joined = new TreeMap<>();
    for (int fold = 0; fold < FOLDS; fold++) {
      int leftOut = fold;
      for (List<String> group : grouper.groups(models.get(fold))) {
        if (group.stream().anyMatch(id -> fold(collection.groupOf(id)) == leftOut)) {
          Set<String> ids = new TreeSet<>(group);
          group.forEach(id -> ids.addAll(joined.getOrDefault(id, List.of())));
          List<String> union = List.copyOf(ids);
          union.forEach(id -> joined.put(id, union));
        }
      }
    }
    return joined.values().stream().distinct().toList();
  }

  static List<TrainingExample> without(int fold, List<TrainingExample> examples) {
    return examples.stream().filter(example -> !touches(example, fold)).toList();
  }

  static boolean touches(TrainingExample example, int fold) {
    return example.works().stream().anyMatch(work -> fold(work) == fold);
  }

  static int fold(String group) {
    return Math.floorMod(TextHash.of(1, group), FOLDS);
  }
}
