package org.doublet.solr.search;

import com.carrotsearch.hppc.LongHashSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import org.apache.commons.lang3.StringUtils;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.search.SolrIndexSearcher;
import org.doublet.group.Corpus;
import org.doublet.group.Grouping;
import org.doublet.profile.Profile;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.grouping.SearcherGroups;

/** A shard's answer to one of the requests of a {@link DistributedSearch}. */
final class ShardSearch implements SearchRole {
  private final Profile profile;
  private final GroupService source;
  private final ResponseBuilder search;
  private final SolrParams request;
  private final ExcludedTagTracker domains;
  private final Map<String, Object> reply = new ConcurrentHashMap<>();

  private ShardSearch(Profile profile, GroupService source, ResponseBuilder search) {
    this.profile = profile;
    this.source = source;
    this.search = search;
    request = search.req.getParams();
    domains = new ExcludedTagTracker(search);
  }

  static Optional<SearchRole> start(Profile profile, GroupService source, ResponseBuilder search) {
    SolrParams request = search.req.getParams();
    if (!ShardProtocol.isIn(request)) {
      return Optional.empty();
    }
    ShardSearch shard = new ShardSearch(profile, source, search);
    if (request.get(ShardProtocol.HIDE) != null) {
      HeadsFilter.install(search, shard.domains, shard::hidden);
    } else if ((request.getInt(ShardParams.SHARDS_PURPOSE, 0) & ShardRequest.PURPOSE_PRIVATE)
        != 0) {
      // Solr's own components cannot be skipped, so they get nothing to do.
      search.setQuery(new MatchNoDocsQuery());
      search.setFilters(null);
    }
    return Optional.of(shard);
  }

  private IntPredicate hidden(Set<String> excludedTags) {
    String[] instructions = request.getParams(ShardProtocol.HIDE);
    String chosen =
        Arrays.stream(instructions)
            .filter(
                each ->
                    domains
                        .known(ShardProtocol.toTags(StringUtils.substringAfter(each, ':')))
                        .equals(excludedTags))
            .findFirst()
            .orElse(null);
    if (chosen == null) {
      reply.put(ShardProtocol.GUESSED, true);
      chosen = instructions[0];
    }
    LongHashSet losers =
        LongHashSet.from(ShardProtocol.toLongs(StringUtils.substringBefore(chosen, ':')));
    long[] fingerprints = source.ownRecords(search.req.getSearcher()).fingerprints();
    return doc -> losers.contains(fingerprints[doc]);
  }

  @Override
  public void process() throws IOException {
    reply.put(ShardProtocol.DIGEST, source.ownRecords(search.req.getSearcher()).census().digest());
    if (request.get(ShardProtocol.HEADS) != null || request.get(ShardProtocol.MEMBERS) != null) {
      DedupParams params = DedupParams.of(search, profile);
      SearcherGroups groups = source.forSearch(search.req, source.criteria(request));
      reply.put(ShardProtocol.STAMP, groups.groups().stamp());
      if (request.get(ShardProtocol.HEADS) != null) {
        reply.put(ShardProtocol.HEADS, heads(groups, params));
      } else {
        reply.put(ShardProtocol.MEMBERS, members(groups, params));
      }
    }
    search.rsp.add(ShardProtocol.REPLY, reply);
  }

  private List<Object> heads(SearcherGroups groups, DedupParams params) throws IOException {
    SolrIndexSearcher searcher = search.req.getSearcher();
    HeadOrder order = new HeadOrder(params.head(), searcher);
    List<Object> byDomain = new ArrayList<>();
    for (String tags : request.getParams(ShardProtocol.HEADS)) {
      Set<String> excluded = domains.known(ShardProtocol.toTags(tags));
      byDomain.add(
          ShardHeads.toWire(
              HeadPicker.pick(
                  searcher, domains.query(excluded), domains.filters(excluded), groups, order),
              groups));
    }
    return byDomain;
  }

  private Map<String, Object> members(SearcherGroups groups, DedupParams params)
      throws IOException {
    Corpus.Reader records = groups.groups().corpus().reader();
    List<Integer> slots =
        Arrays.stream(request.getParams(ShardProtocol.MEMBERS))
            .map(id -> groups.grouping().slotOf(ShardProtocol.toId(id), records))
            .filter(slot -> slot != Grouping.ALONE)
            .toList();
    Map<String, Object> members = new HashMap<>();
    new MemberReader(search.req, groups, params, new ShownFields(search.req))
        .read(slots, domains.filters(Set.of()))
        .forEach((head, found) -> members.put(head, found.toWire()));
    return members;
  }
}
