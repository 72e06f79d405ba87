package org.doublet.solr.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.response.ResultContext;
import org.apache.solr.search.DelegatingCollector;
import org.apache.solr.search.SolrIndexSearcher;
import org.doublet.group.Grouping;
import org.doublet.solr.grouping.GroupingCriteria;
import org.doublet.solr.grouping.GroupsSnapshot;
import org.doublet.solr.grouping.SearcherGroups;
import org.jspecify.annotations.Nullable;

/** A search that one core answers alone. */
final class SingleCoreSearch implements SearchRole, HeadsFilter.Hiding {
  private final SearchServices services;
  private final ResponseBuilder search;
  private final DedupParams params;
  private final GroupingCriteria criteria;
  private final SearcherGroups groups;
  private final ExcludedTagTracker domains;
  private final HeadOrder order;
  private long records;
  private boolean mainSearchRan;

  SingleCoreSearch(SearchServices services, ResponseBuilder search, DedupParams params)
      throws IOException {
    this.services = services;
    this.search = search;
    this.params = params;
    criteria = services.groups().criteria(search.req.getParams());
    groups = services.groups().forSearch(search.req, criteria);
    domains = new ExcludedTagTracker(search);
    order = new HeadOrder(params.head(), search.req.getSearcher());
  }

  SingleCoreSearch collapse() {
    HeadsFilter.install(search, domains, this);
    return this;
  }

  @Override
  public IntPredicate hidden(Set<String> excludedTags) throws IOException {
    HeadPicker heads =
        HeadPicker.pick(
            search.req.getSearcher(),
            domains.query(excludedTags),
            domains.filters(excludedTags),
            groups,
            order);
    if (excludedTags.isEmpty()) {
      records = heads.matches().records();
    }
    return heads.hidden();
  }

  @Override
  public Optional<DelegatingCollector> inOnePass() {
    // Solr's query component sets the source of term statistics just before it searches.
    if (mainSearchRan || !search.req.getContext().containsKey(SolrIndexSearcher.STATS_SOURCE)) {
      return Optional.empty();
    }
    mainSearchRan = true;
    SolrParams request = search.req.getParams();
    // A search that can be stopped early must hand its matches on as they come.
    if (search.getQuery() instanceof MatchAllDocsQuery
        || request.get(CommonParams.TIME_ALLOWED) != null
        || request.getBool(CommonParams.IS_QUERY_CANCELLABLE, false)) {
      return Optional.empty();
    }
    return Optional.of(
        new BufferingCollapseCollector(
            order.needsScores(),
            hits -> {
              records = hits.size();
              GroupedMatches matches = GroupedMatches.among(hits, groups);
              return new HeadPicker(matches, groups.grouping(), order, search.req.getSearcher())
                  .hidden();
            }));
  }

  @Override
  public void process() throws IOException {
    ShownFields shown = new ShownFields(search.req);
    PageMerger page = new PageMerger(services, search.req, params, shown);
    if (search.rsp.getResponse() instanceof ResultContext results) {
      List<Integer> slots = new ArrayList<>();
      results.getDocList().iterator().forEachRemaining(doc -> slots.add(groups.slotOf(doc)));
      Map<String, GroupMembers> members =
          new MemberReader(search.req, groups, params, shown)
              .read(
                  slots.stream().filter(slot -> slot != Grouping.ALONE).toList(),
                  domains.filters(Set.of()));
      members.forEach(page::add);
      Iterator<String> ids = members.keySet().iterator();
      List<@Nullable String> heads = new ArrayList<>();
      slots.forEach(
          slot -> heads.add(slot == Grouping.ALONE || !ids.hasNext() ? null : ids.next()));
      NamedList<Object> response = search.rsp.getValues();
      response.setVal(
          response.indexOf("response", 0), new MergedResultContext(results, page, heads));
    }
    DedupSectionWriter.write(search, criteria, records, page, doubt());
  }

  private @Nullable String doubt() {
    if (groups.groups().stamp()
        == GroupsSnapshot.stampOf(groups.own().census().digest(), criteria)) {
      return null;
    }
    return search.req.getCoreContainer().isZooKeeperAware()
        ? DedupSectionWriter.PART
        : DedupSectionWriter.UNSETTLED;
  }
}
