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
import org.doublet.profile.SourceRecord;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.feedback.FeedbackState;
import org.doublet.solr.feedback.JudgementListing;
import org.doublet.solr.feedback.Voter;
import org.doublet.solr.store.StoredValues;

/** {@code /dedup/tasks}: questions for voters, for curators and for an outside crowd. */
final class TaskRoutes {
  private static final int BATCH = 5;
  private static final int MAX_BATCH = 1000;
  private static final int EXPORT = 200;
  private static final int MAX_EXPORT = 10_000;
  private static final int NAME_LENGTH = 16;

  private final Doublet doublet;
  private final FeedbackState opinions;
  private final TaskAssigner desk;

  TaskRoutes(Doublet doublet, FeedbackState opinions) {
    this.doublet = doublet;
    this.opinions = opinions;
    desk = new TaskAssigner(doublet, opinions);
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
    int rows = call.intParam("rows", BATCH, 0, MAX_BATCH);
    Optional<String> voter =
        call.user()
            .or(() -> Optional.ofNullable(call.params().get("voter")).map(Voter::checkedName));
    if (call.params().getBool("resume", false)) {
      voter.ifPresent(desk::release);
    }
    QuestionAgenda agenda = desk.agenda(strategy);
    List<ReviewTask> tasks =
        voter
            .map(name -> desk.assign(agenda, name, rows, call.records()))
            .orElseGet(() -> desk.preview(agenda, rows, call.records()));
    call.reply("strategy", Words.of(strategy));
    Map<String, Object> progress = new LinkedHashMap<>();
    voter.ifPresent(
        name -> {
          call.reply("voter", name);
          call.reply("standing", Words.of(opinions.voter(name).standing()));
          progress.put("answered", opinions.voter(name).votes());
        });
    progress.put("open", agenda.open().size());
    progress.put("disputed", agenda.disputed().size());
    progress.put("settled", doublet.labels().constraints().size());
    progress.put("derived", agenda.derived());
    call.reply("tasks", withRecords(tasks, call).stream().map(this::describe).toList());
    call.reply("progress", progress);
  }

  private void disputed(RouteCall call) {
    Map<RecordPair, PairConsensus> verdicts = opinions.knowledge().consensus().verdicts();
    List<RecordPair> pairs = desk.agenda(strategy(call)).disputed();
    List<ReviewTask> tasks =
        Visibility.filter(pairs, RecordPair::ids, call.records()).stream()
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

  private void export(RouteCall call) {
    int rows = call.intParam("rows", EXPORT, 1, MAX_EXPORT);
    List<ReviewTask> tasks = desk.preview(desk.agenda(strategy(call)), rows, call.records());
    List<List<SourceRecord>> records =
        withRecords(tasks, call).stream().map(Shown::records).toList();
    call.replyRaw(JudgementListing.CSV, TurkBatch.csv(records, width(call)));
  }

  private void template(RouteCall call) throws IOException {
    call.replyRaw("text/html; charset=utf-8", TurkBatch.template(width(call)));
  }

  private TaskStrategy strategy(RouteCall call) {
    String word = call.params().get("strategy", Words.of(opinions.settings.get().tasks));
    return Words.parse(TaskStrategy.class, "strategy", word);
  }

  private int width(RouteCall call) {
    return strategy(call).width(opinions.settings.get().candidates);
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
                        .map(opinions.snapshots::profiled)
                        .toList()))
        .toList();
  }

  private Map<String, Object> describe(Shown shown) {
    List<Map<String, Object>> records =
        shown.records.stream().map(opinions.snapshots::describe).toList();
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("task", StoredValues.key(shown.task.ids()).substring(0, NAME_LENGTH));
    row.put("reason", Words.of(shown.task.reason()));
    row.put("anchor", records.get(0));
    row.put("candidates", records.subList(1, records.size()));
    return row;
  }
}
