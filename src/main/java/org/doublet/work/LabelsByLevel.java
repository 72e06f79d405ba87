package org.doublet.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.doublet.group.PairConstraint;

/** What people said of editions and of works, with one constraint for a pair at each level. */
public record LabelsByLevel(List<PairConstraint> editions, List<PairConstraint> works) {
  /** How many pairs are settled as copies or not. */
  public int size() {
    return editions.size();
  }

  /** Adds what follows for editions: records of different works are never copies. */
  public static LabelsByLevel implied(List<PairConstraint> editions, List<PairConstraint> works) {
    List<PairConstraint> partings = works.stream().filter(said -> !said.duplicate()).toList();
    if (partings.isEmpty()) {
      return new LabelsByLevel(editions, works);
    }
    Set<List<String>> parted =
        partings.stream().map(said -> List.of(said.a(), said.b())).collect(Collectors.toSet());
    List<PairConstraint> all = new ArrayList<>(editions);
    all.removeIf(said -> parted.contains(List.of(said.a(), said.b())));
    all.addAll(partings);
    return new LabelsByLevel(List.copyOf(all), works);
  }
}
