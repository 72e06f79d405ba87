package org.doublet.solr.learn;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.store.StoredValues;

/**
 * The log of activations. Its last entry names the active model, and holds the trail of models that
 * rollbacks return to. Models are known here by their keys.
 */
final class ActivationLog {

  private static final int KEPT = 100;

  private final StoredValues<ObjectNode> stored;
  private final List<Map.Entry<String, ObjectNode>> log;
  private final List<String> trail = new ArrayList<>();

  ActivationLog(StoredValues<ObjectNode> stored, String initialKey) {
    this.stored = stored;
    log = List.copyOf(stored.all().entrySet());
    if (log.isEmpty()) {
      trail.add(initialKey);
    } else {
      log.get(log.size() - 1).getValue().path("trail").forEach(key -> trail.add(key.asText()));
    }
  }

  String activeKey() {
    return trail.get(trail.size() - 1);
  }

  /** The trail after a rollback, which passes over models that are gone; empty if none is left. */
  List<String> trailBack(Predicate<String> exists) {
    List<String> back = new ArrayList<>(trail.stream().filter(exists).toList());
    while (!back.isEmpty() && back.get(back.size() - 1).equals(activeKey())) {
      back.remove(back.size() - 1);
    }
    return back;
  }

  List<String> trailOnTo(String key) {
    List<String> on =
        new ArrayList<>(trail.subList(Math.max(0, trail.size() - KEPT), trail.size()));
    on.add(key);
    return on;
  }

  /** The changes that log an activation, and forget the oldest ones. */
  List<FeedbackStore.Change> append(ObjectNode event, List<String> newTrail) {
    ArrayNode keys = event.putArray("trail");
    newTrail.forEach(keys::add);
    List<FeedbackStore.Change> changes = new ArrayList<>();
    changes.add(stored.change(UUID.randomUUID().toString(), event));
    for (Map.Entry<String, ObjectNode> old : log.subList(0, Math.max(0, log.size() + 1 - KEPT))) {
      changes.add(stored.change(old.getKey(), null));
    }
    return changes;
  }

  List<JsonNode> newestFirst() {
    List<JsonNode> events = new ArrayList<>();
    log.forEach(entry -> events.add(0, entry.getValue().deepCopy().without("trail")));
    return events;
  }
}
