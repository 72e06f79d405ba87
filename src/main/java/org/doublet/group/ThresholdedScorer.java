package org.doublet.group;

import com.carrotsearch.hppc.BitMixer;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.score.Model;
import org.doublet.score.PairScorer;

/**
 * How pairs are judged.
 *
 * @param scorer a pure, symmetric function of two records
 * @param scoreDigest equal for two judges only when their scores are
 * @param threshold the score from which a pair is a duplicate
 * @param doubt the lower edge of the band of doubt below the threshold
 * @param objectedShare the least share of its score that objections leave a pair
 * @param reworded whether each title has a word that the other record lacks, and the scorer minds
 */
public record ThresholdedScorer(
    ToDoubleBiFunction<PreparedRecord, PreparedRecord> scorer,
    long scoreDigest,
    double threshold,
    double doubt,
    double objectedShare,
    BiPredicate<PreparedRecord, PreparedRecord> reworded) {

  /** A judge whose scorer raises no objections. */
  public ThresholdedScorer(
      ToDoubleBiFunction<PreparedRecord, PreparedRecord> scorer,
      long scoreDigest,
      double threshold,
      double doubt) {
    this(scorer, scoreDigest, threshold, doubt, 1, (a, b) -> false);
  }

  /** How a model judges the records of a profile. */
  public static ThresholdedScorer of(Model model, Profile profile) {
    PairScorer scorer = model.scorer(profile);
    return new ThresholdedScorer(
        scorer::score,
        model.scoreDigest(),
        model.threshold(),
        model.doubt(),
        scorer.objectedShare(),
        scorer::isReworded);
  }

  /** This judge with its scores worked out in another way, which goes by another digest. */
  public ThresholdedScorer withScorer(
      ToDoubleBiFunction<PreparedRecord, PreparedRecord> other, long digest) {
    return new ThresholdedScorer(other, digest, threshold, doubt, objectedShare, reworded);
  }

  /** The least score of a pair that only objections keep apart. */
  public float objectedFloor() {
    return (float) (threshold * objectedShare);
  }

  /**
   * Below this a pair is surely apart: well under the band of doubt, and not just by objections.
   */
  public float floor() {
    return Math.min((float) (doubt / 2), objectedFloor());
  }

  public ThresholdedScorer withThreshold(double cut) {
    return new ThresholdedScorer(
        scorer, scoreDigest, cut, Math.min(doubt, cut), objectedShare, reworded);
  }

  /** Scores are kept as floats, so every comparison rounds alike. */
  float score(PreparedRecord a, PreparedRecord b) {
    return (float) scorer.applyAsDouble(a, b);
  }

  public boolean isDuplicate(double score) {
    return score > 0 && (float) score >= (float) threshold;
  }

  /** Equal for two judges only when they group alike. */
  public long digest() {
    long cuts = BitMixer.mix64(Double.doubleToLongBits(threshold)) + Double.doubleToLongBits(doubt);
    return BitMixer.mix64(scoreDigest + BitMixer.mix64(cuts));
  }
}
