package org.doublet.tools.venue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Map;
import org.doublet.tools.data.Dataset;
import org.junit.jupiter.api.Test;

class VenueAccuracyTest {
  /** Just above the wrong venue pairs that docs/figures/venues.md reports. */
  private static final Map<String, Long> MOST_WRONG_VENUE_PAIRS =
      Map.of("cora", 630L, "dblp-acm", 0L, "stroke", 7L, "haematology", 60L, "digital-work", 355L);

  @Test
  void jointResolutionKeepsItsAccuracy() {
    assumeTrue(Dataset.named("cora").exists(), "the labelled collections are absent");

    for (VenueBenchmark.Result result : VenueBenchmark.run(VenueCollection.loadAll())) {
      assertThat(result.venuesJointly().pairs())
          .as(result.toString())
          .isLessThanOrEqualTo(MOST_WRONG_VENUE_PAIRS.get(result.collection()));
      assertThat(result.papersJointly().pairF1())
          .as(result.toString())
          .isGreaterThan(result.papersAlone().pairF1() - 0.001);
    }
  }
}
