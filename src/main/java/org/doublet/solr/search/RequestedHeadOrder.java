package org.doublet.solr.search;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.QueryElevationComponent;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.search.SortSpecParsing;
import org.doublet.input.InputReader;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.solr.collapse.GroupedMatches;
import org.doublet.solr.collapse.HeadOrder;
import org.doublet.solr.collapse.SortColumn;
import org.doublet.work.GroupingLevel;
import org.doublet.work.Works;
import org.jspecify.annotations.Nullable;

/** Works out which member a request wants at the head of each group. */
final class RequestedHeadOrder {
  private static final String ELEVATION = "_elevate_";

  private static final String HEAD = "dedup.head";

  /** What was published heads its work, then a record of unknown stage, then a preprint. */
  private record PublishedFirst() implements HeadOrder.Key {
    @Override
    public SortColumn read(SolrIndexSearcher searcher, GroupedMatches matches, int[] picked) {
      Works works = matches.groups().groups().works();
      return SortColumn.ofNumbers(
          Arrays.stream(picked).mapToLong(match -> works.headRank(matches.slot(match))).toArray(),
          false);
    }
  }

  private RequestedHeadOrder() {}

  /**
   * Elevated records come first, or elevation would lose them. Then preferred sources, then in a
   * work what was published, then the sort.
   */
  static HeadOrder of(ResponseBuilder search, Profile profile) {
    SchemaField id = search.req.getSchema().getUniqueKeyField();
    SolrParams request = search.req.getParams();
    boolean ofWorks =
        InputReader.parameters(request::get).choice("dedup.level", GroupingLevel.EDITION)
            == GroupingLevel.WORK;
    HeadOrder sorted = HeadOrder.of(sort(search, profile), id);
    return (ofWorks && request.get(HEAD, "").isBlank()
            ? sorted.after(new PublishedFirst())
            : sorted)
        .preferring(preferred(search, profile))
        .preferring(elevated(search, id));
  }

  private static @Nullable Sort sort(ResponseBuilder search, Profile profile) {
    String text = search.req.getParams().get(HEAD, profile.headSort().orElse(""));
    Sort sort;
    try {
      sort =
          (text.isBlank() ? search.getSortSpec() : SortSpecParsing.parseSortSpec(text, search.req))
              .getSort();
    } catch (SolrException e) {
      throw SearchRequests.bad("dedup.head is not a valid sort: " + e.getMessage());
    }
    return sort == null
        ? null
        : new Sort(
            Arrays.stream(sort.getSort())
                .filter(field -> !ELEVATION.equals(field.getField()))
                .toArray(SortField[]::new));
  }

  private static List<Query> preferred(ResponseBuilder search, Profile profile) {
    List<String> sources = SearchRequests.listed(search.req.getParams(), "dedup.prefer", ",");
    if (sources.isEmpty()) {
      return List.of();
    }
    SchemaField field =
        profile
            .field(Role.SOURCE)
            .map(source -> search.req.getSchema().getFieldOrNull(source.name()))
            .filter(source -> source.indexed() || source.hasDocValues())
            .orElseThrow(
                () ->
                    SearchRequests.bad(
                        "dedup.prefer needs a searchable field with the role source"));
    return sources.stream()
        .map(source -> field.getType().getFieldQuery(search.getQparser(), field, source))
        .filter(Objects::nonNull)
        .toList();
  }

  private static List<Query> elevated(ResponseBuilder search, SchemaField id) {
    return search.req.getContext().get(QueryElevationComponent.BOOSTED) instanceof Collection<?> ids
        ? ids.stream()
            .<Query>map(term -> new TermQuery(new Term(id.getName(), (BytesRef) term)))
            .toList()
        : List.of();
  }
}
