package org.doublet.score.feature;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Which normalised spellings name the same venue. Frozen in a model. */
public final class VenueTable {
  /** Knows no venue. */
  public static final VenueTable EMPTY = new VenueTable(List.of(), 0, 0);

  /** A venue's canonical name and its normalised spellings, of which the first is its id. */
  public record Venue(String name, List<String> spellings) {}

  private final List<Venue> venues;
  private final double sameShift;
  private final double apartShift;
  private final Map<String, Venue> bySpelling = new HashMap<>();

  /** The shifts are added to the log-odds of a pair whose spellings name one venue, or two. */
  public VenueTable(List<Venue> venues, double sameShift, double apartShift) {
    this.venues = List.copyOf(venues);
    this.sameShift = sameShift;
    this.apartShift = apartShift;
    venues.forEach(venue -> venue.spellings().forEach(name -> bySpelling.put(name, venue)));
  }

  /**
   * Reads what {@link #toJson} wrote.
   *
   * @throws IllegalArgumentException naming what is malformed
   */
  public static VenueTable fromJson(JsonNode json) {
    if (!json.path("venues").isArray()) {
      throw new IllegalArgumentException("a venue table needs an array 'venues'");
    }
    List<Venue> venues = new ArrayList<>();
    for (JsonNode entry : json.get("venues")) {
      List<String> spellings = new ArrayList<>();
      entry.path("spellings").forEach(spelling -> spellings.add(spelling.asText()));
      if (!entry.path("name").isTextual() || spellings.isEmpty()) {
        throw new IllegalArgumentException("each venue needs a 'name' and 'spellings'");
      }
      venues.add(new Venue(entry.get("name").asText(), List.copyOf(spellings)));
    }
    return new VenueTable(
        venues, json.path("sameShift").asDouble(), json.path("apartShift").asDouble());
  }

  /** The shifts, and each venue with its name and spellings. */
  public JsonNode toJson() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    ArrayNode list =
        json.put("sameShift", sameShift).put("apartShift", apartShift).putArray("venues");
    for (Venue venue : venues) {
      ArrayNode spellings = list.addObject().put("name", venue.name()).putArray("spellings");
      venue.spellings().forEach(spellings::add);
    }
    return json;
  }

  public List<Venue> venues() {
    return venues;
  }

  public double sameShift() {
    return sameShift;
  }

  public double apartShift() {
    return apartShift;
  }

  /** The venue of a normalised spelling. */
  public Optional<Venue> venueOf(String spelling) {
    return Optional.ofNullable(bySpelling.get(spelling));
  }

  /** Whether two spellings are equal or name one venue. */
  public boolean same(String a, String b) {
    Venue venue = bySpelling.get(a);
    return a.equals(b) || (venue != null && venue.equals(bySpelling.get(b)));
  }

  /** What the table adds to a pair's log-odds: 0 unless it knows both of two unequal spellings. */
  public double shift(String a, String b) {
    if (a.equals(b) || !bySpelling.containsKey(a) || !bySpelling.containsKey(b)) {
      return 0;
    }
    return same(a, b) ? sameShift : apartShift;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VenueTable table
        && venues.equals(table.venues)
        && Double.compare(sameShift, table.sameShift) == 0
        && Double.compare(apartShift, table.apartShift) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(venues, sameShift, apartShift);
  }
}
