package org.doublet.solr.search;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.solr.common.SolrDocumentList;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.CursorMarkParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.Utils;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.handler.component.ShardResponse;
import org.apache.solr.search.facet.FacetModule;
import org.doublet.solr.collapse.ElectionResult;
import org.doublet.solr.collapse.ExcludedTags;
import org.doublet.solr.collapse.HeadElection;
import org.doublet.solr.collapse.HeadOrder;
import org.doublet.solr.compat.SolrCalls;
import org.doublet.solr.facet.CoordinatorFacets;
import org.doublet.solr.grouping.GroupingCriteria;
import org.jspecify.annotations.Nullable;

/**
 * Coordinates a search over shards. A first stage elects the head of each matching group, Solr's
 * own stages run with the other members hidden, and the members are read along with the page.
 */
final class DistributedSearch implements SearchRole {
  /** After term statistics, which scores need, and before the query runs. */
  private static final int STAGE_HEADS = ResponseBuilder.STAGE_EXECUTE_QUERY - 100;

  private static final int NEED_NO_HIDING =
      ShardRequest.PURPOSE_GET_FIELDS
          | ShardRequest.PURPOSE_GET_HIGHLIGHTS
          | ShardRequest.PURPOSE_GET_DEBUG
          | ShardRequest.PURPOSE_GET_TERM_STATS
          | ShardRequest.PURPOSE_SET_TERM_STATS;

  private static final int JSON_FACETS =
      FacetModule.PURPOSE_GET_JSON_FACETS | FacetModule.PURPOSE_REFINE_JSON_FACETS;

  private final SearchServices services;
  private final ResponseBuilder search;
  private final DedupParams params;
  private final GroupingCriteria criteria;
  private final HeadOrder order;
  private final List<Set<String>> domains;

  private final List<Map<?, ?>> memberReplies = new ArrayList<>();
  private final ShardAgreementCheck agreement;
  private final @Nullable CoordinatorFacets facets;
  private final @Nullable String facetParcel;
  private @Nullable String hideParcel;
  private boolean byKey;
  private long records;

  DistributedSearch(
      SearchServices services,
      ResponseBuilder search,
      DedupParams params,
      GroupingCriteria criteria)
      throws IOException {
    this.services = services;
    this.search = search;
    this.params = params;
    this.criteria = criteria;
    order = RequestedHeadOrder.of(search, services.profile());
    agreement = new ShardAgreementCheck(criteria);
    facets = params.anyFacets() ? new CoordinatorFacets(search) : null;
    Map<String, Object> json = facets == null ? null : facets.json().orElse(null);
    facetParcel = json == null ? null : services.parcels().send(Utils.toJSON(json));
    domains = ExcludedTags.of(search.req, facets == null ? Set.of() : facets.headless());
  }

  @Override
  public int distribute() {
    if (MixedReleases.isAbandoned(search)) {
      return ResponseBuilder.STAGE_DONE;
    }
    int stage = SolrCalls.stage(search);
    if (stage < STAGE_HEADS) {
      if (stage == ResponseBuilder.STAGE_PARSE_QUERY) {
        askForTermStatistics();
      }
      return STAGE_HEADS;
    }
    if (stage == STAGE_HEADS) {
      askForHeads();
    } else if (stage == ResponseBuilder.STAGE_GET_FIELDS && !pageIds().isEmpty()) {
      askForMembers();
    }
    // Facets add their refinement to a request for fields after it has passed modify().
    search.outgoing.forEach(this::modify);
    if (facets != null) {
      facets.expect();
    }
    return ResponseBuilder.STAGE_DONE;
  }

  /** Rides along with Solr's request for fields, for each shard that gets one. */
  private void askForMembers() {
    SolrParams question =
        new ModifiableSolrParams()
            .set(ShardProtocol.MEMBERS, services.parcels().send(Utils.toJSON(pageIds())))
            .set(ShardProtocol.ROOM, Long.toString(ShardProtocol.room(search.shards.length)))
            .add(ShardProtocol.REFINEMENTS, services.refinements().forShards(search));
    Set<String> unasked = new LinkedHashSet<>(Arrays.asList(search.shards));
    for (ShardRequest request : search.outgoing) {
      if ((request.purpose & ShardRequest.PURPOSE_GET_FIELDS) != 0
          && request.shards != null
          && request.shards.length == 1
          && unasked.remove(request.shards[0])) {
        request.params.add(question);
        MixedReleases.sign(request.params);
      }
    }
    if (!unasked.isEmpty()) {
      ShardRequest request = ownRequest();
      request.shards = unasked.toArray(String[]::new);
      request.params.add(question);
      search.outgoing.add(request);
    }
  }

  /**
   * Solr gathers them only when the results need scores, but the head order may need them alone.
   */
  private void askForTermStatistics() {
    if (order.needsScores()
        && search.req.getParams().getBool("distrib.statsCache", true)
        && search.outgoing.stream()
            .noneMatch(sent -> (sent.purpose & ShardRequest.PURPOSE_GET_TERM_STATS) != 0)) {
      ShardRequest request = search.req.getSearcher().getStatsCache().retrieveStatsRequest(search);
      if (request != null) {
        search.addRequest(search.components.get(0), request);
      }
    }
  }

  private void askForHeads() {
    ShardRequest request = ownRequest();
    for (Set<String> tags : domains) {

      request.params.add(ShardProtocol.HEADS, ShardProtocol.ofTags(tags));
    }
    if (order.needsScores()) {
      request.purpose |= ShardRequest.PURPOSE_SET_TERM_STATS;
      search.req.getSearcher().getStatsCache().sendGlobalStats(search, request);
    }
    if (byKey) {
      request.params.set(ShardProtocol.BY_KEY, true);
    }
    search.outgoing.add(request);
  }

  private ShardRequest ownRequest() {
    ShardRequest request = new ShardRequest();
    request.purpose = ShardRequest.PURPOSE_PRIVATE;
    request.params = new ModifiableSolrParams(search.req.getParams());
    for (String name : List.of(ShardParams.SHARDS, CursorMarkParams.CURSOR_MARK_PARAM)) {
      request.params.remove(name);
    }
    for (String component :
        List.of("facet", "hl", "stats", "spellcheck", "mlt", "expand", "debugQuery", "debug")) {
      request.params.set(component, false);
    }
    MixedReleases.sign(request.params);
    request.params.set(CommonParams.START, 0).set(CommonParams.ROWS, 0);
    request.params.set(CommonParams.HEADER_ECHO_PARAMS, "none");
    return request;
  }

  private List<String> pageIds() {
    return search.resultIds == null
        ? List.of()
        : search.resultIds.values().stream()
            .sorted(Comparator.comparingInt(result -> result.positionInResponse))
            .map(result -> result.id.toString())
            .toList();
  }

  @Override
  public void modify(ShardRequest request) {
    boolean expands = search.doExpand && (request.purpose & ShardRequest.PURPOSE_GET_FIELDS) != 0;
    if (hideParcel == null
        || (request.purpose & ShardRequest.PURPOSE_PRIVATE) != 0
        || ((request.purpose & ~NEED_NO_HIDING) == 0 && !expands)) {
      return;
    }
    MixedReleases.sign(request.params);
    request.params.set(ShardProtocol.HIDE, hideParcel);
    if (facetParcel != null && (request.purpose & JSON_FACETS) != 0) {
      request.params.set(ShardProtocol.FACETS, facetParcel);
    }
    if (byKey) {
      request.params.set(ShardProtocol.BY_KEY, true);
    }
    // Parcels can be long: keep them out of the shard's log and reply.
    request.params.set(CommonParams.LOG_PARAMS_LIST, "q,fq,sort,rows,isShard,shards.purpose,rid");
    request.params.set(CommonParams.HEADER_ECHO_PARAMS, "none");
  }

  @Override
  public void receive(ShardRequest request) {
    if (facets != null) {
      facets.receive(request);
    }
    List<Map<?, ?>> replies = new ArrayList<>();
    for (ShardResponse response : request.responses) {
      NamedList<Object> body =
          response.getException() == null ? response.getSolrResponse().getResponse() : null;
      if (body != null && body.get(ShardProtocol.REPLY) instanceof Map<?, ?> reply) {
        replies.add(reply);
      }
    }
    if (replies.stream().anyMatch(MixedReleases::isForeign)) {
      MixedReleases.abandon(search);
      hideParcel = null;
    }
    if (MixedReleases.isAbandoned(search)) {
      return;
    }
    replies.forEach(agreement::noteGuess);
    if (request.params.get(ShardProtocol.HEADS) != null) {
      elect(replies);
    } else if (request.params.get(ShardProtocol.MEMBERS) != null) {
      memberReplies.addAll(replies);
    } else if ((request.purpose & ShardRequest.PURPOSE_GET_TOP_IDS) != 0) {
      agreement.checkStage(replies);
    }
  }

  private void elect(List<Map<?, ?>> replies) {
    agreement.checkStage(replies);
    boolean numberedAlike =
        replies.stream().map(reply -> reply.get(ShardProtocol.STAMP)).distinct().count() <= 1;
    if (!numberedAlike && !byKey && search.req.getCoreContainer().isZooKeeperAware()) {
      // Some node is still grouping a commit. Most of its groups are the others' all the same.
      byKey = true;
      askForHeads();
      return;
    }
    try {
      ElectionResult result = new ElectionResult();
      for (int domain = 0; domain < domains.size(); domain++) {
        List<byte[]> heads = new ArrayList<>();
        for (Map<?, ?> reply : replies) {
          heads.add(
              (byte[])
                  ((List<?>) Objects.requireNonNull(reply.get(ShardProtocol.HEADS))).get(domain));
        }
        HeadElection.Outcome outcome =
            HeadElection.hold(heads, order, params.minSize(), byKey, services.cache(), search.req);
        result.add(domains.get(domain), outcome);
        records = domain == 0 ? outcome.records() : records;
      }
      hideParcel = services.parcels().send(result.toBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** By head: the members from all shards. */
  private Map<String, GroupMembers> members() {
    Map<String, GroupMembers> members = new HashMap<>();
    for (Map<?, ?> reply : memberReplies) {
      if (reply.get(ShardProtocol.MEMBERS) instanceof Map<?, ?> byHead) {
        byHead.forEach(
            (head, wire) ->
                members.merge(
                    head.toString(), GroupMembers.fromWire((List<?>) wire), GroupMembers::plus));
      }
    }

    return members;
  }

  @Override
  public void finish() {
    if (MixedReleases.isAbandoned(search)) {
      return;
    }
    if (facets != null) {
      facets.finish();
    }
    List<String> ids = pageIds();
    if (!ids.isEmpty()) {
      agreement.checkStage(memberReplies);
    }
    Map<String, GroupMembers> members = members();
    Set<Object> retracted = new HashSet<>();
    for (Map<?, ?> reply : memberReplies) {
      if (reply.get(ShardProtocol.RETRACTED) instanceof List<?> marked) {
        retracted.addAll(marked);
      }
    }
    PageMerger page = new PageMerger(services, search.req, params, new ShownFields(search.req));
    for (String id : ids) {
      GroupMembers found = members.get(id);
      if (found != null && found.hasDuplicates()) {
        page.add(id, () -> found);
      } else if (retracted.contains(id)) {
        page.addRetracted(id);
      }
    }
    String idField = search.req.getSchema().getUniqueKeyField().getName();
    if (search.rsp.getResponse() instanceof SolrDocumentList results) {
      for (int i = 0; i < results.size(); i++) {
        // A result that was deleted between stages leaves the page shorter than its ids.
        Object id =
            results.size() == ids.size() ? ids.get(i) : results.get(i).getFieldValue(idField);
        page.fill(results.get(i), id == null ? null : id.toString());
      }
    }
    search.rsp.setReturnFields(page.returnFields(search.rsp.getReturnFields()));
    DedupSectionWriter.write(search.rsp, criteria, records, page.groups(), agreement.doubt());
  }
}
