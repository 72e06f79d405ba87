package org.doublet.solr.crowd;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.doublet.crowd.PairConsensus;
import org.doublet.crowd.Question;
import org.doublet.crowd.QuestionAgenda;
import org.doublet.crowd.RecordPair;
import org.doublet.crowd.ReviewTask;
import org.doublet.crowd.TaskStrategy;
import org.doublet.crowd.file.TurkBatch;
import org.doublet.input.EnumLabels;
import org.doublet.profile.SourceRecord;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.feedback.FeedbackState;
import org.doublet.solr.feedback.JudgementListing;
import org.doublet.solr.feedback.StoredLabels;
import org.doublet.solr.feedback.Voter;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.store.StoredValues;

/** {@code /dedup/tasks}: questions for voters, for curators and for an outside crowd. */
final class TaskRoutes {
  private static final int BATCH = 5;
  private static final int MAX_BATCH = 1000;
  private static final int EXPORT = 200;
  private static final int MAX_EXPORT = 10_000;
  private static final int NAME_LENGTH = 16;

  private final StoredLabels labels;
  private final FeedbackState feedback;
  private final TaskAssigner desk;

  TaskRoutes(GroupService service, StoredLabels labels, FeedbackState feedback) {
    this.labels = labels;
    this.feedback = feedback;
    desk = new TaskAssigner(service, feedback);
  }

  List<Route> routes() {
    return List.of(
        Route.get("/tasks", AccessLevel.VOTE, this::handOut),
        Route.get("/tasks/disputed", AccessLevel.ADMIN, this::disputed),
        Route.get("/tasks/export", AccessLevel.ADMIN, this::export),
        Route.get("/tasks/template", AccessLevel.ADMIN, this::template));
  }

  private void handOut(RouteCall call) {
    TaskStrategy strategy = strategy(call);
    int rows = call.rows(BATCH, MAX_BATCH);
    Optional<String> voter =
        call.user()
            .or(() -> Optional.ofNullable(call.params().get("voter")).map(Voter::checkedName));
    if (call.options().flag("resume", false)) {
      voter.ifPresent(desk::release);
    }
    QuestionAgenda agenda = desk.agenda(strategy);
    List<ReviewTask> tasks =
        voter
            .map(name -> desk.assign(agenda, name, rows, call.records()))
            .orElseGet(() -> desk.preview(agenda, rows, call.records()));
    call.reply("strategy", strategy.name());
    Map<String, Object> progress = new LinkedHashMap<>();
    voter.ifPresent(
        name -> {
          call.reply("voter", name);
          call.reply("standing", EnumLabels.of(feedback.voter(name).standing()));
          progress.put("answered", feedback.voter(name).votes());
        });
    progress.put("open", agenda.open().size());
    progress.put("disputed", agenda.disputed().size());
    progress.put("settled", labels.constraints().size());
    progress.put("derived", agenda.derived());
    call.reply("tasks", withRecords(tasks, call).stream().map(this::describe).toList());
    call.reply("progress", progress);
  }

  private void disputed(RouteCall call) {
    Map<RecordPair, PairConsensus> verdicts = feedback.knowledge().consensus().verdicts();
    List<RecordPair> pairs = desk.agenda(strategy(call)).disputed();
    List<ReviewTask> tasks =
        call.records().visibleAmong(pairs, RecordPair::ids).stream()
            .filter(verdicts::containsKey)
            .map(pair -> ReviewTask.of(pair, Question.Reason.DISPUTED))
            .toList();
    call.reply(
        "tasks",
        withRecords(JudgementListing.page(call, tasks), call).stream()
            .map(
                shown -> {
                  Map<String, Object> row = describe(shown);
                  PairConsensus verdict = verdicts.get(shown.task.pairs().get(0));
                  ConsensusRoutes.addTally(Objects.requireNonNull(verdict), row);
                  return row;
                })
            .toList());
  }

  private void export(RouteCall call) throws IOException {
    int rows = call.options().whole("rows", 1, MAX_EXPORT, EXPORT);
    List<ReviewTask> tasks = desk.preview(desk.agenda(strategy(call)), rows, call.records());
    List<List<SourceRecord>> records =
        withRecords(tasks, call).stream().map(Shown::records).toList();
    call.replyRaw(RouteCall.CSV, TurkBatch.csv(records, width(call)));
  }

  private void template(RouteCall call) throws IOException {
    call.replyRaw("text/html; charset=utf-8", TurkBatch.template(width(call)));
  }

  private TaskStrategy strategy(RouteCall call) {
    return call.options().choice("strategy", feedback.settings.get().tasks);
  }

  private int width(RouteCall call) {
    return strategy(call).width(feedback.settings.get().candidates);
  }

  /** A task with its anchor's record, then its candidates'. */
  private record Shown(ReviewTask task, List<SourceRecord> records) {}

  /** Leaves out a task whose record was deleted a moment ago. */
  private List<Shown> withRecords(List<ReviewTask> tasks, RouteCall call) {
    Map<String, SourceRecord> records =
        call.records().get(tasks.stream().flatMap(task -> task.ids().stream()).distinct().toList());
    return tasks.stream()
        .filter(task -> records.keySet().containsAll(task.ids()))
        .map(
            task ->
                new Shown(
                    task,
                    task.ids().stream()
                        .map(records::get)
                        .map(feedback.snapshots::profiled)
                        .toList()))
        .toList();
  }

  private Map<String, Object> describe(Shown shown) {
    List<Map<String, Object>> records =
        shown.records.stream().map(feedback.snapshots::describe).toList();
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("task", StoredValues.key(shown.task.ids()).substring(0, NAME_LENGTH));
    row.put("reason", EnumLabels.of(shown.task.reason()));
    row.put("anchor", records.get(0));
    row.put("candidates", records.subList(1, records.size()));
    return row;
  }
}
