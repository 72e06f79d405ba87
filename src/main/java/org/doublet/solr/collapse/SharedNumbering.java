package org.doublet.solr.collapse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Arrays;
import org.apache.lucene.util.FixedBitSet;
import org.doublet.group.DocRemapper;
import org.doublet.group.Grouping;
import org.doublet.solr.grouping.IndexCorpus;
import org.doublet.solr.grouping.SearcherGroups;

/**
 * Numbers the grouped records alike on every node that has the same groups: groups in the order of
 * their keys, and members in the order of their ids. Small numbers travel in a few bytes or one
 * bit.
 */
public final class SharedNumbering {
  private static final Cache<Grouping, Cache<IndexCorpus, SharedNumbering>> MADE =
      Caffeine.newBuilder().weakKeys().executor(Runnable::run).build();

  private final int[] firstNumbers;
  private final int[] numbersByDoc;

  /** By doc, so that a pass over matches reads these in order. */
  private final int[] ranksByDoc;

  private final FixedBitSet spanning;
  private final FixedBitSet spanningDocs;

  private SharedNumbering(SearcherGroups groups) {
    Grouping grouping = groups.grouping();
    long[] keys = new long[grouping.count()];
    Arrays.setAll(keys, grouping::key);
    Arrays.sort(keys);
    int[] ranks = new int[keys.length];
    int[] numbersByRank = new int[keys.length + 1];
    for (int group = 0; group < keys.length; group++) {
      ranks[group] = Arrays.binarySearch(keys, grouping.key(group));
      numbersByRank[ranks[group] + 1] += grouping.end(group) - grouping.start(group);
    }
    for (int rank = 0; rank < keys.length; rank++) {
      numbersByRank[rank + 1] += numbersByRank[rank];
    }
    firstNumbers = new int[keys.length];
    spanning = new FixedBitSet(keys.length);
    numbersByDoc = new int[groups.own().fingerprints().size()];
    Arrays.fill(numbersByDoc, Grouping.ALONE);
    ranksByDoc = new int[numbersByDoc.length];
    spanningDocs = new FixedBitSet(numbersByDoc.length);
    for (int group = 0; group < keys.length; group++) {
      firstNumbers[group] = numbersByRank[ranks[group]];
      for (int slot = grouping.start(group); slot < grouping.end(group); slot++) {
        int doc = groups.docAt(slot);
        if (doc == DocRemapper.GONE) {
          spanning.set(group);
        } else {
          ranksByDoc[doc] = slot - grouping.start(group);
          numbersByDoc[doc] = firstNumbers[group] + ranksByDoc[doc];
        }
      }
    }
    for (int doc = 0; doc < numbersByDoc.length; doc++) {
      if (numbersByDoc[doc] != Grouping.ALONE
          && spanning.get(grouping.groupAt(groups.slotOf(doc)))) {
        spanningDocs.set(doc);
      }
    }
  }

  /** Made once for each grouping and searcher. */
  public static SharedNumbering of(SearcherGroups groups) {
    return MADE.get(
            groups.grouping(),
            any -> Caffeine.newBuilder().weakKeys().executor(Runnable::run).build())
        .get(groups.own(), any -> new SharedNumbering(groups));
  }

  /** The number of a group's first member, which stands for the group. */
  public int ofGroup(int group) {
    return firstNumbers[group];
  }

  /** The number of one of this searcher's docs, or {@link Grouping#ALONE}. */
  int ofDoc(int doc) {
    return numbersByDoc[doc];
  }

  /** A grouped doc's place among the members of its group. */
  int rankOf(int doc) {
    return ranksByDoc[doc];
  }

  /** Whether a doc's group has members that this searcher lacks. */
  boolean isShared(int doc) {
    return spanningDocs.get(doc);
  }

  /** Whether a group has members that this searcher lacks. */
  public boolean spansShards(int group) {
    return spanning.get(group);
  }
}
