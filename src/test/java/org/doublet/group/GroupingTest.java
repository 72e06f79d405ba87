package org.doublet.group;

import static org.assertj.core.api.Assertions.assertThat;

import com.carrotsearch.hppc.BitMixer;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GroupingTest {
  private static final Profile PROFILE = Profile.parse(Map.of("distinctSources", List.of("clean")));
  private static final List<String> TITLES =
      List.of(
          "Tidal creeks of the north",
          "Editorial",
          "Bell casting in Flanders",
          "Lichen growth on slate roofs");

  /** Scores that are arbitrary but pure, with many ties, chains and contradictions. */
  private static final ThresholdedScorer ARBITRARY =
      new ThresholdedScorer(GroupingTest::arbitraryScore, 1, 0.6, 0.4);

  private static double arbitraryScore(PreparedRecord a, PreparedRecord b) {
    int luck =
        Math.floorMod(
            BitMixer.mix32(a.id().hashCode() + a.year())
                + BitMixer.mix32(b.id().hashCode() + b.year()),
            10);
    return (a.year() == b.year() ? 4 + luck % 7 : luck * luck / 12) / 10.0;
  }

  private static PreparedRecord record(String id, String title, int year, String source) {
    return PROFILE.prepare(
        new SourceRecord(
            id,
            Map.of(
                "title",
                List.of(title),
                "authors",
                List.of("Author" + (char) ('a' + year % 3)),
                "year",
                List.of("" + year),
                "source",
                List.of(source))));
  }

  private static Set<Set<String>> sets(Grouping grouping, Corpus corpus) {
    return grouping.ids(corpus).stream().map(Set::copyOf).collect(Collectors.toSet());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6})
  void incrementalGroupsEqualTheDefinition(long seed) throws IOException {
    Random random = new Random(seed);
    Map<String, PreparedRecord> records = new LinkedHashMap<>();
    Map<List<String>, PairConstraint> constraints = new HashMap<>();
    ScoredLinks links = ScoredLinks.NONE;
    Grouping grouping = Grouping.NONE;
    boolean sawLargeBlock = false;
    List<Runnable> older = new ArrayList<>();
    for (int step = 0; step < 60; step++) {
      change(records, constraints, random);
      List<PreparedRecord> list = new ArrayList<>(records.values());
      if (random.nextInt(4) == 0) {
        Collections.shuffle(list, random);
      }
      Corpus corpus = new MemoryCorpus(PROFILE, list);
      ThresholdedScorer judge =
          random.nextInt(6) == 0 ? ARBITRARY.withThreshold(random.nextInt(10) / 10.0) : ARBITRARY;
      List<PairConstraint> said = List.copyOf(constraints.values());
      links =
          (random.nextInt(5) == 0 ? savedAndRead(links) : links)
              .update(corpus, judge, new GroupingProgress());
      grouping = grouping.update(corpus, links, judge, said, new GroupingProgress());
      sawLargeBlock |= links.largeBlocks.stream().findAny().isPresent();

      SlowGrouping slow = new SlowGrouping(PROFILE, list, judge);
      assertThat(duplicatePairs(links, list, judge))
          .as("step %d", step)
          .isEqualTo(Set.copyOf(slow.duplicatePairs()));
      assertThat(sets(grouping, corpus)).as("step %d", step).isEqualTo(slow.groups(said));
      Grouping now = grouping;
      assertThat(IntStream.range(0, list.size()).filter(doc -> now.slotOf(doc) != Grouping.ALONE))
          .hasSize(now.slots())
          .allMatch(
              doc -> Arrays.stream(now.docs(now.groupOf(doc))).anyMatch(member -> member == doc))
          .allMatch(doc -> now.slotOf(list.get(doc).id(), corpus.reader()) == now.slotOf(doc));
      // Searches go on with older groups, which share their pages with the new ones.
      older.forEach(Runnable::run);
      older.clear();
      Set<Set<String>> groups = sets(now, corpus);
      ScoredLinks held = links;
      Set<List<String>> pairs = duplicatePairs(held, list, judge);
      older.add(() -> assertThat(sets(now, corpus)).isEqualTo(groups));
      older.add(() -> assertThat(duplicatePairs(held, list, judge)).isEqualTo(pairs));
    }
    assertThat(sawLargeBlock).isTrue();
  }

  private static void change(
      Map<String, PreparedRecord> records,
      Map<List<String>, PairConstraint> constraints,
      Random random) {
    for (int left = random.nextInt(5) == 0 ? 60 : random.nextInt(6); left > 0; left--) {
      String id = "r" + random.nextInt(150);
      if (random.nextInt(3) == 0) {
        records.remove(id);
      } else {
        records.put(
            id,
            record(
                id,
                TITLES.get(random.nextInt(TITLES.size())),
                2000 + random.nextInt(4),
                random.nextInt(4) == 0 ? "clean" : "mixed"));
      }
    }
    for (int left = random.nextInt(4); left > 0; left--) {
      PairConstraint said =
          new PairConstraint(
              "r" + random.nextInt(20),
              "r" + (20 + random.nextInt(20)),
              random.nextInt(3) == 0,
              PairConstraint.Authority.values()[random.nextInt(2)]);
      constraints.put(List.of(said.a(), said.b()), said);
    }
  }

  private static Set<List<String>> duplicatePairs(
      ScoredLinks links, List<PreparedRecord> list, ThresholdedScorer judge) {
    return IntStream.range(0, links.size())
        .filter(link -> judge.isDuplicate(links.score(link)))
        .mapToObj(
            link ->
                Stream.of(list.get(links.first(link)).id(), list.get(links.second(link)).id())
                    .sorted()
                    .toList())
        .collect(Collectors.toSet());
  }

  private static ScoredLinks savedAndRead(ScoredLinks links) throws IOException {
    try (Directory directory = new ByteBuffersDirectory()) {
      try (IndexOutput out = directory.createOutput("links", IOContext.DEFAULT)) {
        LinkFile.write(links, out);
      }
      try (IndexInput in = directory.openInput("links", IOContext.DEFAULT)) {
        return LinkFile.read(in);
      }
    }
  }

  /** Groups records of one title, scored by a table of id pairs such as "ab"; others score zero. */
  private static Set<Set<String>> groupsOf(
      String ids, Map<String, Double> scores, PairConstraint... said) {
    ThresholdedScorer judge =
        new ThresholdedScorer(
            (a, b) ->
                scores.getOrDefault(a.id() + b.id(), scores.getOrDefault(b.id() + a.id(), 0.0)),
            2,
            0.6,
            0.4);
    Corpus corpus =
        new MemoryCorpus(
            PROFILE,
            ids.chars()
                .mapToObj(id -> record(Character.toString(id), TITLES.get(0), 2000, ""))
                .toList());
    return sets(Grouping.of(corpus, ScoredLinks.of(corpus, judge), judge, List.of(said)), corpus);
  }

  private static PairConstraint decision(String a, String b, boolean duplicate) {
    return new PairConstraint(a, b, duplicate, PairConstraint.Authority.DECISION);
  }

  @Test
  void aRecordIndexedTwiceSurvivesMoving() {
    ThresholdedScorer same = new ThresholdedScorer((a, b) -> 1, 3, 0.6, 0.4);
    PreparedRecord twice = record("twice", TITLES.get(0), 2000, "");
    Corpus before =
        new MemoryCorpus(
            PROFILE,
            List.of(
                record("x", TITLES.get(2), 2001, ""),
                record("y", TITLES.get(3), 2005, ""),
                twice,
                twice));
    Corpus after = new MemoryCorpus(PROFILE, List.of(twice, twice));
    ScoredLinks links = ScoredLinks.of(before, same);
    Grouping moved =
        Grouping.of(before, links, same, List.of())
            .update(
                after,
                links.update(after, same, new GroupingProgress()),
                same,
                List.of(),
                new GroupingProgress());
    assertThat(moved.ids(after)).containsExactly(List.of("twice", "twice"));
  }

  @Test
  void aChangeReadsNoMoreRecordsInALargerCorpus() {
    assertThat(recordsReadForOneMore(8000)).isPositive().isLessThan(2 * recordsReadForOneMore(800));
  }

  /** Pairs of copies that all share a large block, and then a record that joins one pair. */
  private static int recordsReadForOneMore(int size) {
    ThresholdedScorer judge =
        new ThresholdedScorer((a, b) -> a.source().equals(b.source()) ? 1 : 0, 4, 0.6, 0.4);
    List<PreparedRecord> records = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      records.add(
          record(
              "r" + i,
              "Tidal creeks " + Integer.toString(BitMixer.mix32(i / 2) >>> 1, 36),
              2000,
              "s" + i / 2));
    }
    Corpus before = new MemoryCorpus(PROFILE, records);
    ScoredLinks links = ScoredLinks.of(before, judge);
    assertThat(links.largeBlocks.stream()).anyMatch(block -> block.getValue().length == size);
    Grouping grouping = Grouping.of(before, links, judge, List.of());
    records.add(
        record("new", "Tidal creeks " + Integer.toString(BitMixer.mix32(1) >>> 1, 36), 2000, "s1"));
    ReadCountingCorpus after = new ReadCountingCorpus(new MemoryCorpus(PROFILE, records));
    Grouping next =
        grouping.update(
            after,
            links.update(after, judge, new GroupingProgress()),
            judge,
            List.of(),
            new GroupingProgress());
    assertThat(next.docs(next.groupOf(size))).containsExactlyInAnyOrder(2, 3, size);
    return after.reads;
  }

  private static final class ReadCountingCorpus implements Corpus, Corpus.Reader {
    private final MemoryCorpus records;
    private int reads;

    ReadCountingCorpus(MemoryCorpus records) {
      this.records = records;
    }

    @Override
    public Profile profile() {
      return records.profile();
    }

    @Override
    public DocFingerprints fingerprints() {
      return records.fingerprints();
    }

    @Override
    public Reader reader() {
      return this;
    }

    @Override
    public IndexedRecord entry(int doc) {
      reads++;
      return records.entry(doc);
    }

    @Override
    public int[] block(long key) {
      return records.block(key);
    }

    @Override
    public void forEachBlock(int part, int minSize, BlockVisitor visitor) {
      records.forEachBlock(part, minSize, visitor);
    }
  }

  @Test
  void aChainDoesNotJoinItsEnds() {
    assertThat(groupsOf("abc", Map.of("ab", 0.99, "bc", 0.98))).containsExactly(Set.of("a", "b"));
  }

  @Test
  void notDuplicateOutranksTransitivity() {
    assertThat(
            groupsOf(
                "abc",
                Map.of(),
                decision("a", "b", true),
                decision("b", "c", true),
                decision("a", "c", false)))
        .containsExactly(Set.of("a", "b"));
  }

  @Test
  void joiningUnlikeRecordsBringsTheirCopiesAlong() {
    assertThat(groupsOf("abcd", Map.of("ab", 0.9, "cd", 0.9), decision("a", "c", true)))
        .containsExactly(Set.of("a", "b", "c", "d"));
  }

  @Test
  void thousandsOfCopiesFormOneGroupAndOneMoreScoresFewPairs() {
    ThresholdedScorer same = new ThresholdedScorer((a, b) -> 1, 3, 0.6, 0.4);
    List<PreparedRecord> copies =
        IntStream.rangeClosed(0, 3000)
            .mapToObj(i -> record("c" + i, TITLES.get(0), 2000, ""))
            .toList();
    ScoredLinks before = ScoredLinks.of(new MemoryCorpus(PROFILE, copies.subList(0, 3000)), same);
    Corpus corpus = new MemoryCorpus(PROFILE, copies);
    GroupingProgress progress = new GroupingProgress();
    ScoredLinks after = before.update(corpus, same, progress);

    assertThat(progress.pairsScored()).isBetween(1L, 100L);
    assertThat(Grouping.of(corpus, after, same, List.of()).docs(0)).hasSize(3001);
  }
}
