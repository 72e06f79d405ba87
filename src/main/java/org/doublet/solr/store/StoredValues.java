package org.doublet.solr.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.solr.common.SolrException;
import org.doublet.solr.api.FeedbackStore;
import org.jspecify.annotations.Nullable;

/** One kind of entry in the store, as typed values in versioned JSON. */
public final class StoredValues<T> {
  private static final int FORMAT = 1;
  private static final int KEY_LENGTH = 32;
  private static final ObjectMapper JSON =
      new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private record View<V>(Map<String, FeedbackStore.Entry> entries, Map<String, V> values) {}

  private final FeedbackStore store;
  private final String kind;
  private final Class<T> type;
  private volatile View<T> view = new View<>(Map.of(), Map.of());

  public StoredValues(FeedbackStore store, String kind, Class<T> type) {
    this.store = store;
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
    return current.entries == store.all(kind) ? current.values : catchUp();
  }

  /** Parses only the entries that changed. */
  @SuppressWarnings("ReferenceEquality")
  private synchronized Map<String, T> catchUp() {
    Map<String, FeedbackStore.Entry> entries = store.all(kind);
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
    return store.all(kind).containsKey(key);
  }

  /** Reads one value without keeping it in memory. */
  public Optional<T> read(String key) {
    return Optional.ofNullable(store.all(kind).get(key)).map(this::parse);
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
      ObjectNode json = JSON.readValue(entry.json(), ObjectNode.class);
      if (json.path("format").asInt() > FORMAT) {
        throw unreadable(
            entry,
            "it has format " + json.path("format") + ", not " + FORMAT + ". Upgrade Doublet");
      }
      return JSON.treeToValue(json.without("format"), type);
    } catch (JsonProcessingException e) {
      throw unreadable(entry, "it is damaged: " + e.getOriginalMessage());
    }
  }

  /** The error for an entry that must be left as it is. */
  public static SolrException unreadable(FeedbackStore.Entry entry, @Nullable String cause) {
    return new SolrException(
        SolrException.ErrorCode.SERVER_ERROR,
        "This version of Doublet cannot read the stored %s '%s', and left it untouched: %s"
            .formatted(entry.kind(), entry.key(), cause));
  }
}
