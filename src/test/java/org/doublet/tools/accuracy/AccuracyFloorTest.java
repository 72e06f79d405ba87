package org.doublet.tools.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.doublet.learn.LabelledPair;
import org.doublet.learn.ModelTrainer;
import org.doublet.learn.TrainingOptions;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;
import org.doublet.score.Model;
import org.doublet.score.PairScorer;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.data.GroupingFigures;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fails when accuracy falls below docs/figures/accuracy.md. Training is seeded, so it is exact. */
class AccuracyFloorTest {
  private static final Map<ModelRecipe, CrossValidation> FOLDS = new EnumMap<>(ModelRecipe.class);

  @BeforeAll
  static void needsLabelledData() {
    assumeTrue(Files.isDirectory(Dataset.root()), "the labelled data is not on this machine");
  }

  @ParameterizedTest
  @CsvSource({
    "stroke, 0.996, 0.997, 0, 0.995",
    "haematology, 0.937, 0.888, 1, 0.995",
    "digital-work, 0.990, 0.993, 1, 0.995",
    "dblp-acm, 0.992, 0.992, 11, 0.995",
    "medrxiv, 0.999, 0.999, 0, 0.995",
    "misq, 0.981, 0.981, 3, 0.979",
    "gpo, 0.943, 0.944, 32, 0.99",
    "cora, 0.983, 0.909, 31, 0.99",
    "hathi, 0.977, 0.975, 55, 0.995",
    "japan, 0.985, 0.983, 1, 0.99",
    "swissbib, 0.801, 0.746, 32, 0.99"
  })
  void groupsAsWellAsPublished(
      String name, double recordF1, double pairF1, int hidden, double keyRecall) {
    LabelledCollection collection = LabelledCollection.load(name);
    ModelRecipe recipe =
        ModelRecipe.GENERAL.collections().contains(name)
            ? ModelRecipe.GENERAL
            : ModelRecipe.of(name);
    CollectionGrouper grouper = CollectionGrouper.inMemory(collection);
    CrossValidation folds = FOLDS.computeIfAbsent(recipe, CrossValidation::of);
    GroupingFigures heldOut =
        GroupingFigures.of(collection.gold(), folds.groups(collection, grouper));
    assertThat(heldOut.recordF1()).as("%s", heldOut).isGreaterThanOrEqualTo(recordF1);
    assertThat(heldOut.pairF1()).as("%s", heldOut).isGreaterThanOrEqualTo(pairF1);
    assertThat(heldOut.hidden()).as("%s", heldOut).isLessThanOrEqualTo(hidden);
    assertThat(CandidatePairs.keyRecall(collection)).isGreaterThanOrEqualTo(keyRecall);

    // No measure of accuracy, since the model saw these records: it catches a stale model file,
    // which is one below the floor that a rebuild would improve.
    double shipped = recordF1(collection, grouper, Model.shipped(recipe.modelName()));
    assertThat(shipped)
        .as("the shipped model; rebuild it after changing features")
        .isGreaterThanOrEqualTo(
            shipped >= recordF1 ? recordF1 : recordF1(collection, grouper, recipe.train()));
  }

  private static double recordF1(
      LabelledCollection collection, CollectionGrouper grouper, Model model) {
    return GroupingFigures.of(collection.gold(), grouper.groups(model)).recordF1();
  }

  @Test
  void hidesNoMoreReportsFromMarcAlone() {
    Dataset gpo = Dataset.named("gpo");
    List<SourceRecord> records =
        gpo.marcDocuments().stream()
            .map(marc -> Dataset.toRecord(marc.get("id").asText(), marc))
            .toList();
    LabelledCollection marc =
        new LabelledCollection("gpo", records, gpo.gold(), Profile.bibliographic());
    CrossValidation folds = FOLDS.computeIfAbsent(ModelRecipe.GENERAL, CrossValidation::of);

    GroupingFigures heldOut =
        GroupingFigures.of(marc.gold(), folds.groups(marc, CollectionGrouper.inMemory(marc)));

    assertThat(heldOut.hidden()).isLessThanOrEqualTo(25);
    assertThat(heldOut.missed()).isLessThanOrEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource({
    "dblp-acm, weighted, 0.987",
    "dblp-scholar, weighted, 0.949",
    "dblp-scholar, general, 0.95"
  })
  void judgesPairsAsWellAsPublished(String name, String start, double f1) {
    Profile profile = Profile.bibliographic();
    Model model =
        ModelTrainer.fit(
            profile,
            Model.shipped(start),
            PairFiles.read(name + "-train"),
            TrainingOptions.forest());
    PairScorer scorer = model.scorer(profile);
    List<LabelledPair> pairs = PairFiles.read(name + "-valid");
    List<Boolean> verdicts =
        pairs.stream()
            .map(pair -> scorer.score(profile.prepare(pair.a()), profile.prepare(pair.b())))
            .map(score -> score >= model.threshold())
            .toList();
    assertThat(PairFiles.f1(pairs, verdicts)).isGreaterThanOrEqualTo(f1);
  }
}
