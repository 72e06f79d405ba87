package org.doublet.tools.author;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.Map;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.data.GroupingFigures;
import org.junit.jupiter.api.Test;

class AuthorAccuracyTest {
  private static final double FLOOR = 0.82;

  @Test
  void unseenNamesAreResolvedAsWellAsEver() throws IOException {
    Dataset dataset = Dataset.named("authors");
    assumeTrue(dataset.exists(), "needs the labelled author data");
    NameFolds folds = new NameFolds(dataset);

    Map<String, GroupingFigures> figures = AuthorAccuracy.crossValidate(dataset, folds);

    assertThat(figures.keySet()).isEqualTo(folds.gold().keySet());
    assertThat(AuthorAccuracy.mean(figures.values(), GroupingFigures::pairF1)).isGreaterThan(FLOOR);
  }
}
