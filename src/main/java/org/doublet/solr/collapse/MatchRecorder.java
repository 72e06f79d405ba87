package org.doublet.solr.collapse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.FixedBitSet;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.search.BitDocSet;
import org.apache.solr.search.DelegatingCollector;
import org.apache.solr.search.DocSet;
import org.apache.solr.search.ExtendedQuery;
import org.apache.solr.search.WrappedQuery;
import org.jspecify.annotations.Nullable;

/**
 * Notes every record that the main search finds, before the heads are picked. Searching again would
 * cost as much again, and a filter such as {@code {!collapse}} would pass other records without the
 * scores.
 */
public final class MatchRecorder extends TrailingPostFilter {
  /** A JSON facet that excludes this tag, and {@link HeadsFilter#TAG}, counts the noted records. */
  public static final String TAG = "dedup.search";

  private final ResponseBuilder search;
  private final ExcludedTagTracker domains;
  private @Nullable FixedBitSet noted;

  private MatchRecorder(ResponseBuilder search, ExcludedTagTracker domains) {
    super(Integer.MAX_VALUE - 2);
    this.search = search;
    this.domains = domains;
  }

  /** Call after {@link HeadsFilter#install}. */
  public static MatchRecorder install(ResponseBuilder search, ExcludedTagTracker domains) {
    MatchRecorder recorder = new MatchRecorder(search, domains);
    // Cached filters alone are quicker to intersect.
    if (!(search.getQuery() instanceof MatchAllDocsQuery)
        || domains.filters(Set.of()).stream().anyMatch(ExtendedQuery.class::isInstance)) {
      List<Query> filters = new ArrayList<>(search.getFilters());
      filters.add(recorder);
      search.setFilters(filters);
    }
    return recorder;
  }

  @Override
  public DelegatingCollector getFilterCollector(IndexSearcher searcher) {
    if (search.getResults() != null) {
      return new DelegatingCollector();
    }
    FixedBitSet bits = new FixedBitSet(searcher.getIndexReader().maxDoc());
    noted = bits;
    return new DelegatingCollector() {
      @Override
      public void collect(int doc) throws IOException {
        bits.set(docBase + doc);
        leafDelegate.collect(doc);
      }
    };
  }

  /** Leaves the search, and returns what it has found. */
  public DocSet finish() throws IOException {
    List<Query> filters = new ArrayList<>(search.getFilters());
    filters.remove(this);
    search.setFilters(filters);
    if (noted != null) {
      return new BitDocSet(noted);
    }
    List<Query> all = new ArrayList<>(domains.filters(Set.of()));
    all.add(domains.query(Set.of()));
    return search.req.getSearcher().getDocSet(all);
  }

  /**
   * The search's filters, and one more for its matches. That alone is left under {@link #TAG}, and
   * it goes with any tag of the request's own.
   */
  public List<Query> filtersWith(DocSet matches) {
    WrappedQuery filter = new WrappedQuery(matches.makeQuery());
    filter.setCache(false);
    for (Object tag :
        List.copyOf(
            ((Map<?, ?>) search.req.getContext().getOrDefault("tags", Map.of())).keySet())) {
      if (!tag.equals(HeadsFilter.TAG)) {
        ExcludedTagTracker.tag(search.req, tag.toString(), filter);
      }
    }
    ExcludedTagTracker.tag(search.req, TAG, domains.query(Set.of()));
    domains.filters(Set.of()).forEach(own -> ExcludedTagTracker.tag(search.req, TAG, own));
    List<Query> filters = new ArrayList<>(search.getFilters());
    filters.add(filter);
    return filters;
  }
}
