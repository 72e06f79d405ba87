package org.doublet.solr.search;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.MoreLikeThisParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.MoreLikeThisHandler;
import org.apache.solr.handler.component.MoreLikeThisComponent;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.search.DocIterator;
import org.apache.solr.search.DocList;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.search.mlt.CloudMLTQParser;
import org.apache.solr.search.mlt.SimpleMLTQParser;
import org.doublet.group.Grouping;
import org.doublet.solr.collapse.SimilarHeadsFilter;
import org.doublet.solr.grouping.SearcherGroups;
import org.jspecify.annotations.Nullable;

/** Keeps duplicates, the record's own above all, out of what MoreLikeThis finds for a record. */
final class SimilarItems {
  private static final String SECTION = "moreLikeThis";

  private SimilarItems() {}

  /**
   * Filters a search by {@code {!mlt}ID}, or a shard's part of the search for one result's similar
   * items.
   */
  static void leaveOutSeedGroup(ResponseBuilder search, SearcherGroups groups) {
    QParser parser = search.getQparser();
    String seed =
        parser instanceof SimpleMLTQParser || parser instanceof CloudMLTQParser
            ? parser.getString()
            : search.req.getParams().get(MoreLikeThisComponent.DIST_DOC_ID);
    if (seed != null) {
      SearchRequests.addFilter(
          search, VersionsParser.allBut(VersionsParser.members(seed, groups.groups(), parser)));
    }
  }

  static boolean isAskedOfShard(ResponseBuilder search) {
    return search.req.getParams().get(MoreLikeThisComponent.DIST_DOC_ID) != null;
  }

  static boolean areListed(ResponseBuilder search) {
    return search.rsp.getValues().get(SECTION) != null;
  }

  /** The filter for the similar items of a record, or without an id for those of a text. */
  static Query filter(SearcherGroups groups, @Nullable String seed) {
    return new SimilarHeadsFilter(
        groups,
        seed == null
            ? Grouping.ALONE
            : groups.grouping().slotOf(seed, groups.groups().corpus().reader()));
  }

  /** Finds the similar items of each result again. Solr's component takes no filter. */
  @SuppressWarnings("unchecked") // What the component puts there.
  static void listAgain(ResponseBuilder search, SearcherGroups groups) throws IOException {
    NamedList<DocList> lists = (NamedList<DocList>) search.rsp.getValues().get(SECTION);
    SolrParams params = search.req.getParams();
    MoreLikeThisHandler.MoreLikeThisHelper finder =
        new MoreLikeThisHandler.MoreLikeThisHelper(params, search.req.getSearcher());
    int rows = params.getInt(MoreLikeThisParams.DOC_COUNT, MoreLikeThisParams.DEFAULT_DOC_COUNT);
    int flags = search.getFieldFlags() & SolrIndexSearcher.GET_SCORES;
    DocIterator results = search.getResults().docList.iterator();
    for (int i = 0; i < lists.size(); i++) {
      int doc = results.nextDoc();
      List<Query> filters = List.of(new SimilarHeadsFilter(groups, groups.slotOf(doc)));
      lists.setVal(i, finder.getMoreLikeThis(doc, 0, rows, filters, flags).docList);
    }
  }
}
