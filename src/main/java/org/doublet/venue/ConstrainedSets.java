package org.doublet.venue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.doublet.group.DisjointSets;

/** Sets of numbered spellings that obey curators: a separation is never overridden by joins. */
final class ConstrainedSets {
  private final int size;
  private final DisjointSets sets;
  private final Map<Integer, List<Integer>> barred = new HashMap<>();
  private final Set<VenueDecision> contradicted = new LinkedHashSet<>();

  /**
   * @param decisions oldest first, and each about spellings that have a number
   */
  ConstrainedSets(int size, List<VenueDecision> decisions, ToIntFunction<String> numbers) {
    this.size = size;
    sets = new DisjointSets(size);
    for (VenueDecision decision : decisions) {
      if (!decision.same()) {
        int a = numbers.applyAsInt(decision.first());
        int b = numbers.applyAsInt(decision.second());
        barred.computeIfAbsent(a, root -> new ArrayList<>()).add(b);
        barred.computeIfAbsent(b, root -> new ArrayList<>()).add(a);
      }
    }
    for (VenueDecision decision : decisions) {
      if (decision.same()
          && !join(numbers.applyAsInt(decision.first()), numbers.applyAsInt(decision.second()))) {
        contradicted.add(decision);
      }
    }
  }

  /** The joins that separations overruled. */
  Set<VenueDecision> contradicted() {
    return contradicted;
  }

  /** The lowest member of this one's set. */
  int root(int member) {
    return sets.root(member);
  }

  /** Joins the sets of two members unless a separation forbids it, and says if they are one now. */
  boolean join(int a, int b) {
    int kept = Math.min(root(a), root(b));
    int absorbed = Math.max(root(a), root(b));
    if (kept == absorbed) {
      return true;
    }
    if (barred.getOrDefault(absorbed, List.of()).stream().anyMatch(other -> root(other) == kept)) {
      return false;
    }
    sets.join(kept, absorbed);
    List<Integer> others = barred.remove(absorbed);
    if (others != null) {
      barred.computeIfAbsent(kept, root -> new ArrayList<>()).addAll(others);
    }
    return true;
  }

  /** The sets, each ascending, in the order of their lowest members. */
  List<List<Integer>> all() {
    Map<Integer, List<Integer>> byRoot = new LinkedHashMap<>();
    for (int member = 0; member < size; member++) {
      byRoot.computeIfAbsent(root(member), root -> new ArrayList<>(1)).add(member);
    }
    return List.copyOf(byRoot.values());
  }
}
