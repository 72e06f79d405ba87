package org.doublet.solr.facet;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.GroupParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.component.FacetComponent;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.search.DocSet;
import org.doublet.solr.collapse.ExcludedTagTracker;
import org.doublet.solr.collapse.MatchRecorder;
import org.doublet.solr.collapse.SearchCache;
import org.doublet.solr.grouping.SearcherGroups;
import org.jspecify.annotations.Nullable;

/** Counts a search's facets by group on one core or shard, after Solr's components have run. */
public final class CoreFacets {
  private final ResponseBuilder search;
  private final ExcludedTagTracker filters;
  private final BucketMaker maker;
  private final SearchCache cache;
  private final boolean classic;
  private final @Nullable Map<String, Object> json;
  private final @Nullable JsonGroupFacets reader;
  private final MatchRecorder recorder;

  private CoreFacets(
      ResponseBuilder search,
      ExcludedTagTracker filters,
      BucketMaker maker,
      SearchCache cache,
      @Nullable Map<String, Object> json,
      @Nullable JsonGroupFacets reader) {
    this.search = search;
    this.filters = filters;
    this.maker = maker;
    this.cache = cache;
    this.json = json;
    this.reader = reader;
    classic = hasClassicFacets(search);
    search.doFacets &= !classic;
    if (json != null) {
      FacetModuleRun.postpone(search);
    }
    recorder = MatchRecorder.install(search, filters);
  }

  /** Takes the facets of a prepared search away from Solr's components. Empty if it has none. */
  public static Optional<CoreFacets> ofCore(
      ResponseBuilder search,
      ExcludedTagTracker filters,
      SearcherGroups groups,
      SearchCache cache) {
    JsonGroupFacets json = JsonGroupFacets.of(search).orElse(null);
    return json == null && !hasClassicFacets(search)
        ? Optional.empty()
        : Optional.of(
            new CoreFacets(
                search,
                filters,
                new BucketMaker(groups, false, false),
                cache,
                json == null ? null : json.rewritten(),
                json));
  }

  /**
   * As {@link #ofCore}, for a shard's part of a search.
   *
   * @param json what {@link CoordinatorFacets#json} has sent along
   */
  public static Optional<CoreFacets> ofShard(
      ResponseBuilder search,
      ExcludedTagTracker filters,
      SearcherGroups groups,
      SearchCache cache,
      boolean byKey,
      @Nullable Map<String, Object> json) {
    return json == null && !hasClassicFacets(search)
        ? Optional.empty()
        : Optional.of(
            new CoreFacets(
                search, filters, new BucketMaker(groups, true, byKey), cache, json, null));
  }

  /** Facets by the groups of {@code group.field} stay with Solr. */
  static boolean hasClassicFacets(ResponseBuilder search) {
    return search.doFacets && !search.req.getParams().getBool(GroupParams.GROUP_FACET, false);
  }

  /** Adds the facets to the response. */
  public void count() throws IOException {
    DocSet matches = recorder.finish();
    if (classic) {
      search.doFacets = true;
      NamedList<Object> counts =
          new ClassicGroupFacets(search, new FacetDomains(search, filters, matches, cache), maker)
              .countAll();
      TallyLedger ledger = new TallyLedger();
      if (!search.req.getParams().getBool(ShardParams.IS_SHARD, false)
          && TermTallies.offer(search, ledger)) {
        ledger.settle(counts);
      }
      search.rsp.add(FacetComponent.FACET_COUNTS_KEY, counts);
    }
    if (json != null) {
      List<Query> own = search.getFilters();
      search.setFilters(recorder.filtersWith(matches));
      try {
        FacetModuleRun.install(search, json, maker).process(search);
      } finally {
        search.setFilters(own);
      }
    }
    if (reader != null) {
      reader.finish();
    }
  }
}
