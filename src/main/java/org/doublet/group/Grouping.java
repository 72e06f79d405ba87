package org.doublet.group;

import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The groups of two or more records in a corpus.
 *
 * <p>Members stand in numbered slots, group after group, each group in the order of its ids. Group
 * numbers and slots mean nothing outside one grouping; a group's {@link #key} does.
 */
public final class Grouping {
  /** The slot and group of a record without duplicates. */
  public static final int ALONE = -1;

  /** The grouping of no records. */
  public static final Grouping NONE =
      new Grouping(new long[0], new int[0], new int[1], GroupingBuilder.Memory.NONE);

  final long[] fingerprints;
  final GroupingBuilder.Memory memory;
  private final int[] members;
  private final int[] starts;
  private final int[] slotsByDoc;
  private final int[] groupsBySlot;
  private final long[] keys;
  private volatile @Nullable IntIntHashMap slotsByIdHash;

  Grouping(long[] fingerprints, int[] members, int[] starts, GroupingBuilder.Memory memory) {
    this.fingerprints = fingerprints;
    this.members = members;
    this.starts = starts;
    this.memory = memory;
    slotsByDoc = new int[fingerprints.length];
    Arrays.fill(slotsByDoc, ALONE);
    groupsBySlot = new int[members.length];
    keys = new long[starts.length - 1];
    for (int group = 0; group < keys.length; group++) {
      keys[group] = fingerprints[members[starts[group]]];
      for (int slot = starts[group]; slot < starts[group + 1]; slot++) {
        slotsByDoc[members[slot]] = slot;
        groupsBySlot[slot] = group;
      }
    }
  }

  /** The grouping in which every record stands alone. */
  public static Grouping ofSingles(Corpus corpus) {
    return new Grouping(corpus.fingerprints(), new int[0], new int[1], GroupingBuilder.Memory.NONE);
  }

  /**
   * Groups that were worked out elsewhere.
   *
   * @param members the docs, group after group
   * @param starts each group's first slot, then the number of slots
   */
  public static Grouping of(Corpus corpus, int[] members, int[] starts) {
    return new Grouping(corpus.fingerprints(), members, starts, GroupingBuilder.Memory.NONE);
  }

  /** Groups a corpus from nothing. */
  public static Grouping of(
      Corpus corpus,
      ScoredLinks links,
      ThresholdedScorer judge,
      Collection<PairConstraint> constraints) {
    return NONE.update(corpus, links, judge, constraints, new GroupingProgress());
  }

  /**
   * The grouping of another corpus, judge or set of constraints, reusing what has not changed. The
   * profile must be the same.
   */
  public Grouping update(
      Corpus corpus,
      ScoredLinks links,
      ThresholdedScorer judge,
      Collection<PairConstraint> constraints,
      GroupingProgress progress) {
    return new GroupingBuilder(this, corpus, links, judge).run(constraints, progress);
  }

  /** The number of groups. */
  public int count() {
    return keys.length;
  }

  /** The number of records in groups. */
  public int slots() {
    return members.length;
  }

  public int slotOf(int doc) {
    return slotsByDoc[doc];
  }

  public int docAt(int slot) {
    return members[slot];
  }

  public int groupAt(int slot) {
    return groupsBySlot[slot];
  }

  public int groupOf(int doc) {
    return slotsByDoc[doc] == ALONE ? ALONE : groupsBySlot[slotsByDoc[doc]];
  }

  /** A group's first slot. Its slots end where the next number's start. */
  public int start(int group) {
    return starts[group];
  }

  /** A group's docs, in the order of their ids. */
  public int[] docs(int group) {
    return Arrays.copyOfRange(members, starts[group], starts[group + 1]);
  }

  public boolean areTogether(int a, int b) {
    return a == b || (groupOf(a) != ALONE && groupOf(a) == groupOf(b));
  }

  /** A name for the group that every node holding the same records agrees on. */
  public long key(int group) {
    return keys[group];
  }

  /** The slot of the record with this id, or {@link #ALONE}. */
  public int slotOf(String id, Corpus.Reader reader) {
    IntIntHashMap slots = slotsByIdHash;
    if (slots == null) {
      slots = new IntIntHashMap(members.length);
      for (int slot = 0; slot < members.length; slot++) {
        int hash = IndexedRecord.idHash(fingerprintAt(slot));
        while (!slots.putIfAbsent(hash, slot)) {
          hash++;
        }
      }
      slotsByIdHash = slots;
    }
    for (int hash = IndexedRecord.idHash(id); slots.containsKey(hash); hash++) {
      if (reader.entry(members[slots.get(hash)]).id().equals(id)) {
        return slots.get(hash);
      }
    }
    return ALONE;
  }

  public long fingerprintAt(int slot) {
    return fingerprints[members[slot]];
  }

  /** A group's key as text, for clients. */
  public static String name(long key) {
    return "g" + HexFormat.of().toHexDigits(key);
  }

  /** A group's ids, ascending. */
  public List<String> ids(int group, Corpus.Reader reader) {
    return Arrays.stream(docs(group)).mapToObj(doc -> reader.entry(doc).id()).toList();
  }

  /** The ids of each group, for corpora small enough to list at once. */
  public List<List<String>> ids(Corpus corpus) {
    Corpus.Reader reader = corpus.reader();
    return IntStream.range(0, count()).mapToObj(group -> ids(group, reader)).toList();
  }
}
