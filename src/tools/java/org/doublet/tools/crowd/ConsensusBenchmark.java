package org.doublet.tools.crowd;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.doublet.crowd.Consensus;
import org.doublet.crowd.ConsensusStrategy;
import org.doublet.crowd.PairConsensus;
import org.doublet.crowd.RecordPair;
import org.doublet.crowd.Vote;
import org.doublet.crowd.file.VoteFile;
import org.doublet.learn.MatchTally;
import org.doublet.tools.data.Dataset;

/** Prints each consensus strategy's F1 on real crowd votes, and on two simulated crowds. */
public final class ConsensusBenchmark {
  private static final int SEEDS = 3;

  private ConsensusBenchmark() {}

  /** With the argument "simulated", the real votes and their truth are left unread. */
  public static void main(String[] args) throws IOException {
    for (ConsensusStrategy strategy : ConsensusStrategy.values()) {
      if (strategy.readsDecisions()) {
        continue;
      }
      System.out.printf(
          Locale.ROOT,
          "%-13s simulated: in twos %.3f, in clusters %.3f",
          strategy,
          simulated(strategy, 2),
          simulated(strategy, 6));
      if (!List.of(args).contains("simulated")) {
        printReal(strategy);
      }
      System.out.println();
    }
  }

  private static double simulated(ConsensusStrategy strategy, int copies) {
    return IntStream.range(0, SEEDS)
        .mapToObj(seed -> MixedCrowd.generate(new Random(seed), 2000, copies))
        .mapToDouble(crowd -> f1(strategy, crowd))
        .average()
        .orElseThrow();
  }

  static double f1(ConsensusStrategy strategy, MixedCrowd crowd) {
    return tally(Consensus.of(strategy, crowd.votes(), Map.of()), crowd.truth(), verdict -> true)
        .f1();
  }

  private static void printReal(ConsensusStrategy strategy) throws IOException {
    Consensus consensus = Consensus.of(strategy, realVotes(), Map.of());
    Map<RecordPair, Boolean> truth = realTruth();
    MatchTally confident = tally(consensus, truth, PairConsensus::confident);
    System.out.printf(
        Locale.ROOT,
        "; real: %.3f; %d pairs confident, %d of them wrongly joined, %d wrongly kept apart",
        tally(consensus, truth, verdict -> true).f1(),
        consensus.verdicts().values().stream().filter(PairConsensus::confident).count(),
        confident.falseMerges(),
        confident.missed());
  }

  private static MatchTally tally(
      Consensus consensus, Map<RecordPair, Boolean> truth, Predicate<PairConsensus> counted) {
    List<PairConsensus> verdicts = consensus.verdicts().values().stream().filter(counted).toList();
    return MatchTally.of(verdicts, PairConsensus::duplicate, verdict -> truth.get(verdict.pair()));
  }

  static List<Vote> realVotes() throws IOException {
    byte[] file = Files.readAllBytes(Dataset.root().resolve("crowd/votes.csv"));
    return VoteFile.read(file, null).lines().stream().map(VoteFile.Line::vote).toList();
  }

  static Map<RecordPair, Boolean> realTruth() throws IOException {
    Map<RecordPair, Boolean> truth = new HashMap<>();
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().build();
    try (CSVParser rows =
        CSVParser.parse(Dataset.root().resolve("crowd/truth.csv"), UTF_8, format)) {
      for (CSVRecord row : rows) {
        truth.put(new RecordPair(row.get("a"), row.get("b")), row.get("duplicate").equals("true"));
      }
    }
    return truth;
  }
}
