package org.doublet.solr.crowd;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.doublet.solr.api.RecordReader;

/** Keeps what is said of a record behind the same filters as the record. */
public final class Visibility {
  private Visibility() {}

  /** The items whose records the caller may all see. Under a filter, deleted records are hidden. */
  public static <T> List<T> filter(
      Collection<T> items, Function<T, List<String>> ids, RecordReader records) {
    if (!records.isFiltered()) {
      return List.copyOf(items);
    }
    Set<String> visible =
        records.visible(items.stream().map(ids).flatMap(List::stream).distinct().toList());
    return items.stream().filter(item -> visible.containsAll(ids.apply(item))).toList();
  }
}
