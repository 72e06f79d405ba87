package org.doublet.solr.search;

import java.lang.ref.SoftReference;
import java.util.Optional;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.request.SolrQueryRequest;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.grouping.GroupSource;
import org.doublet.solr.grouping.GroupingCriteria;
import org.doublet.solr.grouping.GroupsSnapshot;
import org.doublet.solr.grouping.IndexCorpus;
import org.doublet.solr.grouping.SearcherGroups;
import org.doublet.solr.node.RequestEnd;

/** Gets a request the groups it should use, within its time, and keeps them open until it ends. */
final class GroupsForSearch {
  private final GroupService service;
  private volatile SoftReference<SearcherGroups> last = new SoftReference<>(null);

  GroupsForSearch(GroupService service) {
    this.service = service;
  }

  GroupingCriteria criteria(SolrQueryRequest request) {
    return service.criteria(request.getParams());
  }

  IndexCorpus ownRecords(SolrQueryRequest request) {
    return service.source().ownRecords(request.getSearcher());
  }

  /**
   * The groups asked for, or else the last computed, or else none. Compare stamps to know which.
   */
  SearcherGroups open(SolrQueryRequest request, GroupingCriteria criteria) {
    GroupSource source = service.source();
    IndexCorpus own = ownRecords(request);
    Optional<GroupsSnapshot> held =
        source
            .forSearch(
                request.getSearcher(), criteria, service.isTrial(criteria), waitMillis(request))
            .or(source.keeper()::latest);
    if (held.isEmpty()) {
      return new SearcherGroups(GroupsSnapshot.none(own, criteria), own);
    }
    GroupsSnapshot groups = held.get();
    RequestEnd.close(groups);
    if (groups.corpus() == own) {
      return new SearcherGroups(groups, own);
    }
    SearcherGroups known = last.get();
    if (known == null || known.grouping() != groups.grouping() || known.own() != own) {
      known = new SearcherGroups(groups, own);
      last = new SoftReference<>(known);
    }
    return known;
  }

  /** Under timeAllowed, half the time is left for the search itself. */
  private long waitMillis(SolrQueryRequest request) {
    long allowed = request.getParams().getLong(CommonParams.TIME_ALLOWED, -1L);
    return allowed > 0 ? Math.min(allowed / 2, service.maxWaitMillis()) : service.maxWaitMillis();
  }
}
