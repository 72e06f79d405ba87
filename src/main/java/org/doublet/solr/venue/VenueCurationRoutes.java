package org.doublet.solr.venue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.RouteCall;
import org.doublet.venue.TypedVenue;
import org.doublet.venue.VenueDirectory;

/** The routes on which curators join, separate and name venues. */
final class VenueCurationRoutes {
  private static final int LONGEST_NAME = 1000;

  private final Doublet doublet;
  private final CuratedVenues venues;

  VenueCurationRoutes(Doublet doublet, CuratedVenues venues) {
    this.doublet = doublet;
    this.venues = venues;
  }

  void decide(RouteCall call) {
    List<JsonNode> batch = call.batch();
    Known known = new Known(venues.directory(), VenueFields.count(call.records()));
    List<FeedbackStore.Change> changes = new ArrayList<>();
    for (JsonNode item : batch) {
      String a = text(item, "a");
      String b = text(item, "b");
      JsonNode same = item.path("same");
      if (!same.isBoolean() && !same.isNull()) {
        throw new IllegalArgumentException("'same' must be true, false, or null to retract");
      }
      String key = keyOf(known.spelling(a), known.spelling(b));
      ObjectNode decision = JsonNodeFactory.instance.objectNode();
      String json =
          same.isNull()
              ? null
              : signed(
                  decision
                      .put("a", known.typed(a))
                      .put("b", known.typed(b))
                      .put("same", same.asBoolean()),
                  call);
      changes.add(new FeedbackStore.Change(CuratedVenues.DECISIONS, key, json));
    }
    doublet.store().write(changes);
    call.reply("accepted", batch.size());
    call.reply(
        "contradictions",
        decisions().stream()
            .filter(decision -> decision.path("contradicted").asBoolean())
            .toList());
  }

  void listDecisions(RouteCall call) {
    call.reply("decisions", decisions());
  }

  void name(RouteCall call) {
    List<JsonNode> batch = call.batch();
    VenueDirectory directory = venues.directory();
    Known known = new Known(directory, VenueFields.count(call.records()));
    Set<String> named = new HashSet<>(doublet.store().all(CuratedVenues.NAMES).keySet());
    List<FeedbackStore.Change> changes = new ArrayList<>();
    for (JsonNode item : batch) {
      String venue = text(item, "venue");
      // The venue may have been named under another of its spellings.
      directory.spellingsOf(venue).stream()
          .filter(named::contains)
          .forEach(
              spelling ->
                  changes.add(new FeedbackStore.Change(CuratedVenues.NAMES, spelling, null)));
      if (!item.path("name").isNull()) {
        ObjectNode name =
            JsonNodeFactory.instance
                .objectNode()
                .put("venue", known.typed(venue))
                .put("name", text(item, "name").strip());
        changes.add(
            new FeedbackStore.Change(
                CuratedVenues.NAMES, known.spelling(venue), signed(name, call)));
        named.add(known.spelling(venue));
      }
    }
    doublet.store().write(changes);
    call.reply("accepted", batch.size());
  }

  void listNames(RouteCall call) {
    call.reply("names", venues.stored(CuratedVenues.NAMES));
  }

  private List<ObjectNode> decisions() {
    VenueDirectory directory = venues.directory();
    return venues.stored(CuratedVenues.DECISIONS).stream()
        .map(
            decision ->
                decision.put(
                    "contradicted", directory.isContradicted(CuratedVenues.decision(decision))))
        .toList();
  }

  private static String keyOf(String a, String b) {
    if (a.equals(b)) {
      throw new IllegalArgumentException(
          "'a' and 'b' are one spelling, '" + a + "': case and punctuation do not count");
    }
    return a.compareTo(b) < 0 ? a + "|" + b : b + "|" + a;
  }

  private static String signed(ObjectNode value, RouteCall call) {
    call.user().ifPresent(user -> value.put("by", user));
    return CuratedVenues.toStored(value);
  }

  private static String text(JsonNode item, String name) {
    JsonNode value = item.path(name);
    if (!value.isTextual() || value.asText().isBlank() || value.asText().length() > LONGEST_NAME) {
      throw new IllegalArgumentException(
          "'" + name + "' must be a text of 1 to " + LONGEST_NAME + " characters");
    }
    return value.asText();
  }

  /** The spellings that records have, for checking what a curator names. */
  private static final class Known {
    private final VenueDirectory directory;
    private final Map<String, TypedVenue> commonest = new HashMap<>();

    Known(VenueDirectory directory, List<TypedVenue> forms) {
      this.directory = directory;
      forms.forEach(
          form ->
              commonest.merge(form.spelling(), form, (a, b) -> b.records() > a.records() ? b : a));
    }

    String spelling(String name) {
      return directory.spellingOf(name);
    }

    /** How records type it. An id whose own records are gone still stands for its venue. */
    String typed(String name) {
      String spelling = spelling(name);
      if (directory.spellingsOf(name).stream().noneMatch(commonest::containsKey)) {
        throw new IllegalArgumentException("no record has the venue '" + name + "'");
      }
      TypedVenue form = commonest.get(spelling);
      return form == null ? spelling : form.typed();
    }
  }
}
