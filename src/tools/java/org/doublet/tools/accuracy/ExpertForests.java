package org.doublet.tools.accuracy;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.doublet.learn.forest.ForestOptions;
import org.doublet.learn.forest.ForestTrainer;
import org.doublet.learn.forest.PlattScaling;
import org.doublet.score.Forest;
import org.doublet.score.ForestScoring;
import org.doublet.score.GatedForest;
import org.doublet.score.feature.PairMeasurer;
import org.doublet.score.feature.RecordReading;
import org.doublet.score.feature.VenueTable;
import org.doublet.score.feature.Veto;
import org.doublet.score.feature.WordFrequencies;

/**
 * The forests of one model before calibration: one for all pairs, or one for whole items and one
 * for papers. In a single forest, what a year or a missing page means for books blurs it for
 * papers.
 */
record ExpertForests(WordFrequencies words, List<Forest> forests) {
  private static final int GATE = PairMeasurer.names().indexOf("of_papers");

  static ExpertForests train(List<TrainingExample> examples, List<ForestOptions> experts) {
    WordFrequencies words = WordFrequencies.of(examples.stream().map(TrainingExample::a).toList());
    float[][] rows =
        examples.parallelStream()
            .map(example -> measure(example, words).features())
            .toArray(float[][]::new);
    return new ExpertForests(
        words,
        IntStream.range(0, experts.size())
            .parallel()
            .mapToObj(
                expert ->
                    train(
                        examples,
                        rows,
                        i -> expertOf(rows[i], experts.size()) == expert,
                        experts.get(expert)))
            .toList());
  }

  /** Which expert answers for a pair, and its log-odds. */
  record Answer(int expert, double logOdds, boolean vetoed) {}

  Answer answer(TrainingExample example, Set<Veto> lifted) {
    PairMeasurer.Measurement pair = measure(example, words);
    float[] row = pair.features();
    int expert = expertOf(row, forests.size());
    return new Answer(expert, forests.get(expert).logOdds(row), pair.veto(lifted).isPresent());
  }

  /** The scoring, with each expert's log-odds put on its line. */
  ForestScoring scoring(List<PlattScaling> lines, Set<Veto> lifted) {
    List<Forest> scaled =
        IntStream.range(0, forests.size())
            .mapToObj(i -> forests.get(i).scaled(lines.get(i).slope(), lines.get(i).shift()))
            .toList();
    Forest whole =
        scaled.size() == 1 ? scaled.get(0) : GatedForest.of(GATE, scaled.get(0), scaled.get(1));
    return new ForestScoring(whole, words, lifted, RecordReading.CATALOGUE);
  }

  private static int expertOf(float[] row, int experts) {
    return experts == 1 ? 0 : (int) row[GATE];
  }

  private static PairMeasurer.Measurement measure(TrainingExample example, WordFrequencies words) {
    return new PairMeasurer(example.profile(), words, VenueTable.EMPTY, RecordReading.CATALOGUE)
        .measure(example.a(), example.b());
  }

  private static Forest train(
      List<TrainingExample> examples, float[][] rows, IntPredicate wanted, ForestOptions options) {
    int[] chosen = IntStream.range(0, rows.length).filter(wanted).toArray();
    boolean[] labels = new boolean[chosen.length];
    float[] weights = new float[chosen.length];
    for (int i = 0; i < chosen.length; i++) {
      labels[i] = examples.get(chosen[i]).duplicate();
      weights[i] = examples.get(chosen[i]).weight();
    }
    float[][] own = IntStream.of(chosen).mapToObj(i -> rows[i]).toArray(float[][]::new);
    return ForestTrainer.train(own, labels, weights, options);
  }
}
