package org.doublet.solr.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.response.ResultContext;
import org.apache.solr.search.DocIterator;
import org.doublet.group.Grouping;
import org.doublet.solr.collapse.ExcludedTagTracker;
import org.doublet.solr.collapse.HeadsFilter;
import org.doublet.solr.collapse.LocalHeads;
import org.doublet.solr.facet.CoreFacets;
import org.doublet.solr.grouping.GroupingCriteria;
import org.doublet.solr.grouping.GroupsSnapshot;
import org.doublet.solr.grouping.SearcherGroups;
import org.jspecify.annotations.Nullable;

/** A search that one core answers alone. */
final class SingleCoreSearch implements SearchRole {
  private final SearchServices services;
  private final ResponseBuilder search;
  private final DedupParams params;
  private final GroupingCriteria criteria;
  private final SearcherGroups groups;
  private final ExcludedTagTracker domains;
  private final LocalHeads heads;
  private final @Nullable CoreFacets facets;

  /** Adds the filter that hides all but the heads to Solr's own search. */
  SingleCoreSearch(
      SearchServices services,
      ResponseBuilder search,
      DedupParams params,
      GroupingCriteria criteria)
      throws IOException {
    this.services = services;
    this.search = search;
    this.params = params;
    this.criteria = criteria;
    groups = services.groups().forSearch(search.req, criteria);
    SimilarItems.leaveOutSeedGroup(search, groups);
    domains = new ExcludedTagTracker(search);
    heads =
        new LocalHeads(
            search,
            domains,
            groups,
            RequestedHeadOrder.of(search, services.profile()),
            params.minSize(),
            services.cache());
    HeadsFilter.install(search, domains, heads);
    facets =
        params.anyFacets()
            ? CoreFacets.ofCore(search, domains, groups, services.cache()).orElse(null)
            : null;
  }

  @Override
  public void process() throws IOException {
    if (facets != null) {
      facets.count();
    }
    PageMerger page = new PageMerger(services, search.req, params, new ShownFields(search.req));
    if (search.rsp.getResponse() instanceof ResultContext results) {
      List<Integer> slots = new ArrayList<>();
      results.getDocList().iterator().forEachRemaining(doc -> slots.add(groups.slotOf(doc)));
      MemberReader members =
          new MemberReader(
              services,
              search,
              groups,
              params,
              slots.stream().filter(slot -> slot != Grouping.ALONE).toList(),
              domains.filters(Set.of()));
      List<@Nullable String> headIds = new ArrayList<>();
      RetractionReader retractions = new RetractionReader(groups.own());
      DocIterator docs = results.getDocList().iterator();
      for (int slot : slots) {
        int doc = docs.nextDoc();
        String head =
            slot != Grouping.ALONE && members.hasDuplicates(slot) ? members.id(slot) : null;
        headIds.add(head);
        if (head != null) {
          page.add(head, () -> members.read(slot));
        } else {
          retractions.retracted(doc).ifPresent(page::addRetracted);
        }
      }
      NamedList<Object> response = search.rsp.getValues();
      MergedResultContext merged = new MergedResultContext(results, page, headIds);
      response.setVal(response.indexOf("response", 0), merged);
      search.rsp.setReturnFields(merged.getReturnFields());
    }
    DedupSectionWriter.write(search.rsp, criteria, heads.records(), page.groups(), doubt());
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
