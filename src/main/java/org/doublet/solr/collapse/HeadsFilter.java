package org.doublet.solr.collapse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Collector;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.params.SpellingParams;
import org.apache.solr.handler.component.ExpandComponent;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.search.DelegatingCollector;
import org.apache.solr.search.DocSetCollector;
import org.apache.solr.search.SolrIndexSearcher;

/**
 * Lets singles and heads pass. Except in the main search, what to hide is worked out in a pass of
 * its own, because Solr sometimes applies filters without the query, or inside a facet bucket.
 */
public final class HeadsFilter extends TrailingPostFilter {
  /** A facet that excludes this tag counts all matching records. */
  public static final String TAG = "dedup.heads";

  /** Solr's flags that keep a result out of the query result cache; the second is not public. */
  private static final int NO_RESULT_CACHE = SolrIndexSearcher.NO_CHECK_QCACHE | 0x10000000;

  /** Solr's flag against first making a set of a match-all's docs, and then sorting that. */
  private static final int ONE_PASS = 0x20000000;

  /** Says which docs to hide when the filters with some tags are excluded. */
  public interface Hiding {
    IntPredicate hidden(Set<String> excludedTags) throws IOException;

    /** A collector that works out what to hide from the main search itself, if it safely can. */
    default Optional<DelegatingCollector> inOnePass() {
      return Optional.empty();
    }
  }

  private final ResponseBuilder search;
  private final ExcludedTagTracker domains;
  private final Hiding hiding;
  private final Map<Set<String>, IntPredicate> hiddenByDomain = new HashMap<>();

  private HeadsFilter(ResponseBuilder search, ExcludedTagTracker domains, Hiding hiding) {
    super(Integer.MAX_VALUE - 1);
    this.search = search;
    this.domains = domains;
    this.hiding = hiding;
  }

  public static void install(ResponseBuilder search, ExcludedTagTracker domains, Hiding hiding) {
    List<Query> filters = new ArrayList<>(domains.filters(Set.of()));
    SolrParams params = search.req.getParams();
    // On a sorted index Solr would stop counting early, and call the count exact.
    drop(search, CommonParams.MIN_EXACT_COUNT);
    // A fraction is one of the smallest filter, and without a filter Solr ignores it.
    if (filters.isEmpty()
        && params.get(SpellingParams.SPELLCHECK_MAX_RESULTS_FOR_SUGGEST_FQ) == null
        && params.getFloat(SpellingParams.SPELLCHECK_MAX_RESULTS_FOR_SUGGEST, 0) % 1 != 0) {
      drop(search, SpellingParams.SPELLCHECK_MAX_RESULTS_FOR_SUGGEST);
    }
    List<Query> own = new ArrayList<>(domains.companions());
    own.add(new HeadsFilter(search, domains, hiding));
    own.forEach(filter -> ExcludedTagTracker.tag(search.req, TAG, filter));
    filters.addAll(own);
    search.setFilters(filters);
    // Labels change results without a commit, and a cached key would keep the request alive.
    search.setFieldFlags(search.getFieldFlags() | NO_RESULT_CACHE);
    if (!(search.getQuery() instanceof MatchAllDocsQuery)
        || search.getSortSpec().getSort() != null) {
      search.setFieldFlags(search.getFieldFlags() | ONE_PASS);
    }
  }

  private static void drop(ResponseBuilder search, String parameter) {
    if (search.req.getParams().get(parameter) != null) {
      ModifiableSolrParams params = new ModifiableSolrParams(search.req.getParams());
      params.remove(parameter);
      search.req.setParams(params);
    }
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
    // Solr's query component sets the source of term statistics just before it searches.
    boolean main =
        search.getResults() == null
            && search.req.getContext().containsKey(SolrIndexSearcher.STATS_SOURCE);
    return (main ? hiding.inOnePass() : Optional.<DelegatingCollector>empty())
        .orElseGet(() -> new Streaming(main));
  }

  private final class Streaming extends DelegatingCollector {
    private final boolean main;
    private IntPredicate hidden = doc -> false;

    Streaming(boolean main) {
      this.main = main;
    }

    @Override
    protected void doSetNextReader(LeafReaderContext leaf) throws IOException {
      if (main || servesSameQuery()) {
        hidden = hidden(domains.excludedAt(this));
      }
      super.doSetNextReader(leaf);
    }

    /**
     * Facets, stats and expand count or list parts of this search. The spellchecker tries other
     * queries behind the same filters, and this search's heads mean nothing to those.
     */
    private boolean servesSameQuery() {
      Collector last = this;
      while (last instanceof DelegatingCollector link) {
        last = link.getDelegate();
      }
      return last instanceof DocSetCollector
          || last.getClass().getNestHost() == ExpandComponent.class;
    }

    @Override
    public void collect(int doc) throws IOException {
      if (!hidden.test(docBase + doc)) {
        leafDelegate.collect(doc);
      }
    }
  }
}
