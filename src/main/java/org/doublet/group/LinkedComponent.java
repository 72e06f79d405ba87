package org.doublet.group;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * Records that duplicate links or people's word connect. No group reaches outside its component.
 */
public final class LinkedComponent {
  /** A constraint with the docs of its records. */
  public record Tie(int a, int b, PairConstraint constraint) {}

  /** Ascending. */
  final IntArrayList docs = new IntArrayList();

  final IntArrayList links = new IntArrayList();
  final List<Tie> ties = new ArrayList<>();
}
