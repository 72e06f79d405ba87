package org.doublet.solr.facet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.apache.solr.client.solrj.util.ClientUtils;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.FacetParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.params.StatsParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.common.util.StrUtils;
import org.apache.solr.handler.component.RangeFacetRequest;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.schema.SchemaField;
import org.jspecify.annotations.Nullable;

/** Translates a request's classic facets, all but heatmaps, into JSON facets. */
final class ClassicTranslator {
  static final List<String> PARAMETERS =
      List.of(
          FacetParams.FACET_QUERY,
          FacetParams.FACET_FIELD,
          FacetParams.FACET_RANGE,
          FacetParams.FACET_INTERVAL,
          FacetParams.FACET_PIVOT);

  private static final Pattern INTERVAL =
      Pattern.compile("(?s)([\\[(])((?:\\\\.|[^,\\\\])*+),(.*)([\\])])");

  private final ResponseBuilder search;
  private final SolrParams request;

  ClassicTranslator(ResponseBuilder search) {
    this.search = search;
    request = search.req.getParams();
  }

  /** By the section of {@code facet_counts}: each facet under its key. */
  Map<String, List<Map.Entry<String, TranslatedFacet>>> sections() {
    Map<String, List<Map.Entry<String, TranslatedFacet>>> sections = new LinkedHashMap<>();
    sections.put(
        "facet_queries",
        each(FacetParams.FACET_QUERY, facet -> TranslatedFacet.query(facet.value())));
    sections.put("facet_fields", each(FacetParams.FACET_FIELD, this::field));
    sections.put("facet_ranges", each(FacetParams.FACET_RANGE, this::range));
    sections.put("facet_intervals", each(FacetParams.FACET_INTERVAL, this::intervals));
    sections.put("facet_heatmaps", List.of());
    if (request.get(FacetParams.FACET_PIVOT) != null) {
      sections.put(
          "facet_pivot",
          each(
              FacetParams.FACET_PIVOT,
              facet -> pivot(facet, StrUtils.splitSmart(facet.value(), ",", true))));
    }
    return sections;
  }

  private List<Map.Entry<String, TranslatedFacet>> each(
      String parameter, Function<ClassicFacet, TranslatedFacet> translation) {
    return ClassicFacet.all(parameter, request).stream()
        .map(
            facet ->
                Map.entry(
                    facet.key(),
                    translation.apply(facet).excluding(facet.listed(CommonParams.EXCLUDE))))
        .toList();
  }

  private TranslatedFacet field(ClassicFacet facet) {
    SchemaField field = search.req.getSchema().getField(facet.value());
    SolrParams params = facet.params();
    if (facet.local().get(CommonParams.TERMS) != null) {
      return listedTerms(facet);
    }
    int zeros = params.getFieldBool(field.getName(), FacetParams.FACET_ZEROS, true) ? 0 : 1;
    ClassicTerms terms =
        new ClassicTerms(
            field, params, params.getFieldInt(field.getName(), FacetParams.FACET_MINCOUNT, zeros));
    if (facet.local().get(JsonFacet.TALLY) == null) {
      return new TranslatedFacet(terms.spec(Map.of()), terms::counts);
    }
    return new TranslatedFacet(
        terms.spec(Map.of(JsonFacet.TALLY, "")),
        answer -> {
          TermTallies tallies = new TermTallies();
          terms
              .buckets(answer)
              .forEach(
                  bucket ->
                      tallies.put(
                          TranslatedFacet.label(bucket), (GroupTally) bucket.get(JsonFacet.TALLY)));
          search.req.getContext().put(TermTallies.class, tallies);
          return terms.counts(answer);
        });
  }

  private TranslatedFacet listedTerms(ClassicFacet facet) {
    String prefix = "{!term f=" + ClientUtils.encodeLocalParamVal(facet.value()) + "}";
    TranslatedFacet all =
        TranslatedFacet.together(
            StrUtils.splitSmart(facet.local().get(CommonParams.TERMS), ",", true).stream()
                .map(term -> Map.entry(term, TranslatedFacet.query(prefix + term)))
                .toList());
    Comparator<Map.Entry<String, ?>> order =
        switch (facet.params().getFieldParam(facet.value(), FacetParams.FACET_SORT, "")) {
          case FacetParams.FACET_SORT_INDEX -> Comparator.comparing(Map.Entry::getKey);
          case FacetParams.FACET_SORT_COUNT ->
              Comparator.comparing(term -> -((Number) term.getValue()).longValue());
          default -> Comparator.comparing(term -> 0);
        };
    return new TranslatedFacet(
        all.spec(),
        answer -> {
          NamedList<Object> counts = new NamedList<>();
          StreamSupport.stream(((NamedList<?>) all.format().apply(answer)).spliterator(), false)
              .sorted(order)
              .forEach(term -> counts.add(term.getKey(), term.getValue()));
          return counts;
        });
  }

  private TranslatedFacet range(ClassicFacet facet) {
    RangeFacetRequest range = new RangeFacetRequest(search, facet.text());
    Map<String, Object> spec =
        new LinkedHashMap<>(
            Map.of(
                "type",
                "range",
                "field",
                facet.value(),
                "start",
                range.getStart(),
                "end",
                range.getEnd(),
                "gap",
                range.getGap(),
                "hardend",
                range.isHardEnd(),
                "mincount",
                range.getMinCount()));
    spec.put("include", range.getInclude().stream().map(Object::toString).toList());
    spec.put("other", range.getOthers().stream().map(Object::toString).toList());
    List<RangeFacetRequest.FacetRange> others =
        range.getFacetRanges().stream().filter(each -> each.other != null).toList();
    return new TranslatedFacet(
        spec,
        answer -> {
          NamedList<Number> counts = new NamedList<>();
          TranslatedFacet.buckets(answer)
              .forEach(
                  bucket ->
                      counts.add(TranslatedFacet.label(bucket), TranslatedFacet.count(bucket)));
          NamedList<Object> formatted = new SimpleOrderedMap<>();
          formatted.add("counts", counts);
          formatted.add("gap", range.getGapObj());
          others.forEach(
              other -> formatted.add(other.name, TranslatedFacet.count(answer.get(other.name))));
          formatted.add("start", range.getStartObj());
          formatted.add("end", range.getEndObj());
          return formatted;
        });
  }

  private TranslatedFacet intervals(ClassicFacet facet) {
    String field =
        ClientUtils.escapeQueryChars(search.req.getSchema().getField(facet.value()).getName());
    List<Map.Entry<String, TranslatedFacet>> parts = new ArrayList<>();
    for (String text :
        facet.params().required().getFieldParams(facet.value(), FacetParams.FACET_INTERVAL_SET)) {
      ClassicFacet interval = ClassicFacet.parse(text.strip(), facet.params(), false);
      Matcher ends = INTERVAL.matcher(interval.value());
      if (!ends.matches()) {
        throw new IllegalArgumentException(
            "facet.interval.set must look like [1,5), not '" + text + "'");
      }
      String query =
          "{!lucene}%s:%s%s TO %s%s"
              .formatted(
                  field,
                  ends.group(1).replace('(', '{'),
                  bound(ends.group(2)),
                  bound(ends.group(3)),
                  ends.group(4).replace(')', '}'));
      parts.add(Map.entry(interval.key(), TranslatedFacet.query(query)));
    }
    return TranslatedFacet.together(parts);
  }

  /** Intervals and the query syntax both escape with a backslash. */
  private static String bound(String text) {
    return text.strip().equals("*")
        ? "*"
        : '"' + text.strip().replaceAll("(?<!\\\\)\"", "\\\\\"") + '"';
  }

  private TranslatedFacet pivot(ClassicFacet facet, List<String> fields) {
    if (fields.isEmpty() || facet.local().get(StatsParams.STATS) != null) {
      throw new IllegalArgumentException(
          fields.isEmpty()
              ? "facet.pivot needs a field"
              : "Stats within a pivot need dedup.facet=head");
    }
    String field = fields.get(0);
    int mincount = facet.params().getFieldInt(field, FacetParams.FACET_PIVOT_MINCOUNT, 1);
    ClassicTerms terms =
        new ClassicTerms(search.req.getSchema().getField(field), facet.params(), mincount);
    Map<String, TranslatedFacet> below = new LinkedHashMap<>();
    tagged(
            FacetParams.FACET_QUERY,
            facet.local().get("query"),
            each -> TranslatedFacet.query(each.value()))
        .ifPresent(queries -> below.put("queries", queries));
    tagged(FacetParams.FACET_RANGE, facet.local().get("range"), this::range)
        .ifPresent(ranges -> below.put("ranges", ranges));
    if (fields.size() > 1) {
      below.put("pivot", pivot(facet, fields.subList(1, fields.size())));
    }
    Map<String, Object> specs =
        new LinkedHashMap<>(mincount > 0 ? Map.of() : Map.of("processEmpty", true));
    below.forEach((name, part) -> specs.put(name, part.spec()));
    return new TranslatedFacet(
        terms.spec(specs),
        answer -> {
          List<NamedList<?>> buckets = new ArrayList<>(terms.buckets(answer));
          if (answer.get("missing") instanceof NamedList<?> missing
              && JsonFacet.count(missing) >= mincount) {
            buckets.add(missing);
          }
          return buckets.stream().map(bucket -> pivotRow(field, bucket, below)).toList();
        });
  }

  private static NamedList<Object> pivotRow(
      String field, NamedList<?> bucket, Map<String, TranslatedFacet> below) {
    NamedList<Object> row = new SimpleOrderedMap<>();
    row.add("field", field);
    row.add("value", bucket.get("val"));
    row.add("count", TranslatedFacet.count(bucket));
    below.forEach(
        (name, part) -> {
          Object formatted = part.formatIn(bucket, name);
          if (!List.of().equals(formatted)) {
            row.add(name, formatted);
          }
        });
    return row;
  }

  /** The facets of one kind that a pivot names by their tag. */
  private Optional<TranslatedFacet> tagged(
      String parameter, @Nullable String tag, Function<ClassicFacet, TranslatedFacet> translation) {
    List<Map.Entry<String, TranslatedFacet>> parts =
        ClassicFacet.all(parameter, request).stream()
            .filter(facet -> tag != null && facet.listed(CommonParams.TAG).contains(tag))
            .map(facet -> Map.entry(facet.key(), translation.apply(facet)))
            .toList();
    return parts.isEmpty() ? Optional.empty() : Optional.of(TranslatedFacet.together(parts));
  }
}
