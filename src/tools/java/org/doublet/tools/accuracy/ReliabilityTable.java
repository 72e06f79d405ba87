package org.doublet.tools.accuracy;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doublet.group.ThresholdedScorer;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;

/** How often pairs are duplicates, by the score that a model which never saw them gave. */
final class ReliabilityTable {
  private static final int BANDS = 5;

  private final int[] pairs = new int[BANDS];
  private final int[] duplicates = new int[BANDS];

  /** Counts a collection's candidate pairs, with no source declared distinct. */
  void add(LabelledCollection labelled, CrossValidation folds) {
    LabelledCollection collection =
        new LabelledCollection(
            labelled.name(), labelled.records(), labelled.gold(), Profile.bibliographic());
    ThresholdedScorer judge = folds.judge(collection);
    List<PreparedRecord> records = collection.prepared();
    for (int[] pair : CandidatePairs.of(collection.profile(), records)) {
      PreparedRecord a = records.get(pair[0]);
      PreparedRecord b = records.get(pair[1]);
      int band = Math.min(BANDS - 1, (int) (judge.scorer().applyAsDouble(a, b) * BANDS));
      pairs[band]++;
      duplicates[band] += collection.groupOf(a.id()).equals(collection.groupOf(b.id())) ? 1 : 0;
    }
  }

  /** For each fifth of the score range, the share of its pairs that are duplicates. */
  String describe() {
    return IntStream.range(0, BANDS)
        .mapToObj(
            band ->
                String.format(
                    Locale.ROOT,
                    "%.1f%% of %d",
                    100.0 * duplicates[band] / Math.max(1, pairs[band]),
                    pairs[band]))
        .collect(Collectors.joining(" | "));
  }
}
