package org.doublet.group;

import com.carrotsearch.hppc.BitMixer;
import java.util.function.ToDoubleBiFunction;
import org.doublet.profile.PreparedRecord;

/**
 * How pairs are judged.
 *
 * @param scorer a pure, symmetric function of two records
 * @param scoreDigest equal for two judges only when their scores are
 * @param threshold the score from which a pair is a duplicate
 * @param doubt the lower edge of the band of doubt below the threshold
 * @param objectedShare the least share of its score that objections leave a pair
 */
public record ThresholdedScorer(
    ToDoubleBiFunction<PreparedRecord, PreparedRecord> scorer,
    long scoreDigest,
    double threshold,
    double doubt,
    double objectedShare) {

  /** A judge whose scorer raises no objections. */
  public ThresholdedScorer(
      ToDoubleBiFunction<PreparedRecord, PreparedRecord> scorer,
      long scoreDigest,
      double threshold,
      double doubt) {
    this(scorer, scoreDigest, threshold, doubt, 1);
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
    return new ThresholdedScorer(scorer, scoreDigest, cut, Math.min(doubt, cut), objectedShare);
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
