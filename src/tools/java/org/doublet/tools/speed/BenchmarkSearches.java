package org.doublet.tools.speed;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.doublet.tools.solr.Await;
import org.doublet.tools.solr.Http;

/** The three kinds of search that are compared. All return ten whole records. */
final class BenchmarkSearches {
  private static final Duration LIMIT = Duration.ofMinutes(15);

  private BenchmarkSearches() {}

  static JsonNode plain(Http core, String query, String... more) {
    return core.select(with(more, "q", query, "rows", "10"));
  }

  static JsonNode collapsed(Http core, String query, String... more) {
    String collapse = "{!collapse field=" + SyntheticCollection.GROUP_FIELD + "}";
    return plain(core, query, with(more, "fq", collapse, "expand", "true"));
  }

  /** Asks again while the answer is approximate, since only an exact one counts. */
  static JsonNode grouped(Http core, String query, String... more) {
    AtomicReference<JsonNode> reply = new AtomicReference<>();
    Await.until(
        "an exact grouped answer",
        LIMIT,
        () -> {
          reply.set(plain(core, query, with(more, "dedup", "true")));
          return !reply.get().required("dedup").path("approximate").asBoolean();
        });
    return reply.get();
  }

  static void awaitSettled(Http core) {
    core.awaitSettled(LIMIT);
  }

  static long numFound(JsonNode reply) {
    return reply.at("/response/numFound").asLong();
  }

  static String[] with(String[] params, String... more) {
    return Stream.concat(Stream.of(params), Stream.of(more)).toArray(String[]::new);
  }
}
