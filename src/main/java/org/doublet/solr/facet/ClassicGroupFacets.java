package org.doublet.solr.facet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.FacetParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.handler.component.FacetComponent;
import org.apache.solr.handler.component.RangeFacetRequest;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SimpleFacets;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.DocSet;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.jspecify.annotations.Nullable;

/** Solr's classic facets on one core, by group. Solr reads the request and lays out the answer. */
final class ClassicGroupFacets extends SimpleFacets {
  private final FacetDomains domains;
  private final BucketMaker maker;

  ClassicGroupFacets(ResponseBuilder search, FacetDomains domains, BucketMaker maker) {
    super(search.req, domains.matches(), search.req.getParams(), search);
    this.domains = domains;
    this.maker = maker;
  }

  /** The section {@code facet_counts}. */
  NamedList<Object> countAll() throws IOException {
    NamedList<Object> counts = FacetComponent.getFacetCounts(this);
    NamedList<Object> ranges = new SimpleOrderedMap<>();
    for (RangeFacetRequest range :
        FacetComponent.FacetContext.getFacetContext(req).getAllRangeFacetRequests()) {
      ranges.add(range.getKey(), range(range, domains.without(range.getExcludeTags())));
    }
    counts.setVal(counts.indexOf(FacetComponent.FACET_RANGES_KEY, 0), ranges);
    String[] pivots = global.getParams(FacetParams.FACET_PIVOT);
    if (pivots != null && pivots.length > 0) {
      counts.add(GroupPivots.SECTION, new GroupPivots(rb, this, domains, maker).process(pivots));
    }
    return counts;
  }

  /** Solr asks only in order to count ranges by record. This leaves it nothing to count. */
  @Override
  public DocSet getDocsOrig() {
    return DocSet.empty();
  }

  /** As with {@link #getDocsOrig}: without a search, Solr excludes no filters. */
  @Override
  public @Nullable ResponseBuilder getResponseBuilder() {
    return null;
  }

  @Override
  protected DocSet computeDocSet(DocSet base, List<String> excludedTags) throws IOException {
    return domains.without(excludedTags);
  }

  @Override
  public NamedList<Object> getHeatmapCounts() throws IOException, SyntaxError {
    return new SimpleFacets(req, rb.getResults().docSet, global, rb).getHeatmapCounts();
  }

  @Override
  public void getFacetQueryCount(ParsedParams parsed, NamedList<Integer> counts)
      throws IOException, SyntaxError {
    @SuppressWarnings("unchecked") // See Bucket.write.
    NamedList<Object> written = (NamedList<Object>) (NamedList<?>) counts;
    written.add(parsed.key, query(parsed.facetValue, parsed.docs));
  }

  /** The count of one {@code facet.query}. */
  Object query(String text, DocSet docs) throws IOException, SyntaxError {
    Query query = QParser.getParser(text, req).getQuery();
    return query == null ? (Object) 0 : bucket(text, query, docs).written();
  }

  private Bucket bucket(String label, Query query, DocSet docs) throws IOException {
    return maker.bucket(label, docs.size() == 0 ? docs : searcher.getDocSet(query, docs));
  }

  /** The answer to one {@code facet.range}. */
  NamedList<Object> range(RangeFacetRequest request, DocSet docs) throws IOException {
    SchemaField field = request.getSchemaField();
    NamedList<Object> counts = new NamedList<>();
    NamedList<Object> answer = new SimpleOrderedMap<>();
    answer.add("counts", counts);
    answer.add("gap", request.getGapObj());
    for (RangeFacetRequest.FacetRange range : request.getFacetRanges()) {
      Query query =
          field
              .getType()
              .getRangeQuery(
                  null, field, range.lower, range.upper, range.includeLower, range.includeUpper);
      Bucket bucket = bucket(range.name, query, docs);
      if (range.other != null) {
        answer.add(range.other.toString(), bucket.written());
      } else if (bucket.groups() >= request.getMinCount()) {
        counts.add(range.lower, bucket.written());
      }
    }
    answer.add("start", request.getStartObj());
    answer.add("end", request.getEndObj());
    return answer;
  }

  @Override
  public NamedList<Object> getFacetIntervalCounts() throws IOException, SyntaxError {
    NamedList<Object> answers = super.getFacetIntervalCounts();
    for (int i = 0; i < answers.size(); i++) {
      ParsedParams parsed =
          parseParams(FacetParams.FACET_INTERVAL, global.getParams(FacetParams.FACET_INTERVAL)[i]);
      Map<String, Query> queries =
          IntervalQueries.of(searcher, req.getSchema().getField(parsed.facetValue), parsed.params);
      NamedList<Object> corrected = new SimpleOrderedMap<>();
      for (Map.Entry<String, ?> interval : (NamedList<?>) answers.getVal(i)) {
        int records = (Integer) interval.getValue();
        DocSet docs =
            records == 0
                ? DocSet.empty()
                : searcher.getDocSet(queries.get(interval.getKey()), parsed.docs);
        corrected.add(interval.getKey(), maker.corrected(null, records, docs).written());
      }
      answers.setVal(i, corrected);
    }
    return answers;
  }

  @Override
  protected NamedList<Integer> getListedTermCounts(
      String name, ParsedParams parsed, List<String> terms) throws IOException {
    SchemaField field = req.getSchema().getField(name);
    List<Bucket> buckets = new ArrayList<>();
    for (String term : terms) {
      buckets.add(bucket(term, field.getType().getFieldTermQuery(null, field, term), parsed.docs));
    }
    String sort = parsed.params.getFieldParam(name, FacetParams.FACET_SORT, "");
    if (sort.equals(FacetParams.FACET_SORT_INDEX)) {
      buckets.sort(Comparator.comparing(bucket -> String.valueOf(bucket.label())));
    } else if (sort.equals(FacetParams.FACET_SORT_COUNT)) {
      buckets.sort(Comparator.comparingInt(bucket -> -bucket.groups()));
    }
    return Bucket.write(buckets);
  }

  @Override
  public NamedList<Integer> getTermCounts(String field, ParsedParams parsed) throws IOException {
    int least = parsed.params.getFieldBool(field, FacetParams.FACET_ZEROS, true) ? 0 : 1;
    return Bucket.write(
        terms(field, parsed, parsed.params.getFieldInt(field, FacetParams.FACET_MINCOUNT, least)));
  }

  /** The buckets of one field, in a field facet or a pivot. */
  List<Bucket> terms(String name, ParsedParams parsed, int mincount) throws IOException {
    TermOptions options = TermOptions.of(name, parsed.params, mincount);
    if (options.limit() == 0 && !options.missing()) {
      return List.of();
    }
    SchemaField field = req.getSchema().getField(name);
    BucketMaker own = TermTallies.areAsked(parsed.localParams) ? maker.namingAll() : maker;
    Optional<FieldValues> values = Optional.empty();
    if (field.getType().isPointField()) {
      // Solr refuses some options on numbers, and warns of others.
      bySolr(
          name,
          parsed.withDocs(DocSet.empty()),
          new ModifiableSolrParams().set("f." + name + "." + FacetParams.FACET_MINCOUNT, mincount));
      values = Optional.of(new NumberValues(field));
    } else if (!options.enumerates(field)
        && !options.method().equals(FacetParams.FACET_METHOD_uif)
        && (field.getType().getNumberType() == null || field.multiValued())) {
      values =
          OrdinalValues.of(
              searcher, field, options.prefix(), newBytesRefFilter(name, parsed.params));
    }
    return values.isPresent()
        ? domains.count(parsed.docs, values.get(), options, own)
        : new TermRecounter(searcher, parsed.docs, options, own)
            .count(overrides -> bySolr(name, parsed, overrides));
  }

  private NamedList<Integer> bySolr(String field, ParsedParams parsed, SolrParams overrides)
      throws IOException {
    return super.getTermCounts(
        field,
        new ParsedParams(
            parsed.localParams,
            SolrParams.wrapDefaults(overrides, parsed.params),
            parsed.required,
            parsed.facetValue,
            parsed.docs,
            parsed.key,
            parsed.tags,
            parsed.threads));
  }
}
