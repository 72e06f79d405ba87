package org.doublet.solr.http;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.doublet.input.InputReader;

/** How much a request may ask for: the {@code limits} section of the config. */
public final class RequestLimits {
  /** One limit, with its setting and default. */
  enum Limit {
    BODY_MEGABYTES("bodyMegabytes", 32),
    BATCH_SIZE("batchSize", 50_000),
    JSON_DEPTH("jsonDepth", 64),
    JSON_VALUES("jsonValues", 2_000_000),
    FIELD_LENGTH("fieldLength", 1_000_000),
    QUEUED_JOBS("queuedJobs", 8);

    private final String setting;
    private final int standard;

    Limit(String setting, int standard) {
      this.setting = setting;
      this.standard = standard;
    }
  }

  private final Map<Limit, Integer> values = new EnumMap<>(Limit.class);

  public RequestLimits(Map<String, Object> settings) {
    InputReader section = InputReader.settings("limits", settings);
    section.only(Arrays.stream(Limit.values()).map(limit -> limit.setting).toArray(String[]::new));
    for (Limit limit : Limit.values()) {
      values.put(limit, section.whole(limit.setting, 1, Integer.MAX_VALUE, limit.standard));
    }
  }

  public int queuedJobs() {
    return of(Limit.QUEUED_JOBS);
  }

  int of(Limit limit) {
    return values.getOrDefault(limit, limit.standard);
  }

  /** The refusal of a request that is past a limit. */
  ClientError exceeded(Limit limit, int status, String what) {
    return new ClientError(
        status, what + ": the limit is " + of(limit) + " (limits." + limit.setting + ")");
  }
}
