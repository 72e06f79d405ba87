package org.doublet.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.score.RecordShorthand.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LabelFoldsTest {
  @Test
  void noWorkIsEverTestedAndTrainedOnAtOnce() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      int records = 10 + random.nextInt(300);
      List<LabelledPair> pairs = new ArrayList<>();
      for (int i = 10 + random.nextInt(150); i > 0; i--) {
        pairs.add(pair(random.nextInt(records), random.nextInt(records), random.nextInt(4) == 0));
      }
      LabelFolds folds = new LabelFolds(pairs, seed);
      for (int fold = 0; fold < LabelFolds.COUNT; fold++) {
        Set<String> tested = withDuplicates(ids(pairs, folds.tested(fold)), pairs);
        assertThat(Collections.disjoint(tested, ids(pairs, folds.trained(fold)))).isTrue();
      }
    }
  }

  @Test
  void smallWebsOfLabelsAreTestedWholeAndEvenly() {
    List<LabelledPair> pairs = new ArrayList<>();
    for (int web = 0; web < 200; web += 10) {
      pairs.addAll(
          List.of(
              pair(web, web + 1, true),
              pair(web + 1, web + 2, false),
              pair(web + 2, web + 3, false)));
    }
    LabelFolds folds = new LabelFolds(pairs, 1);
    for (int fold = 0; fold < LabelFolds.COUNT; fold++) {
      assertThat(folds.tested(fold)).hasSize(12);
      assertThat(folds.trained(fold)).hasSize(48);
    }
  }

  @Test
  void oneLongChainIsCutWithLittleLoss() {
    LabelFolds folds =
        new LabelFolds(
            IntStream.range(0, 200).mapToObj(i -> pair(i, i + 1, i % 2 == 0)).toList(), 1);
    assertThat(IntStream.range(0, LabelFolds.COUNT).map(fold -> folds.tested(fold).length).sum())
        .isGreaterThan(185);
    assertThat(folds.trained(0).length).isGreaterThan(120);
  }

  private static LabelledPair pair(int a, int b, boolean duplicate) {
    return new LabelledPair(source("r" + a), source("r" + b), duplicate);
  }

  private static Set<String> ids(List<LabelledPair> pairs, int[] chosen) {
    Set<String> ids = new HashSet<>();
    Arrays.stream(chosen).mapToObj(pairs::get).forEach(pair -> ids.addAll(ids(pair)));
    return ids;
  }

  private static List<String> ids(LabelledPair pair) {
    return List.of(pair.a().id(), pair.b().id());
  }

  private static Set<String> withDuplicates(Set<String> ids, List<LabelledPair> pairs) {
    boolean grew = false;
    for (LabelledPair pair : pairs) {
      grew |= pair.duplicate() && !Collections.disjoint(ids, ids(pair)) && ids.addAll(ids(pair));
    }
    return grew ? withDuplicates(ids, pairs) : ids;
  }
}
