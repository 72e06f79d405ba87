package org.doublet.group;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The scored candidate pairs of a corpus: those that reach a floor, and those that share an
 * identifier whatever their score.
 *
 * <p>Two records are candidates when they share a key. In a block of more than {@link #SMALL_BLOCK}
 * records each meets only its {@link #WINDOW} neighbours on either side in sort-key order.
 */
public final class ScoredLinks {
  static final int SMALL_BLOCK = 24;
  static final int WINDOW = 4;

  /** The links of no records. */
  public static final ScoredLinks NONE =
      new ScoredLinks(0, Float.MAX_VALUE, new long[0], new long[0], new float[0], Map.of());

  final long scoreDigest;
  final float floor;
  final long[] fingerprints;

  /** Ascending, each the lower doc in its upper half. */
  final long[] pairs;

  final float[] scores;

  /** The docs of each large block in sort-key order. */
  final Map<Long, int[]> largeBlocks;

  ScoredLinks(
      long scoreDigest,
      float floor,
      long[] fingerprints,
      long[] pairs,
      float[] scores,
      Map<Long, int[]> largeBlocks) {
    this.scoreDigest = scoreDigest;
    this.floor = floor;
    this.fingerprints = fingerprints;
    this.pairs = pairs;
    this.scores = scores;
    this.largeBlocks = largeBlocks;
  }

  /** Scores a corpus from nothing. */
  public static ScoredLinks of(Corpus corpus, ThresholdedScorer judge) {
    return NONE.update(corpus, judge, new GroupingProgress());
  }

  /** The links of another corpus, scoring only the pairs that these links have not seen. */
  public ScoredLinks update(Corpus corpus, ThresholdedScorer judge, GroupingProgress progress) {
    return update(corpus, judge, progress, null);
  }

  /**
   * As {@link #update}, but leaves out the pairs that other links of the same corpus hold as
   * duplicates. The judge's score digest must therefore change with the other judge.
   */
  public ScoredLinks updateBeside(
      ScoredLinks others,
      ThresholdedScorer otherJudge,
      Corpus corpus,
      ThresholdedScorer judge,
      GroupingProgress progress) {
    return update(corpus, judge, progress, new LinkUpdate.Beside(others, otherJudge));
  }

  private ScoredLinks update(
      Corpus corpus,
      ThresholdedScorer judge,
      GroupingProgress progress,
      LinkUpdate.@Nullable Beside beside) {
    if (!serves(judge)) {
      // Half the doubt leaves room to lower the threshold without scoring again.
      float newFloor = (float) judge.doubt() / 2;
      ScoredLinks empty =
          new ScoredLinks(
              judge.scoreDigest(), newFloor, new long[0], new long[0], new float[0], Map.of());
      return new LinkUpdate(empty, corpus, judge, progress).run(beside);
    }
    return Arrays.equals(fingerprints, corpus.fingerprints())
        ? new ScoredLinks(scoreDigest, floor, corpus.fingerprints(), pairs, scores, largeBlocks)
        : new LinkUpdate(this, corpus, judge, progress).run(beside);
  }

  /** Whether these links hold every pair that the judge would call a duplicate or doubt. */
  public boolean serves(ThresholdedScorer judge) {
    return scoreDigest == judge.scoreDigest() && floor <= (float) judge.doubt();
  }

  /** Lower scores are kept only for pairs that share an identifier. */
  public double floor() {
    return floor;
  }

  /** The docs of each identifier that fills a large block. Callers must not change the arrays. */
  public List<int[]> largeIdentifierBlocks() {
    return largeBlocks.entrySet().stream()
        .filter(block -> IndexedRecord.isIdentifier(block.getKey()))
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .toList();
  }

  public int size() {
    return pairs.length;
  }

  public int first(int link) {
    return lower(pairs[link]);
  }

  public int second(int link) {
    return upper(pairs[link]);
  }

  public float score(int link) {
    return scores[link];
  }

  /** The link between two docs, or a negative number. */
  int indexOf(int a, int b) {
    return Arrays.binarySearch(pairs, pair(a, b));
  }

  static long pair(int a, int b) {
    return (long) Math.min(a, b) << 32 | Math.max(a, b);
  }

  static int lower(long pair) {
    return (int) (pair >>> 32);
  }

  static int upper(long pair) {
    return (int) pair;
  }
}
