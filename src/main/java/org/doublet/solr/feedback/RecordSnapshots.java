package org.doublet.solr.feedback;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.RecordReader;
import org.doublet.solr.store.StoredValues;

/** The values that labels were given on. Each version of a record is stored once. */
public final class RecordSnapshots {
  private final Profile profile;

  private final RecordReader records;
  private final Supplier<IndexSchema> schema;

  private final StoredValues<SourceRecord> entries;

  public RecordSnapshots(
      Profile profile, FeedbackStore store, RecordReader records, Supplier<IndexSchema> schema) {
    this.profile = profile;

    this.records = records;
    this.schema = schema;

    entries = new StoredValues<>(store, FeedbackStore.SNAPSHOT, SourceRecord.class);
  }

  /** A record's key, and the change that stores it. */
  record Snapshot(String key, FeedbackStore.Change change) {}

  /** The present values of those records that exist. */
  Map<String, Snapshot> take(Collection<String> ids) {
    Map<String, Snapshot> snapshots = new HashMap<>();
    for (SourceRecord record : records.get(ids).values()) {
      SourceRecord values = profiled(record);
      String key = StoredValues.key(values.id(), new TreeMap<>(values.fields()));

      snapshots.put(values.id(), new Snapshot(key, entries.change(key, values)));
    }
    return snapshots;
  }

  FeedbackStore.Change storing(String key, SourceRecord values) {
    return entries.change(key, values);
  }

  Optional<SourceRecord> read(String key) {
    return entries.read(key);
  }

  /** The fields that the profile names, in its order. Others, such as full text, may be huge. */
  public SourceRecord profiled(SourceRecord record) {
    Map<String, List<String>> fields = new LinkedHashMap<>();
    for (FieldSpec field : profile.fields()) {
      if (!record.values(field.name()).isEmpty()) {
        fields.put(field.name(), record.values(field.name()));
      }
    }
    return new SourceRecord(record.id(), fields);
  }

  /** A record as replies show it: lists only for multi-valued fields. */
  public Map<String, Object> describe(SourceRecord record) {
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
  public Map<String, Object> describe(String key, RecordReader callersRecords) {
    Map<String, Object> shown = read(key).map(this::describe).orElseGet(HashMap::new);
    shown.keySet().removeIf(field -> !field.equals("id") && !callersRecords.shows(field));
    return shown;
  }

  private boolean isSingle(String name) {
    SchemaField field = schema.get().getFieldOrNull(name);
    return field == null || !field.multiValued();
  }
}
