package org.doublet.solr.facet;

import java.io.IOException;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.FacetParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.handler.component.FacetComponent;
import org.apache.solr.handler.component.PivotFacetProcessor;
import org.apache.solr.handler.component.RangeFacetRequest;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.StatsField;
import org.apache.solr.search.DocSet;
import org.apache.solr.search.SyntaxError;
import org.jspecify.annotations.Nullable;

/** Solr's pivots, by group. A bucket's stats see all its matching members. */
final class GroupPivots extends PivotFacetProcessor {
  static final String SECTION = "facet_pivot";
  static final String COUNT = "count";

  private final ClassicGroupFacets facets;
  private final FacetDomains domains;
  private final BucketMaker maker;

  /** What has just been listed. Null when a coordinator has named the term, to refine its count. */
  private @Nullable List<Bucket> listed;

  private boolean refining;

  GroupPivots(
      ResponseBuilder search, ClassicGroupFacets facets, FacetDomains domains, BucketMaker maker) {
    super(search.req, domains.matches(), search.req.getParams(), search);
    this.facets = facets;
    this.domains = domains;
    this.maker = maker;
  }

  @Override
  protected DocSet computeDocSet(DocSet base, List<String> excludedTags) throws IOException {
    return domains.without(excludedTags);
  }

  @Override
  public NamedList<Integer> getTermCountsForPivots(String field, ParsedParams parsed)
      throws IOException {
    List<Bucket> buckets = facets.terms(field, parsed, mincount(field, parsed.params));
    NamedList<Integer> counts = new NamedList<>();
    buckets.forEach(bucket -> counts.add(bucket.label(), bucket.groups()));
    listed = buckets.isEmpty() ? null : buckets;
    return counts;
  }

  private static int mincount(String field, SolrParams params) {
    return params.getFieldInt(field, FacetParams.FACET_PIVOT_MINCOUNT, 1);
  }

  @Override
  protected List<NamedList<Object>> doPivots(
      NamedList<Integer> counts,
      String field,
      String subField,
      Deque<String> fieldsBelow,
      Deque<String> valuesBelow,
      ParsedParams parsed,
      List<StatsField> stats,
      List<FacetComponent.FacetBase> queries,
      List<RangeFacetRequest> ranges)
      throws IOException {
    List<Bucket> buckets = listed;
    listed = null;
    refining = buckets == null;
    List<NamedList<Object>> rows =
        super.doPivots(
            counts, field, subField, fieldsBelow, valuesBelow, parsed, stats, queries, ranges);
    if (buckets != null) {
      Iterator<NamedList<Object>> shown = rows.iterator();
      buckets.stream()
          .filter(bucket -> bucket.groups() >= mincount(field, params))
          .forEach(bucket -> setCount(shown.next(), bucket));
    }
    return rows;
  }

  private static void setCount(NamedList<Object> row, Bucket bucket) {
    row.setVal(row.indexOf(COUNT, 0), bucket.written());
  }

  @Override
  protected void addPivotQueriesAndRanges(
      NamedList<Object> row,
      SolrParams request,
      DocSet docs,
      List<FacetComponent.FacetBase> queries,
      List<RangeFacetRequest> ranges)
      throws IOException {
    if (refining) {
      setCount(row, maker.bucket(null, docs));
    }
    if (!queries.isEmpty()) {
      row.add("queries", queries(queries, docs));
    }
    if (!ranges.isEmpty()) {
      NamedList<Object> answers = new SimpleOrderedMap<>();
      for (RangeFacetRequest range : ranges) {
        answers.add(range.getKey(), facets.range(range, docs));
      }
      row.add("ranges", answers);
    }
  }

  private NamedList<Object> queries(List<FacetComponent.FacetBase> tagged, DocSet docs)
      throws IOException {
    List<FacetComponent.FacetBase> all =
        FacetComponent.FacetContext.getFacetContext(req).getAllQueryFacets();
    NamedList<Object> counts = new SimpleOrderedMap<>();
    try {
      for (FacetComponent.FacetBase query : tagged) {
        String text = params.getParams(FacetParams.FACET_QUERY)[all.indexOf(query)];
        counts.add(query.getKey(), facets.query(text, docs));
      }
    } catch (SyntaxError e) {
      throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, e);
    }
    return counts;
  }
}
