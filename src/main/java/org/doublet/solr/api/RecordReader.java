package org.doublet.solr.api;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.doublet.profile.SourceRecord;

/** The stored values of committed records, from every shard. */
public interface RecordReader {
  /** Those of the ids that exist and may be seen, without the plugin's own fields. */
  Map<String, SourceRecord> get(Collection<String> ids);

  /** Those of the ids that exist and may be seen. Cheaper than {@link #get}. */
  Set<String> visible(Collection<String> ids);

  /** Those of the ids that exist, but may not be seen. */
  Set<String> hidden(Collection<String> ids);

  /**
   * The stored items that a write may change: those that name no hidden record. A deleted record is
   * no obstacle. All others must be treated as if they were not stored.
   */
  default <T> List<T> changeableAmong(Collection<T> items, Function<T, List<String>> ids) {
    Set<String> hidden = hidden(items.stream().map(ids).flatMap(List::stream).distinct().toList());
    return items.stream()
        .filter(item -> ids.apply(item).stream().noneMatch(hidden::contains))
        .toList();
  }

  /** The items whose records may all be seen. Under a filter, a deleted record may not. */
  default <T> List<T> visibleAmong(Collection<T> items, Function<T, List<String>> ids) {
    if (!isFiltered()) {
      return List.copyOf(items);
    }
    Set<String> visible =
        visible(items.stream().map(ids).flatMap(List::stream).distinct().toList());
    return items.stream().filter(item -> visible.containsAll(ids.apply(item))).toList();
  }

  /** Whether any filter is in force. If not, every record may be seen. */
  boolean isFiltered();

  /** Whether the values of a field may be seen. The admin's invariant {@code fl} can hide them. */
  boolean shows(String field);

  /** Runs a search without dedup and returns Solr's response, with a SolrDocumentList in it. */
  NamedList<Object> search(SolrParams params);

  /** Visits, in the order of their ids, the given fields of all records that match a query. */
  void scan(String query, Collection<String> fields, Consumer<SourceRecord> visitor);
}
