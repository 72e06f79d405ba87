package org.doublet.crowd;

import java.util.List;
import java.util.Map;
import org.doublet.group.Corpus;
import org.doublet.group.PairConstraint;
import org.doublet.group.ThresholdedScorer;
import org.doublet.learn.ScoreBands;

/**
 * How far a score deserves doubt on this collection. The model's own doubt is raised in the bands
 * of scores where people have contradicted it, and lowered where they have agreed.
 */
final class ObservedDoubt {
  /** The contradictions that a band is taken to have had, just as expected, before any label. */
  private static final double PRIOR_ERRORS = 1;

  /** The doubt of a score that is always wrong. */
  private static final double MOST_DOUBT = 2;

  private static final int MOST_LABELS = 500;

  private final ThresholdedScorer judge;
  private final double[] expected = new double[ScoreBands.COUNT];
  private final int[] found = new int[ScoreBands.COUNT];

  ObservedDoubt(
      Corpus corpus,
      ThresholdedScorer judge,
      List<PairConstraint> labels,
      Map<String, Integer> docs) {
    this.judge = judge;
    Corpus.Reader reader = corpus.reader();
    int step = 1 + labels.size() / MOST_LABELS;
    for (int i = 0; i < labels.size(); i += step) {
      Integer a = docs.get(labels.get(i).a());
      Integer b = docs.get(labels.get(i).b());
      if (a != null && b != null) {
        double score =
            judge
                .scorer()
                .applyAsDouble(
                    reader.entry(a).decode(corpus.profile()),
                    reader.entry(b).decode(corpus.profile()));
        expected[ScoreBands.of(score, judge)] += ScoreBands.doubt(score, judge) / 2;
        found[ScoreBands.of(score, judge)] +=
            judge.isDuplicate(score) == labels.get(i).duplicate() ? 0 : 1;
      }
    }
  }

  /** From 0 for none; 1 is that of a score at the threshold. */
  double of(double score) {
    int band = ScoreBands.of(score, judge);
    double factor = (found[band] + PRIOR_ERRORS) / (expected[band] + PRIOR_ERRORS);
    return Math.min(MOST_DOUBT, ScoreBands.doubt(score, judge) * factor);
  }
}
