package org.doublet.tools.crowd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.doublet.crowd.ConsensusStrategy;
import org.doublet.crowd.RecordPair;
import org.doublet.crowd.TaskStrategy;
import org.doublet.crowd.Vote;
import org.doublet.learn.MatchTally;
import org.doublet.score.Model;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.Test;

/** Keeps the crowd figures from falling. */
class CrowdFiguresTest {
  @Test
  void realVotesPostedToSolrGiveAGoodConsensus() throws IOException {
    assumeTrue(Dataset.named("crowd").exists(), "needs the labelled data");
    List<Vote> votes = ConsensusBenchmark.realVotes();
    Map<RecordPair, Boolean> truth = ConsensusBenchmark.realTruth();
    try (LocalSolr solr = LocalSolr.start()) {
      Http core = solr.createCore("crowd");
      core.index(
          votes.stream()
              .flatMap(v -> Stream.of(v.a(), v.b()))
              .distinct()
              .map(id -> Map.of("id", id))
              .toList());
      core.post(
          "/dedup/feedback",
          votes.stream()
              .map(
                  v ->
                      Map.of(
                          "a",
                          v.a(),
                          "b",
                          v.b(),
                          "voter",
                          v.voter(),
                          "duplicate",
                          v.answer().asDuplicate()))
              .toList());
      List<JsonNode> pairs = new ArrayList<>();
      core.get("/dedup/consensus", "rows", "50000").path("pairs").forEach(pairs::add);

      assertThat(pairs).hasSize(truth.size());
      MatchTally tally =
          MatchTally.of(
              pairs,
              pair -> pair.path("duplicate").asBoolean(),
              pair -> truth.get(new RecordPair(pair.path("a").asText(), pair.path("b").asText())));
      assertThat(tally.f1()).isGreaterThan(0.76);
    }
  }

  @Test
  void dawidSkeneBeatsTheMajorityOfAMixedCrowd() {
    for (int copies : List.of(2, 6)) {
      MixedCrowd crowd = MixedCrowd.generate(new Random(9), 1200, copies);
      assertThat(ConsensusBenchmark.f1(ConsensusStrategy.DAWID_SKENE, crowd))
          .isGreaterThan(ConsensusBenchmark.f1(ConsensusStrategy.MAJORITY, crowd) + 0.03);
    }
  }

  @Test
  void contractedOneAgainstManyTasksSaveMostOfTheWork() {
    assumeTrue(Dataset.named("swissbib").exists(), "needs the labelled data");
    InMemoryCollection catalogue = new InMemoryCollection(Dataset.named("swissbib"));
    List<RecordPair> pairs = catalogue.candidates(Model.handSet());
    TaskBenchmark.Cost all = TaskBenchmark.cost(TaskStrategy.A1, pairs, catalogue::areSame, 2);
    TaskBenchmark.Cost few = TaskBenchmark.cost(TaskStrategy.B2, pairs, catalogue::areSame, 2);
    assertThat(few.tasks()).isLessThan(0.4 * all.tasks());
    assertThat(few.f1()).isGreaterThan(all.f1() - 0.01);
  }
}
