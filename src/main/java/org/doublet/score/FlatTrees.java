package org.doublet.score;

import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.List;

/**
 * Trees laid out in arrays for scoring. A walk has no data-dependent branch, and four trees are
 * walked at once so that their memory reads overlap.
 */
final class FlatTrees {
  private static final int LANES = 4;
  private static final DecisionTree EMPTY = new DecisionTree.Leaf(0);

  // A node is three ints: the slot it tests, the limit as an ordered int, and its low child.
  private static final int NODE = 3;

  private final int[] nodes;
  private final float[] values;
  private final int[] depths;
  private final int width;

  FlatTrees(List<DecisionTree> trees) {
    depths = new int[(trees.size() + LANES - 1) / LANES];
    Layout layout = new Layout();
    layout.reserve(depths.length * LANES);
    for (int t = 0; t < depths.length * LANES; t++) {
      int depth = layout.place(t < trees.size() ? trees.get(t) : EMPTY, t * NODE);
      depths[t / LANES] = Math.max(depths[t / LANES], depth);
    }
    nodes = layout.nodes.toArray();
    values = layout.values.toArray();
    width = layout.width;
  }

  double sum(float[] row) {
    int[] slots = slots(row);
    double sum = 0;
    for (int group = 0; group < depths.length; group++) {
      int a = group * LANES * NODE;
      int b = a + NODE;
      int c = b + NODE;
      int d = c + NODE;
      for (int level = depths[group]; level > 0; level--) {
        a = step(a, slots);
        b = step(b, slots);
        c = step(c, slots);
        d = step(d, slots);
      }
      sum += values[a / NODE] + values[b / NODE] + values[c / NODE] + values[d / NODE];
    }
    return sum;
  }

  private int step(int node, int[] slots) {
    int high = (int) (((long) nodes[node + 1] - slots[nodes[node]]) >> 63);
    return nodes[node + 2] + (high & NODE);
  }

  /** Each feature twice: once with "missing" below every value, once with it above. */
  private int[] slots(float[] row) {
    int[] slots = new int[2 * width];
    for (int f = 0; f < width; f++) {
      boolean missing = Forest.isMissing(row[f]);
      int value = ordered(row[f]);
      slots[2 * f] = missing ? Integer.MIN_VALUE : value;
      slots[2 * f + 1] = missing ? Integer.MAX_VALUE : value;
    }
    return slots;
  }

  private static int ordered(float value) {
    int bits = Float.floatToRawIntBits(value + 0f); // adding zero turns -0 into 0
    return bits ^ ((bits >> 31) & Integer.MAX_VALUE);
  }

  private static final class Layout {
    private final IntArrayList nodes = new IntArrayList();
    private final FloatArrayList values = new FloatArrayList();
    private int width;

    int reserve(int count) {
      int first = nodes.size();
      nodes.resize(first + count * NODE);
      values.resize(values.size() + count);
      return first;
    }

    /** Writes the tree from the given position on, and returns its depth. */
    int place(DecisionTree tree, int at) {
      values.set(at / NODE, tree.value());
      if (!(tree instanceof DecisionTree.Split split)) {
        nodes.set(at + 1, Integer.MAX_VALUE);
        nodes.set(at + 2, at); // a leaf leads to itself, so a walk may take spare steps
        return 0;
      }
      int low = reserve(2);
      width = Math.max(width, split.feature() + 1);
      nodes.set(at, 2 * split.feature() + (split.missingIsLow() ? 0 : 1));
      nodes.set(at + 1, ordered(split.limit()));
      nodes.set(at + 2, low);
      return 1 + Math.max(place(split.low(), low), place(split.high(), low + NODE));
    }
  }
}
