package org.doublet.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.doublet.group.MemoryCorpus;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.score.Model;
import org.doublet.tools.data.Dataset;
import org.junit.jupiter.api.Test;

class SurePairsTest {
  private static final Profile PROFILE = Profile.bibliographic();
  private static final Model MODEL = Model.initial(PROFILE);
  private static final ThresholdedScorer JUDGE =
      new ThresholdedScorer(MODEL.scorer(PROFILE)::score, 0, MODEL.threshold(), MODEL.doubt());

  private final List<PreparedRecord> records =
      new ArrayList<>(Dataset.example().records().stream().map(PROFILE::prepare).toList());

  @Test
  void theSampleDoesNotDependOnTheOrderOfIndexing() {
    List<String> first = sample(List.of());
    assertThat(first).hasSize(20).doesNotHaveDuplicates();
    for (int seed = 0; seed < 3; seed++) {
      Collections.shuffle(records, new Random(seed));
      assertThat(sample(List.of())).isEqualTo(first);
    }
  }

  @Test
  void labelledPairsAreLeftOut() {
    List<String> labelled = sample(List.of());
    assertThat(sample(labelled)).isNotEmpty().doesNotContainAnyElementsOf(labelled);
  }

  private List<String> sample(List<String> labelled) {
    MemoryCorpus corpus = new MemoryCorpus(PROFILE, records);
    SurePairs sure =
        new SurePairs(
            corpus,
            ScoredLinks.of(corpus, JUDGE),
            JUDGE,
            (a, b) -> labelled.contains(name(a, b)),
            10);
    return Stream.concat(sure.same().stream(), sure.different().stream())
        .map(pair -> name(pair.a().id(), pair.b().id()))
        .toList();
  }

  private static String name(String a, String b) {
    return a.compareTo(b) < 0 ? a + " " + b : b + " " + a;
  }
}
