package org.doublet.solr.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.doublet.learn.InventedLabels;
import org.doublet.learn.LabelledPair;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.data.GroupingFigures;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Training on right answers must not spoil the groups that nobody was asked about. */
class SafeTrainingTest {
  private static LocalSolr solr;

  @BeforeAll
  static void start() {
    solr = LocalSolr.start();
  }

  @AfterAll
  static void stop() {
    solr.close();
  }

  @Test
  void sixtyAnswersDoNotSpoilArticlesAndBooksInOneIndex() {
    assumeTrue(Dataset.named("swissbib").exists(), "needs the labelled data");
    Http core = solr.createCore("mixed");
    core.post("/dedup/models", Map.of("activate", "articles"));
    Map<String, String> gold = new HashMap<>();
    for (String name : List.of("haematology", "swissbib")) {
      core.index(Dataset.named(name).documents());
      Dataset.named(name).gold().forEach((id, group) -> gold.put(id, name + group));
    }
    for (int batch = 0; batch < 3; batch++) {
      List<Map<String, Object>> answers = new ArrayList<>();
      for (JsonNode task : core.get("/dedup/tasks", "rows", "20").path("tasks")) {
        String a = task.at("/anchor/id").asText();
        String b = task.at("/candidates/0/id").asText();
        answers.add(Map.of("a", a, "b", b, "duplicate", gold.get(a).equals(gold.get(b))));
      }
      core.post("/dedup/decisions", answers);
    }
    int before = cost(core, gold);

    JsonNode job = train(core, "always");

    assertThat(job.at("/report/labels").asInt()).isEqualTo(60);
    assertThat(cost(core, gold)).isLessThan(before);
  }

  @Test
  void aFewCorrectionsDoNotOverturnTheSureGroups() {
    Http core = solr.createCore("corrected");
    List<LabelledPair> copies = InventedLabels.copies(150, 1);
    List<LabelledPair> unlike = InventedLabels.unlike(8, 2);
    core.index(InventedLabels.documents(copies));
    core.index(InventedLabels.documents(unlike));
    List<Map<String, Object>> corrections = new ArrayList<>();
    copies.subList(0, 10).forEach(pair -> corrections.add(decision(pair, false)));
    unlike.forEach(pair -> corrections.add(decision(pair, true)));
    core.post("/dedup/decisions", corrections);
    List<List<String>> before = groups(core);
    assertThat(before).hasSize(150 - 10 + 8);

    train(core, "always");

    assertThat(groups(core)).containsExactlyInAnyOrderElementsOf(before);
  }

  @Test
  void aModelThatWinsOnCorrectionsAloneIsHeldBackAndItsChangesAreCounted() {
    Http core = solr.createCore("overturned");
    List<LabelledPair> copies = InventedLabels.copies(100, 1);
    List<LabelledPair> unlike = InventedLabels.unlike(8, 2);
    core.index(InventedLabels.documents(copies));
    core.index(InventedLabels.documents(unlike));
    List<Map<String, Object>> corrections = new ArrayList<>();
    copies.subList(0, 40).forEach(pair -> corrections.add(decision(pair, false)));
    unlike.forEach(pair -> corrections.add(decision(pair, true)));
    core.post("/dedup/decisions", corrections);

    JsonNode job = train(core, "if-better");

    JsonNode report = job.path("report");
    assertThat(report.at("/new/falseMerges").asInt())
        .isLessThan(report.at("/old/falseMerges").asInt());
    assertThat(report.path("verdict").asText()).isEqualTo("hand-picked");
    assertThat(report.path("better").asBoolean()).isFalse();
    assertThat(job.path("activated").asBoolean()).isFalse();
    assertThat(report.path("message").asText()).contains("splits 60 groups", "review tasks");
    JsonNode preview = core.get("/dedup/models/preview", "name", job.path("model").asText());
    assertThat(report.path("splits")).isEqualTo(preview.path("numSplits"));
    assertThat(report.path("merges")).isEqualTo(preview.path("numMerges"));
    assertThat(groups(core)).hasSize(60 + 8);
  }

  @Test
  void correctionsAmongAnswersToTasksVouchForNothing() {
    Http core = solr.createCore("volunteered");
    List<LabelledPair> copies = InventedLabels.copies(100, 1);
    List<LabelledPair> unlike = InventedLabels.sharingIsbn(12, 2);
    core.index(InventedLabels.documents(copies));
    core.index(InventedLabels.documents(unlike));
    List<Map<String, Object>> answers = new ArrayList<>();
    for (JsonNode task : core.get("/dedup/tasks", "rows", "30").path("tasks")) {
      String a = task.at("/anchor/id").asText();
      answers.add(Map.of("a", a, "b", task.at("/candidates/0/id"), "duplicate", a.startsWith("1")));
    }
    Set<Object> asked = answers.stream().map(answer -> answer.get("a")).collect(Collectors.toSet());
    copies.stream()
        .filter(pair -> !asked.contains(pair.a().id()))
        .limit(40)
        .forEach(pair -> answers.add(decision(pair, false)));
    answers.add(decision(copies.get(99), true));
    answers.add(decision(copies.get(98), true));
    core.post("/dedup/decisions", answers);

    JsonNode report = train(core, "if-better").path("report");

    assertThat(report.path("splits").asInt()).isGreaterThan(20);
    assertThat(report.path("verdict").asText()).isEqualTo("thin-evidence");
    assertThat(report.path("expectedGain").asDouble()).isNegative();
  }

  @Test
  void postedPairsTrainAModelBesideUnrelatedRecords() {
    Http core = solr.createCore("unrelated");
    core.index(Dataset.example().documents());
    int before = cost(core, Dataset.example().gold());

    JsonNode job =
        core.post("/dedup/train", Map.of("pairs", TrainingTest.posted(300)), "wait", "true");

    assertThat(job.at("/report/new/f1").asDouble()).isGreaterThan(0.95);
    assertThat(cost(core, Dataset.example().gold())).isLessThanOrEqualTo(before + 3);

    assertThat(job.path("activated").asBoolean()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"articles, audit", "weighted, doubtful"})
  void tasksGiveTheirTrueReason(String name, String commonReason) {
    Http core = solr.createCore("example-" + name);
    core.post("/dedup/models", Map.of("activate", name));
    core.index(Dataset.example().documents());
    JsonNode model = core.get("/dedup/models/histogram");
    double threshold = model.path("threshold").asDouble();
    double doubt = model.path("doubt").asDouble();
    Set<String> reasons = new HashSet<>();
    for (JsonNode task : core.get("/dedup/tasks", "rows", "200", "strategy", "A1").path("tasks")) {
      Map<String, JsonNode> pair =
          Map.of("a", task.at("/anchor/id"), "b", task.at("/candidates/0/id"));
      double score = core.post("/dedup/compare", List.of(pair)).at("/results/0/score").asDouble();
      String reason = task.path("reason").asText();
      reasons.add(reason);
      if (reason.equals("doubtful")) {
        assertThat(score).isBetween(doubt, (1 + threshold) / 2 + 1e-4);
      } else if (reason.equals("audit")) {
        assertThat(score < doubt || score >= (1 + threshold) / 2).as("%s is sure", score).isTrue();
      }
    }
    assertThat(reasons).contains(commonReason);
  }

  private static JsonNode train(Http core, String activate) {
    return core.post("/dedup/train", Map.of("activate", activate), "wait", "true");
  }

  private static Map<String, Object> decision(LabelledPair pair, boolean duplicate) {
    return Map.of("a", pair.a().id(), "b", pair.b().id(), "duplicate", duplicate);
  }

  private static List<List<String>> groups(Http core) {
    List<List<String>> groups = new ArrayList<>();
    core.get("/dedup/groups", "rows", "1000")
        .path("groups")
        .forEach(group -> groups.add(Json.texts(group)));
    return groups;
  }

  private static int cost(Http core, Map<String, String> gold) {
    GroupingFigures figures = GroupingFigures.of(gold, groups(core));
    return 2 * figures.hidden() + figures.missed();
  }
}
