package org.doublet.tools.crowd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.doublet.group.ThresholdedScorer;
import org.doublet.learn.TrainingOptions;
import org.doublet.profile.PreparedRecord;
import org.doublet.score.Model;
import org.doublet.tools.data.Dataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keeps the training benchmark true to the plugin, and its figures from falling. */
class SimulatedCuratorTest {
  @Test
  void rememberedScoresAreTheModelsOwn() {
    InMemoryCollection catalogue = new InMemoryCollection(Dataset.example());
    List<PreparedRecord> records =
        Dataset.example().records().stream().map(catalogue.profile::prepare).toList();
    for (Model model : Model.builtIn(catalogue.profile)) {
      ThresholdedScorer judge = catalogue.judge(model);
      for (int i = 1; i < records.size(); i++) {
        PreparedRecord a = records.get(i - 1);
        PreparedRecord b = records.get(i);
        assertThat((float) judge.scorer().applyAsDouble(a, b))
            .isEqualTo((float) model.scorer(catalogue.profile).score(a, b));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"haematology, false", "swissbib, false", "swissbib, true"})
  void noRoundOfTheLoopHarmsACollection(String name, boolean errs) {
    assumeTrue(Dataset.named(name).exists(), "needs the labelled data");
    InMemoryCollection catalogue = new InMemoryCollection(Dataset.named(name));
    SimulatedCurator curator =
        new SimulatedCurator(
            catalogue, catalogue.grouped(Model.shipped("articles"), List.of()), errs, 1);
    int first = curator.cost();
    for (int answers : List.of(25, 40, 200)) {
      curator.answerUpTo(answers);
      TrainingTrial trial = curator.train(TrainingOptions.forest(), true);
      assertThat(trial.isHarmedBy(trial.after())).as(trial.describe()).isFalse();
    }
    assertThat(curator.cost()).isLessThan(errs ? first : first * 3 / 4);
  }
}
