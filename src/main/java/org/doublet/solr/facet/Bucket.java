package org.doublet.solr.facet;

import java.util.List;
import org.apache.solr.common.util.NamedList;
import org.jspecify.annotations.Nullable;

/**
 * One count of a classic facet.
 *
 * @param label null for the records that lack a value
 * @param groups how many groups and singles it holds on this core
 * @param written what stands in the response: that number, or a {@link GroupTally} in bytes
 */
record Bucket(@Nullable String label, int groups, Object written) {
  private static final int OWN_BYTES = 96;

  /** Solr's signatures promise numbers, but it hands on whatever a list holds. */
  @SuppressWarnings("unchecked")
  static NamedList<Integer> write(List<Bucket> buckets) {
    NamedList<Object> counts = new NamedList<>();
    buckets.forEach(bucket -> counts.add(bucket.label, bucket.written));
    return (NamedList<Integer>) (NamedList<?>) counts;
  }

  long bytes() {
    return OWN_BYTES
        + (label == null ? 0 : 2L * label.length())
        + (written instanceof byte[] tally ? tally.length : 0);
  }
}
