package org.doublet.solr.facet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.doublet.profile.SourceRecord;
import org.jspecify.annotations.Nullable;

/**
 * A classic facet as a JSON facet.
 *
 * @param format turns the JSON facet's answer into the classic one
 */
record TranslatedFacet(Map<String, Object> spec, Function<NamedList<?>, Object> format) {
  /** One count. */
  static TranslatedFacet query(String query) {
    return new TranslatedFacet(Map.of("type", "query", "q", query), TranslatedFacet::count);
  }

  /** Several facets on one set of records, answered as a list by their keys. */
  static TranslatedFacet together(List<Map.Entry<String, TranslatedFacet>> parts) {
    Map<String, Object> specs = new LinkedHashMap<>();
    parts.forEach(part -> specs.put("part" + specs.size(), part.getValue().spec));
    // Without this, Solr leaves out what lies below an empty set.
    specs.put("processEmpty", true);
    return new TranslatedFacet(
        Map.of("type", "query", "facet", specs),
        answer -> {
          NamedList<Object> formatted = new SimpleOrderedMap<>();
          parts.forEach(
              part ->
                  formatted.add(
                      part.getKey(), part.getValue().formatIn(answer, "part" + formatted.size())));
          return formatted;
        });
  }

  TranslatedFacet excluding(List<String> tags) {
    Map<String, Object> wider = JsonFacet.copy(spec);
    wider.put("excludeTags", tags);
    return tags.isEmpty() ? this : new TranslatedFacet(wider, format);
  }

  /** Formats this facet's part of an answer, which a search that was cut short may lack. */
  Object formatIn(NamedList<?> parent, String key) {
    return format.apply(
        parent.get(key) instanceof NamedList<?> answer ? answer : new NamedList<>());
  }

  static Number count(@Nullable Object bucket) {
    long count = JsonFacet.count(bucket);
    return count <= Integer.MAX_VALUE ? (Number) (int) count : (Number) count;
  }

  static Stream<NamedList<?>> buckets(NamedList<?> answer) {
    return answer.get("buckets") instanceof List<?> list
        ? list.stream().map(bucket -> (NamedList<?>) bucket)
        : Stream.empty();
  }

  /** A bucket's value as classic facets spell it. */
  static String label(NamedList<?> bucket) {
    return SourceRecord.text(bucket.get("val"));
  }
}
