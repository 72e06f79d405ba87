package org.doublet.solr.curation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.doublet.crowd.Answer;
import org.doublet.crowd.DecisionContradiction;
import org.doublet.crowd.file.DecisionFile;
import org.doublet.input.EnumLabels;
import org.doublet.input.InputReader;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.feedback.FeedbackState;
import org.doublet.solr.feedback.FileImport;
import org.doublet.solr.feedback.Judgement;
import org.doublet.solr.feedback.JudgementListing;
import org.doublet.solr.feedback.PostedJudgement;
import org.doublet.solr.grouping.GroupService;
import org.doublet.work.GroupingLevel;

/** {@code /dedup/decisions}: making, retracting, listing and exporting curators' decisions. */
public final class DecisionRoutes implements PluginPart {
  private static final int MAX_CONTRADICTIONS = 100;
  private static final String LEVEL = "level";

  private record Listed(Judgement decision, GroupingLevel level) {}

  private final FeedbackState feedback;
  private final DecisionHistory history;
  private final ContradictionFinder contradictions;

  public DecisionRoutes(FeedbackStore store, FeedbackState feedback, GroupService groups) {
    this.feedback = feedback;
    history = new DecisionHistory(store, feedback);
    contradictions = new ContradictionFinder(feedback, groups);
  }

  @Override
  public List<Route> routes() {
    List<Route> routes = new ArrayList<>();
    routes.add(Route.post("/decisions", AccessLevel.ADMIN, this::post));
    routes.add(Route.get("/decisions", AccessLevel.ADMIN, this::list));
    routes.addAll(new HistoryRoutes(history).routes());
    routes.addAll(new PromotionRoutes(feedback, history, this::replyContradictions).routes());
    return routes;
  }

  @Override
  public void report(Map<String, Object> status) {
    status.put(
        "contradictions",
        Stream.of(GroupingLevel.values())
            .mapToInt(level -> contradictions.at(level, false).size())
            .sum());
  }

  private void post(RouteCall call) {
    if (DecisionFile.isOne(call.body())) {
      importFile(call);
    } else {
      decide(call);
    }
    replyContradictions(call);
  }

  private static Optional<GroupingLevel> askedLevel(RouteCall call) {
    InputReader options = call.options();
    return options
        .optionalChoice(LEVEL, GroupingLevel.class)
        .or(() -> options.optionalChoice("dedup.level", GroupingLevel.class));
  }

  private void decide(RouteCall call) {
    Map<GroupingLevel, List<PostedJudgement>> batches = new EnumMap<>(GroupingLevel.class);
    List<InputReader> entries = call.entries();
    GroupingLevel level = askedLevel(call).orElse(GroupingLevel.EDITION);
    for (InputReader entry : entries) {
      add(
          batches,
          entry.choice(LEVEL, level),
          PostedJudgement.of(entry, call.user().orElse(""), entry.flag("gold", false)));
    }
    history.write(batches, DecisionBatch.Action.DECIDED, call);
    call.reply("accepted", entries.size());
  }

  private void importFile(RouteCall call) {
    Map<Long, DecisionFile.Row> rows =
        DecisionFile.read(
            call.body(), FileImport.encoding(call), askedLevel(call).orElse(GroupingLevel.EDITION));
    call.checkBatchSize(rows.size());
    Map<GroupingLevel, List<PostedJudgement>> batches = new EnumMap<>(GroupingLevel.class);
    rows.forEach(
        (line, row) -> {
          String curator = row.curator().isEmpty() ? call.user().orElse("") : row.curator();
          add(
              batches,
              row.level(),
              new PostedJudgement(
                  "Line " + line + ": ", row.a(), row.b(), curator, row.answer(), row.gold()));
        });
    batches.replaceAll((level, lines) -> FileImport.resolve(lines, call));
    int read = size(batches);
    batches.replaceAll((level, lines) -> feedback.decisionsAt(level).fresh(lines, call.records()));
    history.write(batches, DecisionBatch.Action.IMPORTED, call);
    call.reply("accepted", size(batches));
    call.reply("unchanged", read - size(batches));
    call.reply("skipped", rows.size() - read);
  }

  private static int size(Map<GroupingLevel, List<PostedJudgement>> batches) {
    return batches.values().stream().mapToInt(List::size).sum();
  }

  private static void add(
      Map<GroupingLevel, List<PostedJudgement>> batches,
      GroupingLevel level,
      PostedJudgement decision) {
    if (decision.answer() == Answer.UNSURE) {
      throw decision.error("a decision cannot be unsure: use true, false, or null to retract");
    }
    if (decision.gold() && level == GroupingLevel.WORK) {
      throw decision.error("a decision on works cannot be gold, since voters judge editions");
    }
    batches.computeIfAbsent(level, unused -> new ArrayList<>()).add(decision);
  }

  private void list(RouteCall call) {
    List<Listed> decisions = new ArrayList<>();
    for (GroupingLevel level :
        askedLevel(call).map(List::of).orElse(List.of(GroupingLevel.values()))) {
      JudgementListing.matching(call, feedback.decisionsAt(level))
          .forEach(decision -> decisions.add(new Listed(decision, level)));
    }
    if (call.wantsCsv()) {
      call.replyRaw(
          RouteCall.CSV, DecisionFile.write(decisions.stream().map(DecisionRoutes::row).toList()));
    } else {
      call.reply(
          "decisions",
          JudgementListing.page(call, decisions).stream()
              .map(each -> describe(each, call))
              .toList());
      replyContradictions(call);
    }
  }

  private Map<String, Object> describe(Listed listed, RouteCall call) {
    return withLevel(
        JudgementListing.describe(call, listed.decision(), "curator", feedback.snapshots),
        listed.level());
  }

  private static DecisionFile.Row row(Listed listed) {
    Judgement decision = listed.decision();
    return new DecisionFile.Row(
        decision.a(),
        decision.b(),
        decision.answer(),
        decision.gold(),
        decision.by(),
        listed.level());
  }

  private void replyContradictions(RouteCall call) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (GroupingLevel level : GroupingLevel.values()) {
      call
          .records()
          .visibleAmong(contradictions.at(level, true), DecisionContradiction::chain)
          .stream()
          .limit(MAX_CONTRADICTIONS)
          .map(
              c ->
                  new TreeMap<String, Object>(
                      Map.of("a", c.pair().a(), "b", c.pair().b(), "chain", c.chain())))
          .forEach(row -> rows.add(withLevel(row, level)));
    }
    call.reply("contradictions", rows);
  }

  private static Map<String, Object> withLevel(Map<String, Object> row, GroupingLevel level) {
    if (level == GroupingLevel.WORK) {
      row.put(LEVEL, EnumLabels.of(level));
    }
    return row;
  }
}
