package org.doublet.solr.facet;

import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.solr.common.params.FacetParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.component.FacetComponent;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.handler.component.ShardResponse;
import org.jspecify.annotations.Nullable;

/**
 * Has Solr's components add up and refine the facets that shards count by group. The classic one
 * reads each answer before the plugin would, so it is switched off while answers are due, and
 * handed them once they are settled.
 */
public final class CoordinatorFacets {
  private static final int CLASSIC_PURPOSES =
      ShardRequest.PURPOSE_GET_FACETS
          | ShardRequest.PURPOSE_REFINE_FACETS
          | ShardRequest.PURPOSE_REFINE_PIVOT_FACETS;

  private static final Set<String> BY_GROUP =
      Set.of(
          FacetParams.FACET_QUERY,
          FacetParams.FACET_FIELD,
          FacetParams.FACET_RANGE,
          FacetParams.FACET_INTERVAL,
          FacetParams.FACET_PIVOT);

  private final ResponseBuilder search;
  private final boolean classic;
  private final @Nullable JsonGroupFacets json;
  private final TallyLedger ledger = new TallyLedger();
  private final Set<ShardRequest> due = new HashSet<>();

  public CoordinatorFacets(ResponseBuilder search) throws IOException {
    this.search = search;
    classic = CoreFacets.hasClassicFacets(search);
    json = JsonGroupFacets.of(search).orElse(null);
    if (json != null) {
      FacetModuleRun.install(search, json.rewritten(), null);
    }
    if (classic) {
      TermTallies.offer(search, ledger);
    }
  }

  /** The JSON facets that the shards must count in place of the request's. */
  public Optional<Map<String, Object>> json() {
    return Optional.ofNullable(json).map(JsonGroupFacets::rewritten);
  }

  /** The parameters whose facets count all matching records, and so need no heads. */
  public Set<String> headless() {
    return classic ? BY_GROUP : Set.of();
  }

  /** Call when the requests of a stage are about to be sent. */
  public void expect() {
    if (classic) {
      search.outgoing.stream()
          .filter(request -> (request.purpose & CLASSIC_PURPOSES) != 0)
          .forEach(due::add);
      search.doFacets = due.isEmpty();
    }
  }

  public void receive(ShardRequest request) {
    if (!due.remove(request)) {
      return;
    }
    for (ShardResponse response : request.responses) {
      NamedList<Object> body =
          response.getException() == null ? response.getSolrResponse().getResponse() : null;
      if (body != null
          && body.get(FacetComponent.FACET_COUNTS_KEY) instanceof NamedList<?> counts) {
        ledger.settle(counts);
      }
    }
    search.doFacets = true;
    search.components.stream()
        .filter(FacetComponent.class::isInstance)
        .forEach(component -> component.handleResponses(search, request));
    // A pivot is refined level by level.
    expect();
  }

  /** Call once Solr's components have written their sections. */
  public void finish() {
    if (json != null) {
      json.finish();
    }
  }
}
