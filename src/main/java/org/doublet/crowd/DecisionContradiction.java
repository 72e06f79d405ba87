package org.doublet.crowd;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A pair decided to be different that a chain of duplicate decisions joins.
 *
 * @param chain the ids from {@code pair.a()} to {@code pair.b()}
 */
public record DecisionContradiction(RecordPair pair, List<String> chain) {

  /** All contradictions, in the order of the decisions. */
  public static List<DecisionContradiction> among(Map<RecordPair, Boolean> decisions) {
    return among(decisions, Map.of());
  }

  /**
   * The contradictions among decisions on works. Copies are one work, so a chain may also pass
   * through pairs that were decided to be duplicates.
   */
  public static List<DecisionContradiction> among(
      Map<RecordPair, Boolean> decisions, Map<RecordPair, Boolean> ofEditions) {
    Map<String, List<String>> same = new HashMap<>();
    for (Map<RecordPair, Boolean> level : List.of(decisions, ofEditions)) {
      level.forEach(
          (pair, duplicate) -> {
            if (duplicate) {
              same.computeIfAbsent(pair.a(), id -> new ArrayList<>()).add(pair.b());
              same.computeIfAbsent(pair.b(), id -> new ArrayList<>()).add(pair.a());
            }
          });
    }
    Map<String, Step> forest = new HashMap<>();
    List<DecisionContradiction> found = new ArrayList<>();
    decisions.forEach(
        (pair, duplicate) -> {
          if (!duplicate && same.containsKey(pair.a())) {
            if (!forest.containsKey(pair.a())) {
              span(pair.a(), same, forest);
            }
            Step from = forest.get(pair.a());
            Step to = forest.get(pair.b());
            if (from != null && to != null && from.root.equals(to.root)) {
              found.add(new DecisionContradiction(pair, path(pair, forest)));
            }
          }
        });
    return found;
  }

  /** A record's place in a spanning tree of duplicate decisions. */
  private record Step(String root, String parent, int depth) {}

  private static void span(String root, Map<String, List<String>> same, Map<String, Step> forest) {
    forest.put(root, new Step(root, root, 0));
    Deque<String> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty()) {
      String id = waiting.remove();
      Step below = new Step(root, id, stepOf(id, forest).depth + 1);
      for (String next : same.getOrDefault(id, List.of())) {
        if (forest.putIfAbsent(next, below) == null) {
          waiting.add(next);
        }
      }
    }
  }

  private static List<String> path(RecordPair pair, Map<String, Step> forest) {
    List<String> up = new ArrayList<>();
    Deque<String> down = new ArrayDeque<>();
    String a = pair.a();
    String b = pair.b();
    while (!a.equals(b)) {
      if (stepOf(a, forest).depth >= stepOf(b, forest).depth) {
        up.add(a);
        a = stepOf(a, forest).parent;
      } else {
        down.push(b);
        b = stepOf(b, forest).parent;
      }
    }
    up.add(a);
    up.addAll(down);
    return List.copyOf(up);
  }

  private static Step stepOf(String id, Map<String, Step> forest) {
    return Objects.requireNonNull(forest.get(id));
  }
}
