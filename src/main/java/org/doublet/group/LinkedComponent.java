package org.doublet.group;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.cursors.IntCursor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Records that duplicate links or people's word connect. No group reaches outside its component.
 */
final class LinkedComponent {
  /** A constraint with the docs of its records. */
  record Tie(int a, int b, PairConstraint constraint) {}

  final IntArrayList links = new IntArrayList();
  final List<Tie> ties = new ArrayList<>();

  /** The docs, ascending. */
  int[] docs(ScoredLinks all) {
    IntHashSet docs = new IntHashSet();
    for (IntCursor link : links) {
      docs.add(all.first(link.value));
      docs.add(all.second(link.value));
    }
    for (Tie tie : ties) {
      docs.add(tie.a());
      docs.add(tie.b());
    }
    int[] sorted = docs.toArray();
    Arrays.sort(sorted);
    return sorted;
  }
}
