package org.doublet.solr.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.Utils;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.ShardRequest;
import org.doublet.group.Corpus;
import org.doublet.group.Grouping;
import org.doublet.solr.collapse.ElectionResult;
import org.doublet.solr.collapse.ExcludedTagTracker;
import org.doublet.solr.collapse.HeadsFilter;
import org.doublet.solr.collapse.HeapSize;
import org.doublet.solr.collapse.LocalHeads;
import org.doublet.solr.facet.CoreFacets;
import org.doublet.solr.grouping.SearcherGroups;
import org.jspecify.annotations.Nullable;

/** A shard's answer to one of the requests of a {@link DistributedSearch}. */
final class ShardSearch implements SearchRole {
  private final SearchServices services;
  private final ResponseBuilder search;
  private final SolrParams request;
  private final DedupParams params;
  private final SearcherGroups groups;
  private final ExcludedTagTracker domains;
  private final LocalHeads heads;
  private final boolean byKey;
  private final Map<String, Object> reply = new ConcurrentHashMap<>();
  private @Nullable CoreFacets facets;

  ShardSearch(SearchServices services, ResponseBuilder search) throws IOException {
    this.services = services;
    this.search = search;
    request = search.req.getParams();
    params = DedupParams.of(search);
    byKey = request.get(ShardProtocol.BY_KEY) != null;
    groups = services.groups().forSearch(search.req, services.groups().criteria(request));
    SimilarItems.leaveOutSeedGroup(search, groups);
    domains = new ExcludedTagTracker(search);
    heads =
        new LocalHeads(
            search,
            domains,
            groups,
            RequestedHeadOrder.of(search, services.profile()),
            params.minSize(),
            services.cache());
    if (request.get(ShardProtocol.HIDE) != null) {
      hideLosers();
    } else if ((request.getInt(ShardParams.SHARDS_PURPOSE, 0) & ShardRequest.PURPOSE_PRIVATE)
        != 0) {
      // Solr's own components cannot be skipped, so they get nothing to do.
      search.setQuery(new MatchNoDocsQuery());
      search.setFilters(null);
    }
  }

  private void hideLosers() throws IOException {
    byte[] election = services.parcels().receive(request.get(ShardProtocol.HIDE));
    HeadsFilter.install(
        search,
        domains,
        excluded -> {
          Optional<IntPredicate> hidden =
              ElectionResult.hidden(
                  election, tags -> domains.known(tags).equals(excluded), groups, params.minSize());
          if (hidden.isPresent()) {
            return hidden.get();
          }
          reply.put(ShardProtocol.GUESSED, true);
          return heads.hidden(excluded);
        });
    if (params.anyFacets()) {
      @SuppressWarnings("unchecked") // The coordinator wrote it from such a map.
      Map<String, Object> json =
          request.get(ShardProtocol.FACETS) == null
              ? null
              : (Map<String, Object>) parcel(ShardProtocol.FACETS);
      facets =
          CoreFacets.ofShard(search, domains, groups, services.cache(), byKey, json).orElse(null);
    }
  }

  private Object parcel(String parameter) throws IOException {
    return Utils.fromJSON(services.parcels().receive(request.get(parameter)));
  }

  @Override
  public void process() throws IOException {
    if (facets != null) {
      facets.count();
    }
    reply.put(ShardProtocol.DIGEST, groups.own().census().digest());
    reply.put(ShardProtocol.STAMP, groups.groups().stamp());
    if (request.get(ShardProtocol.HEADS) != null) {
      List<byte[]> byDomain = new ArrayList<>();
      for (String tags : request.getParams(ShardProtocol.HEADS)) {
        byDomain.add(heads.forElection(domains.known(ShardProtocol.toTags(tags)), byKey));
      }
      reply.put(ShardProtocol.HEADS, byDomain);
    } else if (request.get(ShardProtocol.MEMBERS) != null) {
      List<?> ids = (List<?>) parcel(ShardProtocol.MEMBERS);
      reply.put(ShardProtocol.MEMBERS, members(ids));
      reply.put(
          ShardProtocol.RETRACTED,
          new RetractionReader(groups.own()).retractedAmong(ids, search.req.getSearcher()));
    }
    MixedReleases.sign(reply);
    search.rsp.add(ShardProtocol.REPLY, reply);
  }

  private Map<String, Object> members(List<?> ids) throws IOException {
    Corpus.Reader records = groups.groups().corpus().reader();
    List<Integer> slots =
        ids.stream()
            .map(id -> groups.grouping().slotOf(id.toString(), records))
            .filter(slot -> slot != Grouping.ALONE)
            .toList();
    MemberReader reader =
        new MemberReader(services, search, groups, params, slots, domains.filters(Set.of()));
    long room =
        Math.min(ShardProtocol.room(1), request.getLong(ShardProtocol.ROOM, Long.MAX_VALUE));
    long bytes = 0;
    Map<String, Object> members = new HashMap<>();
    for (int slot : slots) {
      List<Object> wire = reader.read(slot).toWire();
      bytes += HeapSize.of(wire);
      if (bytes > room) {
        throw SearchRequests.bad(
            "The members of this page's groups take more than "
                + (room >> 20)
                + " MB on one shard, which is its share of a quarter of the heap. Ask for fewer rows, or for"
                + " fewer fields in fl, dedup.merge.fl or dedup.versions");
      }
      members.put(reader.id(slot), wire);
    }
    return members;
  }
}
