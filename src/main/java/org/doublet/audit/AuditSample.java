package org.doublet.audit;

import java.util.List;
import java.util.Set;
import org.doublet.crowd.RecordPair;
import org.doublet.learn.LabelledPair;

/**
 * A stratified sample of merges. It is stored, so the names of the components are part of a format.
 *
 * @param hiddenRecords the members of groups, less one for each group
 * @param strata how many merges each stratum has; those that people had settled are in none
 * @param pairs in the order to ask them, which makes every first few a stratified sample too
 */
public record AuditSample(int hiddenRecords, List<Integer> strata, List<Drawn> pairs) {
  /** The same labels, with those on the audited pairs marked as drawn by lot. */
  public static List<LabelledPair> mark(List<LabelledPair> labels, Set<RecordPair> audited) {
    return labels.stream()
        .map(
            label ->
                audited.contains(new RecordPair(label.a().id(), label.b().id()))
                    ? label.from(LabelledPair.Origin.AUDITED)
                    : label)
        .toList();
  }

  /** One merge of the sample. */
  public record Drawn(String a, String b, float score, int groupSize, int stratum) {
    public RecordPair pair() {
      return new RecordPair(a, b);
    }
  }
}
