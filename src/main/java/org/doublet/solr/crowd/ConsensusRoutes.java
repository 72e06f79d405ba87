package org.doublet.solr.crowd;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.doublet.crowd.Answer;
import org.doublet.crowd.Consensus;
import org.doublet.crowd.ConsensusStrategy;
import org.doublet.crowd.PairConsensus;
import org.doublet.input.EnumLabels;
import org.doublet.input.InputReader;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.feedback.FeedbackState;
import org.doublet.solr.feedback.JudgementListing;
import org.doublet.solr.feedback.Voter;
import org.doublet.solr.store.StoredValues;

/** {@code /dedup/consensus} and {@code /dedup/voters}: what votes say, and who is trusted. */
final class ConsensusRoutes {
  private final FeedbackStore store;

  private final FeedbackState feedback;

  ConsensusRoutes(FeedbackStore store, FeedbackState feedback) {
    this.store = store;

    this.feedback = feedback;
  }

  List<Route> routes() {
    return List.of(
        Route.get("/consensus", AccessLevel.ADMIN, this::consensus),
        Route.get("/voters", AccessLevel.ADMIN, this::listVoters),
        Route.post("/voters", AccessLevel.ADMIN, this::rule));
  }

  private void consensus(RouteCall call) {
    ConsensusStrategy strategy = strategy(call);
    Consensus consensus = feedback.consensus(strategy);
    call.reply("strategy", EnumLabels.of(strategy));
    List<PairConsensus> page =
        JudgementListing.page(
            call,
            call.records()
                .visibleAmong(consensus.verdicts().values(), verdict -> verdict.pair().ids()));
    call.reply("pairs", page.stream().map(ConsensusRoutes::describe).toList());
    call.reply("voters", voters(consensus));
  }

  private void listVoters(RouteCall call) {
    call.reply("voters", JudgementListing.page(call, voters(feedback.consensus(strategy(call)))));
  }

  private ConsensusStrategy strategy(RouteCall call) {
    return call.options().choice("strategy", feedback.settings.get().consensus);
  }

  private static Map<String, Object> describe(PairConsensus verdict) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("a", verdict.votes().get(0).a());
    row.put("b", verdict.votes().get(0).b());
    row.put("duplicate", verdict.duplicate());
    row.put("confident", verdict.confident());
    addTally(verdict, row);
    return row;
  }

  static void addTally(PairConsensus verdict, Map<String, Object> row) {
    row.put("probability", verdict.probability());
    for (Answer answer : Answer.values()) {
      row.put(EnumLabels.of(answer), verdict.count(answer));
    }
  }

  private List<Map<String, Object>> voters(Consensus consensus) {
    return feedback.voters().entrySet().stream()
        .map(voter -> describe(voter.getKey(), voter.getValue(), consensus))
        .toList();
  }

  private static Map<String, Object> describe(String name, Voter voter, Consensus consensus) {
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("voter", name);
    row.put("votes", voter.votes());
    row.put("confidence", consensus.confidences().getOrDefault(name, 0.0));
    row.put("standing", EnumLabels.of(voter.standing()));
    row.put("goldAnswered", voter.goldAnswered());
    row.put("goldRight", voter.goldRight());
    return row;
  }

  private void rule(RouteCall call) {
    List<FeedbackStore.Change> changes = call.entries().stream().map(this::ruling).toList();
    store.write(changes);
    call.reply("accepted", changes.size());
  }

  private FeedbackStore.Change ruling(InputReader entry) {
    String voter = Voter.checkedName(entry.id("voter"));
    Voter.Ruling ruling =
        entry.required("blocked").isNull() ? null : new Voter.Ruling(voter, entry.flag("blocked"));
    return feedback.rulings.change(StoredValues.key(voter), ruling);
  }
}
