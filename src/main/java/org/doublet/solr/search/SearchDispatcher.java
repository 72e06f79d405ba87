package org.doublet.solr.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.EventParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.collapse.SearchReplay;
import org.doublet.solr.grouping.GroupingCriteria;
import org.doublet.solr.grouping.SearcherGroups;

/** Decides which part a core plays in each search. */
public final class SearchDispatcher {
  static final String VERSIONS = "{!dedupVersions";

  private final SearchServices services;
  private final CollationCounter collations = new CollationCounter();

  public SearchDispatcher(SearchServices services) {
    this.services = services;
  }

  public QParser versionsParser(
      String id, SolrParams local, SolrParams params, SolrQueryRequest request) {
    return new VersionsParser(id, local, params, request, services.groups());
  }

  /** Makes the "all versions" link work under any defType: most take local parameters for text. */
  private static void honourVersionsLink(ResponseBuilder search) {
    String query = search.getQueryString();
    if (query != null
        && query.startsWith(VERSIONS)
        && !(search.getQparser() instanceof VersionsParser)) {
      try {
        QParser parser = QParser.getParser(query, search.req);
        search.setQuery(parser.getQuery());
        search.setQparser(parser);
      } catch (SyntaxError e) {
        throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, e);
      }
    }
  }

  /** Starts this core's part in a search that Solr has parsed; empty when it has none. */
  public Optional<SearchRole> start(ResponseBuilder search) throws IOException {
    Optional<SearchRole> role = roleIn(search);
    SearchReplay.trim(search);
    return role;
  }

  private Optional<SearchRole> roleIn(ResponseBuilder search) throws IOException {
    search.req.getContext().put(SearchDispatcher.class, this);
    SolrJobDetector.exempt(search.req);
    honourVersionsLink(search);
    prepareParts(search);
    SolrParams request = search.req.getParams();
    DedupMode mode = DedupMode.of(request);
    if (SearchRequests.isShard(search)) {
      TermStatisticsQuery.standIn(search);
      if (mode != DedupMode.OFF && SimilarItems.isAskedOfShard(search)) {
        SimilarItems.leaveOutSeedGroup(search, groupsFor(search));
      }
      if (MixedReleases.isForeign(request)) {
        return Optional.of(MixedReleases.decline(search));
      }
      // The coordinator has decided whether this search is collapsed.
      return ShardProtocol.isIn(request) && search.getQuery() != null
          ? Optional.of(new ShardSearch(services, search))
          : Optional.empty();
    }
    if (mode != DedupMode.OFF && ShardProtocol.isIn(request)) {
      throw SearchRequests.bad(ShardProtocol.PRIVATE);
    }
    if (!mode.collapses(search) || MixedReleases.isRepeat(search) || warmsWithoutGroups(search)) {
      return Optional.empty();
    }
    DedupParams params = DedupParams.of(search);
    GroupingCriteria criteria = services.groups().criteria(request);
    search.rsp.setHttpCaching(false);
    DedupSectionWriter.writeUnfinished(search.rsp, criteria);
    return Optional.of(
        search.shards != null
            ? new DistributedSearch(services, search, params, criteria)
            : new SingleCoreSearch(services, search, params, criteria));
  }

  private void prepareParts(ResponseBuilder search) throws IOException {
    List<Query> added = new ArrayList<>();
    for (PluginPart part : services.parts()) {
      added.addAll(part.searchFilters(search.req));
      part.prepareSearch(search);
    }
    if (!added.isEmpty()) {
      search.rsp.setHttpCaching(false);
      VectorPrefilter.apply(search, added);
      added.forEach(filter -> SearchRequests.addFilter(search, filter));
    }
  }

  /**
   * A core that is still loading has no labels yet, and a shard's groups follow only once its
   * searcher serves.
   */
  private static boolean warmsWithoutGroups(ResponseBuilder search) {
    String event = search.req.getParams().get(EventParams.EVENT);
    return event != null
        && search.req.getHttpSolrCall() == null
        && (!event.equals(EventParams.NEW_SEARCHER)
            || search.req.getCoreContainer().isZooKeeperAware());
  }

  private SearcherGroups groupsFor(ResponseBuilder search) {
    return services
        .groups()
        .forSearch(search.req, services.groups().criteria(search.req.getParams()));
  }

  /** Completes a whole response, never a shard's. */
  public void finish(ResponseBuilder search, boolean collapsed) throws IOException {
    if (MixedReleases.isAbandoned(search)) {
      MixedReleases.repeat(search, services.groups().criteria(search.req.getParams()));
      return;
    }
    for (PluginPart part : services.parts()) {
      part.finishSearch(search);
    }
    if (collapsed) {
      collations.recount(search);
    }
    if (SimilarItems.areListed(search)
        && DedupMode.of(search.req.getParams()) != DedupMode.OFF
        && !warmsWithoutGroups(search)) {
      search.rsp.setHttpCaching(false);
      if (search.shards == null) {
        SimilarItems.listAgain(search, groupsFor(search));
      }
    }
  }

  /**
   * Says in the response of a search that was stopped before {@link #start} that it is not whole.
   */
  public void markStopped(SolrQueryRequest request, SolrQueryResponse response) {
    SolrJobDetector.exempt(request);
    SolrParams params = request.getParams();
    if (request.getContext().get(SearchDispatcher.class) == null
        && !params.getBool(ShardParams.IS_SHARD, false)
        && DedupMode.of(params) != DedupMode.OFF) {
      DedupSectionWriter.writeUnfinished(response, services.groups().criteria(params));
    }
  }
}
