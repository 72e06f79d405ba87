package org.doublet.score;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;

/** Short ways to write records in tests. */
public final class RecordShorthand {
  private RecordShorthand() {}

  /** A record from field names and values in turn. */
  public static SourceRecord source(String id, String... namesAndValues) {
    Map<String, List<String>> fields = new HashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      fields.put(namesAndValues[i], List.of(namesAndValues[i + 1]));
    }
    return new SourceRecord(id, fields);
  }

  static PreparedRecord prepared(Profile profile, String... namesAndValues) {
    return profile.prepare(source("x", namesAndValues));
  }
}
