package org.doublet.tools.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.util.function.Supplier;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.data.GroupingFigures;
import org.doublet.work.WorkModel;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fails when works fall below docs/figures/works.md. Training is seeded, so it is exact. */
class WorkFloorTest {
  private static final Supplier<WorkRecipe> RECIPE =
      com.google.common.base.Suppliers.memoize(WorkRecipe::new);

  @BeforeAll
  static void needsLabelledData() {
    assumeTrue(Files.isDirectory(Dataset.root()), "the labelled data is not on this machine");
  }

  @ParameterizedTest
  @CsvSource({"mpce, 0.95, 5, 0.97", "medrxiv, 0.988, 0, 1"})
  void groupsHeldOutWorksAsWellAsPublished(String name, double f1, int hidden, double keyRecall) {
    WorkCollection collection = WorkCollection.named(name);
    GroupingFigures figures =
        GroupingFigures.of(collection.gold, RECIPE.get().heldOutWorks(collection));
    assertThat(figures.recordF1()).as("%s", figures).isGreaterThanOrEqualTo(f1);
    assertThat(figures.hidden()).as("%s", figures).isLessThanOrEqualTo(hidden);
    assertThat(collection.keyRecall()).isGreaterThanOrEqualTo(keyRecall);
  }

  /** On mpce this is no measure, since the model saw it: it catches a stale model file. */
  @ParameterizedTest
  @CsvSource({"openiti, 0.82, 11, 0.86", "bibrcat, 0.938, 7, 1", "mpce, 0.95, 5, 0.97"})
  void theShippedModelGroupsAsWellAsPublished(
      String name, double f1, int hidden, double keyRecall) {
    WorkCollection collection = WorkCollection.named(name);
    GroupingFigures figures =
        GroupingFigures.of(collection.gold, collection.works(WorkModel.shipped()));
    assertThat(figures.recordF1()).as("%s", figures).isGreaterThanOrEqualTo(f1);
    assertThat(figures.hidden()).as("%s", figures).isLessThanOrEqualTo(hidden);
    assertThat(collection.keyRecall()).isGreaterThanOrEqualTo(keyRecall);
  }

  @Test
  void runsOfLikeTitlesStayApart() {
    assertThat(RECIPE.get().joinedWithSiblings(WorkCollection.named("gpo"))).isEmpty();
  }
}
