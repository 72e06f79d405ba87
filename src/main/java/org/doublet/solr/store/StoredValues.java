package org.doublet.solr.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.FeedbackStore;
import org.jspecify.annotations.Nullable;

/** One kind of entry in the store, as typed values. */
public final class StoredValues<T> {
  private static final int FORMAT = 1;
  private static final int KEY_LENGTH = 32;
  private static final ObjectMapper JSON =
      new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private record View<V>(Map<String, FeedbackStore.Entry> entries, Map<String, V> values) {}

  private final Doublet doublet;
  private final String kind;
  private final Class<T> type;
  private volatile View<T> view = new View<>(Map.of(), Map.of());

  public StoredValues(Doublet doublet, String kind, Class<T> type) {
    this.doublet = doublet;
    this.kind = kind;
    this.type = type;
  }

  /** A short key for any texts, whatever characters they hold. */
  public static String key(Object... parts) {
    return DigestUtils.sha256Hex(JSON.valueToTree(parts).toString()).substring(0, KEY_LENGTH);
  }

  /** The values by key, oldest first: the same instance until they change. */
  @SuppressWarnings("ReferenceEquality")
  public Map<String, T> all() {
    View<T> current = view;
    return current.entries == doublet.store().all(kind) ? current.values : catchUp();
  }

  /** Parses only the entries that changed. */
  @SuppressWarnings("ReferenceEquality")
  private synchronized Map<String, T> catchUp() {
    Map<String, FeedbackStore.Entry> entries = doublet.store().all(kind);
    View<T> before = view;
    if (before.entries == entries) {
      return before.values;
    }
    Map<String, T> values = new LinkedHashMap<>();
    for (FeedbackStore.Entry entry : entries.values()) {
      T known = before.values.get(entry.key());
      boolean unchanged = entry.equals(before.entries.get(entry.key()));
      values.put(entry.key(), known != null && unchanged ? known : parse(entry));
    }
    view = new View<>(entries, Collections.unmodifiableMap(values));
    return view.values;
  }

  public boolean has(String key) {
    return doublet.store().all(kind).containsKey(key);
  }

  /** Reads one value without keeping it in memory. */
  public Optional<T> read(String key) {
    return Optional.ofNullable(doublet.store().all(kind).get(key)).map(this::parse);
  }

  /** The change that sets a value, or removes it when it is null. */
  public FeedbackStore.Change change(String key, @Nullable T value) {
    if (value == null) {
      return new FeedbackStore.Change(kind, key, null);
    }
    ObjectNode json = JSON.valueToTree(value);
    return new FeedbackStore.Change(kind, key, json.put("format", FORMAT).toString());
  }

  private T parse(FeedbackStore.Entry entry) {
    try {
      JsonNode json = JSON.readTree(entry.json());
      if (json.path("format").asInt() > FORMAT) {
        throw new IllegalStateException(
            "A stored %s has format %s, but this version of Doublet reads only up to %d: upgrade it"
                .formatted(kind, json.path("format"), FORMAT));
      }
      return JSON.treeToValue(json, type);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("The stored " + kind + " " + entry.key() + " is damaged", e);
    }
  }
}
