package org.doublet.solr.search;

import java.util.Arrays;
import org.apache.lucene.util.Bits;
import org.apache.solr.search.DocSet;
import org.doublet.group.Grouping;
import org.doublet.solr.grouping.SearcherGroups;

/** Those of a search's records that have duplicates, in doc order. The arrays may be longer. */
final class GroupedMatches {
  final int[] docs;
  final int[] slots;
  final float[] scores;
  private final long records;
  private int size;

  private GroupedMatches(int records, SearcherGroups groups) {
    this.records = records;
    int room = Math.min(records, groups.grouping().slots()) + 1;
    docs = new int[room];
    slots = new int[room];
    scores = new float[room];
  }

  static GroupedMatches among(HitCollector hits, SearcherGroups groups) {
    GroupedMatches matches = new GroupedMatches(hits.size(), groups);
    // Each lookup misses the processor's cache. With no branch on its result, the misses overlap.
    int size = 0;
    for (int hit = 0; hit < hits.size(); hit++) {
      int slot = groups.slotOf(hits.doc(hit));
      matches.docs[size] = hits.doc(hit);
      matches.slots[size] = slot;
      matches.scores[size] = hits.score(hit);
      size += ~slot >>> (Integer.SIZE - 1);
    }
    matches.size = size;
    return matches;
  }

  /** Takes a ready set of docs, which all score alike. */
  static GroupedMatches among(DocSet all, SearcherGroups groups) {
    GroupedMatches matches = new GroupedMatches(all.size(), groups);
    Bits bits = all.getBits();
    int size = 0;
    for (int doc = 0, end = groups.own().fingerprints().length; doc < end; doc++) {
      int slot = groups.slotOf(doc);
      if (slot != Grouping.ALONE && bits.get(doc)) {
        matches.docs[size] = doc;
        matches.slots[size++] = slot;
      }
    }
    Arrays.fill(matches.scores, 1);
    matches.size = size;
    return matches;
  }

  int size() {
    return size;
  }

  /** How many records the search found, those without duplicates too. */
  long records() {
    return records;
  }
}
