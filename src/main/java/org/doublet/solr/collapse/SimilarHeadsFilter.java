package org.doublet.solr.collapse;

import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.util.FixedBitSet;
import org.apache.solr.search.DelegatingCollector;
import org.apache.solr.search.SolrIndexSearcher;
import org.doublet.group.Grouping;
import org.doublet.solr.compat.SolrCalls;
import org.doublet.solr.grouping.SearcherGroups;
import org.jspecify.annotations.Nullable;

/**
 * Collapses a list of similar items, which Solr makes without search components. The best match of
 * each group passes, but none of the seed's own.
 */
public final class SimilarHeadsFilter extends TrailingPostFilter {
  private final int seedGroup;
  private volatile @Nullable SearcherGroups groups;

  /**
   * Makes a filter for the current request.
   *
   * @param seedSlot {@link Grouping#ALONE} if the seed has no duplicates, or is a text
   */
  public SimilarHeadsFilter(SearcherGroups groups, int seedSlot) {
    super(Integer.MAX_VALUE - 1);
    this.groups = groups;
    seedGroup = seedSlot == Grouping.ALONE ? Grouping.ALONE : groups.grouping().groupAt(seedSlot);
    // Solr's result cache keeps the filter as a key that never matches again, and may warm it.
    SolrCalls.closeAfterResponse(() -> this.groups = null);
  }

  @Override
  public DelegatingCollector getFilterCollector(IndexSearcher searcher) {
    SearcherGroups known = groups;
    if (known == null) {
      return new DelegatingCollector();
    }
    SolrIndexSearcher solr = (SolrIndexSearcher) searcher;
    HeadOrder byScore = HeadOrder.of(null, solr.getSchema().getUniqueKeyField());
    return new BufferingCollapseCollector(
        true,
        hits -> {
          FixedBitSet hidden =
              new HeadPicker(GroupedMatches.among(hits, known), byScore, solr).hidden(1);
          return doc -> hidden.get(doc) || isWithSeed(known, doc);
        });
  }

  private boolean isWithSeed(SearcherGroups known, int doc) {
    int slot = known.slotOf(doc);
    return slot != Grouping.ALONE && known.grouping().groupAt(slot) == seedGroup;
  }
}
