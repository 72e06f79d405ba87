package org.doublet.solr.facet;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.Strings;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.search.facet.FacetModule;
import org.apache.solr.search.facet.FacetRequest;
import org.doublet.solr.collapse.ExcludedTagTracker;
import org.doublet.solr.collapse.SearchCache;
import org.doublet.solr.grouping.SearcherGroups;
import org.doublet.solr.node.SearchLimits;
import org.jspecify.annotations.Nullable;

/** Has Solr's JSON facet module count rewritten facets in place of the request's own. */
public final class FacetModuleRun {
  static final String SECTION = "facets";

  /** Parameters that vary between requests with the same facet counts. */
  private static final Pattern NO_INFLUENCE =
      Pattern.compile(
          "start|rows|sort|fl|ids|wt|_|rid|NOW|event|shard\\.url|shards\\.purpose|solr\\.stats\\..*|hl(\\..*)?|dedup\\.shard\\.(hide|members|facets)");

  private static final int BYTES_PER_VALUE = 48;

  private final ResponseBuilder search;
  private final SearchCache.@Nullable Place place;
  private final @Nullable NamedList<?> cached;

  /**
   * Prepares to count on this core, unless the answer is cached.
   *
   * @param facets as {@link GroupFacets} has rewritten them
   * @param byKey whether shards name groups by their keys
   */
  public FacetModuleRun(
      ResponseBuilder search,
      Map<String, Object> facets,
      ExcludedTagTracker domains,
      SearcherGroups groups,
      boolean byKey,
      SearchCache cache)
      throws IOException {
    this.search = search;
    place =
        cacheKey(facets)
            .map(
                key ->
                    cache.place(
                        search.req,
                        domains.query(Set.of()),
                        domains.filters(Set.of()),
                        groups.groups().stamp(),
                        key))
            .orElse(null);
    cached = place == null ? null : place.get(NamedList.class);
    if (cached == null) {
      install(search, facets, groups, byKey);
    } else {
      search.req.getContext().values().remove(module(search).getFacetComponentState(search));
    }
  }

  /**
   * Empty when the answer depends on more than this core's records: the clock, another core, or the
   * heads.
   */
  private Optional<Object> cacheKey(Map<String, Object> facets) {
    Map<String, List<String>> params = new HashMap<>();
    search
        .req
        .getParams()
        .forEach(
            param -> {
              if (!NO_INFLUENCE.matcher(param.getKey()).matches()) {
                params.put(param.getKey(), Arrays.asList(param.getValue()));
              }
            });
    boolean fleeting =
        Strings.CS.containsAny(
            params.values() + facets.toString(), "NOW", "fromIndex", "cache=false");
    return fleeting || !facets.values().stream().allMatch(spec -> JsonFacet.of(spec).isPresent())
        ? Optional.empty()
        : Optional.of(List.of(facets, params));
  }

  /** Call once Solr's components have run. */
  public void finish() {
    long found = search.getResults() == null ? 0 : search.getResults().docList.matches();
    if (cached != null) {
      // On a shard the number of results depends on which of its records won the election.
      NamedList<Object> answer = new SimpleOrderedMap<>();
      cached.forEach((key, value) -> answer.add(key, key.equals("count") ? (Object) found : value));
      search.rsp.add(SECTION, answer);
    } else if (place != null
        && search.rsp.getValues().get(SECTION) instanceof NamedList<?> answer
        && !SearchLimits.wereHit(search.rsp)) {
      place.offer(answer, weigh(answer), found);
    }
  }

  private static long weigh(@Nullable Object answer) {
    long bytes = BYTES_PER_VALUE + (answer instanceof byte[] raw ? raw.length : 0L);
    if (answer instanceof Iterable<?> parts) {
      for (Object part : parts) {
        bytes += weigh(part instanceof Map.Entry<?, ?> entry ? entry.getValue() : part);
      }
    }
    return bytes;
  }

  /**
   * @param groups null on a coordinator
   */
  static void install(
      ResponseBuilder search,
      Map<String, Object> facets,
      @Nullable SearcherGroups groups,
      boolean byKey)
      throws IOException {
    Map<String, Object> json = JsonFacet.copy(search.req.getJSON());
    json.put("facet", facets);
    search.req.setJSON(json);
    // Excluding a tag asks the thread for its search, and in SolrCloud {!mlt} leaves its lookup
    // there.
    SolrRequestInfo.getRequestInfo().setResponseBuilder(search);
    FacetModule module = module(search);
    module.prepare(search);
    try {
      // Solr parses only the aggregations that solrconfig.xml names, and keeps the parsed facets to
      // itself.
      Object state = module.getFacetComponentState(search);
      if (state != null) {
        plugIn((FacetRequest) FieldUtils.readField(state, "facetRequest", true), groups, byKey);
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("This Solr does not support dedup.facet=any", e);
    }
  }

  private static void plugIn(FacetRequest facet, @Nullable SearcherGroups groups, boolean byKey) {
    facet
        .getFacetStats()
        .computeIfPresent(
            JsonFacet.COUNT, (key, any) -> new GroupCountAggregation(groups, byKey, false));
    facet
        .getFacetStats()
        .computeIfPresent(
            JsonFacet.TALLY, (key, any) -> new GroupCountAggregation(groups, byKey, true));
    facet.getSubFacets().values().forEach(below -> plugIn(below, groups, byKey));
  }

  private static FacetModule module(ResponseBuilder search) {
    return search.components.stream()
        .filter(FacetModule.class::isInstance)
        .map(FacetModule.class::cast)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "dedup.facet=any needs facet_module among the components of this request handler"));
  }
}
