package org.doublet.group;

import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  public static final ScoredLinks NONE = empty(0, Float.MAX_VALUE);

  /** The docs that gained or lost a duplicate link in the step from an earlier version. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Step(Object from, long judgeDigest, int[] relinked) {}

  final long scoreDigest;
  final float floor;
  final DocFingerprints fingerprints;
  final LinkTable table;

  /** The docs of each large block in sort-key order. */
  final LargeBlockMap largeBlocks;

  /** Stands for these links where holding them would keep their memory. */
  final Object version;

  private final @Nullable Step step;

  ScoredLinks(
      long scoreDigest,
      float floor,
      DocFingerprints fingerprints,
      LinkTable table,
      LargeBlockMap largeBlocks,
      @Nullable Step step) {
    this.scoreDigest = scoreDigest;
    this.floor = floor;
    this.fingerprints = fingerprints;
    this.table = table;
    this.largeBlocks = largeBlocks;
    this.step = step;
    version = new Object();
  }

  private static ScoredLinks empty(long scoreDigest, float floor) {
    return new ScoredLinks(
        scoreDigest, floor, DocFingerprints.NONE, new LinkTable(), LargeBlockMap.EMPTY, null);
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
    // The floor leaves room to lower the threshold without scoring again.
    ScoredLinks start = serves(judge) ? this : empty(judge.scoreDigest(), judge.floor());
    return new LinkUpdate(start, corpus, judge, progress).run(beside);
  }

  /**
   * The docs whose duplicate links differ in another version; known for this one and the one
   * before.
   */
  Optional<int[]> relinkedSince(Object earlier, ThresholdedScorer judge) {
    if (earlier == version) {
      return Optional.of(new int[0]);
    }
    return Optional.ofNullable(step)
        .filter(last -> last.from() == earlier && last.judgeDigest() == judge.digest())
        .map(Step::relinked);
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
    return largeBlocks.stream()
        .filter(block -> IndexedRecord.isIdentifier(block.getKey()))
        .sorted(Map.Entry.comparingByKey())
        .map(Map.Entry::getValue)
        .toList();
  }

  public int size() {
    return table.size();
  }

  public int first(int link) {
    return table.lower(link);
  }

  public int second(int link) {
    return table.upper(link);
  }

  public float score(int link) {
    return table.score(link);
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
