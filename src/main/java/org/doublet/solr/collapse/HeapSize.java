package org.doublet.solr.collapse;

import java.util.Arrays;
import java.util.Map;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.RamUsageEstimator;
import org.jspecify.annotations.Nullable;

/** Estimates, on the high side, the heap that queries, parameters and plain values take. */
public final class HeapSize {
  private static final long PER_OBJECT = 48;

  /** A clause with its query, and their entries in the sets that a Boolean query keeps. */
  private static final long PER_CLAUSE = 256;

  private HeapSize() {}

  public static long of(@Nullable Object value) {
    if (value instanceof Query query) {
      return RamUsageEstimator.sizeOf(query, PER_CLAUSE);
    }
    if (value instanceof CharSequence text) {
      return PER_OBJECT + (long) Character.BYTES * text.length();
    }
    if (value instanceof byte[] bytes) {
      return PER_OBJECT + bytes.length;
    }
    if (value instanceof Map.Entry<?, ?> entry) {
      return PER_OBJECT + of(entry.getKey()) + of(entry.getValue());
    }
    if (value instanceof Map<?, ?> map) {
      return of(map.entrySet());
    }
    if (value instanceof Object[] array) {
      return of(Arrays.asList(array));
    }
    long bytes = PER_OBJECT;
    if (value instanceof Iterable<?> parts) {
      for (Object part : parts) {
        bytes += of(part);
      }
    }
    return bytes;
  }
}
