package org.doublet.solr.collapse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;
import org.apache.solr.search.DocSet;
import org.apache.solr.search.SolrIndexSearcher;
import org.jspecify.annotations.Nullable;

/**
 * The order that picks a group's head: its keys in turn, then the id. A sort on a string id needs
 * no key, since slots already stand in that order.
 *
 * @param keys equal for two orders only when they rank alike, so that results can be cached
 */
public record HeadOrder(List<Key> keys, boolean highestIdFirst) {
  /** One thing that members are compared by. */
  public interface Key {
    /**
     * Reads the values of some matches.
     *
     * @param picked positions in the matches, ascending
     */
    SortColumn read(SolrIndexSearcher searcher, GroupedMatches matches, int[] picked)
        throws IOException;
  }

  private record BySort(SortField field) implements Key {
    @Override
    public SortColumn read(SolrIndexSearcher searcher, GroupedMatches matches, int[] picked)
        throws IOException {
      return SortFieldReader.read(
          searcher.weightSort(new Sort(field)).getSort()[0], searcher, matches, picked);
    }
  }

  private record ByFirstMatch(List<Query> queries) implements Key {
    @Override
    public SortColumn read(SolrIndexSearcher searcher, GroupedMatches matches, int[] picked)
        throws IOException {
      long[] ranks = new long[picked.length];
      Arrays.fill(ranks, queries.size());
      for (int rank = queries.size() - 1; rank >= 0; rank--) {
        DocSet docs = searcher.getDocSet(queries.get(rank));
        for (int i = 0; i < picked.length; i++) {
          ranks[i] = docs.exists(matches.docs[picked[i]]) ? rank : ranks[i];
        }
      }
      return SortColumn.ofNumbers(ranks, false);
    }
  }

  /** The order of a sort; null stands for relevance. */
  public static HeadOrder of(@Nullable Sort sort, SchemaField id) {
    List<Key> keys = new ArrayList<>();
    for (SortField field : (sort == null ? Sort.RELEVANCE : sort).getSort()) {
      if (id.getType() instanceof StrField
          && id.getName().equals(field.getField())
          && field.getType() == SortField.Type.STRING) {
        return new HeadOrder(keys, field.getReverse());
      }
      keys.add(new BySort(field));
    }
    return new HeadOrder(keys, false);
  }

  /** This order, for the members that another key leaves tied. */
  public HeadOrder after(Key first) {
    return new HeadOrder(Stream.concat(Stream.of(first), keys.stream()).toList(), highestIdFirst);
  }

  /** This order, once members that match an earlier query stand before the others. */
  public HeadOrder preferring(List<Query> queries) {
    return queries.isEmpty() ? this : after(new ByFirstMatch(queries));
  }

  public boolean needsScores() {
    return keys.stream().anyMatch(key -> key instanceof BySort sort && sort.field.needsScores());
  }

  /** Negative when the first of two tied members leads, given their slots or ranks. */
  int breakTie(int first, int second) {
    return highestIdFirst ? Integer.compare(second, first) : Integer.compare(first, second);
  }
}
