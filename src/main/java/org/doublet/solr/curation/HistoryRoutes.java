package org.doublet.solr.curation;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.doublet.crowd.Answer;
import org.doublet.input.EnumLabels;
import org.doublet.input.InputReader;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.RecordReader;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;
import org.jspecify.annotations.Nullable;

/** {@code /dedup/decisions/history} and {@code /undo}: the batches of decisions. */
final class HistoryRoutes {
  private static final int ROWS = 20;
  private static final int MOST_ROWS = 1000;
  private static final int PAIRS_SHOWN = 10;

  private final DecisionHistory history;

  HistoryRoutes(DecisionHistory history) {
    this.history = history;
  }

  List<Route> routes() {
    return List.of(
        Route.get("/decisions/history", AccessLevel.ADMIN, this::list),
        Route.post("/decisions/undo", AccessLevel.ADMIN, this::undo));
  }

  private void undo(RouteCall call) {
    history.undo(InputReader.json(call.json(), "The body").only("batch").text("batch"), call);
  }

  /**
   * Under a filter a deleted record may have been a hidden one. So it is counted but not named, and
   * a batch shows only while some record of it does.
   */
  private void list(RouteCall call) {
    RecordReader records = call.records();
    List<DecisionBatch> batches =
        records.changeableAmong(history.newestFirst(), DecisionBatch::ids);
    Predicate<String> seen =
        records.isFiltered()
            ? records.visible(batches.stream().flatMap(batch -> batch.ids().stream()).toList())
                ::contains
            : id -> true;
    List<DecisionBatch> shown =
        batches.stream().filter(batch -> batch.ids().stream().anyMatch(seen)).toList();
    call.reply(
        "batches",
        call.page(shown, ROWS, MOST_ROWS).stream().map(batch -> describe(batch, seen)).toList());
  }

  private static Map<String, Object> describe(DecisionBatch batch, Predicate<String> seen) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("batch", batch.id());
    row.put("action", EnumLabels.of(batch.action()));
    if (!batch.by().isEmpty()) {
      row.put("curator", batch.by());
    }
    row.put("time", Instant.ofEpochMilli(batch.time()).toString());
    if (batch.undone() != 0) {
      row.put("undone", Instant.ofEpochMilli(batch.undone()).toString());
    }
    row.put("same", count(batch, Answer.SAME));
    row.put("different", count(batch, Answer.DIFFERENT));
    row.put("retracted", count(batch, null));
    row.put(
        "decisions",
        batch.edits().stream()
            .filter(edit -> seen.test(edit.a()) && seen.test(edit.b()))
            .limit(PAIRS_SHOWN)
            .map(HistoryRoutes::describe)
            .toList());
    return row;
  }

  private static Map<String, Object> describe(DecisionBatch.Edit edit) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("a", edit.a());
    row.put("b", edit.b());
    row.put("duplicate", Optional.ofNullable(edit.answer()).map(Answer::asDuplicate));
    row.put("level", EnumLabels.of(edit.level()));
    return row;
  }

  private static long count(DecisionBatch batch, @Nullable Answer answer) {
    return batch.edits().stream().filter(edit -> edit.answer() == answer).count();
  }
}
