package org.doublet.solr.feedback;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doublet.solr.api.RouteCall;

/** Paged lists and exports of what is stored. */
public final class JudgementListing {

  private static final int DEFAULT_ROWS = 100;
  private static final int MAX_ROWS = 50_000;

  private JudgementListing() {}

  /** Replies with {@code numFound} and returns the page that the call asks for. */
  public static <T> List<T> page(RouteCall call, List<T> all) {
    return call.page(all, DEFAULT_ROWS, MAX_ROWS);
  }

  /** The judgements that pass the call's {@code id} and {@code voter}. */
  public static List<Judgement> matching(RouteCall call, StoredJudgements judgements) {
    String id = call.params().get("id");
    String voter = call.params().get("voter");
    List<Judgement> matches =
        judgements.all().values().stream()
            .filter(judgement -> id == null || judgement.pair().holds(id))
            .filter(judgement -> voter == null || judgement.by().equals(voter))
            .toList();
    return call.records().visibleAmong(matches, judgement -> judgement.pair().ids());
  }

  /**
   * One page of judgements.
   *
   * @param role what their authors are called
   */
  public static List<Map<String, Object>> describe(
      RouteCall call, List<Judgement> all, String role, RecordSnapshots snapshots) {
    return page(call, all).stream()
        .map(judgement -> describe(call, judgement, role, snapshots))
        .toList();
  }

  /** One judgement, with its records' values if the call asks for them. */
  public static Map<String, Object> describe(
      RouteCall call, Judgement judgement, String role, RecordSnapshots snapshots) {
    Map<String, Object> row = describe(judgement, role);
    if (call.params().getBool("values", false)) {
      row.put("valuesOfA", snapshots.describe(judgement.valuesOfA(), call.records()));
      row.put("valuesOfB", snapshots.describe(judgement.valuesOfB(), call.records()));
    }
    return row;
  }

  private static Map<String, Object> describe(Judgement judgement, String role) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("a", judgement.a());
    row.put("b", judgement.b());
    row.put("duplicate", judgement.answer().asDuplicate());
    if (judgement.gold()) {
      row.put("gold", true);
    }
    if (!judgement.by().isEmpty()) {
      row.put(role, judgement.by());
    }
    row.put("time", Instant.ofEpochMilli(judgement.time()).toString());
    return row;
  }
}
