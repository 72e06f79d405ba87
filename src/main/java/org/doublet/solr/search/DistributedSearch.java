package org.doublet.solr.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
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
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.handler.component.ShardResponse;
import org.doublet.solr.grouping.GroupingCriteria;

/**
 * Coordinates a search over shards. A first stage elects the head of each matching group, Solr's
 * own stages run with the other members hidden, and the members are read along with the page.
 */
final class DistributedSearch implements SearchRole {
  /** After term statistics, which scores need, and before the query runs. */
  private static final int STAGE_HEADS = ResponseBuilder.STAGE_EXECUTE_QUERY - 100;

  private static final int NEED_NO_HIDING =
      ShardRequest.PURPOSE_PRIVATE
          | ShardRequest.PURPOSE_GET_FIELDS
          | ShardRequest.PURPOSE_GET_HIGHLIGHTS
          | ShardRequest.PURPOSE_GET_DEBUG
          | ShardRequest.PURPOSE_GET_TERM_STATS
          | ShardRequest.PURPOSE_SET_TERM_STATS;

  private final SearchServices services;
  private final ResponseBuilder search;
  private final DedupParams params;
  private final GroupingCriteria criteria;
  private final HeadOrder order;
  private final List<Set<String>> domains;
  private final List<HeadElection> elections = new ArrayList<>();
  private final List<String> hiding = new ArrayList<>();

  private final List<Map<?, ?>> memberReplies = new ArrayList<>();
  private final ShardAgreementCheck exactness;

  DistributedSearch(SearchServices services, ResponseBuilder search, DedupParams params)
      throws IOException {
    this.services = services;
    this.search = search;
    this.params = params;
    criteria = services.groups().criteria(search.req.getParams());
    order = new HeadOrder(params.head(), search.req.getSearcher());
    exactness = new ShardAgreementCheck(criteria);
    domains = ExcludedTags.of(search.req);
  }

  @Override
  @SuppressWarnings("deprecation") // The stage's getter is missing from early Solr 9.
  public int distribute() {
    if (search.stage < STAGE_HEADS) {
      if (search.stage == ResponseBuilder.STAGE_PARSE_QUERY) {
        askForTermStatistics();
      }
      return STAGE_HEADS;
    }
    if (search.stage == STAGE_HEADS) {
      askForHeads();
    } else if (search.stage == ResponseBuilder.STAGE_GET_FIELDS && !pageIds().isEmpty()) {
      askForMembers();
    }
    // Facets add their refinement to a request for fields after it has passed modify().
    search.outgoing.forEach(this::modify);
    return ResponseBuilder.STAGE_DONE;
  }

  /** Rides along with Solr's request for fields, for each shard that gets one. */
  private void askForMembers() {
    String[] heads = pageIds().stream().map(ShardProtocol::ofId).toArray(String[]::new);
    Set<String> unasked = new LinkedHashSet<>(Arrays.asList(search.shards));
    for (ShardRequest request : search.outgoing) {
      if ((request.purpose & ShardRequest.PURPOSE_GET_FIELDS) != 0
          && request.shards != null
          && request.shards.length == 1
          && unasked.remove(request.shards[0])) {
        request.params.set(ShardProtocol.MEMBERS, heads);
      }
    }
    if (!unasked.isEmpty()) {
      ShardRequest request = ownRequest();
      request.shards = unasked.toArray(String[]::new);
      request.params.set(ShardProtocol.MEMBERS, heads);
      search.outgoing.add(request);
    }
  }

  /**
   * Solr gathers them only when the results need scores, but the head order may need them alone.
   */
  private void askForTermStatistics() {
    if (order.needsScores()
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
      elections.add(new HeadElection(order));
      request.params.add(ShardProtocol.HEADS, ShardProtocol.ofTags(tags));
    }
    if (order.needsScores()) {
      request.purpose |= ShardRequest.PURPOSE_SET_TERM_STATS;
      search.req.getSearcher().getStatsCache().sendGlobalStats(search, request);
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
    if (!hiding.isEmpty() && (request.purpose & ~NEED_NO_HIDING) != 0) {
      request.params.set(ShardProtocol.HIDE, hiding.toArray(String[]::new));
      // The list can be long: keep it out of the shard's log and reply.
      request.params.set(CommonParams.LOG_PARAMS_LIST, "q,fq,sort,rows,isShard,shards.purpose,rid");
      request.params.set(CommonParams.HEADER_ECHO_PARAMS, "none");
    }
  }

  @Override
  public void receive(ShardRequest request) {
    List<Map<?, ?>> replies = new ArrayList<>();
    for (ShardResponse response : request.responses) {
      NamedList<Object> body =
          response.getException() == null ? response.getSolrResponse().getResponse() : null;
      if (body != null && body.get(ShardProtocol.REPLY) instanceof Map<?, ?> reply) {
        replies.add(reply);
      }
    }
    replies.forEach(exactness::noteGuess);
    if (request.params.get(ShardProtocol.HEADS) != null) {
      elect(replies);
      exactness.checkStage(replies);
    } else if (request.params.get(ShardProtocol.MEMBERS) != null) {
      memberReplies.addAll(replies);
    } else if ((request.purpose & ShardRequest.PURPOSE_GET_TOP_IDS) != 0) {
      exactness.checkStage(replies);
    }
  }

  private void elect(List<Map<?, ?>> replies) {
    for (int domain = 0; domain < domains.size(); domain++) {
      for (Map<?, ?> reply : replies) {
        List<?> byDomain = (List<?>) Objects.requireNonNull(reply.get(ShardProtocol.HEADS));
        elections.get(domain).add(ShardHeads.fromWire((List<?>) byDomain.get(domain)));
      }
      hiding.add(
          ShardProtocol.ofLongs(elections.get(domain).losers())
              + ":"
              + ShardProtocol.ofTags(domains.get(domain)));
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
    List<String> ids = pageIds();
    if (!ids.isEmpty()) {
      exactness.checkStage(memberReplies);
    }
    Map<String, GroupMembers> members = members();
    PageMerger page = new PageMerger(services, search.req, params, new ShownFields(search.req));
    for (String id : ids) {
      GroupMembers found = members.get(id);
      if (found != null) {
        page.add(id, found);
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
    DedupSectionWriter.write(
        search,
        criteria,
        elections.isEmpty() ? 0 : elections.get(0).records(),
        page,
        exactness.doubt());
  }
}
