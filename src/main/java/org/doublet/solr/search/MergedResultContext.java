package org.doublet.solr.search;

import java.util.Iterator;
import java.util.List;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.response.BasicResultContext;
import org.apache.solr.response.ResultContext;
import org.jspecify.annotations.Nullable;

/** Solr's page of results, with the merged values written into each as it is streamed out. */
final class MergedResultContext extends BasicResultContext {
  private final PageMerger page;
  private final List<@Nullable String> heads;

  /**
   * @param heads for each result, its id if it heads a group
   */
  MergedResultContext(ResultContext stock, PageMerger page, List<@Nullable String> heads) {
    super(
        stock.getDocList(),
        page.returnFields(stock.getReturnFields()),
        stock.getSearcher(),
        stock.getQuery(),
        stock.getRequest());
    this.page = page;
    this.heads = heads;
  }

  @Override
  public Iterator<SolrDocument> getProcessedDocuments() {
    Iterator<SolrDocument> stored = super.getProcessedDocuments();
    Iterator<@Nullable String> ids = heads.iterator();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return stored.hasNext();
      }

      @Override
      public SolrDocument next() {
        SolrDocument result = stored.next();
        page.fill(result, ids.next());
        return result;
      }
    };
  }
}
