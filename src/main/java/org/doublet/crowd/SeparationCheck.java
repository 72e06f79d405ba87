package org.doublet.crowd;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.doublet.group.PairConstraint;

/**
 * Checks the "different" answers that contraction builds on. One mistaken answer on two records
 * would otherwise keep two whole works apart for ever, however large they grow.
 */
final class SeparationCheck {
  /** One consensus may answer this many further questions before a second opinion is sought. */
  private static final int MOST_UNCHECKED = 2;

  private static final int ENOUGH_SUPPORT = 2;

  private final Map<RecordPair, Integer> support = new HashMap<>();
  private final Map<RecordPair, Integer> dependents = new HashMap<>();
  private final Map<RecordPair, RecordPair> conflicts = new LinkedHashMap<>();

  SeparationCheck(
      RecordContraction contraction,
      List<PairConstraint> labels,
      Collection<RecordPair> unsettled) {
    Set<RecordPair> decided = new HashSet<>();
    for (PairConstraint label : labels) {
      RecordPair pair = new RecordPair(label.a(), label.b());
      Optional<RecordPair> nodes = contraction.nodes(pair);
      if (nodes.isEmpty()) {
        continue;
      }
      if (label.authority() == PairConstraint.Authority.DECISION) {
        decided.add(nodes.get());
      } else if (label.duplicate()) {
        conflicts.putIfAbsent(nodes.get(), pair);
      } else {
        support.merge(nodes.get(), 1, Integer::sum);
      }
    }
    decided.forEach(nodes -> support.put(nodes, ENOUGH_SUPPORT));
    conflicts.keySet().removeAll(decided);
    unsettled.forEach(
        pair ->
            contraction.nodes(pair).ifPresent(nodes -> dependents.merge(nodes, 1, Integer::sum)));
  }

  /** Whether two nodes known to differ should be asked about once more, through another pair. */
  boolean needsSecondOpinion(RecordPair nodes) {
    return support.getOrDefault(nodes, 0) < ENOUGH_SUPPORT
        && dependents.getOrDefault(nodes, 0) > MOST_UNCHECKED
        && !conflicts.containsKey(nodes);
  }

  /** Pairs that the crowd calls the same, though it calls other copies of the two different. */
  Collection<RecordPair> conflicts() {
    return conflicts.values();
  }
}
