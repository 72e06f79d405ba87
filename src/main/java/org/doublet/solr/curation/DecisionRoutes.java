package org.doublet.solr.curation;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.doublet.crowd.Answer;
import org.doublet.crowd.DecisionContradiction;
import org.doublet.crowd.file.SafeCsvWriter;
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

/** {@code /dedup/decisions}: making, retracting, listing and exporting curators' decisions. */
public final class DecisionRoutes implements PluginPart {
  private static final int MAX_CONTRADICTIONS = 100;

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
    List<PostedJudgement> batch =
        call.entries().stream().map(entry -> decision(entry, call)).toList();
    store.write(feedback.decisions.changes(batch, call.records()));
    call.reply("accepted", batch.size());
    replyContradictions(call);
  }

  private static PostedJudgement decision(InputReader entry, RouteCall call) {
    PostedJudgement decision =
        PostedJudgement.of(entry, call.user().orElse(""), entry.flag("gold", false));
    if (decision.answer() == Answer.UNSURE) {
      throw entry.wrong("a decision cannot be unsure: use true, false, or null to retract");
    }
    return decision;
  }

  private void list(RouteCall call) {
    List<Judgement> decisions = JudgementListing.matching(call, feedback.decisions);
    if (call.wantsCsv()) {
      List<String> header = List.of("a", "b", "duplicate", "gold", "curator");
      call.replyRaw(
          RouteCall.CSV, SafeCsvWriter.write(header, decisions.stream().map(DecisionRoutes::row)));
    } else {
      call.reply(
          "decisions", JudgementListing.describe(call, decisions, "curator", feedback.snapshots));
      replyContradictions(call);
    }
  }

  private static List<String> row(Judgement decision) {
    String duplicate = decision.answer().asDuplicate().toString();
    return List.of(
        decision.a(), decision.b(), duplicate, String.valueOf(decision.gold()), decision.by());
  }

  private void replyContradictions(RouteCall call) {
    call.reply(
        "contradictions",
        call
            .records()
            .visibleAmong(feedback.contradictions(), DecisionContradiction::chain)
            .stream()
            .limit(MAX_CONTRADICTIONS)
            .map(
                c ->
                    new TreeMap<>(Map.of("a", c.pair().a(), "b", c.pair().b(), "chain", c.chain())))
            .toList());
  }
}
