package org.doublet.crowd;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.doublet.group.Corpus;
import org.doublet.group.PairConstraint;
import org.doublet.group.ThresholdedScorer;
import org.doublet.learn.ScoreBands;
import org.doublet.learn.SurePairs;
import org.doublet.profile.PreparedRecord;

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

  /** A label, with the model's score for its pair. */
  record Checked(SurePairs.Sampled pair, boolean duplicate) {}

  ObservedDoubt(ThresholdedScorer judge, List<Checked> labels) {
    this.judge = judge;
    for (Checked label : labels) {
      double score = label.pair.score();
      expected[ScoreBands.of(score, judge)] += ScoreBands.doubt(score, judge) / 2;
      found[ScoreBands.of(score, judge)] += judge.isDuplicate(score) == label.duplicate ? 0 : 1;
    }
  }

  /** Scores the labels whose records are there, or an even share of them if they are many. */
  static List<Checked> check(
      Corpus corpus,
      ThresholdedScorer judge,
      List<PairConstraint> labels,
      Map<String, Integer> docs) {
    Corpus.Reader reader = corpus.reader();
    List<Checked> checked = new ArrayList<>();
    int step = 1 + labels.size() / MOST_LABELS;
    for (int i = 0; i < labels.size(); i += step) {
      Integer first = docs.get(labels.get(i).a());
      Integer second = docs.get(labels.get(i).b());
      if (first != null && second != null) {
        PreparedRecord a = reader.entry(first).decode(corpus.profile());
        PreparedRecord b = reader.entry(second).decode(corpus.profile());
        checked.add(
            new Checked(
                new SurePairs.Sampled(a, b, judge.scorer().applyAsDouble(a, b)),
                labels.get(i).duplicate()));
      }
    }
    return checked;
  }

  /** From 0 for none; 1 is that of a score at the threshold. */
  double of(double score) {
    int band = ScoreBands.of(score, judge);
    double factor = (found[band] + PRIOR_ERRORS) / (expected[band] + PRIOR_ERRORS);
    return Math.min(MOST_DOUBT, ScoreBands.doubt(score, judge) * factor);
  }
}
