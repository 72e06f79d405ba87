package org.doublet.solr.feedback;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.LatestResultCache;
import org.doublet.solr.store.StoredValues;

/** The settings in force: those posted at run time, over those in solrconfig.xml. */
public final class StoredCrowdSettings {
  record Setting(String value) {}

  private final FeedbackStore store;

  private final StoredValues<Setting> entries;
  private final Map<String, Object> configured;
  private final LatestResultCache<CrowdSettings> current = new LatestResultCache<>();

  StoredCrowdSettings(FeedbackStore store, Map<String, Object> settings) {
    this.store = store;

    entries = new StoredValues<>(store, "crowd-setting", Setting.class);
    // Checked now, so that a wrong setting stops the core from loading.
    configured = new CrowdSettings(settings).describe();
  }

  public CrowdSettings get() {
    Map<String, Setting> stored = entries.all();
    return current.get(
        List.of(stored),
        () -> {
          Map<String, Object> given = new HashMap<>(configured);
          stored.forEach((name, setting) -> given.put(name, setting.value));
          return new CrowdSettings(given);
        });
  }

  /** Stores the members of an object, or nothing if one is wrong. Null restores a default. */
  public void change(JsonNode json) {
    if (!json.isObject()) {
      throw new IllegalArgumentException("Post an object of settings, such as {\"loop\":true}");
    }
    List<FeedbackStore.Change> changes = new ArrayList<>();
    json.fieldNames().forEachRemaining(name -> changes.add(change(name, json.get(name))));
    store.write(changes);
  }

  private FeedbackStore.Change change(String name, JsonNode value) {
    if (value.isNull() && configured.containsKey(name)) {
      return entries.change(name, null);
    }
    String text = value.isValueNode() ? value.asText() : value.toString();
    Object checked = new CrowdSettings(Map.of(name, text)).describe().get(name);
    return entries.change(name, new Setting(String.valueOf(checked)));
  }
}
