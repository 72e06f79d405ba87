package org.doublet.solr.search;

import java.util.Map;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.solr.common.SolrDocumentList;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.facet.FacetModule;
import org.doublet.solr.compat.SolrRelease;
import org.doublet.solr.grouping.GroupingCriteria;
import org.doublet.solr.node.LocalRequests;

/**
 * Keeps searches working during a rolling upgrade. Nodes of different releases read nothing of each
 * other's but the release, so its two names here must never change. A coordinator that meets such a
 * shard lets the search run out, and repeats it with nothing hidden.
 */
final class MixedReleases {
  private static final String PARAMETER = "dedup.shard.release";
  private static final String REPLY_KEY = "release";
  private static final String REASON =
      "the nodes run different releases of Doublet, so duplicates are shown; see /dedup/status";

  private enum Mark {
    ABANDONED,
    REPEATED
  }

  private MixedReleases() {}

  static void sign(ModifiableSolrParams request) {
    request.set(PARAMETER, SolrRelease.pluginVersion());
  }

  static void sign(Map<String, Object> reply) {
    reply.put(REPLY_KEY, SolrRelease.pluginVersion());
  }

  static boolean isForeign(SolrParams request) {
    return !request.get(PARAMETER, SolrRelease.pluginVersion()).equals(SolrRelease.pluginVersion());
  }

  static boolean isForeign(Map<?, ?> reply) {
    return !SolrRelease.pluginVersion().equals(reply.get(REPLY_KEY));
  }

  /** A shard's part under a coordinator of another release: it finds nothing, and says why. */
  static SearchRole decline(ResponseBuilder search) {
    search.setQuery(new MatchNoDocsQuery());
    dropJsonFacets(search);
    search.rsp.add(ShardProtocol.REPLY, Map.of(REPLY_KEY, SolrRelease.pluginVersion()));
    return SearchRole.NONE;
  }

  static void abandon(ResponseBuilder search) {
    search.req.getContext().put(Mark.ABANDONED, true);
    search.setDebug(false);
    dropJsonFacets(search);
  }

  static boolean isAbandoned(ResponseBuilder search) {
    return search.req.getContext().containsKey(Mark.ABANDONED);
  }

  static boolean isRepeat(ResponseBuilder search) {
    return search.req.getContext().containsKey(Mark.REPEATED);
  }

  /** Coordinator and shard would disagree on what the facets are. */
  private static void dropJsonFacets(ResponseBuilder search) {
    String facets = FacetModule.class.getPackageName();
    search
        .req
        .getContext()
        .keySet()
        .removeIf(key -> key instanceof Class<?> type && type.getPackageName().equals(facets));
  }

  /** Replaces the response by that of the same handler to the same caller, uncollapsed. */
  static void repeat(ResponseBuilder search, GroupingCriteria criteria) {
    SolrQueryRequest again = LocalRequests.like(search.req, CoordinatorRelay.asSent(search.req));
    again.getContext().put(Mark.REPEATED, true);
    NamedList<Object> plain =
        LocalRequests.run(SearchRequests.handlerOf(search).orElseThrow(), again);
    CoordinatorRelay.answerWith(search, plain);
    long records =
        plain.get("response") instanceof SolrDocumentList found ? found.getNumFound() : 0;
    DedupSectionWriter.write(search.rsp, criteria, records, Map.of(), REASON);
  }
}
