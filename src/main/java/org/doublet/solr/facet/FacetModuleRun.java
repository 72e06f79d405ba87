package org.doublet.solr.facet;

import java.io.IOException;
import java.util.Map;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.search.facet.FacetModule;
import org.apache.solr.search.facet.FacetRequest;
import org.jspecify.annotations.Nullable;

/** Has Solr's JSON facet module count rewritten facets in place of the request's own. */
final class FacetModuleRun {
  private FacetModuleRun() {}

  /** Leaves the module nothing to do when its turn comes. */
  static void postpone(ResponseBuilder search) {
    Object state = module(search).getFacetComponentState(search);
    search.req.getContext().values().remove(state);
  }

  /**
   * Prepares the module again.
   *
   * @param facets as {@link JsonGroupFacets} has rewritten them
   * @param maker null on a coordinator
   */
  static FacetModule install(
      ResponseBuilder search, Map<String, Object> facets, @Nullable BucketMaker maker)
      throws IOException {
    Map<String, Object> json = JsonFacet.copy(search.req.getJSON());
    json.put("facet", facets);
    search.req.setJSON(json);
    // Excluding a tag asks the thread for its search. In SolrCloud {!mlt} leaves its lookup there.
    SolrRequestInfo.getRequestInfo().setResponseBuilder(search);
    FacetModule module = module(search);
    module.prepare(search);
    try {
      // Solr parses only the aggregations that solrconfig.xml names, and hides the parsed facets.
      Object state = module.getFacetComponentState(search);
      if (state != null) {
        plugIn((FacetRequest) FieldUtils.readField(state, "facetRequest", true), maker);
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("This Solr does not support dedup.facet=any", e);
    }
    return module;
  }

  private static void plugIn(FacetRequest facet, @Nullable BucketMaker maker) {
    facet
        .getFacetStats()
        .computeIfPresent(JsonFacet.COUNT, (key, any) -> new GroupCountAggregation(maker));
    facet.getSubFacets().values().forEach(below -> plugIn(below, maker));
  }

  private static FacetModule module(ResponseBuilder search) {
    return search.components.stream()
        .filter(FacetModule.class::isInstance)
        .map(FacetModule.class::cast)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "JSON facets need facet_module among the components of this request handler"));
  }
}
