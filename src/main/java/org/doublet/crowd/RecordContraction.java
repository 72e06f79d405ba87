package org.doublet.crowd;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.doublet.group.PairConstraint;

/**
 * Records known to be the same, drawn together into nodes, and the nodes known to differ (Morishima
 * et al., 2014). A node is named by its lowest id.
 */
public final class RecordContraction {
  private static final Comparator<PairConstraint> STRONGEST_FIRST =
      Comparator.comparing(PairConstraint::authority)
          .thenComparing(PairConstraint::duplicate)
          .thenComparing(PairConstraint::a)
          .thenComparing(PairConstraint::b);

  private final Map<String, String> nodes = new HashMap<>();
  private final Map<String, Set<String>> differing = new HashMap<>();

  /** Of two constraints that conflict, the stronger holds; of equals, "different" does. */
  public RecordContraction(List<PairConstraint> constraints) {
    for (PairConstraint constraint : constraints.stream().sorted(STRONGEST_FIRST).toList()) {
      if (answer(new RecordPair(constraint.a(), constraint.b())).isEmpty()) {
        RecordPair ends = new RecordPair(node(constraint.a()), node(constraint.b()));
        if (constraint.duplicate()) {
          absorb(ends.a(), ends.b());
        } else {
          separate(ends.a(), ends.b());
        }
      }
    }
    // Points every id straight at its node, so that reading is quick and changes nothing.
    nodes.replaceAll((id, parent) -> node(parent));
  }

  private void absorb(String node, String absorbed) {
    nodes.put(absorbed, node);
    for (String other : differing.getOrDefault(absorbed, Set.of())) {
      separate(node, other);
    }
    differing.remove(absorbed);
  }

  private void separate(String a, String b) {
    String first = node(a);
    String second = node(b);
    differing.computeIfAbsent(first, id -> new HashSet<>()).add(second);
    differing.computeIfAbsent(second, id -> new HashSet<>()).add(first);
  }

  String node(String id) {
    String node = id;
    for (String parent = nodes.get(node); parent != null; parent = nodes.get(node)) {
      node = parent;
    }
    return node;
  }

  /** The nodes of two records; empty when they share one. */
  Optional<RecordPair> nodes(RecordPair pair) {
    String a = node(pair.a());
    String b = node(pair.b());
    return a.equals(b) ? Optional.empty() : Optional.of(new RecordPair(a, b));
  }

  /** Whether two records are duplicates, if that is known or follows from what is. */
  public Optional<Boolean> answer(RecordPair pair) {
    Optional<RecordPair> nodes = nodes(pair);
    return nodes.isEmpty()
        ? Optional.of(true)
        : nodes
            .filter(n -> differing.getOrDefault(n.a(), Set.of()).contains(n.b()))
            .map(n -> false);
  }
}
