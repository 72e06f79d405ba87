package org.doublet.solr.crowd;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.solr.schema.SchemaField;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.SourceRecord;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.Records;
import org.doublet.solr.api.Store;

/** The values that labels were given on. Each version of a record is stored once. */
final class Snapshots {
  private final Doublet doublet;
  private final Ledger<SourceRecord> ledger;

  Snapshots(Doublet doublet) {
    this.doublet = doublet;
    ledger = new Ledger<>(doublet, "values", SourceRecord.class);
  }

  /** A record's key, and the change that stores it unless it is stored already. */
  record Snapshot(String key, Optional<Store.Change> change) {}

  /** The present values of those records that exist. */
  Map<String, Snapshot> take(Collection<String> ids) {
    Map<String, Snapshot> snapshots = new HashMap<>();
    for (SourceRecord record : doublet.records().get(ids).values()) {
      SourceRecord values = profiled(record);
      String key = Ledger.key(values.id(), new TreeMap<>(values.fields()));
      Optional<Store.Change> change =
          ledger.has(key) ? Optional.empty() : Optional.of(ledger.change(key, values));
      snapshots.put(values.id(), new Snapshot(key, change));
    }
    return snapshots;
  }

  Optional<SourceRecord> read(String key) {
    return ledger.read(key);
  }

  /** The fields that the profile names, in its order. Others, such as full text, may be huge. */
  SourceRecord profiled(SourceRecord record) {
    Map<String, List<String>> fields = new LinkedHashMap<>();
    for (FieldSpec field : doublet.profile().fields()) {
      if (!record.values(field.name()).isEmpty()) {
        fields.put(field.name(), record.values(field.name()));
      }
    }
    return new SourceRecord(record.id(), fields);
  }

  /** A record as replies show it: lists only for multi-valued fields. */
  Map<String, Object> describe(SourceRecord record) {
    Map<String, Object> shown = new LinkedHashMap<>();
    shown.put("id", record.id());
    record
        .fields()
        .forEach(
            (name, values) ->
                shown.putIfAbsent(
                    name, values.size() == 1 && isSingle(name) ? values.get(0) : values));
    return shown;
  }

  /** Stored values, without the fields that are hidden from the caller. */
  Map<String, Object> describe(String key, Records callersRecords) {
    Map<String, Object> shown = read(key).map(this::describe).orElseGet(HashMap::new);
    shown.keySet().removeIf(field -> !field.equals("id") && !callersRecords.shows(field));
    return shown;
  }

  private boolean isSingle(String name) {
    SchemaField field = doublet.core().getLatestSchema().getFieldOrNull(name);
    return field == null || !field.multiValued();
  }
}
