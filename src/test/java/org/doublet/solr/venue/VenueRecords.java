package org.doublet.solr.venue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.venue.InventedVenues;
import org.jspecify.annotations.Nullable;

/** Two sources that spell three venues in their own ways, and ways to ask Solr about them. */
final class VenueRecords {
  static final String FULL = "Physical Review Letters";
  static final String SHORT = "Phys. Rev. Lett.";
  static final String MEETING = "SIGMOD Conference";
  static final String MEETING_IN_FULL = "International Conference on Management of Data";
  static final String LOOK_ALIKE = "Physical Review";

  private VenueRecords() {}

  /**
   * Twelve papers in the journal, four of them twice; six in the meeting, all twice; three more.
   */
  static List<Map<String, Object>> all() {
    List<Map<String, Object>> records = new ArrayList<>();
    IntStream.range(0, 12).forEach(paper -> records.add(record(paper, "a", FULL)));
    IntStream.range(0, 4).forEach(paper -> records.add(record(paper, "b", SHORT)));
    IntStream.range(20, 26).forEach(paper -> records.add(record(paper, "a", MEETING_IN_FULL)));
    IntStream.range(20, 26).forEach(paper -> records.add(record(paper, "b", MEETING)));
    IntStream.range(30, 33).forEach(paper -> records.add(record(paper, "a", LOOK_ALIKE)));
    records.add(record(40, "b", "UNKNOWN"));
    return records;
  }

  static Map<String, Object> record(int paper, String source, String venue) {
    Random random = new Random(paper * 7919L);
    return Map.of(
        "id",
        source + paper,
        "title",
        InventedVenues.words(7, random),
        "authors",
        List.of(InventedVenues.words(2, random), InventedVenues.words(2, random)),
        "year",
        "2001",
        "pages",
        (100 + 10 * paper) + "-" + (109 + 10 * paper),
        "source",
        source,
        "venue",
        venue);
  }

  static JsonNode resolve(Http core) {
    return core.post("/dedup/venues", "{\"resolve\": true}", "wait", "true");
  }

  static JsonNode decide(Http core, String a, String b, @Nullable Boolean same) {
    return core.post(
        "/dedup/venues/decisions",
        "[{\"a\": %s, \"b\": %s, \"same\": %s}]".formatted(Json.write(a), Json.write(b), same));
  }

  /** The venue facet of all records, as "name=count". */
  static List<String> facet(Http core, String... params) {
    List<String> buckets = new ArrayList<>();
    for (JsonNode bucket :
        search(core, List.of("dedup.venue.facet", "true"), params).path("venueFacet")) {
      buckets.add(bucket.path("name").asText() + "=" + bucket.path("count"));
    }
    return buckets;
  }

  static int found(Http core, String... params) {
    return search(core, List.of(), params).at("/response/numFound").asInt();
  }

  private static JsonNode search(Http core, List<String> own, String... params) {
    return core.select(
        Stream.of(List.of("q", "*:*"), own, List.of(params))
            .flatMap(List::stream)
            .toArray(String[]::new));
  }
}
