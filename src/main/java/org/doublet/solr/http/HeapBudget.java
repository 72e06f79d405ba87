package org.doublet.solr.http;

/** Keeps large requests that arrive together from filling the heap. */
final class HeapBudget {
  /** Requests this small always pass. */
  private static final long SMALL = 1 << 20;

  private final long capacity;
  private long used;

  HeapBudget(long capacity) {
    this.capacity = capacity;
  }

  /** One request's part of the budget. */
  final class Share implements AutoCloseable {
    private long held;

    /** Takes more, or refuses the request. */
    void take(long bytes) {
      synchronized (HeapBudget.this) {
        if (held + bytes > capacity) {
          throw new ClientError(
              ClientError.TOO_LARGE,
              "The body needs more memory than the limit of %s MB, a third of Solr's heap: send smaller batches"
                  .formatted(capacity >> 20));
        }
        if (held + bytes > SMALL && used + bytes > capacity) {
          throw new ClientError(
              ClientError.TOO_MANY,
              "Large requests have reached the limit of %s MB, a third of Solr's heap: try again shortly"
                  .formatted(capacity >> 20));
        }
        held += bytes;
        used += bytes;
      }
    }

    @Override
    public void close() {
      synchronized (HeapBudget.this) {
        used -= held;
        held = 0;
      }
    }
  }
}
