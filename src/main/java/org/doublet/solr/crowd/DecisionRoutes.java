package org.doublet.solr.crowd;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.doublet.crowd.Answer;
import org.doublet.crowd.Contradiction;
import org.doublet.crowd.file.Csv;
import org.doublet.solr.api.Access;
import org.doublet.solr.api.Call;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.Route;

/** {@code /dedup/decisions}: making, retracting, listing and exporting curators' decisions. */
final class DecisionRoutes {
  private static final int MAX_CONTRADICTIONS = 100;

  private final Doublet doublet;
  private final Opinions opinions;

  DecisionRoutes(Doublet doublet, Opinions opinions) {
    this.doublet = doublet;
    this.opinions = opinions;
  }

  List<Route> routes() {
    return List.of(
        Route.post("/decisions", Access.ADMIN, this::decide),
        Route.get("/decisions", Access.ADMIN, this::list));
  }

  private void decide(Call call) {
    List<Submission> batch = Posted.in(call).stream().map(entry -> decision(entry, call)).toList();
    doublet.store().write(opinions.decisions.changes(batch, call.records()));
    call.reply("accepted", batch.size());
    replyContradictions(call);
  }

  private static Submission decision(Posted entry, Call call) {
    Submission decision =
        Submission.of(entry, call.user().orElse(""), entry.flag("gold").orElse(false));
    if (decision.answer() == Answer.UNSURE) {
      throw entry.error("a decision cannot be unsure: use true, false, or null to retract");
    }
    return decision;
  }

  private void list(Call call) {
    List<Judgement> decisions = Listing.matching(call, opinions.decisions);
    if (Listing.wantsCsv(call)) {
      List<String> header = List.of("a", "b", "duplicate", "gold", "curator");
      call.replyRaw(Listing.CSV, Csv.write(header, decisions.stream().map(DecisionRoutes::row)));
    } else {
      call.reply("decisions", Listing.describe(call, decisions, "curator", opinions.snapshots));
      replyContradictions(call);
    }
  }

  private static List<String> row(Judgement decision) {
    String duplicate = decision.answer().asDuplicate().toString();
    return List.of(
        decision.a(), decision.b(), duplicate, String.valueOf(decision.gold()), decision.by());
  }

  private void replyContradictions(Call call) {
    call.reply(
        "contradictions",
        Visibility.filter(opinions.contradictions(), Contradiction::chain, call.records()).stream()
            .limit(MAX_CONTRADICTIONS)
            .map(
                c ->
                    new TreeMap<>(Map.of("a", c.pair().a(), "b", c.pair().b(), "chain", c.chain())))
            .toList());
  }
}
