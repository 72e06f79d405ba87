package org.doublet.solr.collapse;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.Bits;
import org.apache.solr.search.DocSet;
import org.apache.solr.search.SolrIndexSearcher;
import org.doublet.group.Grouping;
import org.doublet.solr.grouping.SearcherGroups;

/** Those of a search's records that have duplicates, in doc order. The arrays may be longer. */
public final class GroupedMatches {
  private static final int BATCH = 256;

  final int[] docs;
  final int[] slots;
  final float[] scores;
  private final SearcherGroups groups;
  private final long records;
  private int size;

  private GroupedMatches(int records, SearcherGroups groups) {
    this.records = records;
    this.groups = groups;
    int room = Math.min(records, groups.grouping().slots()) + 1;
    docs = new int[room];
    slots = new int[room];
    scores = new float[room];
  }

  static GroupedMatches among(HitCollector hits, SearcherGroups groups) {
    GroupedMatches matches = new GroupedMatches(hits.size(), groups);
    // Each lookup misses the processor's cache. In a loop of their own, the misses overlap.
    int[] found = new int[BATCH];
    int size = 0;
    for (int first = 0; first < hits.size(); first += BATCH) {
      int count = Math.min(BATCH, hits.size() - first);
      for (int i = 0; i < count; i++) {
        found[i] = groups.slotOf(hits.doc(first + i));
      }
      for (int i = 0; i < count; i++) {
        matches.docs[size] = hits.doc(first + i);
        matches.slots[size] = found[i];
        matches.scores[size] = hits.score(first + i);
        size += ~found[i] >>> (Integer.SIZE - 1);
      }
    }
    matches.size = size;
    return matches;
  }

  /** Takes a ready set of docs, which all score alike. */
  static GroupedMatches among(DocSet all, SearcherGroups groups) {
    GroupedMatches matches = new GroupedMatches(all.size(), groups);
    Bits bits = all.getBits();
    int size = 0;
    for (int doc = 0, end = groups.own().fingerprints().size(); doc < end; doc++) {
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

  /** Runs a search. */
  static GroupedMatches of(
      SolrIndexSearcher searcher,
      Query query,
      List<Query> filters,
      SearcherGroups groups,
      boolean needsScores)
      throws IOException {
    return query instanceof MatchAllDocsQuery
        ? among(searcher.getDocSet(filters), groups)
        : among(HitCollector.of(searcher, query, filters, needsScores), groups);
  }

  int size() {
    return size;
  }

  public SearcherGroups groups() {
    return groups;
  }

  /** The slot of the match at a position. */
  public int slot(int position) {
    return slots[position];
  }

  /** How many records the search found, those without duplicates too. */
  long records() {
    return records;
  }
}
