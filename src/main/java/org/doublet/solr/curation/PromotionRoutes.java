package org.doublet.solr.curation;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.doublet.crowd.Answer;
import org.doublet.input.InputReader;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.feedback.FeedbackState;
import org.doublet.solr.feedback.Judgement;
import org.doublet.solr.feedback.PostedJudgement;
import org.doublet.work.GroupingLevel;

/** {@code /dedup/decisions/promote}: turns one voter's votes into decisions. */
final class PromotionRoutes {
  private static final String PATH = "/decisions/promote";

  private final FeedbackState feedback;
  private final DecisionHistory history;
  private final Consumer<RouteCall> replyContradictions;

  PromotionRoutes(
      FeedbackState feedback, DecisionHistory history, Consumer<RouteCall> replyContradictions) {
    this.feedback = feedback;
    this.history = history;
    this.replyContradictions = replyContradictions;
  }

  List<Route> routes() {
    return List.of(
        Route.get(
            PATH,
            AccessLevel.ADMIN,
            call -> call.reply("numFound", promotable(call.options(), call).size())),
        Route.post(PATH, AccessLevel.ADMIN, this::promote));
  }

  private void promote(RouteCall call) {
    List<PostedJudgement> decisions =
        promotable(InputReader.json(call.json(), "The body").only("voter"), call);
    history.write(Map.of(GroupingLevel.EDITION, decisions), DecisionBatch.Action.PROMOTED, call);
    call.reply("accepted", decisions.size());
    replyContradictions.accept(call);
  }

  /** The firm votes on pairs that no curator has decided, and whose records are still there. */
  private List<PostedJudgement> promotable(InputReader asked, RouteCall call) {
    String voter =
        asked
            .optionalText("voter")
            .or(call::user)
            .orElseThrow(() -> asked.wrong("voter", "is missing"));
    List<Judgement> votes =
        feedback.votes.all().values().stream()
            .filter(vote -> vote.by().equals(voter) && vote.answer() != Answer.UNSURE)
            .filter(vote -> feedback.decisions.find(vote.pair(), "").isEmpty())
            .toList();
    Set<String> present =
        call.records().visible(votes.stream().flatMap(vote -> vote.pair().ids().stream()).toList());
    return votes.stream()
        .filter(vote -> present.containsAll(vote.pair().ids()))
        .map(
            vote ->
                new PostedJudgement(
                    "", vote.a(), vote.b(), call.user().orElse(voter), vote.answer(), false))
        .toList();
  }
}
