package org.doublet.solr.curation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.doublet.crowd.Answer;
import org.doublet.crowd.DecisionContradiction;
import org.doublet.crowd.file.SafeCsvWriter;
import org.doublet.input.EnumLabels;
import org.doublet.input.InputReader;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.feedback.FeedbackState;
import org.doublet.solr.feedback.Judgement;
import org.doublet.solr.feedback.JudgementListing;
import org.doublet.solr.feedback.PostedJudgement;
import org.doublet.work.GroupingLevel;

/** {@code /dedup/decisions}: making, retracting, listing and exporting curators' decisions. */
public final class DecisionRoutes implements PluginPart {
  private static final int MAX_CONTRADICTIONS = 100;
  private static final String LEVEL = "level";
  private static final List<String> HEADER =
      List.of("a", "b", "duplicate", "gold", "curator", LEVEL);

  private record Listed(Judgement decision, GroupingLevel level) {
    boolean isOfWorks() {
      return level == GroupingLevel.WORK;
    }
  }

  private final FeedbackStore store;

  private final FeedbackState feedback;

  public DecisionRoutes(FeedbackStore store, FeedbackState feedback) {
    this.store = store;

    this.feedback = feedback;
  }

  @Override
  public List<Route> routes() {
    return List.of(
        Route.post("/decisions", AccessLevel.ADMIN, this::decide),
        Route.get("/decisions", AccessLevel.ADMIN, this::list));
  }

  private void decide(RouteCall call) {
    Map<GroupingLevel, List<PostedJudgement>> batches = new EnumMap<>(GroupingLevel.class);
    List<InputReader> entries = call.entries();
    for (InputReader entry : entries) {
      GroupingLevel level = entry.choice(LEVEL, GroupingLevel.EDITION);
      batches.computeIfAbsent(level, unused -> new ArrayList<>()).add(decision(entry, level, call));
    }
    // Both levels may ask to store the values of one record.
    Set<FeedbackStore.Change> changes = new LinkedHashSet<>();
    batches.forEach(
        (level, batch) ->
            changes.addAll(feedback.decisionsAt(level).changes(batch, call.records())));
    store.write(List.copyOf(changes));
    call.reply("accepted", entries.size());
    replyContradictions(call);
  }

  private static PostedJudgement decision(InputReader entry, GroupingLevel level, RouteCall call) {
    PostedJudgement decision =
        PostedJudgement.of(entry, call.user().orElse(""), entry.flag("gold", false));
    if (decision.answer() == Answer.UNSURE) {
      throw entry.wrong("a decision cannot be unsure: use true, false, or null to retract");
    }
    if (decision.gold() && level == GroupingLevel.WORK) {
      throw entry.wrong("a decision on works cannot be gold, since voters judge editions");
    }
    return decision;
  }

  private void list(RouteCall call) {
    List<Listed> decisions = new ArrayList<>();
    for (GroupingLevel level :
        call.options()
            .optionalChoice(LEVEL, GroupingLevel.class)
            .map(List::of)
            .orElse(List.of(GroupingLevel.values()))) {
      JudgementListing.matching(call, feedback.decisionsAt(level))
          .forEach(decision -> decisions.add(new Listed(decision, level)));
    }
    if (call.wantsCsv()) {
      // A list without works keeps the columns that its readers know.
      int columns = HEADER.size() - (decisions.stream().anyMatch(Listed::isOfWorks) ? 0 : 1);
      call.replyRaw(
          RouteCall.CSV,
          SafeCsvWriter.write(
              HEADER.subList(0, columns),
              decisions.stream().map(each -> row(each).subList(0, columns))));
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

  private static List<String> row(Listed listed) {
    Judgement decision = listed.decision();
    String duplicate = decision.answer().asDuplicate().toString();
    return List.of(
        decision.a(),
        decision.b(),
        duplicate,
        String.valueOf(decision.gold()),
        decision.by(),
        EnumLabels.of(listed.level()));
  }

  private void replyContradictions(RouteCall call) {
    List<Map<String, Object>> rows = new ArrayList<>();
    for (GroupingLevel level : GroupingLevel.values()) {
      call
          .records()
          .visibleAmong(feedback.contradictions(level), DecisionContradiction::chain)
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
