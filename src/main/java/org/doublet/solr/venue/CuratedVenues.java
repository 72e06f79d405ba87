package org.doublet.solr.venue;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doublet.score.feature.VenueTable;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.text.VenueNormaliser;
import org.doublet.venue.VenueDecision;
import org.doublet.venue.VenueDirectory;
import org.doublet.venue.VenueWeights;
import org.jspecify.annotations.Nullable;

/**
 * Curators' decisions and names in the store, and the directory that they make with the active
 * model. Names are stored as typed, so that they outlive a change of normaliser.
 */
final class CuratedVenues {
  static final String DECISIONS = "venue-decision";
  static final String NAMES = "venue-name";
  static final VenueWeights WEIGHTS = VenueWeights.shipped();

  private static final int FORMAT = 1;
  private static final ObjectMapper JSON = new ObjectMapper();

  private record Cached(
      VenueTable table,
      Map<String, FeedbackStore.Entry> decisions,
      Map<String, FeedbackStore.Entry> names,
      VenueDirectory directory) {}

  private final Doublet doublet;
  private @Nullable Cached cached;

  CuratedVenues(Doublet doublet) {
    this.doublet = doublet;
  }

  @SuppressWarnings("ReferenceEquality") // Each input stays the same instance until it changes.
  synchronized VenueDirectory directory() {
    VenueTable table = doublet.models().active().venues();
    Map<String, FeedbackStore.Entry> decisions = doublet.store().all(DECISIONS);
    Map<String, FeedbackStore.Entry> names = doublet.store().all(NAMES);
    if (cached == null
        || cached.table() != table
        || cached.decisions() != decisions
        || cached.names() != names) {
      Map<String, String> bySpelling = new LinkedHashMap<>();
      read(names)
          .forEach(
              name ->
                  bySpelling.put(
                      VenueNormaliser.normalise(name.path("venue").asText()),
                      name.path("name").asText()));
      cached =
          new Cached(
              table,
              decisions,
              names,
              new VenueDirectory(table, decisions(decisions), bySpelling, WEIGHTS));
    }
    return cached.directory();
  }

  /** The decisions, oldest first. */
  List<VenueDecision> decisions() {
    return decisions(doublet.store().all(DECISIONS));
  }

  /** The stored values of one kind, oldest first. */
  List<ObjectNode> stored(String kind) {
    return read(doublet.store().all(kind));
  }

  /** A decision or name in the form that the store keeps. */
  static String toStored(ObjectNode value) {
    return value.put("format", FORMAT).toString();
  }

  static VenueDecision decision(JsonNode stored) {
    return new VenueDecision(
        stored.path("a").asText(), stored.path("b").asText(), stored.path("same").asBoolean());
  }

  private static List<VenueDecision> decisions(Map<String, FeedbackStore.Entry> entries) {
    return read(entries).stream().map(CuratedVenues::decision).toList();
  }

  private static List<ObjectNode> read(Map<String, FeedbackStore.Entry> entries) {
    return entries.values().stream()
        .sorted(Comparator.comparingLong(FeedbackStore.Entry::sequence))
        .map(CuratedVenues::parse)
        .toList();
  }

  static ObjectNode parse(FeedbackStore.Entry entry) {
    try {
      ObjectNode value = JSON.readValue(entry.json(), ObjectNode.class);
      if (value.path("format").asInt() > FORMAT) {
        throw new IllegalStateException(
            "A stored %s has format %s, but this Doublet reads format %d: upgrade it"
                .formatted(entry.kind(), value.get("format"), FORMAT));
      }
      value.remove("format");
      return value;
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(
          "The stored " + entry.kind() + " '" + entry.key() + "' is damaged", e);
    }
  }
}
