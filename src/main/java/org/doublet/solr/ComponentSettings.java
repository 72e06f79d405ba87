package org.doublet.solr;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.lang3.ClassUtils;
import org.apache.solr.common.util.NamedList;
import org.doublet.input.InputReader;
import org.jspecify.annotations.Nullable;

/** The content of the search component in {@code solrconfig.xml}, as nested maps and lists. */
final class ComponentSettings {
  private static final long DEFAULT_WAIT_MILLIS = 120_000;
  private static final String MAX_WAIT = "maxWaitMs";

  private final Map<String, Object> settings;
  private final Set<String> read = ConcurrentHashMap.newKeySet();

  ComponentSettings(NamedList<?> args) {
    settings = toMap("", args);
    // The Config API passes these along with the settings.
    read.addAll(List.of("name", "class"));
  }

  private static Map<String, Object> toMap(
      String path, Iterable<? extends Map.Entry<?, ?>> entries) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : entries) {
      if (entry.getKey() == null) {
        throw new IllegalArgumentException(
            "A setting in " + (path.isEmpty() ? "the dedup component" : path) + " has no name");
      }
      String name = path.isEmpty() ? entry.getKey().toString() : path + "." + entry.getKey();
      if (map.put(entry.getKey().toString(), toPlain(name, entry.getValue())) != null) {
        throw new IllegalArgumentException(name + " is set twice");
      }
    }
    return map;
  }

  /**
   * Solr hands XML elements over tag by tag, in an order of tags that each JVM picks anew. Keys and
   * digests depend on the order, and must be the same after a restart and on every node.
   */
  private static List<Map.Entry<?, ?>> inFixedOrder(NamedList<?> list) {
    List<Map.Entry<?, ?>> entries = new ArrayList<>();
    for (Map.Entry<String, ?> entry : list) {
      entries.add(entry);
    }
    entries.sort(
        Comparator.comparing((Map.Entry<?, ?> entry) -> entry.getValue() instanceof NamedList)
            .thenComparing(entry -> ClassUtils.getName(entry.getValue())));
    return entries;
  }

  private static Object toPlain(String path, @Nullable Object value) {
    if (value instanceof NamedList<?> list) {
      return toMap(path, inFixedOrder(list));
    }
    if (value instanceof Map<?, ?> map) {
      return toMap(path, map.entrySet());
    }
    if (value instanceof Collection<?> items) {
      return items.stream().map(item -> toPlain(path, item)).toList();
    }
    return value == null ? "" : value;
  }

  @SuppressWarnings("unchecked") // toMap made every map here.
  Map<String, Object> section(String name) {
    read.add(name);
    if (settings.getOrDefault(name, Map.of()) instanceof Map<?, ?> section) {
      return (Map<String, Object>) section;
    }
    throw new IllegalArgumentException(name + " must be a <lst>");
  }

  long maxWaitMillis() {
    read.add(MAX_WAIT);
    return InputReader.parameters(name -> Objects.toString(settings.get(name), null))
        .wholeLong(MAX_WAIT, 0, Long.MAX_VALUE, DEFAULT_WAIT_MILLIS);
  }

  /** Refuses a setting that no part asked for, since it is most likely misspelt. */
  void checkAllRead() {
    // The request handler reads this one, perhaps later.
    read.add("access");
    for (String name : settings.keySet()) {
      if (!read.contains(name)) {
        throw new IllegalArgumentException(
            "The dedup component has no setting '" + name + "'. It has " + new TreeSet<>(read));
      }
    }
  }
}
