package org.doublet.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.doublet.learn.TrainingOptions.Algorithm;
import org.doublet.profile.Profile;
import org.doublet.profile.SourceRecord;
import org.doublet.score.ForestScoring;
import org.doublet.score.Model;
import org.doublet.score.PairScorer;
import org.doublet.score.WeightedScoring;
import org.doublet.score.feature.Objection;
import org.doublet.tools.data.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTrainerTest {
  private static final Profile PROFILE = Profile.bibliographic();
  private static final Model ARTICLES = Model.shipped("articles");
  private static final TrainingOptions FOREST = TrainingOptions.forest();
  private static final List<LabelledPair> LABELS = InventedLabels.byPublisher(50, 1);
  private static final List<LabelledPair> FRESH = InventedLabels.byPublisher(100, 2);

  static Stream<TrainingOptions> evolutions() {
    return Stream.of(Algorithm.values())
        .flatMap(
            a ->
                Stream.of(EvolutionObjective.values())
                    .map(o -> TrainingOptions.evolutionary(a, o)));
  }

  @ParameterizedTest
  @MethodSource("evolutions")
  void evolutionFindsTheFieldThatMattersAndRepeatsWithItsSeed(TrainingOptions options) {
    Model model = ModelTrainer.fit(PROFILE, Model.handSet(), LABELS, options);
    Map<String, Double> weights = ((WeightedScoring) model.scoring()).weights().byLabel();
    assertThat(weights.get("publisher")).isGreaterThan(weights.get("venue"));
    assertThat(errors(model, FRESH)).isLessThan(errors(Model.handSet(), FRESH) / 4);
    assertThat(ModelTrainer.fit(PROFILE, Model.handSet(), LABELS, options).toJson())
        .isEqualTo(model.toJson());
  }

  @ParameterizedTest
  @ValueSource(strings = {"articles", "weighted"})
  void fiftyLabelsTeachAForestTheCollectionsHabit(String name) {
    Model start = Model.shipped(name);
    TrainingResult result = ModelTrainer.train(PROFILE, start, LABELS, FOREST);
    assertThat(result.heldOut()).isEqualTo(LABELS.size());
    assertThat(result.better()).isTrue();
    assertThat(errors(Model.fromJson(result.model().toJson()), FRESH))
        .isLessThan(errors(start, FRESH) / 4);
  }

  @Test
  void fewLabelsDoNotEraseWhatTheStartModelKnows() {
    List<SourceRecord> records = Dataset.example().records();
    Map<String, String> gold = Dataset.example().gold();
    List<LabelledPair> known = new ArrayList<>();
    for (int i = 1; i < records.size(); i++) {
      SourceRecord a = records.get(i - 1);
      SourceRecord b = records.get(i);
      known.add(new LabelledPair(a, b, gold.get(a.id()).equals(gold.get(b.id()))));
    }
    Model trained = ModelTrainer.fit(PROFILE, ARTICLES, known.subList(0, 20), FOREST);
    List<LabelledPair> rest = known.subList(21, known.size());
    assertThat(errors(trained, rest)).isLessThanOrEqualTo(errors(ARTICLES, rest) + 1);
  }

  @Test
  void labelsWithoutMeaningEarnNoGoodFigures() {
    Random random = new Random(3);
    List<LabelledPair> noise = new ArrayList<>();
    for (LabelledPair pair : FRESH) {
      boolean coin = random.nextBoolean();
      // Each label comes twice, so a split that ignores records would test what it trained on.
      noise.add(new LabelledPair(pair.a(), pair.b(), coin));
      noise.add(new LabelledPair(pair.b(), pair.a(), coin));
    }
    ThresholdFigures figures = ModelTrainer.train(PROFILE, ARTICLES, noise, FOREST).newFigures();
    assertThat(figures.falseMerges() + figures.missed()).isGreaterThan(noise.size() / 3);
  }

  @Test
  void retrainingOnTheSameLabelsGivesTheSameModelAndNoGain() {
    Model first = ModelTrainer.train(PROFILE, ARTICLES, LABELS, FOREST).model();
    List<LabelledPair> shuffled = new ArrayList<>(LABELS);
    Collections.shuffle(shuffled, new Random(1));
    TrainingResult again =
        ModelTrainer.train(PROFILE, Model.fromJson(first.toJson()), shuffled, FOREST);
    assertThat(again.model().toJson()).isEqualTo(first.toJson());
    assertThat(again.oldFigures()).isEqualTo(again.newFigures());
    assertThat(again.better()).isFalse();
  }

  @Test
  void trainingOnOtherLabelsKeepsTheEarlierLessonAndNeverTestsOnIt() {
    Model first = ModelTrainer.train(PROFILE, ARTICLES, LABELS, FOREST).model();
    List<LabelledPair> later = new ArrayList<>(InventedLabels.byPublisher(10, 5));
    later.addAll(LABELS.subList(0, 4));
    TrainingResult result = ModelTrainer.train(PROFILE, first, later, FOREST);
    assertThat(result.heldOut()).isEqualTo(10);
    assertThat(errors(result.model(), FRESH)).isLessThanOrEqualTo(errors(first, FRESH));
  }

  @Test
  void aVetoThatTheLabelsContradictIsLifted() {
    List<LabelledPair> labels = LABELS.stream().map(ModelTrainerTest::inTwoEditions).toList();
    List<LabelledPair> fresh = FRESH.stream().map(ModelTrainerTest::inTwoEditions).toList();
    Model model = ModelTrainer.fit(PROFILE, ARTICLES, labels, FOREST);
    assertThat(((ForestScoring) model.scoring()).correction().lifted())
        .contains(Objection.OTHER_EDITION);
    assertThat(errors(ARTICLES, fresh)).isEqualTo(50);
    assertThat(errors(model, fresh)).isLessThan(12);
  }

  @Test
  void tooFewLabelsOrOneClassAreRefused() {
    assertThatThrownBy(() -> ModelTrainer.fit(PROFILE, ARTICLES, LABELS.subList(0, 5), FOREST))
        .hasMessageContaining("Too few labels")
        .hasMessageContaining("there are 3 duplicates and 2 non-duplicates");
    assertThat(ModelTrainer.obstacle(LABELS.stream().filter(LabelledPair::duplicate).toList()))
        .hasValueSatisfying(message -> assertThat(message).contains("one class only"));
  }

  private static LabelledPair inTwoEditions(LabelledPair pair) {
    return new LabelledPair(edition(pair.a(), "1"), edition(pair.b(), "2"), pair.duplicate());
  }

  private static SourceRecord edition(SourceRecord record, String number) {
    Map<String, List<String>> fields = new HashMap<>(record.fields());
    fields.put("edition", List.of(number));
    return new SourceRecord(record.id(), fields);
  }

  private static long errors(Model model, List<LabelledPair> pairs) {
    PairScorer scorer = model.scorer(PROFILE);
    return pairs.stream()
        .filter(
            p ->
                p.duplicate()
                    != scorer.score(PROFILE.prepare(p.a()), PROFILE.prepare(p.b()))
                        >= model.threshold())
        .count();
  }
}
