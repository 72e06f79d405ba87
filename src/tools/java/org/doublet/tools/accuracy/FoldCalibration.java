package org.doublet.tools.accuracy;

import java.util.List;
import java.util.stream.IntStream;
import org.doublet.learn.forest.ForestOptions;
import org.doublet.learn.forest.PlattScaling;
import org.doublet.score.ObjectionPolicy;

/**
 * Forests that each left out one fold, and the lines that turn their log-odds into probabilities.
 */
final class FoldCalibration {
  private static final double STIFFNESS = 1;

  private record HeldOut(ExpertForests.Answer answer, TrainingExample example) {}

  private final List<ExpertForests> folds;
  private final List<HeldOut> heldOut;
  private final int experts;

  FoldCalibration(
      List<TrainingExample> examples, List<ForestOptions> options, ObjectionPolicy policy) {
    experts = options.size();
    folds =
        IntStream.range(0, CrossValidation.FOLDS)
            .parallel()
            .mapToObj(
                fold ->
                    ExpertForests.train(CrossValidation.without(fold, examples), options, policy))
            .toList();
    // Invented pairs say nothing of how often real ones are duplicates, and a final objection has
    // the last word.
    heldOut =
        examples.parallelStream()
            .filter(example -> !example.invented() && !example.works().isEmpty())
            .map(
                example -> {
                  int fold = CrossValidation.fold(example.works().get(0));
                  return new HeldOut(folds.get(fold).answer(example), example);
                })
            .filter(scored -> !scored.answer.overruled())
            .toList();
  }

  ExpertForests forests(int fold) {
    return folds.get(fold);
  }

  /** Each expert's line, fitted to the held-out scores of all folds. */
  List<PlattScaling> lines() {
    return linesWithout(-1);
  }

  /** The lines without any pair that touches a fold. */
  List<PlattScaling> linesWithout(int fold) {
    return IntStream.range(0, experts)
        .mapToObj(
            expert ->
                fit(
                    heldOut.stream()
                        .filter(scored -> scored.answer.expert() == expert)
                        .filter(scored -> !CrossValidation.touches(scored.example, fold))
                        .toList()))
        .toList();
  }

  private static PlattScaling fit(List<HeldOut> scores) {
    boolean[] labels = new boolean[scores.size()];
    float[] weights = new float[scores.size()];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = scores.get(i).example.duplicate();
      weights[i] = scores.get(i).example.weight();
    }
    double[] logOdds = scores.stream().mapToDouble(scored -> scored.answer.logOdds()).toArray();
    return PlattScaling.fit(logOdds, labels, weights, STIFFNESS);
  }
}
