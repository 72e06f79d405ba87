package org.doublet.solr.collapse;

import com.carrotsearch.hppc.IntIntHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.FixedBitSet;
import org.apache.solr.search.SolrIndexSearcher;
import org.doublet.group.Grouping;
import org.jspecify.annotations.Nullable;

/** Picks the head of each group among the matches of one searcher. */
final class HeadPicker {
  /** With a match in one of this many groups, a table of all groups beats a hash table. */
  private static final int DENSE_SHARE = 8;

  private final GroupedMatches matches;
  private final HeadOrder order;
  private final SolrIndexSearcher searcher;

  /** For each match, the first match of its group. That number stands for the group here. */
  private final int[] firsts;

  /** The matches whose group has another match, ascending. Only these need sort values. */
  private final int[] contested;

  private final @Nullable SortColumn[] columns;
  private final FixedBitSet hidden;

  HeadPicker(GroupedMatches matches, HeadOrder order, SolrIndexSearcher searcher)
      throws IOException {
    this.matches = matches;
    this.order = order;
    this.searcher = searcher;
    firsts = firstMatches(matches, matches.groups().grouping());
    contested = contested(firsts);
    columns = new SortColumn[order.keys().size()];
    hidden = new FixedBitSet(searcher.maxDoc());
    compete();
  }

  private static int[] firstMatches(GroupedMatches matches, Grouping grouping) {
    // The array holds group numbers first: looking them up in a loop of their own is faster.
    int[] firsts = new int[matches.size()];
    for (int match = 0; match < firsts.length; match++) {
      firsts[match] = grouping.groupAt(matches.slots[match]);
    }
    if (firsts.length > grouping.count() / DENSE_SHARE) {
      int[] byGroup = new int[grouping.count()];
      for (int match = firsts.length - 1; match >= 0; match--) {
        byGroup[firsts[match]] = match;
      }
      for (int match = 0; match < firsts.length; match++) {
        firsts[match] = byGroup[firsts[match]];
      }
    } else {
      IntIntHashMap byGroup = new IntIntHashMap(2 * firsts.length);
      for (int match = 0; match < firsts.length; match++) {
        firsts[match] = byGroup.putOrAdd(firsts[match], match, 0);
      }
    }
    return firsts;
  }

  private static int[] contested(int[] firsts) {
    boolean[] rivalled = new boolean[firsts.length];
    for (int match = 0; match < firsts.length; match++) {
      if (firsts[match] != match) {
        rivalled[match] = true;
        rivalled[firsts[match]] = true;
      }
    }
    int[] contested = new int[firsts.length];
    int count = 0;
    for (int match = 0; match < firsts.length; match++) {
      if (rivalled[match]) {
        contested[count++] = match;
      }
    }
    return ArrayUtil.copyOfSubArray(contested, 0, count);
  }

  private void compete() throws IOException {
    int[] leaders = new int[firsts.length];
    for (int rival = 0; rival < contested.length; rival++) {
      int group = firsts[contested[rival]];
      if (group == contested[rival]) {
        leaders[group] = rival;
        continue;
      }
      int loser = rival;
      if (compare(rival, leaders[group]) < 0) {
        loser = leaders[group];
        leaders[group] = rival;
      }
      hidden.set(matches.docs[contested[loser]]);
    }
  }

  /** A later field of the order is read only once some tie needs it. */
  private int compare(int first, int second) throws IOException {
    for (int field = 0; field < columns.length; field++) {
      SortColumn column = columns[field];
      if (column == null) {
        column = order.keys().get(field).read(searcher, matches, contested);
        columns[field] = column;
      }
      int difference = column.compare(first, second);
      if (difference != 0) {
        return difference;
      }
    }
    return order.breakTie(matches.slots[contested[first]], matches.slots[contested[second]]);
  }

  GroupedMatches matches() {
    return matches;
  }

  boolean isHead(int position) {
    return !hidden.get(matches.docs[position]);
  }

  /** For each match, how many members of its group match. */
  int[] groupSizes() {
    int[] sizes = new int[firsts.length];
    for (int first : firsts) {
      sizes[first]++;
    }
    for (int match = 0; match < sizes.length; match++) {
      sizes[match] = sizes[firsts[match]];
    }
    return sizes;
  }

  /** The docs to hide: all but the heads of groups with at least this many matches. */
  FixedBitSet hidden(int minSize) {
    if (minSize <= 1) {
      return hidden;
    }
    FixedBitSet all = new FixedBitSet(searcher.maxDoc());
    all.set(0, searcher.maxDoc());
    int[] sizes = groupSizes();
    for (int match = 0; match < sizes.length; match++) {
      if (isHead(match) && sizes[match] >= minSize) {
        all.clear(matches.docs[match]);
      }
    }
    return all;
  }

  /** The values of each key of the order for some matches, ascending. */
  List<SortColumn> columns(int[] picked) throws IOException {
    List<SortColumn> read = new ArrayList<>();
    for (HeadOrder.Key key : order.keys()) {
      read.add(key.read(searcher, matches, picked));
    }
    return read;
  }
}
