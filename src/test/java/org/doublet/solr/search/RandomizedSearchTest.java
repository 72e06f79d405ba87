package org.doublet.solr.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doublet.group.Corpus;
import org.doublet.group.Grouping;
import org.doublet.group.GroupingProgress;
import org.doublet.group.MemoryCorpus;
import org.doublet.group.PairConstraint;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;
import org.doublet.profile.Profile;
import org.doublet.score.Model;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.doublet.work.GroupingLevel;
import org.doublet.work.LabelsByLevel;
import org.doublet.work.WorkScorer;
import org.doublet.work.Works;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks dedup=true against grouping from nothing and collapsing a plain search by hand. */
class RandomizedSearchTest {
  private static final Profile PROFILE = Profile.bibliographic();
  private static final int IDS = 90;

  @AutoClose private static final LocalSolr SOLR = LocalSolr.start();

  private final Map<String, Map<String, Object>> records = new TreeMap<>();
  private final Map<List<String>, PairConstraint> decisions = new HashMap<>();
  private final Map<List<String>, PairConstraint> workDecisions = new HashMap<>();
  private GroupingLevel level;
  private Http core;
  private Random random;
  private RandomLibrary library;

  @ParameterizedTest
  @CsvSource({"11, EDITION", "12, EDITION", "13, WORK"})
  void everyPageIsExactThroughAllKindsOfChange(long seed, GroupingLevel asked) {
    level = asked;
    core = SOLR.createCore("random" + seed);
    random = new Random(seed);
    library = new RandomLibrary(seed, 25);
    core.index(IntStream.range(0, 60).mapToObj(i -> put(record("r" + i))).toList());
    core.post(
        "/dedup/venues/decisions",
        Map.of("a", "J. Field Stud.", "b", "Journal of Field Studies", "same", true));
    for (int step = 0; step < 25; step++) {
      change();
      Map<String, String> groups = groupsFromNothing(level);
      assertThat(Set.copyOf(groups.values())).hasSizeBetween(5, records.size() - 5);
      check(groups);
      check(groups);
      if (step % 3 == 0) {
        FacetClicks.check(
            core,
            "dedup",
            "true",
            "dedup.level",
            level.name(),
            "q",
            library.query(),
            "fq",
            library.filter());
      }
    }
  }

  private Map<String, Object> record(String id) {
    return level == GroupingLevel.WORK ? library.version(id) : library.record(id);
  }

  private Map<String, Object> put(Map<String, Object> record) {
    records.put((String) record.get("id"), record);
    return record;
  }

  private String anyId() {
    return List.copyOf(records.keySet()).get(random.nextInt(records.size()));
  }

  private void change() {
    switch (random.nextInt(6)) {
      case 0 ->
          core.index(
              Stream.generate(() -> put(record("r" + random.nextInt(IDS)))).limit(6).toList());
      case 1 -> {
        String id = anyId();
        records.remove(id);
        core.delete(id);
        core.commit();
      }
      case 2 -> {
        String id = anyId();
        Object title = records.get(anyId()).get("title");
        records.get(id).put("title", title);
        core.index(List.of(Map.of("id", id, "title", Map.of("set", title))));
      }
      case 3 ->
          core.post("/update", "{\"optimize\":{\"maxSegments\":" + (1 + random.nextInt(2)) + "}}");
      default -> decide();
    }
  }

  private void decide() {
    GroupingLevel at =
        level == GroupingLevel.WORK && random.nextBoolean() ? level : GroupingLevel.EDITION;
    Map<String, String> groups = groupsFromNothing(at);
    String a = anyId();
    String b = random.nextBoolean() ? anyId() : groups.get(a);
    if (!a.equals(b)) {
      PairConstraint said =
          new PairConstraint(
              a, b, !groups.get(a).equals(groups.get(b)), PairConstraint.Authority.DECISION);
      (at == GroupingLevel.WORK ? workDecisions : decisions).put(List.of(said.a(), said.b()), said);
      core.post(
          "/dedup/decisions",
          List.of(Map.of("a", a, "b", b, "duplicate", said.duplicate(), "level", at.name())));
    }
  }

  /** Each record's group, named by its lowest id. */
  private Map<String, String> groupsFromNothing(GroupingLevel at) {
    Model model = Model.initial(PROFILE);
    ThresholdedScorer judge = ThresholdedScorer.of(model, PROFILE);
    Corpus corpus =
        new MemoryCorpus(
            PROFILE,
            records.entrySet().stream()
                .map(
                    record ->
                        PROFILE.prepare(
                            Dataset.toRecord(
                                record.getKey(), Json.parse(Json.write(record.getValue())))))
                .toList());
    Map<String, String> groups = new HashMap<>();
    records.keySet().forEach(id -> groups.put(id, id));
    LabelsByLevel labels =
        LabelsByLevel.implied(List.copyOf(decisions.values()), List.copyOf(workDecisions.values()));
    ScoredLinks links = ScoredLinks.of(corpus, judge);
    Grouping grouping = Grouping.of(corpus, links, judge, labels.editions());
    if (at == GroupingLevel.WORK) {
      grouping =
          Works.NONE
              .update(
                  new Works.Editions(corpus, links, judge, grouping),
                  new WorkScorer(PROFILE),
                  labels.works(),
                  new GroupingProgress())
              .grouping();
    }
    for (List<String> group : grouping.ids(corpus)) {
      group.forEach(id -> groups.put(id, group.get(0)));
    }
    return groups;
  }

  private void check(Map<String, String> groups) {
    Map<String, String> editions = groupsFromNothing(GroupingLevel.EDITION);
    String query = library.query();
    String filter = library.filter();
    String sort = library.sort();
    String headSort = random.nextBoolean() ? sort : library.sort();
    Set<String> heads = heads(groups, query, filter, headSort);
    List<String> matching = plain(query, filter, sort);
    List<String> visible = plain("*:*", filter, "id asc");

    String[] search = {
      "dedup",
      "true",
      "dedup.level",
      level.name(),
      "q",
      query,
      "fq",
      filter,
      "fq",
      "{!tag=wide}rank_i:[1 TO 9]",
      "sort",
      sort,
      "dedup.head",
      headSort,
      "dedup.versions",
      "100",
      "facet",
      "true",
      "facet.field",
      "source",
      "facet.field",
      "{!ex=wide key=wide}source",
      "facet.mincount",
      "1"
    };
    List<JsonNode> pages =
        PageReader.pages(core, 2 + random.nextInt(15), random.nextBoolean(), search);

    String where = String.join(" ", search);
    assertThat(pages.stream().flatMap(page -> Json.ids(page).stream()))
        .as(where)
        .containsExactlyElementsOf(matching.stream().filter(heads::contains).toList());
    Set<String> wideHeads =
        firstOfEachGroup(
            groups,
            Json.ids(core.select("q", query, "fq", filter, "sort", headSort, "rows", "1000")));
    for (JsonNode page : pages) {
      assertThat(page.at("/response/numFound").asInt()).as(where).isEqualTo(heads.size());
      assertThat(page.at("/dedup/numRecords").asInt()).as(where).isEqualTo(matching.size());
      assertThat(page.at("/dedup/approximate").isMissingNode()).isTrue();
      assertThat(facet(page, "source")).as(where).isEqualTo(sources(heads));
      assertThat(facet(page, "wide")).as(where).isEqualTo(sources(wideHeads));
      for (String head : Json.ids(page)) {
        List<String> versions =
            visible.stream()
                .filter(id -> groups.get(id).equals(groups.get(head)))
                .sorted(Comparator.comparing(id -> !id.equals(head)))
                .toList();
        JsonNode group = page.at("/dedup/groups/" + head);
        assertThat(group.path("versions").findValuesAsText("id"))
            .as(where)
            .isEqualTo(versions.size() > 1 ? versions : List.of());
        if (level == GroupingLevel.WORK && versions.size() > 1) {
          checkEditions(group, versions, editions);
        }
      }
    }
  }

  private void checkEditions(JsonNode work, List<String> versions, Map<String, String> editions) {
    List<List<String>> listed = new ArrayList<>();
    work.path("editions")
        .forEach(edition -> listed.add(edition.path("versions").findValuesAsText("id")));
    assertThat(listed)
        .containsExactlyInAnyOrderElementsOf(
            versions.stream().collect(Collectors.groupingBy(editions::get)).values());
    assertThat(listed.get(0).get(0)).isEqualTo(versions.get(0));
    work.path("provenance").forEach(giver -> assertThat(listed.get(0)).contains(giver.asText()));
    assertThat(work.has("retracted"))
        .isEqualTo(versions.stream().anyMatch(id -> records.get(id).containsKey("type")));
  }

  private List<String> plain(String query, String filter, String sort) {
    return Json.ids(
        core.select(
            "q",
            query,
            "fq",
            filter,
            "fq",
            "rank_i:[1 TO 9]",
            "sort",
            sort,
            "rows",
            "1000",
            "fl",
            "id"));
  }

  private Set<String> heads(
      Map<String, String> groups, String query, String filter, String headSort) {
    return firstOfEachGroup(groups, plain(query, filter, headSort));
  }

  private static Set<String> firstOfEachGroup(Map<String, String> groups, List<String> sorted) {
    Set<String> seen = new HashSet<>();
    return sorted.stream().filter(id -> seen.add(groups.get(id))).collect(Collectors.toSet());
  }

  private Map<String, Long> sources(Set<String> ids) {
    return ids.stream()
        .collect(
            Collectors.groupingBy(
                id -> (String) records.get(id).get("source"), Collectors.counting()));
  }

  private static Map<String, Long> facet(JsonNode page, String key) {
    JsonNode counts = page.at("/facet_counts/facet_fields/" + key);
    return IntStream.range(0, counts.size() / 2)
        .boxed()
        .collect(
            Collectors.toMap(i -> counts.get(2 * i).asText(), i -> counts.get(2 * i + 1).asLong()));
  }
}
