package org.doublet.group;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sets of the numbers from zero, in which no chain of joins overrides a separation. */
public final class ConstrainedSets {
  private final int size;
  private final DisjointSets sets;

  /** By root: the members that its set must never hold. */
  private final Map<Integer, List<Integer>> barred = new HashMap<>();

  public ConstrainedSets(int size) {
    this.size = size;
    sets = new DisjointSets(size);
  }

  /** The lowest member of this one's set. */
  public int root(int member) {
    return sets.root(member);
  }

  /** Keeps the sets of two members apart from now on, unless they are one already. */
  public void separate(int a, int b) {
    barred.computeIfAbsent(root(a), root -> new ArrayList<>()).add(b);
    barred.computeIfAbsent(root(b), root -> new ArrayList<>()).add(a);
  }

  boolean areSeparated(int a, int b) {
    int other = root(b);
    List<Integer> members = barred.get(root(a));
    return members != null
        && root(a) != other
        && members.stream().anyMatch(member -> root(member) == other);
  }

  /** Joins the sets of two members unless they are separated, and says if they are one now. */
  public boolean join(int a, int b) {
    if (areSeparated(a, b)) {
      return false;
    }
    List<Integer> absorbed = barred.remove(Math.max(root(a), root(b)));
    int kept = sets.join(a, b);
    if (absorbed != null) {
      barred.computeIfAbsent(kept, root -> new ArrayList<>()).addAll(absorbed);
    }
    return true;
  }

  /** The sets, each ascending, in the order of their lowest members. */
  public List<List<Integer>> all() {
    Map<Integer, List<Integer>> byRoot = new LinkedHashMap<>();
    for (int member = 0; member < size; member++) {
      byRoot.computeIfAbsent(root(member), root -> new ArrayList<>(1)).add(member);
    }
    return List.copyOf(byRoot.values());
  }
}
