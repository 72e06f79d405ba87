package org.doublet.solr.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.SolrDocumentList;
import org.apache.solr.common.util.NamedList;
import org.jspecify.annotations.Nullable;

/** Turns a route's values into those that Solr writes alike as JSON, XML and javabin. */
final class ReplyValues {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private ReplyValues() {}

  static @Nullable Object plain(@Nullable Object value) {
    if (value == null
        || value instanceof String
        || value instanceof Boolean
        || value instanceof byte[]
        || value instanceof Date
        || value instanceof NamedList
        || value instanceof SolrDocument
        || value instanceof SolrDocumentList) {
      return value;
    }
    if (value instanceof Number number) {
      return number(number);
    }
    if (value instanceof JsonNode || value instanceof Record) {
      return plain(MAPPER.convertValue(value, Object.class));
    }
    if (value instanceof Optional<?> optional) {
      return plain(optional.orElse(null));
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((key, item) -> copy.put(String.valueOf(key), plain(item)));
      return copy;
    }
    if (value instanceof Collection<?> items) {
      return list(items.stream());
    }
    if (value.getClass().isArray()) {
      return list(IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)));
    }
    return value.toString();
  }

  private static List<@Nullable Object> list(Stream<?> items) {
    List<@Nullable Object> copy = new ArrayList<>();
    items.forEachOrdered(item -> copy.add(plain(item)));
    return copy;
  }

  /** JSON has no word for an undefined figure but null. */
  private static @Nullable Number number(Number number) {
    if (number instanceof Integer || number instanceof Long) {
      return number;
    }
    if (!Double.isFinite(number.doubleValue())) {
      return null;
    }
    if (number instanceof Float) {
      return number;
    }
    if (number instanceof Double || number instanceof BigDecimal || number instanceof BigInteger) {
      return number.doubleValue();
    }
    return number.longValue();
  }
}
