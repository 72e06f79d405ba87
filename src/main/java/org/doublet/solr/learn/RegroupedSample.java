package org.doublet.solr.learn;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A group that one model makes and another takes apart.
 *
 * @param size the number of its records, of which the parts may list only some
 */
record RegroupedSample(int size, List<List<String>> parts) {
  private static final int LISTED = 50;

  /** Lists a like number of records of each part, so that a large part cannot crowd out others. */
  static RegroupedSample sampleOf(List<List<String>> parts) {
    int each = Math.max(1, LISTED / parts.size());
    return new RegroupedSample(
        parts.stream().mapToInt(List::size).sum(),
        parts.stream().limit(LISTED).map(part -> part.stream().limit(each).toList()).toList());
  }

  Stream<String> ids() {
    return parts.stream().flatMap(List::stream);
  }

  RegroupedSample within(Set<String> visible) {
    return new RegroupedSample(
        size,
        parts.stream()
            .map(part -> part.stream().filter(visible::contains).toList())
            .filter(part -> !part.isEmpty())
            .toList());
  }
}
