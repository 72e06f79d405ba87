package org.doublet.solr.collapse;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.util.FixedBitSet;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.search.DelegatingCollector;
import org.apache.solr.search.stats.StatsCache;
import org.doublet.solr.grouping.SearcherGroups;

/** Picks the heads among one searcher's matches, for each set of filters that a request uses. */
public final class LocalHeads implements HeadsFilter.Hiding {
  private record Picked(FixedBitSet hidden, long records) {}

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
    SearchCache.Place place = place("hidden", excludedTags);
    Picked picked = place.get(Picked.class);
    if (picked == null) {
      picked = pick(matches(excludedTags), place);
    }
    if (excludedTags.isEmpty()) {
      records = picked.records;
    }
    return picked.hidden::get;
  }

  @Override
  public Optional<DelegatingCollector> inOnePass() {
    SolrParams request = search.req.getParams();
    SearchCache.Place place = place("hidden", Set.of());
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
              return pick(GroupedMatches.among(hits, groups), place).hidden::get;
            }));
  }

  /** This shard's part of a {@link HeadElection}. */
  public byte[] forElection(Set<String> excludedTags, boolean byKey) throws IOException {
    SearchCache.Place place = place(byKey ? "heads by key" : "heads", excludedTags);
    byte[] heads = place.get(byte[].class);
    if (heads == null) {
      GroupedMatches matches = matches(excludedTags);
      heads =
          ShardHeads.write(
              new HeadPicker(matches, order, search.req.getSearcher()), minSize, byKey);
      place.offer(heads, heads.length, matches.records());
    }
    return heads;
  }

  private GroupedMatches matches(Set<String> excludedTags) throws IOException {
    return GroupedMatches.of(
        search.req.getSearcher(),
        domains.query(excludedTags),
        domains.filters(excludedTags),
        groups,
        order.needsScores());
  }

  private Picked pick(GroupedMatches matches, SearchCache.Place place) throws IOException {
    FixedBitSet hidden = new HeadPicker(matches, order, search.req.getSearcher()).hidden(minSize);
    Picked picked = new Picked(hidden, matches.records());
    place.offer(picked, hidden.ramBytesUsed(), matches.records());
    return picked;
  }

  private SearchCache.Place place(String what, Set<String> excludedTags) {
    // Scores on a shard also depend on what the other shards hold.
    SolrParams request = search.req.getParams();
    String statistics =
        request.get(StatsCache.TERM_STATS_KEY, "") + request.get(StatsCache.COL_STATS_KEY, "");
    return cache.place(
        search.req,
        domains.query(excludedTags),
        domains.filters(excludedTags),
        groups.groups().stamp(),
        List.of(what, order, minSize, statistics));
  }
}
