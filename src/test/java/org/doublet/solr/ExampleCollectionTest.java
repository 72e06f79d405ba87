package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

/** What example-collection/README.md promises. */
class ExampleCollectionTest {
  private static final Map<String, String> GOLD = Dataset.example().gold();

  private static LocalSolr solr;
  private static Http core;
  private static GroupingFigures beforeVenues;

  @BeforeAll
  static void index() {
    solr = LocalSolr.start();
    core = solr.createCore("example");
    core.index(Dataset.example().documents());
    beforeVenues = figures();
    core.post("/dedup/venues", Map.of("resolve", true), "wait", "true");
  }

  @AfterAll
  static void stop() {
    solr.close();
  }

  @Test
  void goldLabelsEveryRecord() {
    assertThat(Json.ids(core.select("q", "*:*", "rows", "1000")))
        .containsExactlyInAnyOrderElementsOf(GOLD.keySet());
  }

  @Test
  void hidesNoWorkAndMissesFewDuplicates() {
    for (GroupingFigures figures : List.of(beforeVenues, figures())) {
      assertThat(figures.hidden()).isZero();
      assertThat(figures.recordF1()).isGreaterThan(0.97);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "deep learning, 3",
    "physical reality, 2",
    "genetical evolution, 2",
    "entscheidungsproblem, 2",
    "programming language, 2"
  })
  void showsEachLookAlikeOnce(String phrase, int works) {
    List<String> heads = Json.ids(core.select("q", '"' + phrase + '"', "dedup", "true"));

    assertThat(heads.stream().map(GOLD::get)).doesNotHaveDuplicates().hasSize(works);
  }

  @ParameterizedTest
  @CsvSource({
    "Robert Morris, click, chord-journal, password-security",
    "Michael Jordan, mixtures-of-experts, hierarchical-experts, jordan-driven",
    "David Cox, cox-ideals, cox-using, cox-regression"
  })
  void tellsNamesakesApart(String name, String work, String sameHand, String otherHand) {
    assertThat(worksOfEachPerson(name))
        .anySatisfy(works -> assertThat(works).contains(work, sameHand).doesNotContain(otherHand))
        .anySatisfy(works -> assertThat(works).contains(otherHand));
  }

  @Test
  void joinsOnePersonsSpellings() {
    JsonNode hinton = core.get("/dedup/authors", "name", "Geoffrey Hinton").at("/authors/0");

    assertThat(hinton.path("names").size()).isGreaterThan(2);
    assertThat(hinton.path("papers").asInt()).isGreaterThan(1);
  }

  @Test
  void findsPeopleByFamilyNameAlone() {
    assertThat(worksOfEachPerson("Morris")).containsAll(worksOfEachPerson("Robert Morris"));
    assertThat(worksOfEachPerson("hinton"))
        .isEqualTo(worksOfEachPerson("Geoffrey Hinton"))
        .isNotEmpty();
  }

  @Test
  void joinsOneJournalsSpellings() {
    assertThat(Json.texts(core.get("/dedup/venues", "q", "cacm").at("/venues/0/names")))
        .contains("CACM", "Comm. ACM", "Communications of the ACM")
        .doesNotContain("ACM TOCS");
    assertThat(
            core.get("/dedup/venues/similar", "venue", "CA: A Cancer Journal for Clinicians")
                .path("venues"))
        .noneMatch(
            like ->
                like.path("name").asText().contains("ACM")
                    && like.path("confidence").asDouble() > 0.1);
  }

  private static GroupingFigures figures() {
    List<List<String>> groups = new ArrayList<>();
    core.get("/dedup/groups", "rows", "1000")
        .path("groups")
        .forEach(g -> groups.add(Json.texts(g)));
    return GroupingFigures.of(GOLD, groups);
  }

  private static List<List<String>> worksOfEachPerson(String name) {
    List<List<String>> people = new ArrayList<>();
    for (JsonNode person : core.get("/dedup/authors", "name", name).path("authors")) {
      people.add(Json.texts(person.path("records")).stream().map(GOLD::get).toList());
    }
    return people;
  }
}
