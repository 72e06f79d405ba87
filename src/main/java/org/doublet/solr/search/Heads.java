package org.doublet.solr.search;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.lucene.search.FieldComparator;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SortField;
import org.apache.lucene.util.FixedBitSet;
import org.apache.solr.search.SolrIndexSearcher;
import org.doublet.group.Grouping;
import org.jspecify.annotations.Nullable;

/** Picks the head of each group among the matches of one searcher. */
final class Heads {
  private final Matches matches;
  private final HeadOrder order;
  private final SolrIndexSearcher searcher;

  /** For each match, the first match of its group. That number stands for the group here. */
  private final int[] rivalry;

  private final boolean[] beaten;

  private Heads(Matches matches, Grouping grouping, HeadOrder order, SolrIndexSearcher searcher) {
    this.matches = matches;
    this.order = order;
    this.searcher = searcher;
    rivalry = new int[matches.docs.size()];
    beaten = new boolean[rivalry.length];
    IntIntHashMap firstMatches = new IntIntHashMap(rivalry.length);
    for (int match = 0; match < rivalry.length; match++) {
      int group = grouping.groupAt(matches.slots.get(match));
      int index = firstMatches.indexOf(group);
      if (firstMatches.indexExists(index)) {
        rivalry[match] = firstMatches.indexGet(index);
      } else {
        firstMatches.indexInsert(index, group, match);
        rivalry[match] = match;
      }
    }
  }

  /** Runs the search and compares, field by field, only those members that still tie. */
  static Heads pick(
      SolrIndexSearcher searcher,
      Query query,
      List<Query> filters,
      SearcherGroups groups,
      HeadOrder order)
      throws IOException {
    Matches matches = new Matches(groups, order.needsScores());
    Requests.search(searcher, query, filters, matches);
    Heads heads = new Heads(matches, groups.grouping(), order, searcher);
    int[] tied = heads.contested();
    for (SortField field : order.fields()) {
      if (tied.length > 0) {
        heads.eliminate(tied, SortColumn.read(field, searcher, matches, tied));
        tied = heads.contested();
      }
    }
    int[] last = tied;
    heads.eliminate(
        last, (a, b) -> order.breakTie(matches.slots.get(last[a]), matches.slots.get(last[b])));
    return heads;
  }

  /** The unbeaten matches that have an unbeaten rival. */
  private int[] contested() {
    int[] standing = new int[rivalry.length];
    for (int match = 0; match < rivalry.length; match++) {
      standing[rivalry[match]] += beaten[match] ? 0 : 1;
    }
    IntArrayList contested = new IntArrayList();
    for (int match = 0; match < rivalry.length; match++) {
      if (!beaten[match] && standing[rivalry[match]] > 1) {
        contested.add(match);
      }
    }
    return contested.toArray();
  }

  private void eliminate(int[] tied, SortColumn column) {
    int[] best = new int[rivalry.length];
    Arrays.fill(best, -1);
    for (int i = 0; i < tied.length; i++) {
      int group = rivalry[tied[i]];
      if (best[group] < 0 || column.compare(i, best[group]) < 0) {
        best[group] = i;
      }
    }
    for (int i = 0; i < tied.length; i++) {
      beaten[tied[i]] = column.compare(i, best[rivalry[tied[i]]]) > 0;
    }
  }

  Matches matches() {
    return matches;
  }

  /** The positions in the matches of the heads, or of the others, ascending. */
  int[] positions(boolean ofHeads) {
    return IntStream.range(0, beaten.length).filter(match -> beaten[match] != ofHeads).toArray();
  }

  /** The docs that are not heads. */
  IntPredicate hidden() {
    FixedBitSet hidden = new FixedBitSet(searcher.maxDoc());
    for (int match = 0; match < beaten.length; match++) {
      if (beaten[match]) {
        hidden.set(matches.docs.get(match));
      }
    }
    return hidden::get;
  }

  /** The values of each field of the order for some matches, ready to send to another node. */
  List<List<@Nullable Object>> sortValues(int[] picked) throws IOException {
    List<List<@Nullable Object>> columns = new ArrayList<>();
    for (int field = 0; field < order.fields().size(); field++) {
      FieldComparator<Object> values =
          SortColumn.load(order.fields().get(field), searcher, matches, picked);
      List<@Nullable Object> column = new ArrayList<>(picked.length);
      for (int i = 0; i < picked.length; i++) {
        column.add(order.marshal(field, values.value(i)));
      }
      columns.add(column);
    }
    return columns;
  }
}
