package org.doublet.solr.collapse;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.FixedBitSet;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.DelegatingCollector;
import org.apache.solr.search.stats.StatsCache;
import org.doublet.solr.grouping.SearcherGroups;

/** Picks the heads among one searcher's matches, for each set of filters that a request uses. */
public final class LocalHeads implements HeadsFilter.Hiding {
  private record Picked(FixedBitSet hidden, long records) {}

  /** All that the heads of one set of records depend on, but for the searcher and its groups. */
  private record Contest(
      Query query, List<Query> filters, HeadOrder order, int minSize, SearchCache cache)
      implements SearchCache.Warmer {
    @Override
    public void warm(SolrQueryRequest request) throws IOException {
      SearcherGroups groups = cache.groupsFor(request);
      pick(request, matches(request, groups), place(HIDDEN, request, groups));
    }

    GroupedMatches matches(SolrQueryRequest request, SearcherGroups groups) throws IOException {
      return GroupedMatches.of(request.getSearcher(), query, filters, groups, order.needsScores());
    }

    Picked pick(SolrQueryRequest request, GroupedMatches matches, SearchCache.Place place)
        throws IOException {
      FixedBitSet hidden = new HeadPicker(matches, order, request.getSearcher()).hidden(minSize);
      Picked picked = new Picked(hidden, matches.records());
      ModifiableSolrParams criteria = new ModifiableSolrParams();
      for (String name : List.of("dedup.level", "dedup.threshold")) {
        criteria.set(name, request.getParams().getParams(name));
      }
      place.offer(picked, hidden.ramBytesUsed(), matches.records(), this, criteria);
      return picked;
    }

    SearchCache.Place place(String what, SolrQueryRequest request, SearcherGroups groups) {
      // Scores on a shard also depend on what the other shards hold.
      SolrParams params = request.getParams();
      String statistics =
          params.get(StatsCache.TERM_STATS_KEY, "") + params.get(StatsCache.COL_STATS_KEY, "");
      return cache.place(
          request,
          query,
          filters,
          groups.groups().stamp(),
          List.of(what, order, minSize, statistics));
    }
  }

  private static final String HIDDEN = "hidden";

  private final ResponseBuilder search;
  private final ExcludedTagTracker domains;
  private final SearcherGroups groups;
  private final HeadOrder order;
  private final int minSize;
  private final SearchCache cache;
  private long records;

  /**
   * @param minSize groups with fewer matching members are hidden whole
   */
  public LocalHeads(
      ResponseBuilder search,
      ExcludedTagTracker domains,
      SearcherGroups groups,
      HeadOrder order,
      int minSize,
      SearchCache cache) {
    this.search = search;
    this.domains = domains;
    this.groups = groups;
    this.order = order;
    this.minSize = minSize;
    this.cache = cache;
  }

  /** How many records the main search matched. */
  public long records() {
    return records;
  }

  @Override
  public IntPredicate hidden(Set<String> excludedTags) throws IOException {
    Contest contest = contest(excludedTags);
    SearchCache.Place place = contest.place(HIDDEN, search.req, groups);
    Picked picked = place.get(Picked.class);
    if (picked == null) {
      picked = contest.pick(search.req, contest.matches(search.req, groups), place);
    }
    if (excludedTags.isEmpty()) {
      records = picked.records;
    }
    return picked.hidden::get;
  }

  @Override
  public Optional<DelegatingCollector> inOnePass() {
    SolrParams request = search.req.getParams();
    Contest contest = contest(Set.of());
    SearchCache.Place place = contest.place(HIDDEN, search.req, groups);
    // A search that can be stopped early must hand its matches on as they come.
    if (search.getQuery() instanceof MatchAllDocsQuery
        || request.get(CommonParams.TIME_ALLOWED) != null
        || request.get("cpuAllowed") != null
        || request.get("memAllowed") != null
        || request.getBool(CommonParams.IS_QUERY_CANCELLABLE, false)
        || place.get(Picked.class) != null) {
      return Optional.empty();
    }
    return Optional.of(
        new BufferingCollapseCollector(
            order.needsScores(),
            hits -> {
              records = hits.size();
              return contest.pick(search.req, GroupedMatches.among(hits, groups), place).hidden
                  ::get;
            }));
  }

  /** This shard's part of a {@link HeadElection}. */
  public byte[] forElection(Set<String> excludedTags, boolean byKey) throws IOException {
    Contest contest = contest(excludedTags);
    SearchCache.Place place = contest.place(byKey ? "heads by key" : "heads", search.req, groups);
    byte[] heads = place.get(byte[].class);
    if (heads == null) {
      GroupedMatches matches = contest.matches(search.req, groups);
      heads =
          ShardHeads.write(
              new HeadPicker(matches, order, search.req.getSearcher()), minSize, byKey);
      place.offer(heads, heads.length, matches.records());
    }
    return heads;
  }

  private Contest contest(Set<String> excludedTags) {
    return new Contest(
        domains.query(excludedTags), domains.filters(excludedTags), order, minSize, cache);
  }
}
