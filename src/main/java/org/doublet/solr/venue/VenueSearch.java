package org.doublet.solr.venue;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.FacetParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.component.FacetComponent;
import org.apache.solr.handler.component.ResponseBuilder;
import org.doublet.input.InputReader;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.solr.facet.TermTallies;
import org.doublet.venue.ListedVenue;
import org.doublet.venue.VenueDirectory;

/** The {@code dedup.venue} parameters. A search without them costs two parameter look-ups. */
final class VenueSearch {
  private static final String FILTER = "dedup.venue";
  private static final String FACET = "dedup.venue.facet";
  private static final String LIMIT = "dedup.venue.facet.limit";
  private static final String CANONICAL = "dedup.venue.canonical";
  private static final int DEFAULT_LIMIT = 100;

  /** A venue facet under way. {@code alone} says that the request asked for no other facet. */
  private record Counting(int limit, boolean alone) {}

  private final Profile profile;

  private final CuratedVenues venues;

  VenueSearch(Profile profile, CuratedVenues venues) {
    this.profile = profile;

    this.venues = venues;
  }

  static boolean wantsCanonicalNames(SolrParams params) {
    return isOn(params, CANONICAL);
  }

  void prepare(ResponseBuilder search) throws IOException {
    SolrParams params = search.req.getParams();

    // A shard is sent the ordinary facet that its coordinator asks for.
    if (isOn(params, FACET) && !params.getBool(ShardParams.IS_SHARD, false)) {
      search.rsp.setHttpCaching(false);
      startCounting(search);
    }
  }

  void finish(ResponseBuilder search) {
    if (search.req.getContext().get(Counting.class) instanceof Counting counting) {
      NamedList<?> response = search.rsp.getValues();
      List<ListedVenue> counted = venues.directory().list(VenueFields.takeCounts(response));
      Optional<TermTallies> tallies = TermTallies.of(search.req);
      if (tallies.isPresent()) {
        counted = byGroup(counted, tallies.get());
      }
      if (counting.alone()) {
        response.remove("facet_counts");
      }
      search.rsp.add(
          "venueFacet", counted.stream().limit(counting.limit()).map(VenueSearch::bucket).toList());
    }
  }

  void showCanonicalNames(Map<String, List<Object>> values) {
    VenueDirectory directory = venues.directory();
    for (FieldSpec field : profile.fields()) {
      if (field.role() == Role.VENUE) {
        values.computeIfPresent(
            field.name(),
            (name, typed) ->
                typed.stream()
                    .map(
                        value ->
                            directory
                                .canonicalName(value.toString())
                                .map(Object.class::cast)
                                .orElse(value))
                    .distinct()
                    .toList());
      }
    }
  }

  /** A blank value, as a form sends it, filters nothing. */
  List<Query> filters(SolrParams params) {
    List<String> spellings =
        Stream.ofNullable(params.getParams(FILTER))
            .flatMap(Arrays::stream)
            .filter(name -> !name.isBlank())
            .flatMap(name -> venues.directory().spellingsOf(name).stream())
            .toList();
    return spellings.isEmpty() ? List.of() : List.of(VenueFields.filter(spellings));
  }

  /** A group whose members spell one venue in several ways counts once for it. */
  private static List<ListedVenue> byGroup(List<ListedVenue> venues, TermTallies tallies) {
    return venues.stream()
        .map(
            venue ->
                new ListedVenue(
                    venue.id(),
                    venue.name(),
                    tallies.count(venue.forms().stream().map(VenueFields::term).toList()),
                    venue.forms()))
        .sorted(Comparator.comparingLong(ListedVenue::records).reversed())
        .toList();
  }

  private static void startCounting(ResponseBuilder search) throws IOException {
    if (search.components.stream().noneMatch(FacetComponent.class::isInstance)) {
      throw new IllegalArgumentException(
          FACET + " needs the facet component in this request handler");
    }
    ModifiableSolrParams params = new ModifiableSolrParams(search.req.getParams());
    boolean alone = !params.getBool(FacetParams.FACET, false);
    search.req.getContext().put(Counting.class, new Counting(limit(params), alone));
    if (alone) {
      // Switching facets on must not wake those that the handler's defaults list.
      params.getParameterNames().removeIf(name -> name.startsWith(FacetParams.FACET + "."));
    }
    VenueFields.requestCounts(params);
    search.req.setParams(params);
    search.req.getCore().getSearchComponent(FacetComponent.COMPONENT_NAME).prepare(search);
  }

  private static Map<String, Object> bucket(ListedVenue venue) {
    Map<String, Object> bucket = new LinkedHashMap<>();
    bucket.put("venue", venue.id());
    bucket.put("name", venue.name());
    bucket.put("count", venue.records());
    return bucket;
  }

  private static int limit(SolrParams params) {
    int limit =
        InputReader.parameters(params::get).whole(LIMIT, -1, Integer.MAX_VALUE, DEFAULT_LIMIT);
    return limit == -1 ? Integer.MAX_VALUE : limit;
  }

  private static boolean isOn(SolrParams params, String name) {
    return InputReader.parameters(params::get).flag(name, false);
  }
}
