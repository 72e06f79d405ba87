package org.doublet.solr.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.search.DelegatingCollector;
import org.apache.solr.search.SolrIndexSearcher;

/**
 * Lets singles and heads pass. Except in the main search, what to hide is worked out in a pass of
 * its own, because Solr sometimes applies filters without the query, or inside a facet bucket.
 */
final class HeadsFilter extends TrailingPostFilter {
  /** Solr's flags that keep a result out of the query result cache; the second is not public. */
  private static final int NO_RESULT_CACHE = SolrIndexSearcher.NO_CHECK_QCACHE | 0x10000000;

  /** Solr's flag against first making a set of a match-all's docs, and then sorting that. */
  private static final int ONE_PASS = 0x20000000;

  /** Says which docs to hide when the filters with some tags are excluded. */
  interface Hiding {
    IntPredicate hidden(Set<String> excludedTags) throws IOException;

    /**
     * A collector that works out what to hide from the search that is starting, if it safely can.
     */
    default Optional<DelegatingCollector> inOnePass() {
      return Optional.empty();
    }
  }

  private final ExcludedTagTracker domains;
  private final Hiding hiding;
  private final Map<Set<String>, IntPredicate> hiddenByDomain = new HashMap<>();

  private HeadsFilter(ExcludedTagTracker domains, Hiding hiding) {
    super(Integer.MAX_VALUE - 1);
    this.domains = domains;
    this.hiding = hiding;
  }

  static void install(ResponseBuilder search, ExcludedTagTracker domains, Hiding hiding) {
    HeadsFilter filter = new HeadsFilter(domains, hiding);
    List<Query> filters = new ArrayList<>(SearchRequests.filters(search));
    filters.add(filter);
    filters.addAll(domains.companions());
    search.setFilters(filters);
    // Labels change results without a commit, and a cached key would keep the request alive.
    search.setFieldFlags(search.getFieldFlags() | NO_RESULT_CACHE | ONE_PASS);
  }

  private synchronized IntPredicate hidden(Set<String> excludedTags) throws IOException {
    IntPredicate hidden = hiddenByDomain.get(excludedTags);
    if (hidden == null) {
      hidden = hiding.hidden(excludedTags);
      hiddenByDomain.put(excludedTags, hidden);
    }
    return hidden;
  }

  @Override
  public DelegatingCollector getFilterCollector(IndexSearcher searcher) {
    return hiding.inOnePass().orElseGet(this::streaming);
  }

  private DelegatingCollector streaming() {
    return new DelegatingCollector() {
      private IntPredicate hidden = doc -> false;

      @Override
      protected void doSetNextReader(LeafReaderContext leaf) throws IOException {
        hidden = hidden(domains.excludedAt(this));
        super.doSetNextReader(leaf);
      }

      @Override
      public void collect(int doc) throws IOException {
        if (!hidden.test(docBase + doc)) {
          leafDelegate.collect(doc);
        }
      }
    };
  }
}
