package org.doublet.solr.facet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Query;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.search.DocSet;
import org.doublet.solr.collapse.ExcludedTagTracker;
import org.doublet.solr.collapse.SearchCache;
import org.doublet.solr.node.SearchLimits;

/**
 * The sets of records that one request's classic facets count, and the cached counts of each. With
 * {@code facet.threads}, several threads ask at once.
 */
final class FacetDomains {
  private record Counted(List<Bucket> buckets) {}

  private final ResponseBuilder search;
  private final ExcludedTagTracker filters;
  private final DocSet matches;
  private final SearchCache cache;
  private final Map<Set<String>, DocSet> byTags = new ConcurrentHashMap<>();
  private final Map<Set<String>, FacetDomain> laidOut = new ConcurrentHashMap<>();

  FacetDomains(
      ResponseBuilder search, ExcludedTagTracker filters, DocSet matches, SearchCache cache) {
    this.search = search;
    this.filters = filters;
    this.matches = matches;
    this.cache = cache;
    byTags.put(Set.of(), matches);
  }

  DocSet matches() {
    return matches;
  }

  /** The records that match without the filters that have some tags. */
  DocSet without(List<String> tags) throws IOException {
    Set<String> excluded = filters.known(tags);
    DocSet docs = byTags.get(excluded);
    if (docs == null) {
      List<Query> left = new ArrayList<>(filters.filters(excluded));
      left.add(0, filters.query(excluded));
      docs = search.req.getSearcher().getDocSet(left);
      byTags.put(excluded, docs);
    }
    return docs;
  }

  /**
   * @param docs one of these sets, or a part of one in a pivot
   */
  List<Bucket> count(DocSet docs, FieldValues values, TermOptions options, BucketMaker maker)
      throws IOException {
    List<LeafReaderContext> leaves = search.req.getSearcher().getIndexReader().leaves();
    Set<String> excluded =
        byTags.keySet().stream()
            .filter(tags -> docs.equals(byTags.get(tags)))
            .findAny()
            .orElse(null);
    if (excluded == null) {
      return TermCounter.count(leaves, new FacetDomain(docs, maker), values, options, maker);
    }
    SearchCache.Place place =
        cache.place(
            search.req,
            filters.query(excluded),
            filters.filters(excluded),
            maker.groups().groups().stamp(),
            List.of(options, maker.style()));
    Counted counted = place.get(Counted.class);
    if (counted == null) {
      FacetDomain domain = laidOut.computeIfAbsent(excluded, any -> new FacetDomain(docs, maker));
      counted = new Counted(TermCounter.count(leaves, domain, values, options, maker));
      if (!SearchLimits.wereHit(search.rsp)) {
        place.offer(counted, counted.buckets.stream().mapToLong(Bucket::bytes).sum(), docs.size());
      }
    }
    return counted.buckets;
  }
}
