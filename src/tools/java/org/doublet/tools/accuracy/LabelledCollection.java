package org.doublet.tools.accuracy;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;
import org.doublet.tools.data.Dataset;

/**
 * Records with their true groups.
 *
 * @param gold each record's group, by id
 * @param profile the default profile, with the sources declared distinct where the labels say so
 */
public record LabelledCollection(
    String name, List<SourceRecord> records, Map<String, String> gold, Profile profile) {
  private static final String OF_DISTINCT_SOURCES = "dblp-acm";
  private static final Map<String, LabelledCollection> LOADED = new ConcurrentHashMap<>();

  /** Reads {@code records.jsonl} and {@code gold.csv} from a folder of the labelled data. */
  public static LabelledCollection load(String name) {
    return LOADED.computeIfAbsent(name, LabelledCollection::read);
  }

  /** The records, prepared, in the same order. */
  public List<PreparedRecord> prepared() {
    return records.stream().map(profile::prepare).toList();
  }

  /** A record's true group. */
  public String groupOf(String id) {
    return Objects.requireNonNull(gold.get(id), id);
  }

  private static LabelledCollection read(String name) {
    Dataset dataset = Dataset.named(name);
    List<SourceRecord> records = dataset.records();
    List<String> sources =
        records.stream().flatMap(record -> record.values("source").stream()).distinct().toList();
    return new LabelledCollection(
        name,
        records,
        dataset.gold(),
        Profile.parse(
            Map.of("distinctSources", name.equals(OF_DISTINCT_SOURCES) ? sources : List.of())));
  }
}
