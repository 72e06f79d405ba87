package org.doublet.solr.feedback;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.crowd.Visibility;

/** Paged lists and exports of what is stored. */
public final class JudgementListing {
  public static final String CSV = "text/csv; charset=utf-8";

  private static final int DEFAULT_ROWS = 100;
  private static final int MAX_ROWS = 50_000;

  private JudgementListing() {}

  /** Replies with {@code numFound} and returns the page that the call asks for. */
  public static <T> List<T> page(RouteCall call, List<T> all) {
    int start = call.intParam("start", 0, 0, Integer.MAX_VALUE);
    int rows = call.intParam("rows", DEFAULT_ROWS, 0, MAX_ROWS);
    call.reply("numFound", all.size());
    return all.stream().skip(start).limit(rows).toList();
  }

  public static boolean wantsCsv(RouteCall call) {
    String format =
        call.params().get("format", "csv".equals(call.params().get("wt")) ? "csv" : "json");
    if (!format.matches("csv|json")) {
      throw new IllegalArgumentException("format is '" + format + "'; use json or csv");
    }
    return format.equals("csv");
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
    return Visibility.filter(matches, judgement -> judgement.pair().ids(), call.records());
  }

  /**
   * One page of judgements.
   *
   * @param role what their authors are called
   */
  public static List<Map<String, Object>> describe(
      RouteCall call, List<Judgement> all, String role, RecordSnapshots snapshots) {
    boolean withValues = call.params().getBool("values", false);
    return page(call, all).stream()
        .map(
            judgement -> {
              Map<String, Object> row = describe(judgement, role);
              if (withValues) {
                row.put("valuesOfA", snapshots.describe(judgement.valuesOfA(), call.records()));
                row.put("valuesOfB", snapshots.describe(judgement.valuesOfB(), call.records()));
              }
              return row;
            })
        .toList();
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
