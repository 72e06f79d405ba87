package org.doublet.solr.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.response.ResultContext;
import org.apache.solr.search.SolrIndexSearcher;
import org.doublet.group.Grouping;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.index.Criteria;
import org.doublet.solr.index.IndexGroups;
import org.jspecify.annotations.Nullable;

/** A search that one core answers alone. */
final class CoreSearch implements Search {
  private final Doublet doublet;
  private final ResponseBuilder search;
  private final DedupParams params;
  private final Criteria criteria;
  private final SearcherGroups groups;
  private final Domains domains;
  private long records;

  CoreSearch(Doublet doublet, GroupsForSearch source, ResponseBuilder search, DedupParams params) {
    this.doublet = doublet;
    this.search = search;
    this.params = params;
    criteria = source.criteria(search.req);
    groups = source.open(search.req, criteria);
    domains = new Domains(search);
  }

  CoreSearch collapse() {
    HeadsFilter.install(search, domains, this::hidden);
    return this;
  }

  private IntPredicate hidden(Set<String> excludedTags) throws IOException {
    SolrIndexSearcher searcher = search.req.getSearcher();
    HeadOrder order = new HeadOrder(params.head(), searcher);
    Heads heads =
        Heads.pick(
            searcher, domains.query(excludedTags), domains.filters(excludedTags), groups, order);
    if (excludedTags.isEmpty()) {
      records = heads.matches().records();
    }
    return heads.hidden();
  }

  @Override
  public void process() throws IOException {
    ShownFields shown = new ShownFields(search.req);
    MergedPage page = new MergedPage(doublet, search.req, params, shown);
    if (search.rsp.getResponse() instanceof ResultContext results) {
      List<Integer> slots = new ArrayList<>();
      results.getDocList().iterator().forEachRemaining(doc -> slots.add(groups.slotOf(doc)));
      Map<String, Members> members =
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
      response.setVal(response.indexOf("response", 0), new MergedResults(results, page, heads));
    }
    Summary.write(search, criteria, records, page, doubt());
  }

  private @Nullable String doubt() {
    if (groups.groups().stamp() == IndexGroups.stampOf(groups.own().census().digest(), criteria)) {
      return null;
    }
    return search.req.getCoreContainer().isZooKeeperAware() ? Summary.PART : Summary.UNSETTLED;
  }
}
