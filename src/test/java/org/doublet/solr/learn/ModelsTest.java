package org.doublet.solr.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.solr.core.SolrCore;
import org.doublet.profile.Profile;
import org.doublet.score.Model;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.store.CompanionStore;
import org.doublet.solr.store.StoredValues;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.doublet.tools.solr.Reply;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelsTest {
  private static final String MODELS = "/dedup/models";
  private static final String RECORDS =
      """
      [{"id": "a", "title": "Glacial retreat in the Ruwenzori", "authors": ["Ann Okello"], "venue": "Ice", "year": "1990"},
       {"id": "b", "title": "Glacial retreat in the Ruwenzori", "authors": ["Okello, Ann"], "venue": "Ice", "year": "1990"},
       {"id": "c", "title": "Glacial retreat in the Ruwenzori", "authors": ["Ann Okello"], "venue": "Mountain", "year": "1990"}]
      """;
  private static LocalSolr solr;
  private static Http core;

  private final List<CompanionStore> stores = new ArrayList<>();

  @BeforeAll
  static void start() {
    solr = LocalSolr.start();
    core = solr.createCore("models");
    core.index(RECORDS);
  }

  @AfterAll
  static void stop() {
    solr.close();
  }

  @AfterEach
  void closeStores() {
    stores.forEach(CompanionStore::close);
  }

  @BeforeEach
  void activateTheWeightedModel() {
    change("{'activate': 'weighted'}");
  }

  @Test
  void anEditRegroupsTheNextQueryAndRollsBack() {
    assertThat(shown()).isEqualTo(2);
    JsonNode edited = change("{'edit': 'weighted', 'weights': {'venue': 0}, 'activate': true}");
    assertThat(edited.path("active").asText())
        .startsWith("weighted-")
        .isEqualTo(edited.path("model").asText());
    assertThat(edited.at("/history/0/action").asText()).isEqualTo("edited");
    assertThat(shown()).isEqualTo(1);

    change("{'activate': 'books'}");
    assertThat(change("{'rollback': true}").path("active")).isEqualTo(edited.path("model"));
    assertThat(change("{'rollback': true}").path("active").asText()).isEqualTo("weighted");
    assertThat(shown()).isEqualTo(2);
  }

  @Test
  void thePreviewShowsMergesAndSplitsAndChangesNothing() {
    change("{'edit': 'weighted', 'weights': {'venue': 0}, 'name': 'lax'}");
    JsonNode merging = core.get(MODELS + "/preview", "name", "lax");
    assertThat(merging.path("merges"))
        .isEqualTo(json("[{'size': 3, 'parts': [['a', 'b'], ['c']]}]"));
    assertThat(merging.path("after")).isEqualTo(json("{'groups': 1, 'hidden': 2}"));
    assertThat(merging.at("/records/c/venue/0").asText()).isEqualTo("Mountain");
    assertThat(core.get(MODELS + "/preview", "threshold", "0.3").path("numMerges").asInt()).isOne();
    assertThat(core.get(MODELS + "/preview", "name", "lax", "fq", "-id:c").toString())
        .doesNotContain("\"c\"");
    assertThat(shown()).isEqualTo(2);

    change("{'activate': 'lax'}");
    assertThat(core.get(MODELS + "/preview", "name", "weighted").path("splits"))
        .isEqualTo(merging.path("merges"));
  }

  @Test
  void theCurveAndTheHistogramCountLabelsAndPairs() {
    Http labelled = solr.createCore("labelled");
    labelled.index(RECORDS);
    assertThat(labelled.get(MODELS + "/curve").path("curve")).isEmpty();
    labelled.post(
        "/dedup/decisions",
        json(
            "[{'a': 'a', 'b': 'b', 'duplicate': true}, {'a': 'a', 'b': 'c', 'duplicate': false}]"));
    JsonNode curve = labelled.get(MODELS + "/curve", "name", "weighted").path("curve");
    assertThat(curve.findValuesAsText("precision")).containsExactly("0.5", "1.0");
    JsonNode bins =
        labelled.get(MODELS + "/histogram", "name", "weighted", "bins", "4").path("bins");
    assertThat(bins.findValuesAsText("pairs")).containsExactly("0", "2", "0", "1");
    assertThat(bins.findValuesAsText("distinct")).containsExactly("0", "1", "0", "0");
    assertThat(bins.findValuesAsText("duplicates")).containsExactly("0", "0", "0", "1");
  }

  @Test
  void aDownloadedModelUploadsAndOutlivesARestart() {
    String file = core.tryGet(MODELS + "/download", "name", "books").orThrow().body();
    assertThat(core.post(MODELS, file).path("model").asText()).isEqualTo("books-2");
    core.post(MODELS, Map.of("upload", Json.parse(file), "name", "kept", "activate", true));
    solr.restart();
    assertThat(core.select("q", "*:*", "dedup", "true").at("/dedup/model").asText())
        .isEqualTo("kept");
    assertThat(core.tryGet(MODELS + "/download").body())
        .isEqualTo(file.replaceFirst("books", "kept"));
    assertThat(core.tryPost(MODELS, json("{'delete': 'kept'}")).error()).contains("is active");
    assertThat(change("{'delete': 'books-2'}").path("models").findValuesAsText("name"))
        .contains("kept")
        .doesNotContain("books-2");
  }

  @Test
  void twoNodesThatPickOneNameKeepBothModels() {
    FeedbackStore store = storeOf("racing");
    ModelCatalogue seenByBoth =
        new ModelCatalogue(
            Profile.bibliographic(),
            store,
            new StoredValues<>(store, "model-note", ObjectNode.class));
    for (double threshold : List.of(0.8, 0.9)) {
      Model model = Model.handSet().withName("mine").withThreshold(threshold);
      ModelProvenance uploaded = ModelProvenance.of("uploaded", "", Optional.empty());
      store.write(seenByBoth.adding(ModelCatalogue.newKey(model), model, uploaded, "general"));
    }
    ModelRepository shelf = new ModelRepository(Profile.bibliographic(), store);
    String later =
        new ObjectMapper().<JsonNode>valueToTree(shelf.describe()).at("/models/6/name").asText();
    assertThat(shelf.named("mine").threshold()).isEqualTo(0.8);
    assertThat(shelf.named(later).threshold()).isEqualTo(0.9);
  }

  @Test
  void onlyOldUnattendedModelsAreDropped() {
    FeedbackStore store = storeOf("looping");
    ModelRepository shelf = new ModelRepository(Profile.bibliographic(), store);
    shelf.add(
        Model.handSet().withName("mine"), ModelProvenance.of("edited", "", Optional.empty()), true);
    for (int round = 0; round < 22; round++) {
      shelf.add(
          Model.handSet(),
          new ModelProvenance("trained", "", Optional.empty(), true, Map.of()),
          true);
    }
    assertThat(
            new ObjectMapper()
                .<JsonNode>valueToTree(shelf.describe())
                .path("models")
                .findValuesAsText("name"))
        .contains("mine", "weighted-4", "weighted-23")
        .doesNotContain("weighted-3");
  }

  @Test
  void aStoredModelOfANewerFormatIsRefusedAndLeftAlone() {
    FeedbackStore store = storeOf("newer");
    ModelRepository shelf = new ModelRepository(Profile.bibliographic(), store);
    shelf.add(
        Model.handSet().withName("future"),
        ModelProvenance.of("edited", "", Optional.empty()),
        true);
    String key = store.all("model").keySet().iterator().next();
    store.write(List.of(new FeedbackStore.Change("model", key, "{\"format\": 3}")));
    assertThatThrownBy(shelf::active).hasMessageContainingAll("left it untouched", "'format' is 3");
    shelf.rollBack(Optional.empty());
    assertThat(shelf.active().name()).isEqualTo("general");
    assertThat(store.all("model").get(key).json()).isEqualTo("{\"format\": 3}");
  }

  @Test
  void anyStoredValueOfANewerFormatIsRefused() {
    FeedbackStore store = storeOf("values");
    StoredValues<ObjectNode> values = new StoredValues<>(store, "venue-decision", ObjectNode.class);
    store.write(List.of(new FeedbackStore.Change("venue-decision", "a|b", "{\"format\": 2}")));
    assertThatThrownBy(values::all).hasMessageContainingAll("format 2", "left it untouched");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {}                                                 | must be a model file, or hold one of
          []                                                 | must be a JSON object
          {'activate': 'nobody'}                             | There is no model 'nobody'
          {'activate': true}                                 | 'activate' must be a string
          {'delete': 'books'}                                | is built in
          {'edit': 'books', 'weights': {'title': 1}}         | 'books' is of the kind forest
          {'edit': 'books', 'treshold': 0.5}                 | 'treshold' is unknown
          {'edit': 'books', 'threshold': 7}                  | 'threshold' must be a number from 0 to 1
          {'edit': 'weighted', 'weights': {'titel': 1}}      | 'titel' matches no compared field
          {'edit': 'weighted', 'weights': {'title': 'much'}} | 'weights.title' must be a number
          {'edit': 'weighted', 'name': '../x'}               | 'name' is 1 to 80 letters
          {'upload': {'format': 9}, 'activate': true}        | reads formats up to 2
          {'edit': 'books', 'objections': {'moon': 'final'}} | 'objections.moon' is unknown; use one of notice
          {'edit': 'books', 'objections': {'notice': 'odd'}} | 'objections.notice' must be one of weighed, final
          {'edit': 'books', 'objections': ['notice']}        | 'objections' must be
          {'edit': 'books', 'ignoredVetoes': ['moon']}       | 'ignoredVetoes' must be one of notice
          {'edit': 'weighted', 'objections': {}}             | belongs to a model of the kind forest
          """)
  void aBadChangeNamesItsCauseAndStoresNothing(String body, String cause) {
    JsonNode before = core.get(MODELS);
    Reply reply = core.tryPost(MODELS, json(body));
    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.error()).contains(cause);
    assertThat(core.get(MODELS).path("models")).isEqualTo(before.path("models"));
    assertThat(core.get(MODELS).path("history")).isEqualTo(before.path("history"));
  }

  /** A store in a companion core of its own. */
  private FeedbackStore storeOf(String name) {
    try (SolrCore opened = solr.container().getCore("models")) {
      CompanionStore store = new CompanionStore(opened, Map.of("name", name));
      stores.add(store);
      return store;
    }
  }

  private static int shown() {
    return core.select("q", "*:*", "dedup", "true").at("/response/numFound").asInt();
  }

  private static JsonNode change(String body) {
    return core.post(MODELS, json(body));
  }

  static JsonNode json(String singleQuoted) {
    return Json.parse(singleQuoted.replace('\'', '"'));
  }
}
