package org.doublet.tools.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;

/** Records as ready request bodies, so that making them is no part of the indexing time. */
final class RecordFeed {
  private static final int BATCH = 1000;
  static final int CONNECTIONS = 2;

  private final List<byte[]> batches;

  RecordFeed(SyntheticCollection collection, int count) {
    this(count, collection::documents);
  }

  RecordFeed(List<?> records) {
    this(records.size(), records::subList);
  }

  RecordFeed(int count, BiFunction<Integer, Integer, List<?>> range) {
    batches =
        IntStream.range(0, (count + BATCH - 1) / BATCH)
            .parallel()
            .mapToObj(i -> range.apply(i * BATCH, Math.min(count, (i + 1) * BATCH)))
            .map(batch -> Json.write(batch).getBytes(UTF_8))
            .toList();
  }

  void sendTo(Http core) {
    sendTo(core, CONNECTIONS);
  }

  /** Indexes and commits to disk. It opens no searcher, so no grouping starts yet. */
  void sendTo(Http core, int connections) {
    Queue<byte[]> queue = new ConcurrentLinkedQueue<>(batches);
    Runnable sender =
        () -> {
          for (byte[] batch = queue.poll(); batch != null; batch = queue.poll()) {
            core.send("POST", "/update", "application/json", batch).orThrow();
          }
        };
    Stream.generate(() -> CompletableFuture.runAsync(sender, task -> new Thread(task).start()))
        .limit(connections)
        .toList()
        .forEach(CompletableFuture::join);
    core.post("/update", "[]", "commit", "true", "openSearcher", "false");
  }
}
