package org.doublet.solr.facet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.common.util.StrUtils;
import org.apache.solr.search.facet.FacetRequest;
import org.doublet.solr.collapse.HeadsFilter;
import org.doublet.solr.collapse.MatchRecorder;
import org.jspecify.annotations.Nullable;

/** One JSON facet with buckets: how to ask Solr for it by group, and how to read the answer. */
final class JsonFacet {
  /** The aggregation that stands in for a bucket's count. */
  static final String COUNT = "dedup.count";

  private static final Set<String> TYPES = Set.of("terms", "field", "query", "range");
  private static final int DEFAULT_LIMIT = 10;

  private final Map<String, Object> options;
  private final Map<String, Object> below;
  private final boolean terms;

  private JsonFacet(Map<String, Object> options) {
    this.options = options;
    below = copy(options.get("facet"));
    terms = Set.of("terms", "field").contains(String.valueOf(options.get("type")));
  }

  /** Reads any of Solr's spellings. Empty for an aggregation or a heatmap. */
  static Optional<JsonFacet> of(@Nullable Object spec) {
    Map<String, Object> options = copy(spec);
    if (options.size() == 1) {
      Map.Entry<String, Object> only = options.entrySet().iterator().next();
      options =
          copy(
              only.getValue() instanceof String text
                  ? Map.of(only.getKey().equals("query") ? "q" : "field", text)
                  : only.getValue());
      options.put("type", only.getKey());
    }
    return TYPES.contains(String.valueOf(options.get("type")))
        ? Optional.of(new JsonFacet(options))
        : Optional.empty();
  }

  static Map<String, Object> copy(@Nullable Object json) {
    Map<String, Object> copy = new LinkedHashMap<>();
    if (json instanceof Map<?, ?> map) {
      map.forEach((key, value) -> copy.put(key.toString(), value));
    }
    return copy;
  }

  /**
   * Rewrites some facets to count groups among all matching records.
   *
   * @param top whether they stand at the top, where Solr would give them the heads alone
   * @param isUsed whether the request has a filter with a tag
   */
  static Map<String, Object> byGroup(
      Map<String, Object> facets, boolean top, Predicate<String> isUsed, boolean distributed) {
    Map<String, Object> rewritten = new LinkedHashMap<>(facets);
    facets.forEach(
        (key, spec) ->
            of(spec)
                .ifPresent(facet -> rewritten.put(key, facet.byGroup(top, isUsed, distributed))));
    return rewritten;
  }

  private Map<String, Object> byGroup(boolean top, Predicate<String> isUsed, boolean distributed) {
    Map<String, Object> spec = new LinkedHashMap<>(options);
    Map<String, Object> subs = byGroup(below, false, isUsed, distributed);
    // Solr must be able to parse it. The real aggregation takes its place afterwards.
    subs.put(COUNT, "sum(1)");
    spec.put("facet", subs);

    Map<String, Object> domain = copy(options.get("domain"));
    List<String> excluded = excludedTags();
    boolean widens = excluded.stream().anyMatch(isUsed);
    if (!domain.containsKey("query") && (top || widens)) {
      List<String> own =
          widens ? List.of(HeadsFilter.TAG) : List.of(HeadsFilter.TAG, MatchRecorder.TAG);
      domain.put("excludeTags", Stream.concat(excluded.stream(), own.stream()).toList());
      spec.put("domain", domain);
      spec.remove("excludeTags");
    }
    if (terms) {
      spec.put("sort", sort("sort").replaceFirst("^count ", COUNT + " "));
      spec.computeIfPresent(
          "prelim_sort", (name, any) -> sort(name).replaceFirst("^count ", COUNT + " "));
      // These methods write buckets as they go, when it is too late to change them.
      spec.remove("method", "enum");
      spec.remove("method", "stream");
      if (isCutAfterwards()) {
        spec.put("limit", -1);
        spec.remove("offset");
      }
      if (distributed) {
        spec.put("refine", true);
        // What Solr asks of each shard for a field facet.
        spec.putIfAbsent(
            "overrequest",
            (number("offset", 0) + Math.max(0, number("limit", DEFAULT_LIMIT))) / 2 + 10);
      }
    }
    return spec;
  }

  private List<String> excludedTags() {
    Object tags =
        copy(options.get("domain"))
            .getOrDefault("excludeTags", options.getOrDefault("excludeTags", List.of()));
    return tags instanceof List<?> list
        ? list.stream().map(String::valueOf).toList()
        : StrUtils.splitSmart(tags.toString(), ",", true).stream().map(String::strip).toList();
  }

  /** A sort as "KEY DIRECTION". */
  private String sort(String name) {
    Object sort = options.getOrDefault(name, "count");
    for (Map.Entry<String, Object> entry : copy(sort).entrySet()) {
      return entry.getKey() + " " + FacetRequest.SortDirection.fromObj(entry.getValue());
    }
    String text = sort.toString();
    return text.endsWith(" asc") || text.endsWith(" desc")
        ? text
        : text + (text.equals("index") ? " asc" : " desc");
  }

  /**
   * Solr holds mincount against records. Buckets that fail it as groups must not use up the limit.
   */
  private boolean isCutAfterwards() {
    return terms && number("mincount", 1) > 1 && !sort("sort").equals("count desc");
  }

  private long number(String name, long fallback) {
    Object value = options.get(name);
    return value == null
        ? fallback
        : value instanceof Number number ? number.longValue() : Long.parseLong(value.toString());
  }

  /** Whether Solr answers this facet even when the search finds nothing. */
  boolean widensItsDomain() {
    return !excludedTags().isEmpty() || copy(options.get("domain")).containsKey("query");
  }

  /** A copy of Solr's answer to {@link #byGroup}, as it would answer the facet itself. */
  NamedList<Object> read(NamedList<?> answer) {
    if (!(answer.get("buckets") instanceof List<?> raw)) {
      return bucket(answer);
    }
    long mincount = number("mincount", terms ? 1 : 0);
    Stream<NamedList<Object>> buckets =
        raw.stream()
            .map(each -> bucket((NamedList<?>) each))
            .filter(each -> count(each) >= mincount);
    if (isCutAfterwards()) {
      long limit = number("limit", DEFAULT_LIMIT);
      buckets = buckets.skip(number("offset", 0)).limit(limit < 0 ? Long.MAX_VALUE : limit);
    }
    List<NamedList<Object>> kept = buckets.toList();
    NamedList<Object> result = new SimpleOrderedMap<>();
    for (Map.Entry<String, ?> part : answer) {
      result.add(
          part.getKey(),
          part.getKey().equals("buckets")
              ? kept
              : part.getValue() instanceof NamedList<?> special
                  ? bucket(special)
                  : part.getValue());
    }
    return result;
  }

  private NamedList<Object> bucket(NamedList<?> raw) {
    Object counted = Objects.requireNonNullElse(raw.get(COUNT), 0);
    GroupTally tally =
        counted instanceof GroupTally merged ? merged : new GroupTally().add(counted);
    NamedList<Object> bucket = new SimpleOrderedMap<>();
    for (Map.Entry<String, ?> part : raw) {
      switch (part.getKey()) {
        case "count" -> bucket.add("count", tally.count());
        case COUNT -> {}
        default -> bucket.add(part.getKey(), read(below.get(part.getKey()), part.getValue()));
      }
    }
    return bucket;
  }

  /** Reads the answer to a facet. That to an aggregation stays as it is. */
  static Object read(@Nullable Object spec, Object answer) {
    return answer instanceof NamedList<?> list
        ? of(spec).<Object>map(facet -> facet.read(list)).orElse(answer)
        : answer;
  }

  static long count(@Nullable Object bucket) {
    return bucket instanceof NamedList<?> list && list.get("count") instanceof Number count
        ? count.longValue()
        : 0;
  }
}
