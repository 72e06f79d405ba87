package org.doublet.solr.facet;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.solr.common.params.FacetParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.handler.component.FacetComponent;
import org.apache.solr.handler.component.ResponseBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The facets of one request, counted so that a group stands once under every value that one of its
 * matching members has. Aggregations at the top, and heatmaps, stay with Solr and see the heads.
 */
public final class GroupFacets {
  private static final String CLASSIC = "dedup.classic";
  private static final String CLASSIC_SECTION = "facet_counts";

  private final ResponseBuilder search;
  private final Map<String, Object> asked;
  private final boolean askedForJson;
  private final Map<String, List<Map.Entry<String, TranslatedFacet>>> classic;
  private final Map<String, Object> specs;
  private final Map<String, Object> rewritten;

  private GroupFacets(ResponseBuilder search, @Nullable Object json) {
    this.search = search;
    asked = JsonFacet.copy(json);
    askedForJson = json != null;
    classic = search.doFacets ? new ClassicTranslator(search).sections() : Map.of();
    specs = new LinkedHashMap<>(asked);
    classic.forEach(
        (section, facets) -> {
          for (int i = 0; i < facets.size(); i++) {
            specs.put(CLASSIC + section + i, facets.get(i).getValue().spec());
          }
        });
    Map<?, ?> tags = (Map<?, ?>) search.req.getContext().getOrDefault("tags", Map.of());
    rewritten = JsonFacet.byGroup(specs, true, tags::containsKey, search.shards != null);
    if (search.doFacets) {
      leaveOnlyHeatmapsToSolr();
    }
  }

  /**
   * Takes a prepared search's facets away from Solr's classic facet component. Empty if it has
   * none.
   */
  public static Optional<GroupFacets> takeOver(ResponseBuilder search) {
    Object json = JsonFacet.copy(search.req.getJSON()).get("facet");
    return search.doFacets || json != null
        ? Optional.of(new GroupFacets(search, json))
        : Optional.empty();
  }

  private void leaveOnlyHeatmapsToSolr() {
    ModifiableSolrParams params = new ModifiableSolrParams(search.req.getParams());
    ClassicTranslator.PARAMETERS.forEach(params::remove);
    search.doFacets = params.get(FacetParams.FACET_HEATMAP) != null;
    search.req.setParams(params.set(FacetParams.FACET, search.doFacets));
    FacetComponent.FacetContext.initContext(search);
  }

  /** The JSON facets that a {@link FacetModuleRun} must count. */
  public Map<String, Object> rewritten() {
    return rewritten;
  }

  /** Has the facet module add up and refine what the shards count. */
  public void coordinate() throws IOException {
    FacetModuleRun.install(search, rewritten, null, false);
  }

  /** Turns the module's answer into the sections that the request asked for. */
  public void finish() {
    NamedList<Object> response = search.rsp.getValues();
    NamedList<?> answer =
        response.remove(FacetModuleRun.SECTION) instanceof NamedList<?> found
            ? found
            : new NamedList<>();
    boolean empty = JsonFacet.count(answer) == 0 && !Boolean.TRUE.equals(asked.get("processEmpty"));
    NamedList<Object> ofClassic = new SimpleOrderedMap<>();
    NamedList<Object> ofJson = new SimpleOrderedMap<>();
    for (Map.Entry<String, ?> part : answer) {
      Object spec = specs.get(part.getKey());
      if (part.getKey().startsWith(CLASSIC)) {
        ofClassic.add(part.getKey(), JsonFacet.read(spec, part.getValue()));
      } else if (!empty || JsonFacet.of(spec).map(JsonFacet::widensItsDomain).orElse(true)) {
        ofJson.add(part.getKey(), JsonFacet.read(spec, part.getValue()));
      }
    }
    if (!classic.isEmpty()) {
      response.add(CLASSIC_SECTION, classicCounts(ofClassic, response.remove(CLASSIC_SECTION)));
    }
    if (askedForJson) {
      response.add(FacetModuleRun.SECTION, ofJson);
    }
  }

  private NamedList<Object> classicCounts(NamedList<?> answers, @Nullable Object bySolr) {
    NamedList<Object> counts = new SimpleOrderedMap<>();
    classic.forEach(
        (section, facets) -> {
          NamedList<Object> formatted = new SimpleOrderedMap<>();
          facets.forEach(
              facet ->
                  formatted.add(
                      facet.getKey(),
                      facet.getValue().formatIn(answers, CLASSIC + section + formatted.size())));
          counts.add(
              section,
              facets.isEmpty() && bySolr instanceof NamedList<?> own
                  ? own.get(section)
                  : formatted);
        });
    return counts;
  }
}
