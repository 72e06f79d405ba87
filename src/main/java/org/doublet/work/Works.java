package org.doublet.work;

import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Collection;
import org.doublet.group.Corpus;
import org.doublet.group.Grouping;
import org.doublet.group.GroupingProgress;
import org.doublet.group.PairConstraint;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;

/** The works of a corpus, with what the next update can reuse. Immutable. */
public final class Works {
  /** The works of no records. */
  public static final Works NONE = startingFrom(ScoredLinks.NONE);

  /** The editions of a corpus, and the links and judge that they came from. */
  public record Editions(
      Corpus corpus, ScoredLinks links, ThresholdedScorer judge, Grouping grouping) {}

  private final ScoredLinks links;
  private final Grouping grouping;
  private final byte[] headRanks;

  /** By the digest of a component of linked editions: its number. */
  final LongIntHashMap components;

  /** By component: its first work. Its works end where the next one's start. */
  final int[] firstWorks;

  Works(
      ScoredLinks links,
      Grouping grouping,
      byte[] headRanks,
      LongIntHashMap components,
      int[] firstWorks) {
    this.links = links;
    this.grouping = grouping;
    this.headRanks = headRanks;
    this.components = components;
    this.firstWorks = firstWorks;
  }

  /** No works yet, but the {@link #links} of earlier ones, which need no scoring again. */
  public static Works startingFrom(ScoredLinks links) {
    return new Works(links, Grouping.NONE, new byte[0], new LongIntHashMap(), new int[1]);
  }

  /** The works of other editions or decisions, reusing what has not changed. */
  public Works update(
      Editions editions,
      WorkScorer scorer,
      Collection<PairConstraint> decisions,
      GroupingProgress progress) {
    ScoredLinks updated =
        links.updateBeside(
            editions.links(),
            editions.judge(),
            editions.corpus(),
            scorer.judgeBeside(editions.judge()),
            progress);
    return new WorksBuilder(this, editions, updated, scorer).run(decisions, progress);
  }

  /** The works of two or more records, over the same docs as their editions. */
  public Grouping grouping() {
    return grouping;
  }

  /** The links between records that are not copies of each other. */
  public ScoredLinks links() {
    return links;
  }

  /**
   * How late the record in a slot comes to head its work: 2 for a preprint, 1 for a version of a
   * paper that does not show whether it was published, else 0.
   */
  public int headRank(int slot) {
    return slot < headRanks.length ? headRanks[slot] : 0;
  }
}
