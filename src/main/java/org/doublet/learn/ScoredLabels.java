package org.doublet.learn;

import com.carrotsearch.hppc.FloatArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.doublet.profile.Profile;
import org.doublet.score.Model;
import org.doublet.score.SeenLabels;

/** Labels, each with a score from a model that was not trained on it. */
public final class ScoredLabels {
  private final float[] same;
  private final float[] different;

  /** Leaves out the labels whose score is NaN. */
  ScoredLabels(double[] scores, boolean[] duplicate) {
    FloatArrayList ofSame = new FloatArrayList();
    FloatArrayList ofDifferent = new FloatArrayList();
    for (int i = 0; i < scores.length; i++) {
      if (!Double.isNaN(scores[i])) {
        (duplicate[i] ? ofSame : ofDifferent).add((float) scores[i]);
      }
    }
    same = ofSame.toArray();
    different = ofDifferent.toArray();
    Arrays.sort(same);
    Arrays.sort(different);
  }

  /** Scores the labels, and adds any others that the model's own training held out. */
  public static ScoredLabels of(Profile profile, Model model, List<LabelledPair> pairs) {
    PreparedLabels examples = new PreparedLabels(profile, pairs);
    Map<Long, SeenLabels.Seen> others = new HashMap<>(model.seenLabels().byPair());
    pairs.forEach(pair -> others.remove(pair.hash()));
    int size = pairs.size() + others.size();
    double[] scores = Arrays.copyOf(examples.unseenScores(model), size);
    boolean[] duplicate = Arrays.copyOf(examples.labels(examples.all()), size);
    int at = pairs.size();
    for (SeenLabels.Seen seen : others.values()) {
      scores[at] = seen.heldOutScore();
      duplicate[at++] = seen.duplicate();
    }
    return new ScoredLabels(scores, duplicate);
  }

  /** The number of labels. */
  public int size() {
    return same.length + different.length;
  }

  /** The number of labels that say "duplicate". */
  public int duplicates() {
    return same.length;
  }

  /** The figures when a score of at least the threshold means duplicate. */
  public ThresholdFigures at(double threshold) {
    int missed = countBelow(same, threshold);
    return new ThresholdFigures(
        threshold,
        same.length - missed,
        different.length - countBelow(different, threshold),
        missed);
  }

  /** The figures at rising thresholds between which they change, thinned to the given number. */
  public List<ThresholdFigures> curve(int points) {
    double[] cuts = Arrays.stream(distinctScores()).filter(score -> score > 0).toArray();
    int count = Math.min(points, cuts.length);
    return IntStream.range(0, count)
        .mapToObj(i -> at(cuts[(int) ((long) i * (cuts.length - 1) / Math.max(1, count - 1))]))
        .toList();
  }

  /**
   * The threshold with the fewest errors, midway between two scores; the highest of equals.
   *
   * @param otherErrors by threshold, the errors on other pairs than these
   */
  double mostAccurateThreshold(DoubleUnaryOperator otherErrors) {
    double[] scores = distinctScores();
    double best = 1;
    double fewest = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= scores.length; i++) {
      double cut = ((i == 0 ? 0 : scores[i - 1]) + (i == scores.length ? 1 : scores[i])) / 2;
      ThresholdFigures figures = at(cut);
      double errors = figures.falseMerges() + figures.missed() + otherErrors.applyAsDouble(cut);
      if (errors <= fewest) {
        fewest = errors;
        best = cut;
      }
    }
    return best;
  }

  private double[] distinctScores() {
    return IntStream.range(0, size())
        .mapToDouble(i -> i < same.length ? same[i] : different[i - same.length])
        .sorted()
        .distinct()
        .toArray();
  }

  private static int countBelow(float[] sorted, double threshold) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < (float) threshold) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
