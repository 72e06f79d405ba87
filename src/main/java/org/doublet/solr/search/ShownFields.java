package org.doublet.solr.search;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.lucene.index.IndexableField;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.DocsStreamer;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.SolrReturnFields;

/** The schema fields that a request's {@code fl} shows, and under which names. */
final class ShownFields {
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}_*][\\p{L}\\p{N}_.*?$-]*");
  private static final Pattern ALIASED = Pattern.compile("([^:(\\[{'\"]+):(.+)", Pattern.DOTALL);

  private final IndexSchema schema;
  private final List<String> patterns = new ArrayList<>();
  private final Map<String, List<String>> aliases = new LinkedHashMap<>();

  /** Names that the request gave to something else, such as a function. */
  private final Set<String> taken = new HashSet<>();

  private final Map<String, List<String>> outputs = new HashMap<>();

  ShownFields(SolrQueryRequest request) {
    schema = request.getSchema();
    String[] lists = request.getParams().getParams(CommonParams.FL);
    List<String> items = split(lists == null ? "" : String.join(",", lists));
    for (String item : items.isEmpty() ? List.of("*") : items) {
      Matcher aliased = ALIASED.matcher(item);
      if (aliased.matches()) {
        taken.add(aliased.group(1));
        if (schema.getFieldOrNull(aliased.group(2)) != null) {
          aliases
              .computeIfAbsent(aliased.group(2), field -> new ArrayList<>())
              .add(aliased.group(1));
        }
      } else if (PLAIN.matcher(item).matches() && !item.equals(SolrReturnFields.SCORE)) {
        patterns.add(item);
      }
    }
  }

  /** Splits at commas and spaces outside brackets and quotes. */
  private static List<String> split(String list) {
    List<String> items = new ArrayList<>();
    StringBuilder item = new StringBuilder();
    int depth = 0;
    char quote = 0;
    String text = list.replaceAll("\\s*+:\\s*+", ":") + ",";
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (quote == 0 && depth == 0 && (next == ',' || Character.isWhitespace(next))) {
        if (!item.isEmpty()) {
          items.add(item.toString());
        }
        item.setLength(0);
        continue;
      }
      item.append(next);
      if (quote != 0) {
        quote = next == quote && text.charAt(i - 1) != '\\' ? 0 : quote;
      } else if (next == '"' || next == '\'') {
        quote = next;
      } else {
        depth += ("([{".indexOf(next) >= 0 ? 1 : 0) - (")]}".indexOf(next) >= 0 ? 1 : 0);
      }
    }
    return items;
  }

  /** The names under which a field appears in results; none if it is not shown. */
  List<String> outputs(String field) {
    return outputs.computeIfAbsent(
        field,
        name -> {
          List<String> names = new ArrayList<>(aliases.getOrDefault(name, List.of()));
          if (!taken.contains(name)
              && patterns.stream()
                  .anyMatch(
                      pattern ->
                          pattern.equals(name)
                              || (isFoundByGlobs(name)
                                  && FilenameUtils.wildcardMatch(name, pattern)))) {
            names.add(name);
          }
          return names;
        });
  }

  boolean shows(String field) {
    return !outputs(field).isEmpty();
  }

  /** Doc values that do not stand in for stored ones show only when asked for by name. */
  private boolean isFoundByGlobs(String name) {
    SchemaField field = schema.getFieldOrNull(name);
    return field == null || field.stored() || !field.hasDocValues() || field.useDocValuesAsStored();
  }

  boolean isMultiValued(String name) {
    SchemaField field = schema.getFieldOrNull(name);
    return field != null && field.multiValued();
  }

  /** The schema field behind a name in a result, if there is one. */
  Optional<String> fieldBehind(String output) {
    return aliases.entrySet().stream()
        .filter(alias -> alias.getValue().contains(output))
        .map(Map.Entry::getKey)
        .findFirst()
        .or(
            () ->
                Optional.of(output)
                    .filter(name -> shows(name) && schema.getFieldOrNull(name) != null));
  }

  /** A field list that reads all shown fields under their own names, and some more. */
  String[] toRead(Collection<String> more) {
    return Stream.of(patterns, aliases.keySet(), more)
        .flatMap(Collection::stream)
        .toArray(String[]::new);
  }

  /** Values as Solr writes them: a list for a multi-valued field or for several, else the one. */
  Object shape(String field, List<Object> values) {
    return values.size() != 1 || isMultiValued(field) ? values : values.get(0);
  }

  /** The plain values of a field as a document holds them. */
  List<Object> valuesOf(String field, Object held) {
    Collection<?> values = held instanceof Collection<?> several ? several : List.of(held);
    List<Object> plain = new ArrayList<>(values.size());
    for (Object value : values) {
      Object object =
          value instanceof IndexableField stored
              ? DocsStreamer.getValue(schema.getFieldOrNull(field), stored)
              : value;
      if (object instanceof ByteBuffer binary) {
        byte[] bytes = new byte[binary.remaining()];
        binary.duplicate().get(bytes);
        object = bytes;
      }
      plain.add(object instanceof CharSequence text ? text.toString() : object);
    }
    return plain;
  }
}
