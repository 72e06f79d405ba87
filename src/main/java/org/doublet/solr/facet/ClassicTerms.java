package org.doublet.solr.facet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.apache.solr.client.solrj.util.ClientUtils;
import org.apache.solr.common.params.FacetParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.StrUtils;
import org.apache.solr.request.SimpleFacets;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;

/** The options of a classic facet on the terms of one field, and the JSON facet that meets them. */
final class ClassicTerms {
  private static final int DEFAULT_LIMIT = 100;

  private final SchemaField field;
  private final SolrParams params;
  private final int offset;
  private final int limit;
  private final int mincount;
  private final boolean byCount;
  private final boolean exists;

  /** What JSON facets have no option for. */
  private final List<Predicate<String>> tests = new ArrayList<>();

  ClassicTerms(SchemaField field, SolrParams params, int mincount) {
    this.field = field;
    this.params = params;
    // JSON facets know no numbers that no record has.
    this.mincount = Math.max(mincount, field.getType().getNumberType() == null ? 0 : 1);
    offset = params.getFieldInt(field.getName(), FacetParams.FACET_OFFSET, 0);
    limit = params.getFieldInt(field.getName(), FacetParams.FACET_LIMIT, DEFAULT_LIMIT);
    byCount =
        option(FacetParams.FACET_SORT)
            .map(
                Set.of(FacetParams.FACET_SORT_COUNT, FacetParams.FACET_SORT_COUNT_LEGACY)::contains)
            .orElse(limit > 0);
    exists = flag(FacetParams.FACET_EXISTS);
    if (exists) {
      SimpleFacets.checkMincountOnExists(field.getName(), mincount);
    }
    Strings texts = flag(FacetParams.FACET_CONTAINS_IGNORE_CASE) ? Strings.CI : Strings.CS;
    option(FacetParams.FACET_CONTAINS)
        .ifPresent(part -> tests.add(term -> texts.contains(term, part)));
    option(FacetParams.FACET_MATCHES)
        .ifPresent(regex -> tests.add(Pattern.compile(regex).asMatchPredicate()));
    option(FacetParams.FACET_EXCLUDETERMS)
        .map(terms -> Set.copyOf(StrUtils.splitSmart(terms, ",", true)))
        .ifPresent(terms -> tests.add(Predicate.not(terms::contains)));
  }

  private Optional<String> option(String name) {
    return Optional.ofNullable(params.getFieldParam(field.getName(), name));
  }

  private boolean flag(String name) {
    return params.getFieldBool(field.getName(), name, false);
  }

  private boolean isCutAfterwards() {
    return exists || !tests.isEmpty();
  }

  /** The JSON facet, with some facets below each bucket. */
  Map<String, Object> spec(Map<String, Object> below) {
    Map<String, Object> spec = new LinkedHashMap<>();
    spec.put("type", "terms");
    spec.put("field", field.getName());
    spec.put("offset", isCutAfterwards() ? 0 : offset);
    spec.put("limit", isCutAfterwards() ? -1 : Math.max(-1, limit));
    spec.put("mincount", mincount);
    spec.put("sort", byCount && !exists ? "count desc" : "index asc");
    spec.put("missing", flag(FacetParams.FACET_MISSING));
    spec.put("facet", below);
    option(FacetParams.FACET_PREFIX)
        .filter(prefix -> !prefix.isEmpty())
        .ifPresent(prefix -> spec.put("prefix", prefix));
    double ratio = params.getFieldDouble(field.getName(), FacetParams.FACET_OVERREQUEST_RATIO, 1.5);
    int more = params.getFieldInt(field.getName(), FacetParams.FACET_OVERREQUEST_COUNT, 10);
    spec.put(
        "overrequest", Math.max(0, (int) ((offset + Math.max(0, limit)) * (ratio - 1)) + more));
    if (mincount > 0
        && !flag(FacetParams.FACET_MISSING)
        && field.indexed()
        && field.getType().getClass() == StrField.class) {
      option(FacetParams.FACET_CONTAINS)
          .filter(part -> !part.isEmpty())
          .ifPresent(part -> spec.put("domain", Map.of("filter", containing(part))));
    }
    return spec;
  }

  /** A filter that spares a search among a facet's terms from listing them all. */
  private String containing(String part) {
    StringBuilder pattern = new StringBuilder();
    // Any letter may stand for one that has a case beyond ASCII's.
    part.codePoints()
        .forEach(
            c ->
                pattern.append(
                    c < 128 && Character.isLetterOrDigit(c) && "iksIKS".indexOf(c) < 0
                        ? "[%c%c]".formatted(Character.toLowerCase(c), Character.toUpperCase(c))
                        : "."));
    return "{!lucene cache=false}"
        + ClientUtils.escapeQueryChars(field.getName())
        + ":/.*"
        + pattern
        + ".*/";
  }

  /** The buckets to show, without the one for missing values. */
  List<NamedList<?>> buckets(NamedList<?> answer) {
    Stream<NamedList<?>> buckets = TranslatedFacet.buckets(answer);
    if (!isCutAfterwards()) {
      return buckets.toList();
    }
    return buckets
        .filter(bucket -> tests.stream().allMatch(test -> test.test(TranslatedFacet.label(bucket))))
        .sorted(Comparator.comparing(bucket -> exists && byCount && JsonFacet.count(bucket) == 0))
        .skip(offset)
        .limit(limit < 0 ? Long.MAX_VALUE : limit)
        .toList();
  }

  /** The answer to {@code facet.field}. */
  NamedList<Number> counts(NamedList<?> answer) {
    NamedList<Number> counts = new NamedList<>();
    for (NamedList<?> bucket : buckets(answer)) {
      counts.add(
          TranslatedFacet.label(bucket),
          exists && JsonFacet.count(bucket) > 0 ? (Number) 1 : TranslatedFacet.count(bucket));
    }
    if (flag(FacetParams.FACET_MISSING)) {
      counts.add(null, TranslatedFacet.count(answer.get("missing")));
    }
    return counts;
  }
}
