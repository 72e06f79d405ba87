package org.doublet.group;

import java.util.Arrays;

/**
 * The slots and groups of a {@link Grouping}. A copy costs what it changes: a new group takes new
 * slots, and those of a dropped group stay empty until a third of all are.
 */
final class GroupTable {
  final PagedInts slotsByDoc;
  final PagedInts docsBySlot;
  final PagedInts groupsBySlot;
  final PagedInts starts;
  final PagedInts ends;
  int groups;
  int members;
  int slotLimit;

  GroupTable(int docCount) {
    slotsByDoc = new PagedInts(Grouping.ALONE);
    slotsByDoc.grow(docCount);
    docsBySlot = new PagedInts(DocRemapper.GONE);
    groupsBySlot = new PagedInts(0);
    starts = new PagedInts(0);
    ends = new PagedInts(0);
  }

  /** A copy with room for this many docs. */
  GroupTable(GroupTable other, int docCount) {
    slotsByDoc = new PagedInts(other.slotsByDoc);
    slotsByDoc.grow(docCount);
    docsBySlot = new PagedInts(other.docsBySlot);
    groupsBySlot = new PagedInts(other.groupsBySlot);
    starts = new PagedInts(other.starts);
    ends = new PagedInts(other.ends);
    groups = other.groups;
    members = other.members;
    slotLimit = other.slotLimit;
  }

  int[] docs(int group) {
    int start = starts.get(group);
    int[] docs = new int[ends.get(group) - start];
    Arrays.setAll(docs, member -> docsBySlot.get(start + member));
    return docs;
  }

  void add(int[] docs) {
    starts.set(groups, slotLimit);
    for (int doc : docs) {
      slotsByDoc.set(doc, slotLimit);
      docsBySlot.set(slotLimit, doc);
      groupsBySlot.set(slotLimit++, groups);
    }
    ends.set(groups++, slotLimit);
    members += docs.length;
  }

  /** Drops a doc's group, if it has one. The last group takes its number. */
  void dropGroupOf(int doc) {
    if (slotsByDoc.get(doc) == Grouping.ALONE) {
      return;
    }
    int group = groupsBySlot.get(slotsByDoc.get(doc));
    for (int slot = starts.get(group); slot < ends.get(group); slot++) {
      slotsByDoc.set(docsBySlot.get(slot), Grouping.ALONE);
      docsBySlot.set(slot, DocRemapper.GONE);
      members--;
    }
    groups--;
    starts.set(group, starts.get(groups));
    ends.set(group, ends.get(groups));
    for (int slot = starts.get(group); slot < ends.get(group); slot++) {
      groupsBySlot.set(slot, group);
    }
  }

  /** Drops the groups that lost a member, and follows the records that moved. */
  void follow(DocChanges changes) {
    for (int i = 0; i < changes.left.length; i++) {
      if (changes.places[i] == DocRemapper.GONE) {
        dropGroupOf(changes.left[i]);
      }
    }
    // One record may move to where another was, so all leave before any arrives.
    int[] slots = Arrays.stream(changes.left).map(slotsByDoc::get).toArray();
    Arrays.stream(changes.left).forEach(doc -> slotsByDoc.set(doc, Grouping.ALONE));
    for (int i = 0; i < slots.length; i++) {
      if (slots[i] != Grouping.ALONE) {
        slotsByDoc.set(changes.places[i], slots[i]);
        docsBySlot.set(slots[i], changes.places[i]);
      }
    }
  }

  /** This table, or one without empty slots if it has too many. */
  GroupTable compacted(int docCount) {
    if (slotLimit - members <= members / 2) {
      return this;
    }
    GroupTable dense = new GroupTable(docCount);
    for (int group = 0; group < groups; group++) {
      dense.add(docs(group));
    }
    return dense;
  }
}
