package org.doublet.solr.facet;

import java.util.Map;
import java.util.Optional;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.handler.component.ResponseBuilder;

/**
 * A request's JSON facets, rewritten to count groups. Aggregations at the top, and heatmaps, stay
 * as they are and see the heads.
 */
final class JsonGroupFacets {
  private static final String SECTION = "facets";

  private final ResponseBuilder search;
  private final Map<String, Object> asked;
  private final Map<String, Object> rewritten;

  private JsonGroupFacets(ResponseBuilder search, Object json) {
    this.search = search;
    asked = JsonFacet.copy(json);
    Map<?, ?> tags = (Map<?, ?>) search.req.getContext().getOrDefault("tags", Map.of());
    rewritten = JsonFacet.byGroup(asked, true, tags::containsKey, search.shards != null);
  }

  /** Empty if the request has none. */
  static Optional<JsonGroupFacets> of(ResponseBuilder search) {
    return Optional.ofNullable(JsonFacet.copy(search.req.getJSON()).get("facet"))
        .map(json -> new JsonGroupFacets(search, json));
  }

  Map<String, Object> rewritten() {
    return rewritten;
  }

  /** Turns the facet module's answer into the one that the request asked for. */
  void finish() {
    if (!(search.rsp.getValues().remove(SECTION) instanceof NamedList<?> answer)) {
      return;
    }
    boolean empty = JsonFacet.count(answer) == 0 && !Boolean.TRUE.equals(asked.get("processEmpty"));
    NamedList<Object> read = new SimpleOrderedMap<>();
    for (Map.Entry<String, ?> part : answer) {
      Object spec = asked.get(part.getKey());
      if (!empty || JsonFacet.of(spec).map(JsonFacet::widensItsDomain).orElse(true)) {
        read.add(part.getKey(), JsonFacet.read(spec, part.getValue()));
      }
    }
    search.rsp.add(SECTION, read);
  }
}
