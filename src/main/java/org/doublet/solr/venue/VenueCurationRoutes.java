package org.doublet.solr.venue;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.doublet.input.InputReader;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.RecordReader;
import org.doublet.solr.api.RouteCall;
import org.doublet.venue.TypedVenue;
import org.doublet.venue.VenueDirectory;

/** The routes on which curators join, separate and name venues. */
final class VenueCurationRoutes {
  private static final int LONGEST_NAME = 1000;

  private final FeedbackStore store;

  private final CuratedVenues venues;

  VenueCurationRoutes(FeedbackStore store, CuratedVenues venues) {
    this.store = store;

    this.venues = venues;
  }

  void decide(RouteCall call) {
    List<InputReader> batch = call.entries();
    Known known = new Known(venues.directory(), call.records());
    List<FeedbackStore.Change> changes = new ArrayList<>();
    for (InputReader item : batch) {
      String a = text(item, "a");
      String b = text(item, "b");

      String key = keyOf(known.spelling(a), known.spelling(b));
      ObjectNode decision =
          item.required("same").isNull()
              ? null
              : signed(call)
                  .put("a", known.typed(a))
                  .put("b", known.typed(b))
                  .put("same", item.flag("same"));
      if (known.shows(a) && known.shows(b)) {
        changes.add(venues.decisions.change(key, decision));
      }
    }
    store.write(changes);
    call.reply("accepted", batch.size());
    call.reply(
        "contradictions",
        decisions(call).stream()
            .filter(decision -> decision.path("contradicted").asBoolean())
            .toList());
  }

  void listDecisions(RouteCall call) {
    call.reply("decisions", decisions(call));
  }

  void name(RouteCall call) {
    List<InputReader> batch = call.entries();
    VenueDirectory directory = venues.directory();
    Known known = new Known(directory, call.records());
    Set<String> named = new HashSet<>(venues.names.all().keySet());
    List<FeedbackStore.Change> changes = new ArrayList<>();
    for (InputReader item : batch) {
      String venue = text(item, "venue");
      // The venue may have been named under another of its spellings.
      directory.spellingsOf(venue).stream()
          .filter(spelling -> named.contains(spelling) && known.shows(venue))
          .forEach(spelling -> changes.add(venues.names.change(spelling, null)));
      if (!item.raw("name").isNull()) {
        ObjectNode name =
            signed(call).put("venue", known.typed(venue)).put("name", text(item, "name").strip());
        changes.add(venues.names.change(known.spelling(venue), name));
        named.add(known.spelling(venue));
      }
    }
    store.write(changes);
    call.reply("accepted", batch.size());
  }

  void listNames(RouteCall call) {
    Predicate<String> shown = shownTo(call);
    call.reply(
        "names",
        venues.names.all().values().stream()
            .filter(name -> shown.test(name.path("venue").asText()))
            .toList());
  }

  private Predicate<String> shownTo(RouteCall call) {
    return call.records().isFiltered()
        ? new Known(venues.directory(), call.records())::hasSpelling
        : name -> true;
  }

  private List<ObjectNode> decisions(RouteCall call) {
    VenueDirectory directory = venues.directory();
    Predicate<String> shown = shownTo(call);
    return venues.decisions.all().values().stream()
        .filter(said -> shown.test(said.path("a").asText()) && shown.test(said.path("b").asText()))
        .map(
            decision ->
                decision
                    .deepCopy()
                    .put(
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

  private static ObjectNode signed(RouteCall call) {
    ObjectNode value = JsonNodeFactory.instance.objectNode();
    call.user().ifPresent(user -> value.put("by", user));
    return value;
  }

  private static String text(InputReader item, String name) {
    String text = item.text(name);
    if (text.isBlank() || text.length() > LONGEST_NAME) {
      throw item.wrong(name, "must be a text of 1 to " + LONGEST_NAME + " characters");
    }
    return text;
  }

  /** The spellings that records have, for checking what a curator names. */
  private static final class Known {
    private final VenueDirectory directory;
    private final Map<String, TypedVenue> commonest = new HashMap<>();

    private final boolean filtered;

    Known(VenueDirectory directory, RecordReader records) {
      this.directory = directory;
      filtered = records.isFiltered();
      VenueFields.count(records)
          .forEach(
              form ->
                  commonest.merge(
                      form.spelling(), form, (a, b) -> b.records() > a.records() ? b : a));
    }

    String spelling(String name) {
      return directory.spellingOf(name);
    }

    boolean hasSpelling(String name) {
      return commonest.containsKey(spelling(name));
    }

    /** Whether the caller may change what is stored about a venue. */
    boolean shows(String name) {
      return !filtered || hasVenue(name);
    }

    private boolean hasVenue(String name) {
      return directory.spellingsOf(name).stream().anyMatch(commonest::containsKey);
    }

    /** How records type it. An id whose own records are gone still stands for its venue. */
    String typed(String name) {
      String spelling = spelling(name);
      if (!hasVenue(name)) {
        throw new IllegalArgumentException("no record has the venue '" + name + "'");
      }
      TypedVenue form = commonest.get(spelling);
      return form == null ? spelling : form.typed();
    }
  }
}
