package org.doublet.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doublet.group.Corpus;
import org.doublet.group.Grouping;
import org.doublet.group.GroupingProgress;
import org.doublet.group.MemoryCorpus;
import org.doublet.group.PairConstraint;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.profile.SourceRecord;
import org.doublet.tools.work.WorksInMemory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorksTest {
  private static final Profile PROFILE = Profile.bibliographic();
  private static final WorkScorer SCORER = new WorkScorer(PROFILE);

  /** Copies are the records with one title, year and venue. */
  private static final ThresholdedScorer COPIES =
      new ThresholdedScorer(
          (a, b) ->
              a.title().equals(b.title()) && a.year() == b.year() && a.venue().equals(b.venue())
                  ? 1
                  : 0,
          1,
          0.6,
          0.4);

  private static final List<String> TITLES =
      List.of(
          "The salt road north",
          "The salt road north: a life in the marshes",
          "The salt road north: the ashes of winter",
          "Bell casting in Flanders");

  private static PreparedRecord record(String id, String title, int year, String venue) {
    return PROFILE.prepare(
        new SourceRecord(
            id,
            Map.of(
                "title",
                List.of(title),
                "authors",
                List.of("Imre, Dora"),
                "year",
                List.of("" + year),
                "venue",
                List.of(venue))));
  }

  private static PairConstraint decision(String a, String b, boolean sameWork) {
    return new PairConstraint(a, b, sameWork, PairConstraint.Authority.DECISION);
  }

  private static Works.Editions editions(
      List<PreparedRecord> records, List<PairConstraint> ofWorks) {
    Corpus corpus = new MemoryCorpus(PROFILE, records);
    ScoredLinks links = ScoredLinks.of(corpus, COPIES);
    return new Works.Editions(
        corpus,
        links,
        COPIES,
        Grouping.of(corpus, links, COPIES, LabelsByLevel.implied(List.of(), ofWorks).editions()));
  }

  private static List<List<String>> works(List<PreparedRecord> records, PairConstraint... said) {
    Works.Editions editions = editions(records, List.of(said));
    return Works.NONE
        .update(editions, SCORER, List.of(said), new GroupingProgress())
        .grouping()
        .ids(editions.corpus());
  }

  @Test
  void aBareTitleDoesNotChainTwoBooksOfASeries() {
    assertThat(
            works(
                IntStream.range(0, 3)
                    .mapToObj(i -> record("r" + i, TITLES.get(i), 1990 + i, ""))
                    .toList()))
        .containsExactly(List.of("r0", "r1"));
  }

  @Test
  void aRecordWithoutALanguageDoesNotChainTranslationsThatAProfileParts() {
    Profile profile = Profile.parse(Map.of("workJoins", "edition"));
    List<PreparedRecord> records = new ArrayList<>();
    for (String language : List.of("eng", "", "ger")) {
      records.add(
          record("r" + records.size(), TITLES.get(0), 1990 + records.size(), "")
              .with(Role.LANGUAGE, language));
    }
    Works.Editions editions = editions(records, List.of());
    assertThat(
            WorksInMemory.works(editions, new WorkScorer(profile))
                .grouping()
                .ids(editions.corpus()))
        .containsExactly(List.of("r0", "r1"));
    assertThat(works(records)).containsExactly(List.of("r0", "r1", "r2"));
  }

  @Test
  void aPartingHoldsAgainstLinksAndOtherDecisions() {
    List<PreparedRecord> records =
        IntStream.range(0, 3).mapToObj(i -> record("r" + i, TITLES.get(0), 1990 + i, "")).toList();
    assertThat(works(records)).containsExactly(List.of("r0", "r1", "r2"));
    assertThat(works(records, decision("r0", "r1", false))).containsExactly(List.of("r0", "r2"));
    assertThat(
            works(
                records,
                decision("r0", "r2", false),
                decision("r1", "r2", true),
                decision("r0", "r1", true)))
        .containsExactly(List.of("r0", "r1"));
  }

  @Test
  void joiningUnlikeEditionsCostsNeitherItsOwn() {
    List<PreparedRecord> records =
        IntStream.range(0, 4)
            .mapToObj(i -> record("r" + i, TITLES.get(1 + i / 2), 1990 + i, ""))
            .toList();
    assertThat(works(records, decision("r1", "r2", true)))
        .containsExactly(List.of("r0", "r1", "r2", "r3"));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void updatedWorksEqualThoseFromNothingInAnyOrder(long seed) {
    Random random = new Random(seed);
    Map<String, PreparedRecord> records = new LinkedHashMap<>();
    Map<List<String>, PairConstraint> decisions = new HashMap<>();
    Works works = Works.NONE;
    int joined = 0;
    int superseded = 0;
    for (int step = 0; step < 40; step++) {
      change(records, decisions, random);
      List<PairConstraint> said = List.copyOf(decisions.values());
      List<PreparedRecord> list = new ArrayList<>(records.values());
      Works.Editions editions = editions(list, said);
      works = works.update(editions, SCORER, said, new GroupingProgress());
      Collections.shuffle(list, random);
      Works.Editions shuffled = editions(list, said);
      Works fresh = Works.NONE.update(shuffled, SCORER, said, new GroupingProgress());

      assertThat(describe(works, editions.corpus()))
          .as("step %d", step)
          .isEqualTo(describe(fresh, shuffled.corpus()));
      checkLevels(works.grouping(), editions, said);
      joined +=
          works.grouping().slots()
              - works.grouping().count()
              - editions.grouping().slots()
              + editions.grouping().count();
      superseded +=
          (int)
              IntStream.range(0, works.grouping().slots())
                  .map(works::headRank)
                  .filter(rank -> rank > 0)
                  .count();
    }
    assertThat(joined).isGreaterThan(100);
    assertThat(superseded).isPositive();
  }

  private static void checkLevels(
      Grouping works, Works.Editions editions, List<PairConstraint> said) {
    Grouping copies = editions.grouping();
    for (int slot = 0; slot < copies.slots(); slot++) {
      assertThat(
              works.areTogether(
                  copies.docAt(slot), copies.docAt(copies.start(copies.groupAt(slot)))))
          .isTrue();
    }
    for (PairConstraint decision : said) {
      Map<String, Integer> docs = editions.corpus().find(List.of(decision.a(), decision.b()));
      if (docs.size() == 2 && !decision.duplicate()) {
        assertThat(works.areTogether(docs.get(decision.a()), docs.get(decision.b()))).isFalse();
      }
    }
  }

  private static Set<List<String>> describe(Works works, Corpus corpus) {
    Grouping grouping = works.grouping();
    return IntStream.range(0, grouping.count())
        .mapToObj(
            work ->
                IntStream.range(grouping.start(work), grouping.end(work))
                    .mapToObj(
                        slot ->
                            corpus.reader().entry(grouping.docAt(slot)).id()
                                + "*".repeat(works.headRank(slot)))
                    .toList())
        .collect(Collectors.toSet());
  }

  private static void change(
      Map<String, PreparedRecord> records,
      Map<List<String>, PairConstraint> decisions,
      Random random) {
    for (int left = random.nextInt(5) == 0 ? 60 : random.nextInt(3); left > 0; left--) {
      String id = "r" + random.nextInt(120);
      if (random.nextInt(3) == 0) {
        records.remove(id);
      } else {
        records.put(
            id,
            record(
                id,
                TITLES.get(random.nextInt(TITLES.size())),
                2000 + random.nextInt(4),
                List.of("", "", "bioRxiv", "Peat Studies").get(random.nextInt(4))));
      }
    }
    PairConstraint said =
        decision("r" + random.nextInt(20), "r" + (20 + random.nextInt(20)), random.nextInt(4) == 0);
    decisions.put(List.of(said.a(), said.b()), said);
  }
}
