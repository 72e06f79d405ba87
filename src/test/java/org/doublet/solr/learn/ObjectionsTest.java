package org.doublet.solr.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.learn.ModelsTest.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doublet.learn.InventedLabels;
import org.doublet.learn.LabelledPair;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an admin sees of objections, and how edits and training change them. */
class ObjectionsTest {
  private static final String MODELS = "/dedup/models";

  /** Equal titles score 0.98 in one year, 0.38 a year apart, and 0.12 further apart. */
  private static final JsonNode MODEL =
      json(
          """
          {'format': 2, 'name': 'plain', 'threshold': 0.7, 'doubt': 0.2,
           'scorer': {'kind': 'forest', 'reading': 'catalogue',
             'objections': {'other-edition': 'final', 'other-issue': 'weighed'},
             'forest': {'bias': 0, 'trees': [
               ['title_letters <= 0.9 or missing', 0, -6,
                 ['year_distance <= 0.5', 0, 4, ['year_distance <= 1.5', 0, -0.5, -2]]],
               ['objection:other-issue <= 0.5 or missing', 0, 0, -7]]}}}
          """);

  private static final String RECORDS =
      """
      [{"id": "edition1", "title": "Glacial retreat in the Ruwenzori", "year": "1990", "edition": "2nd"},
       {"id": "edition2", "title": "Glacial retreat in the Ruwenzori", "year": "1990", "edition": "3rd"},
       {"id": "issue1", "title": "Keeping yeast through winter", "year": "1990", "issue": "2"},
       {"id": "issue2", "title": "Keeping yeast through winter", "year": "1990", "issue": "3"},
       {"id": "near1", "title": "Tides along Baltic shores", "year": "1990"},
       {"id": "near2", "title": "Tides along Baltic shores", "year": "1991"},
       {"id": "far1", "title": "Chess openings for tired players", "year": "1990"},
       {"id": "far2", "title": "Chess openings for tired players", "year": "1999"}]
      """;

  private static LocalSolr solr;
  private static Http core;

  @BeforeAll
  static void start() {
    solr = LocalSolr.start();
    core = solr.createCore("objections");
    core.index(RECORDS);
    core.post(MODELS, MODEL);
  }

  @AfterAll
  static void stop() {
    solr.close();
  }

  @BeforeEach
  void activateTheModel() {
    core.post(MODELS, Map.of("activate", "plain"));
  }

  @Test
  void aComparisonNamesTheObjections() {
    assertThat(compared("edition").at("/explain/objections")).isEqualTo(json("['other-edition']"));
    assertThat(compared("issue").at("/explain/objections")).isEqualTo(json("['other-issue']"));
    assertThat(compared("near").at("/explain/objections")).isEqualTo(json("[]"));
  }

  @Test
  void aSearchNamesOnlyTheObjectionsOfFieldsThatItShows() {
    core.post("/dedup/decisions", json("[{'a': 'edition1', 'b': 'edition2', 'duplicate': true}]"));
    try {
      assertThat(explained("id,edition")).isEqualTo(json("['other-edition']"));
      assertThat(explained("id,title")).isEqualTo(json("[]"));
    } finally {
      core.post(
          "/dedup/decisions", json("[{'a': 'edition1', 'b': 'edition2', 'duplicate': null}]"));
    }
  }

  @Test
  void pairsThatOnlyAnObjectionPartsFollowTheBandOfDoubt() {
    JsonNode review = core.get("/dedup/review");
    assertThat(review.get("pairs").findValuesAsText("id"))
        .containsExactly("near1", "near2", "edition1", "edition2", "issue1", "issue2");
    assertThat(review.get("reasons")).isEqualTo(json("{'doubtful': 1, 'objection': 2}"));
    assertThat(core.get("/dedup/review", "reason", "objection").findValues("objections"))
        .containsExactly(json("['other-edition']"), json("['other-issue']"));
  }

  @Test
  void aModelWithoutObjectionsKeepsNoLinksForThem() {
    assertThat(core.get(MODELS + "/histogram").get("floor").asText()).isEqualTo("0.07");
    assertThat(core.get(MODELS + "/histogram", "name", "weighted").get("floor").asText())
        .isEqualTo("0.3");
  }

  @Test
  void anEditChangesOneObjectionAndLeavesTheRest() {
    assertThat(listed(core, "general").get("final")).contains(json("'other-edition'"));
    assertThat(listed(core, "weighted").has("objections")).isFalse();
    JsonNode plain = listed(core, "plain");
    assertThat(plain.get("final")).isEqualTo(json("['other-edition']"));
    assertThat(plain.at("/objections/other-issue").asText()).isEqualTo("weighed");
    assertThat(plain.at("/objections/other-medium").asText()).isEqualTo("ignored");

    assertThat(edited("'objections': {'other-issue': 'final'}").get("final"))
        .isEqualTo(json("['other-edition', 'other-issue']"));
    assertThat(edited("'objections': {'other-edition': 'ignored'}").get("final"))
        .isEqualTo(json("['other-issue']"));
    assertThat(compared("edition").get("duplicate").asBoolean()).isTrue();
    assertThat(compared("issue").get("duplicate").asBoolean()).isFalse();
  }

  @Test
  void ignoredVetoesIsTheWholeListOfWhatIsSwitchedOff() {
    assertThat(edited("'ignoredVetoes': ['other-edition']").get("final")).isEmpty();
    assertThat(compared("edition").get("duplicate").asBoolean()).isTrue();
    assertThat(edited("'ignoredVetoes': ['other-issue']").get("final"))
        .isEqualTo(json("['other-edition']"));
    assertThat(compared("edition").get("duplicate").asBoolean()).isFalse();
    assertThat(compared("issue").get("duplicate").asBoolean()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"edition, other-edition, ignored", "issue, other-issue, weighed"})
  void trainingOverrulesAnObjectionWhereDecisionsDo(String field, String objection, String force) {
    Http site = solr.createCore(field);
    site.post(MODELS, Map.of("upload", MODEL, "activate", true));
    List<LabelledPair> decided = new ArrayList<>(InventedLabels.copies(20, 1));
    site.index(numberedIn(field, decided));
    site.index(numberedIn(field, InventedLabels.copies(150, 2)));
    site.index(InventedLabels.documents(InventedLabels.unlike(20, 3)));
    decided.addAll(InventedLabels.unlike(20, 3));
    site.post(
        "/dedup/decisions",
        decided.stream()
            .map(p -> Map.of("a", p.a().id(), "b", p.b().id(), "duplicate", p.duplicate()))
            .toList());
    assertThat(site.get("/dedup/review").get("reasons")).isEqualTo(json("{'objection': 150}"));

    JsonNode job = site.post("/dedup/train", Map.of("activate", "always"), "wait", "true");

    assertThat(job.at("/report/new/missed").asInt(-1)).as("%s", job).isZero();
    assertThat(site.select("q", "*:*", "dedup", "true").at("/response/numFound").asInt())
        .isEqualTo(20 + 150 + 2 * 20);
    assertThat(listed(site, job.get("model").asText()).at("/objections/" + objection).asText())
        .isEqualTo(force);
  }

  /** The records of the pairs, with 2 in a field of the first and 3 in that of the second. */
  private static List<Map<String, Object>> numberedIn(String field, List<LabelledPair> pairs) {
    List<Map<String, Object>> documents = new ArrayList<>();
    for (Map<String, Object> plain : InventedLabels.documents(pairs)) {
      Map<String, Object> numbered = new HashMap<>(plain);
      numbered.put(field, String.valueOf(2 + documents.size() % 2));
      documents.add(numbered);
    }
    return documents;
  }

  private static JsonNode compared(String pair) {
    return core.post("/dedup/compare", List.of(Map.of("a", pair + 1, "b", pair + 2)))
        .at("/results/0");
  }

  private static JsonNode explained(String fields) {
    return core.select("q", "year:1990", "dedup", "true", "dedup.explain", "true", "fl", fields)
        .findValue("objections");
  }

  /** Edits the active model, and activates the result. */
  private static JsonNode edited(String settings) {
    String active = core.get(MODELS).get("active").asText();
    JsonNode edit = json("{'edit': '%s', 'activate': true, %s}".formatted(active, settings));
    return listed(core, core.post(MODELS, edit).get("model").asText());
  }

  private static JsonNode listed(Http site, String name) {
    return site.get(MODELS).get("models").findParents("name").stream()
        .filter(model -> model.get("name").asText().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
