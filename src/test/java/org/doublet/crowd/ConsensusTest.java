package org.doublet.crowd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ConsensusTest {
  private static final RecordPair PAIR = new RecordPair("a", "b");

  /** One vote for each letter: y, n or u. */
  static List<Vote> votes(String a, String b, String answers) {
    return IntStream.range(0, answers.length())
        .mapToObj(i -> new Vote(a, b, "w" + i, Answer.values()["ynu".indexOf(answers.charAt(i))]))
        .toList();
  }

  private static PairConsensus verdict(ConsensusStrategy strategy, List<Vote> votes) {
    return Consensus.of(strategy, votes, Map.of()).verdicts().get(PAIR);
  }

  @ParameterizedTest
  @EnumSource
  void confidenceNeedsThreeVotersAndAClearMajority(ConsensusStrategy strategy) {
    for (String answers : List.of("y", "yy", "n", "yyn", "yyu", "uuu", "yynn")) {
      assertThat(verdict(strategy, votes("a", "b", answers)).confident()).as(answers).isFalse();
    }
    for (String answers : List.of("yyy", "nnn", "yyuy", "yyyn", "ynyyy", "nynnn")) {
      PairConsensus verdict = verdict(strategy, votes("a", "b", answers));
      assertThat(verdict.confident()).as(answers).isTrue();
      assertThat(verdict.duplicate()).as(answers).isEqualTo(answers.startsWith("y"));
    }
  }

  @Test
  void aVotersLatestVoteStands() {
    List<Vote> votes =
        new ArrayList<>(Collections.nCopies(9, new Vote("a", "b", "w", Answer.SAME)));
    votes.add(new Vote("b", "a", "w", Answer.DIFFERENT));
    assertThat(verdict(ConsensusStrategy.MAJORITY, votes).votes()).containsExactly(votes.get(9));
  }

  @Test
  void aFloodOfLoneVotesMovesNoOtherPair() {
    List<Vote> votes = new ArrayList<>(votes("a", "b", "yyy"));
    double before = verdict(ConsensusStrategy.DAWID_SKENE, votes).probability();
    IntStream.range(0, 2000)
        .forEach(i -> votes.add(new Vote("a", "x" + i, "stranger", Answer.of(i < 9))));
    assertThat(verdict(ConsensusStrategy.DAWID_SKENE, votes).probability())
        .isCloseTo(before, within(1e-6));
  }

  @Test
  void eachStrategyWeighsVotersItsOwnWay() {
    // w2 is outvoted on four pairs, then ties with w0 on a fifth.
    List<Vote> votes = new ArrayList<>();
    IntStream.range(0, 4).forEach(i -> votes.addAll(votes("p" + i, "q" + i, "yyn")));
    votes.addAll(votes("a", "b", "yun"));
    assertThat(verdict(ConsensusStrategy.MAJORITY, votes).probability()).isEqualTo(0.5);
    assertThat(verdict(ConsensusStrategy.ITERATIVE, votes).probability()).isEqualTo(1);
    assertThat(verdict(ConsensusStrategy.BOOSTED, votes).probability())
        .isCloseTo(Math.E / (Math.E + 1), within(1e-9));
    assertThat(verdict(ConsensusStrategy.HEURISTIC, votes).duplicate()).isFalse();
    Consensus manual =
        Consensus.of(ConsensusStrategy.MANUAL, votes, Map.of(new RecordPair("p0", "q0"), false));
    assertThat(manual.verdicts().get(PAIR).probability()).isZero();
    assertThat(manual.confidences()).containsEntry("w0", 0.0).containsEntry("w2", 1.0);
  }

  @ParameterizedTest
  @EnumSource
  void anyVotesGiveProbabilities(ConsensusStrategy strategy) {
    Random random = new Random(1);
    for (int run = 0; run < 40; run++) {
      int records = 1 + random.nextInt(8);
      int voters = 1 + random.nextInt(300);
      List<Vote> votes =
          Stream.generate(
                  () ->
                      new Vote(
                          "a" + random.nextInt(records),
                          "b" + random.nextInt(records),
                          "w" + random.nextInt(voters),
                          Answer.values()[random.nextInt(3)]))
              .limit(random.nextInt(300))
              .toList();
      Consensus consensus = Consensus.of(strategy, votes, Map.of());
      consensus.verdicts().values().forEach(v -> assertThat(v.probability()).isBetween(0.0, 1.0));
      consensus.confidences().values().forEach(c -> assertThat(c).isBetween(0.0, 1.0));
    }
  }
}
