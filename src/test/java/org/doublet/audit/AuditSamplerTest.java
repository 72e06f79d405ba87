package org.doublet.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doublet.audit.AuditSample.Drawn;
import org.doublet.crowd.RecordPair;
import org.doublet.group.Grouping;
import org.doublet.group.MemoryCorpus;
import org.doublet.group.PairConstraint;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An id is GROUP/WORK/COPY, and the judge merges all records of a group. */
class AuditSamplerTest {
  private static final Profile PROFILE = Profile.bibliographic();
  private static final double[] SCORES = {0.7, 0.95, 0.999, 0.999, 0.999};
  private static final ThresholdedScorer JUDGE =
      new ThresholdedScorer(AuditSamplerTest::score, 0, 0.6, 0.12);

  /** Two works of a group score a little higher than copies, as in a run of like titles. */
  private static double score(PreparedRecord a, PreparedRecord b) {
    int group = part(a.id(), 0);
    return group != part(b.id(), 0)
        ? 0
        : SCORES[group % SCORES.length] + (part(a.id(), 1) == part(b.id(), 1) ? 0 : 1e-4);
  }

  private static int part(String id, int place) {
    return Integer.parseInt(id.split("/", -1)[place]);
  }

  /** 800 groups. Of those with a score from the least on, this share holds a second work. */
  private static List<PreparedRecord> records(double share, double leastScore) {
    Random random = new Random(5);
    List<PreparedRecord> records = new ArrayList<>();
    for (int group = 0; group < 800; group++) {
      boolean mixed = SCORES[group % SCORES.length] >= leastScore && random.nextDouble() < share;
      int size = random.nextInt(4) == 0 ? 3 + random.nextInt(4) : 2;
      for (int copy = 0; copy < size; copy++) {
        int work = mixed ? copy % 2 : 0;
        records.add(
            PROFILE.prepare(
                new SourceRecord(
                    group + "/" + work + "/" + copy,
                    Map.of(
                        "title", List.of("Report " + group + " on county " + work),
                        "doi", List.of("10.5555/" + group)))));
      }
    }
    return records;
  }

  private static int hiddenWorks(List<PreparedRecord> records) {
    return (int) records.stream().filter(record -> record.id().endsWith("/1/1")).count();
  }

  private static MergeTrees trees(List<PreparedRecord> records, List<PairConstraint> labels) {
    MemoryCorpus corpus = new MemoryCorpus(PROFILE, records);
    ScoredLinks links = ScoredLinks.of(corpus, JUDGE);
    return new MergeTrees(
        corpus,
        Grouping.of(corpus, links, JUDGE, labels),
        List.of(new MergeTrees.Scored(links, JUDGE)),
        labels);
  }

  private static HiddenWorks afterAnswers(AuditSample sample, int count) {
    Map<RecordPair, Boolean> answers =
        sample.pairs().stream()
            .limit(count)
            .collect(Collectors.toMap(Drawn::pair, m -> part(m.a(), 1) == part(m.b(), 1)));
    return new AuditAnswers(sample, answers).hidden();
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0.02, 0", "0.1, 0.99", "0.5, 0", "1, 0.99"})
  void theIntervalHoldsTheTruthAndTheEstimateIsUnbiased(double share, double leastScore) {
    List<PreparedRecord> records = records(share, leastScore);
    MergeTrees trees = trees(records, List.of());
    int truth = hiddenWorks(records);
    List<HiddenWorks> runs =
        IntStream.range(0, 100)
            .mapToObj(seed -> afterAnswers(AuditSampler.draw(trees, id -> true, 100, seed), 100))
            .toList();
    assertThat(runs.stream().filter(run -> run.low() <= truth && truth <= run.high()).count())
        .isGreaterThanOrEqualTo(93);
    assertThat(runs.stream().mapToInt(HiddenWorks::estimate).average().orElseThrow())
        .isBetween(0.9 * truth - 3, 1.1 * truth + 3);
  }

  @Test
  void theIntervalNarrowsAndAWholeCountIsExact() {
    List<PreparedRecord> records = records(0.2, 0);
    AuditSample all = AuditSampler.draw(trees(records, List.of()), id -> true, 10_000, 1);
    assertThat(all.pairs()).hasSize(records.size() - 800).hasSize(all.hiddenRecords());
    assertThat(afterAnswers(all, 0)).isEqualTo(new HiddenWorks(0, 0, all.hiddenRecords()));
    assertThat(
            IntStream.of(10_000, 400, 100, 20, 0)
                .mapToObj(count -> afterAnswers(all, count))
                .map(hidden -> hidden.high() - hidden.low())
                .toList())
        .isSorted();
    HiddenWorks whole = afterAnswers(all, 10_000);
    assertThat(List.of(whole.estimate(), whole.high())).containsOnly(hiddenWorks(records));
  }

  /** Clopper and Pearson give 1.6% to 11.3% for 5 of 100, and at most 3.6% for none. */
  @Test
  void aLargeCollectionGetsTheBinomialInterval() {
    HiddenWorks five = HiddenWorks.of(5, 10_000_000, 500_000, 100);
    assertThat(five.low()).isBetween(160_000, 168_000);
    assertThat(five.high()).isBetween(1_120_000, 1_135_000);
    assertThat(HiddenWorks.of(0, 10_000_000, 0, 100).high()).isBetween(358_000, 366_000);
  }

  @Test
  void theSeedDecidesAndTheOrderOfTheRecordsDoesNot() {
    List<PreparedRecord> records = records(0.2, 0);
    AuditSample sample = AuditSampler.draw(trees(records, List.of()), id -> true, 50, 7);
    Collections.shuffle(records, new Random(1));
    MergeTrees shuffled = trees(records, List.of());
    assertThat(AuditSampler.draw(shuffled, id -> true, 50, 7)).isEqualTo(sample);
    assertThat(AuditSampler.draw(shuffled, id -> true, 50, 8)).isNotEqualTo(sample);
    assertThat(sample.pairs().stream().map(Drawn::stratum).distinct()).hasSize(9);
  }

  @Test
  void settledMergesAreCountedButNotAskedAndFilteredRecordsAreNeither() {
    PairConstraint said =
        new PairConstraint("0/0/0", "0/0/1", true, PairConstraint.Authority.DECISION);
    AuditSample sample =
        AuditSampler.draw(
            trees(records(0, 0), List.of(said)), id -> id.matches("[01]/0/[01]"), 50, 1);
    assertThat(sample.hiddenRecords()).isEqualTo(2);
    assertThat(sample.pairs()).map(Drawn::pair).containsExactly(new RecordPair("1/0/0", "1/0/1"));
  }
}
