package org.doublet.crowd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.doublet.group.DisjointSets;
import org.junit.jupiter.api.Test;

class QuestionAgendaTest {
  private static final List<Question> ALL_PAIRS =
      Stream.of("ab", "ac", "ad", "bc", "bd", "cd")
          .map(ids -> new Question(pair(ids), Question.Reason.DOUBTFUL))
          .toList();

  private static RecordPair pair(String ids) {
    return new RecordPair(ids.substring(0, 1), ids.substring(1));
  }

  /** Each entry is two ids and the votes on them, such as "ab:yyn". */
  private static QuestionAgenda agenda(TaskStrategy strategy, String... voted) {
    List<Vote> votes =
        Stream.of(voted)
            .flatMap(
                v ->
                    ConsensusTest.votes(v.substring(0, 1), v.substring(1, 2), v.substring(3))
                        .stream())
            .toList();
    return new QuestionAgenda(
        strategy,
        ALL_PAIRS,
        new KnownAnswers(Map.of(), Consensus.of(ConsensusStrategy.MAJORITY, votes, Map.of())));
  }

  private static List<String> batch(QuestionAgenda agenda) {
    return agenda.batch(10, 3, pair -> true).stream()
        .map(task -> String.join("", task.ids()))
        .toList();
  }

  @Test
  void strategiesPackTheSameQuestionsDifferently() {
    assertThat(batch(agenda(TaskStrategy.A1))).containsExactly("ab", "ac", "ad", "bc", "bd", "cd");
    assertThat(batch(agenda(TaskStrategy.A2))).containsExactly("ab", "cd");
    assertThat(batch(agenda(TaskStrategy.B1))).containsExactly("abcd", "bcd", "cd");
    assertThat(batch(agenda(TaskStrategy.B2))).containsExactly("abcd");
  }

  @Test
  void contractionDerivesAnswersOnlyFromConfidentConsensus() {
    QuestionAgenda contracted = agenda(TaskStrategy.A2, "ab:yyy", "bc:yyy", "cd:nnn");
    assertThat(contracted.open()).isEmpty();
    assertThat(contracted.derived()).isEqualTo(3);
    assertThat(agenda(TaskStrategy.A1, "ab:yyy", "bc:yyy", "cd:nnn").open()).hasSize(3);
    assertThat(agenda(TaskStrategy.A2, "ab:yy", "bc:yyn").open()).hasSize(6);
  }

  @Test
  void aDisputeIsNotAskedAgainThroughAnotherCopy() {
    QuestionAgenda agenda = agenda(TaskStrategy.B2, "ab:yyy", "bc:ynyny");
    assertThat(agenda.disputed()).containsExactly(pair("bc"));
    assertThat(batch(agenda)).containsExactly("dac");
  }

  @Test
  void aLoneDifferenceBetweenTwoWorksGetsASecondOpinionAndAConflictGoesToTheCurator() {
    assertThat(batch(agenda(TaskStrategy.B2, "ab:yyy", "cd:yyy", "ac:nnn"))).containsExactly("ad");
    assertThat(batch(agenda(TaskStrategy.B2, "ab:yyy", "cd:yyy", "ac:nnn", "ad:nnn"))).isEmpty();
    QuestionAgenda conflict = agenda(TaskStrategy.B2, "ab:yyy", "cd:yyy", "ac:nnn", "bd:yyy");
    assertThat(conflict.disputed()).hasSize(1);
    assertThat(conflict.open()).isEmpty();
  }

  @Test
  void aPairGoesToThreeVotersThenToFive() {
    QuestionAgenda agenda = agenda(TaskStrategy.A1, "cd:y", "bd:yyn");
    assertThat(batch(agenda)).startsWith("bd", "cd");
    assertThat(agenda.needs(pair("cd"), "w0", List.of())).isFalse();
    assertThat(agenda.needs(pair("cd"), "x", List.of("w0", "y"))).isTrue();
    assertThat(agenda.needs(pair("cd"), "x", List.of("y", "z"))).isFalse();
    assertThat(agenda.needs(pair("bd"), "x", List.of("y"))).isTrue();
    assertThat(agenda.needs(pair("bd"), "x", List.of("y", "z"))).isFalse();
  }

  @Test
  void contradictionsAndContractionMatchAnObviousSearch() {
    Random random = new Random(2);
    for (int run = 0; run < 300; run++) {
      Map<RecordPair, Boolean> decisions = new HashMap<>();
      for (int i = 0; i < 12; i++) {
        int a = random.nextInt(10);
        decisions.put(
            new RecordPair("" + a, "" + (a + 1 + random.nextInt(9)) % 10), random.nextInt(3) > 0);
      }
      DisjointSets joined = new DisjointSets(10);
      decisions.keySet().stream()
          .filter(decisions::get)
          .forEach(p -> joined.join(Integer.parseInt(p.a()), Integer.parseInt(p.b())));
      List<RecordPair> apart = decisions.keySet().stream().filter(p -> !decisions.get(p)).toList();
      List<DecisionContradiction> found = DecisionContradiction.among(decisions);
      assertThat(found.stream().map(DecisionContradiction::pair))
          .containsExactlyElementsOf(
              apart.stream()
                  .filter(
                      p ->
                          joined.root(Integer.parseInt(p.a()))
                              == joined.root(Integer.parseInt(p.b())))
                  .toList());
      for (DecisionContradiction contradiction : found) {
        List<String> chain = contradiction.chain();
        assertThat(chain).startsWith(contradiction.pair().a()).endsWith(contradiction.pair().b());
        for (int i = 1; i < chain.size(); i++) {
          assertThat(decisions).containsEntry(new RecordPair(chain.get(i - 1), chain.get(i)), true);
        }
      }
      RecordContraction contraction =
          new RecordContraction(
              new KnownAnswers(decisions, new Consensus(Map.of(), Map.of())).constraints());
      apart.forEach(pair -> assertThat(contraction.answer(pair)).contains(false));
    }
  }
}
