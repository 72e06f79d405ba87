package org.doublet.solr.venue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.solr.common.SolrException;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.score.Model;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.learn.ModelRepository;
import org.doublet.text.TextCleaner;
import org.doublet.venue.ListedVenue;
import org.doublet.venue.TypedVenue;
import org.doublet.venue.VenueDirectory;

/** Lists the venues of the records that a caller may see. */
final class VenueListing {
  private static final int DEFAULT_ROWS = 100;
  private static final int MOST_ROWS = 1_000_000;
  private static final int DEFAULT_SIMILAR = 10;
  private static final int MOST_SIMILAR = 1000;

  /** What a request for the list asks. No words, or no wanted venues, restrict nothing. */
  record Page(int start, int rows, List<String> words, List<String> wanted) {
    static Page of(RouteCall call) {
      String[] wanted = call.params().getParams("venue");
      return new Page(
          call.start(),
          call.rows(DEFAULT_ROWS, MOST_ROWS),
          TextCleaner.words(TextCleaner.fold(call.params().get("q", ""))),
          wanted == null ? List.of() : List.of(wanted));
    }
  }

  private final Profile profile;
  private final ModelRepository models;

  private final CuratedVenues venues;

  VenueListing(Profile profile, ModelRepository models, CuratedVenues venues) {
    this.profile = profile;
    this.models = models;

    this.venues = venues;
  }

  void list(RouteCall call) {
    Model active = models.active();
    call.reply("model", active.name());
    call.reply("resolved", !active.venues().venues().isEmpty());
    reply(call, Page.of(call));
  }

  void reply(RouteCall call, Page page) {
    VenueDirectory directory = venues.directory();
    Set<String> ids =
        page.wanted().stream()
            .map(name -> directory.spellingsOf(name).get(0))
            .collect(Collectors.toSet());
    List<ListedVenue> found =
        visible(call, directory).stream()
            .filter(venue -> ids.isEmpty() || ids.contains(venue.id()))
            .map(directory::withoutUnseenNames)
            .filter(venue -> page.words().isEmpty() || venue.matches(page.words()))
            .toList();
    call.reply("numFound", found.size());
    call.reply(
        "venues",
        found.stream().skip(page.start()).limit(page.rows()).map(VenueListing::describe).toList());
  }

  /** The name asked about need not be in the index. */
  void similar(RouteCall call) {
    String name = call.params().get("venue", "");
    if (name.isBlank()) {
      throw new IllegalArgumentException("the parameter 'venue' must name a venue");
    }
    int rows = call.rows(DEFAULT_SIMILAR, MOST_SIMILAR);
    VenueDirectory directory = venues.directory();
    String id = directory.spellingsOf(name).get(0);
    List<ListedVenue> all = visible(call, directory);
    ListedVenue asked =
        all.stream()
            .filter(venue -> venue.id().equals(id))
            .findFirst()
            .orElse(new ListedVenue(id, name, 0, List.of(new TypedVenue(id, name, 0))));
    List<Map<String, Object>> similar = new ArrayList<>();
    for (ListedVenue.Likeness like : asked.mostAlike(all, CuratedVenues.WEIGHTS, rows)) {
      Map<String, Object> described = describe(directory.withoutUnseenNames(like.venue()));
      described.put("confidence", like.confidence());
      similar.add(described);
    }
    call.reply("venues", similar);
  }

  private List<ListedVenue> visible(RouteCall call, VenueDirectory directory) {
    for (FieldSpec field : profile.fields()) {
      if (field.role() == Role.VENUE && !call.records().shows(field.name())) {
        throw new SolrException(
            SolrException.ErrorCode.FORBIDDEN,
            "the admin's fl hides the field '" + field.name() + "'");
      }
    }
    return directory.list(VenueFields.count(call.records()));
  }

  private static Map<String, Object> describe(ListedVenue venue) {
    Map<String, Object> described = new LinkedHashMap<>();
    described.put("venue", venue.id());
    described.put("name", venue.name());
    described.put("records", venue.records());
    described.put("names", venue.forms().stream().map(TypedVenue::typed).toList());
    described.put("spellings", venue.forms().stream().map(TypedVenue::spelling).toList());
    described.put("counts", venue.forms().stream().map(TypedVenue::records).toList());
    return described;
  }
}
