package org.doublet.solr.crowd;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.solr.core.CoreContainer;
import org.doublet.crowd.Vote;
import org.doublet.crowd.file.VoteFile;
import org.doublet.input.InputReader;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.feedback.FeedbackState;
import org.doublet.solr.feedback.FileImport;
import org.doublet.solr.feedback.Judgement;
import org.doublet.solr.feedback.JudgementListing;
import org.doublet.solr.feedback.PostedJudgement;
import org.doublet.solr.feedback.Voter;

/** {@code /dedup/feedback}: casting, listing, exporting and importing votes. */
final class VoteRoutes {

  private final FeedbackStore store;
  private final CoreContainer node;

  private final FeedbackState feedback;
  private final VoteRateLimiter rate = new VoteRateLimiter();

  VoteRoutes(FeedbackStore store, CoreContainer node, FeedbackState feedback) {
    this.store = store;
    this.node = node;

    this.feedback = feedback;
  }

  List<Route> routes() {
    return List.of(
        Route.post("/feedback", AccessLevel.VOTE, this::post),
        Route.get("/feedback", AccessLevel.ADMIN, this::list),
        Route.post("/feedback/import", AccessLevel.ADMIN, this::importFile));
  }

  /** With authentication this route proves only the right to vote, so it takes no files. */
  private void post(RouteCall call) {
    if (!VoteFile.isOne(call.body())) {
      cast(call);
    } else if (node.getAuthenticationPlugin() == null) {
      importFile(call);
    } else {
      throw new IllegalArgumentException("Post CSV files to /dedup/feedback/import, as an admin");
    }
  }

  private void cast(RouteCall call) {
    call.entries().forEach(entry -> requireEditions(entry.has("level") ? entry : call.options()));
    List<PostedJudgement> batch =
        call.entries().stream()
            .map(
                entry ->
                    PostedJudgement.of(entry, call.user().orElseGet(() -> voterOf(entry)), false))
            .toList();
    List<FeedbackStore.Change> changes = feedback.votes.changes(batch, call.records());
    batch.forEach(this::requireNoRetake);
    rate.admit(batch, feedback.settings.get().votesPerMinute);
    store.write(changes);
    call.reply("accepted", batch.size());
  }

  /** A vote for one work would be counted as a vote for copies. */
  private static void requireEditions(InputReader vote) {
    if (vote.raw("level").asText().strip().equalsIgnoreCase("work")) {
      throw vote.wrong(
          "level", "cannot be work, since votes are on editions: post it to /dedup/decisions");
    }
  }

  private static String voterOf(InputReader entry) {
    return Voter.checkedName(entry.id("voter"));
  }

  /** Otherwise a voter who failed could flip gold answers until they pass. */
  private void requireNoRetake(PostedJudgement vote) {
    if (feedback.gold().containsKey(vote.pair())
        && feedback.voter(vote.by()).standing() == Voter.Standing.FAILED) {
      throw vote.error("voter '" + vote.by() + "' failed the gold questions, and that is final");
    }
  }

  private void list(RouteCall call) {
    List<Judgement> votes = JudgementListing.matching(call, feedback.votes);
    if (call.wantsCsv()) {
      call.replyRaw(RouteCall.CSV, VoteFile.write(votes.stream().map(Judgement::vote)));
    } else {
      call.reply("votes", JudgementListing.describe(call, votes, "voter", feedback.snapshots));
    }
  }

  private void importFile(RouteCall call) {
    VoteFile file = VoteFile.read(call.body(), FileImport.encoding(call));
    List<VoteFile.Line> lines = file.lines();
    call.checkBatchSize(lines.size() + file.rejected().size());
    List<PostedJudgement> read =
        FileImport.resolve(lines.stream().map(VoteRoutes::submission).toList(), call);
    List<PostedJudgement> fresh = feedback.votes.fresh(read, call.records());
    List<PostedJudgement> rejected = file.rejected().stream().map(VoteRoutes::submission).toList();
    // As written too, since a vote is withdrawn even after its records are gone.
    List<PostedJudgement> withdrawn =
        withdrawals(
            Stream.concat(rejected.stream(), FileImport.resolve(rejected, call).stream()).toList(),
            read,
            call);
    store.write(
        feedback.votes.changes(
            Stream.concat(withdrawn.stream(), fresh.stream()).toList(), call.records()));
    call.reply("accepted", fresh.size());
    call.reply("unchanged", read.size() - fresh.size());
    call.reply("skipped", file.skipped() + lines.size() - read.size());
    call.reply("withdrawn", withdrawn.size());
  }

  /**
   * Retracts the stored votes that equal a rejected answer, unless the file also has one that
   * counts.
   */
  private List<PostedJudgement> withdrawals(
      List<PostedJudgement> rejected, List<PostedJudgement> counted, RouteCall call) {
    Set<PostedJudgement> stored = feedback.votes.repeated(rejected, call.records());
    Set<List<Object>> standing =
        counted.stream()
            .map(vote -> List.<Object>of(vote.pair(), vote.by()))
            .collect(Collectors.toSet());
    return feedback.votes.latest(
        rejected.stream()
            .filter(
                vote ->
                    stored.contains(vote)
                        && !standing.contains(List.<Object>of(vote.pair(), vote.by())))
            .map(
                vote ->
                    new PostedJudgement(vote.place(), vote.a(), vote.b(), vote.by(), null, false))
            .toList());
  }

  private static PostedJudgement submission(VoteFile.Line line) {
    Vote vote = line.vote();
    String voter = Voter.checkedName(vote.voter());
    return new PostedJudgement(
        "Line " + line.number() + ": ", vote.a(), vote.b(), voter, vote.answer(), false);
  }
}
