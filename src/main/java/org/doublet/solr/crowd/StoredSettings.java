package org.doublet.solr.crowd;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.Store;

/** The settings in force: those posted at run time, over those in solrconfig.xml. */
final class StoredSettings {
  record Setting(String value) {}

  private final Doublet doublet;
  private final Ledger<Setting> ledger;
  private final Map<String, Object> configured;
  private final Memo<CrowdSettings> current = new Memo<>();

  StoredSettings(Doublet doublet) {
    this.doublet = doublet;
    ledger = new Ledger<>(doublet, "crowd-setting", Setting.class);
    // Checked now, so that a wrong setting stops the core from loading.
    configured = new CrowdSettings(doublet.settings("crowd")).describe();
  }

  CrowdSettings get() {
    Map<String, Setting> stored = ledger.all();
    return current.get(
        List.of(stored),
        () -> {
          Map<String, Object> given = new HashMap<>(configured);
          stored.forEach((name, setting) -> given.put(name, setting.value));
          return new CrowdSettings(given);
        });
  }

  /** Stores the members of an object, or nothing if one is wrong. Null restores a default. */
  void change(JsonNode json) {
    if (!json.isObject()) {
      throw new IllegalArgumentException("Post an object of settings, such as {\"loop\":true}");
    }
    List<Store.Change> changes = new ArrayList<>();
    json.fieldNames().forEachRemaining(name -> changes.add(change(name, json.get(name))));
    doublet.store().write(changes);
  }

  private Store.Change change(String name, JsonNode value) {
    if (value.isNull() && configured.containsKey(name)) {
      return ledger.change(name, null);
    }
    String text = value.isValueNode() ? value.asText() : value.toString();
    Object checked = new CrowdSettings(Map.of(name, text)).describe().get(name);
    return ledger.change(name, new Setting(String.valueOf(checked)));
  }
}
