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
 * <p>Members stand in numbered slots, each group in a run in the order of its ids. Slots between
 * groups may be empty. Group numbers and slots mean nothing outside one grouping; a group's {@link
 * #key} does.
 */
public final class Grouping {
  /** The slot and group of a record without duplicates. */
  public static final int ALONE = -1;

  /** The grouping of no records. */
  public static final Grouping NONE =
      new Grouping(DocFingerprints.NONE, new GroupTable(0), GroupingBuilder.Memory.NONE);

  final DocFingerprints fingerprints;
  final GroupTable table;
  final GroupingBuilder.Memory memory;
  private volatile @Nullable IntIntHashMap slotsByIdHash;

  Grouping(DocFingerprints fingerprints, GroupTable table, GroupingBuilder.Memory memory) {
    this.fingerprints = fingerprints;
    this.table = table;
    this.memory = memory;
  }

  /** The grouping in which every record stands alone. */
  public static Grouping ofSingles(Corpus corpus) {
    return of(corpus, new int[0], new int[1]);
  }

  /**
   * Groups that were worked out elsewhere.
   *
   * @param members the docs, group after group
   * @param starts each group's first slot, then the number of slots
   */
  public static Grouping of(Corpus corpus, int[] members, int[] starts) {
    GroupTable table = new GroupTable(corpus.fingerprints().size());
    for (int group = 0; group + 1 < starts.length; group++) {
      table.add(Arrays.copyOfRange(members, starts[group], starts[group + 1]));
    }
    return new Grouping(corpus.fingerprints(), table, GroupingBuilder.Memory.NONE);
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
    return table.groups;
  }

  /** The number of records in groups. */
  public int slots() {
    return table.members;
  }

  /** All slots lie below this. */
  public int slotLimit() {
    return table.slotLimit;
  }

  public int slotOf(int doc) {
    return table.slotsByDoc.get(doc);
  }

  /** The doc in a slot, or {@link DocRemapper#GONE} if it is empty. */
  public int docAt(int slot) {
    return table.docsBySlot.get(slot);
  }

  public int groupAt(int slot) {
    return table.groupsBySlot.get(slot);
  }

  public int groupOf(int doc) {
    int slot = slotOf(doc);
    return slot == ALONE ? ALONE : groupAt(slot);
  }

  /** A group's first slot. */
  public int start(int group) {
    return table.starts.get(group);
  }

  /** The slot after a group's last. */
  public int end(int group) {
    return table.ends.get(group);
  }

  /** A group's docs, in the order of their ids. */
  public int[] docs(int group) {
    return table.docs(group);
  }

  public boolean areTogether(int a, int b) {
    return a == b || (groupOf(a) != ALONE && groupOf(a) == groupOf(b));
  }

  /** A name for the group that every node holding the same records agrees on. */
  public long key(int group) {
    return fingerprintAt(start(group));
  }

  /** The slot of the record with this id, or {@link #ALONE}. */
  public int slotOf(String id, Corpus.Reader reader) {
    IntIntHashMap slots = slotsByIdHash;
    if (slots == null) {
      slots = new IntIntHashMap(slots());
      for (int slot = 0; slot < slotLimit(); slot++) {
        int hash = IndexedRecord.idHash(fingerprintAt(slot));
        while (docAt(slot) != DocRemapper.GONE && !slots.putIfAbsent(hash, slot)) {
          hash++;
        }
      }
      slotsByIdHash = slots;
    }
    for (int hash = IndexedRecord.idHash(id); slots.containsKey(hash); hash++) {
      if (reader.entry(docAt(slots.get(hash))).id().equals(id)) {
        return slots.get(hash);
      }
    }
    return ALONE;
  }

  public long fingerprintAt(int slot) {
    int doc = docAt(slot);
    return doc == DocRemapper.GONE ? Corpus.ABSENT : fingerprints.get(doc);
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
