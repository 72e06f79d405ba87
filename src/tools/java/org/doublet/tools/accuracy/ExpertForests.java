package org.doublet.tools.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.doublet.learn.forest.ForestOptions;
import org.doublet.learn.forest.PlattScaling;
import org.doublet.score.DecisionTree;
import org.doublet.score.Forest;
import org.doublet.score.ForestScorer.Evidence;
import org.doublet.score.ForestScoring;
import org.doublet.score.GatedForest;
import org.doublet.score.ObjectionPolicy;
import org.doublet.score.feature.Objection;
import org.doublet.score.feature.PairMeasurer;
import org.doublet.score.feature.RecordReading;
import org.doublet.score.feature.VenueTable;
import org.doublet.score.feature.WordFrequencies;

/**
 * The forests of one model before calibration: one for all pairs, or one for whole items and one
 * for papers. In a single forest, what a year or a missing page means for books blurs it for
 * papers.
 *
 * <p>Each weighed objection starts with a weight that keeps a pair apart, and the trees learn where
 * the labels say otherwise. So one that the labels never meet still holds.
 */
record ExpertForests(WordFrequencies words, ObjectionPolicy policy, List<Forest> forests) {
  static final int GATE = PairMeasurer.names().indexOf("of_papers");

  /** The log-odds of an objection before any label. */
  private static final float PRIOR = -4;

  /** One book is often catalogued twice, so two record numbers only tip a doubtful pair. */
  private static final float SLIGHT_PRIOR = -1;

  static ExpertForests train(
      List<TrainingExample> examples, List<ForestOptions> experts, ObjectionPolicy policy) {
    WordFrequencies words = WordFrequencies.of(examples.stream().map(TrainingExample::a).toList());
    List<Lesson> lessons =
        examples.parallelStream()
            .flatMap(
                example -> Lesson.of(example, measure(example, words, policy), policy).stream())
            .toList();
    return new ExpertForests(
        words,
        policy,
        IntStream.range(0, experts.size())
            .parallel()
            .mapToObj(
                expert ->
                    Lesson.teach(
                        priors(policy),
                        lessons.stream()
                            .filter(lesson -> expertOf(lesson.row(), experts.size()) == expert)
                            .toList(),
                        experts.get(expert)))
            .toList());
  }

  private static Forest priors(ObjectionPolicy policy) {
    List<DecisionTree> stumps = new ArrayList<>();
    for (Objection objection : policy.heeded()) {
      if (policy.force(objection) == ObjectionPolicy.Force.WEIGHED) {
        float prior = objection == Objection.OTHER_RECORD_NUMBER ? SLIGHT_PRIOR : PRIOR;
        stumps.add(
            GatedForest.gated(
                PairMeasurer.column(objection),
                new DecisionTree.Leaf(0),
                new DecisionTree.Leaf(prior)));
      }
    }
    return new Forest(0, stumps);
  }

  /** Which expert answers for a pair, and its log-odds unless a final objection overrules them. */
  record Answer(int expert, double logOdds, boolean overruled) {}

  Answer answer(TrainingExample example) {
    Evidence pair = measure(example, words, policy);
    int expert = expertOf(pair.row(), forests.size());
    Forest forest = forests.get(expert);
    double logOdds = Math.min(forest.logOdds(pair.row()), forest.logOdds(pair.flagged()));
    return new Answer(expert, logOdds, policy.isFinal(pair.raised()));
  }

  /** The scoring, with each expert's log-odds put on its line. */
  ForestScoring scoring(List<PlattScaling> lines) {
    List<Forest> scaled =
        IntStream.range(0, forests.size())
            .mapToObj(i -> forests.get(i).scaled(lines.get(i).slope(), lines.get(i).shift()))
            .toList();
    Forest whole =
        scaled.size() == 1 ? scaled.get(0) : GatedForest.of(GATE, scaled.get(0), scaled.get(1));
    return new ForestScoring(whole, words, policy, RecordReading.CATALOGUE);
  }

  private static int expertOf(float[] row, int experts) {
    return experts == 1 ? 0 : (int) row[GATE];
  }

  private static Evidence measure(
      TrainingExample example, WordFrequencies words, ObjectionPolicy policy) {
    PairMeasurer.Measurement pair =
        new PairMeasurer(example.profile(), words, VenueTable.EMPTY, RecordReading.CATALOGUE)
            .measure(example.a(), example.b());
    return new Evidence(pair.features(), pair.raised(policy.heeded()), 0);
  }
}
