package org.doublet.learn.forest;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.doublet.score.DecisionTree;
import org.jspecify.annotations.Nullable;

/**
 * Grows trees that take a Newton step: a node's value is the summed pull of its rows (the negative
 * gradient) over their summed mass (the second derivative). Not thread-safe.
 */
final class TreeGrower {
  private static final double MIN_GAIN = 1e-6;

  private final BinnedRows rows;
  private final ForestOptions options;
  private final SplittableRandom random;
  private final int[] features;
  private final double[] pull;
  private final double[] mass;
  private final int[] members;
  private final Sum[] histogram = new Sum[BinnedRows.MAX_BINS];
  private int size;

  TreeGrower(BinnedRows rows, int count, ForestOptions options, SplittableRandom random) {
    this.rows = rows;
    this.options = options;
    this.random = random;
    features = IntStream.range(0, rows.width()).toArray();
    pull = new double[count];
    mass = new double[count];
    members = new int[count];
    Arrays.setAll(histogram, bin -> new Sum());
  }

  /** Lets a row take part in the next tree. */
  void include(int row, double rowPull, double rowMass) {
    members[size++] = row;
    pull[row] = rowPull;
    mass[row] = rowMass;
  }

  /** Grows a tree on the rows included since the last one, with values within the bound. */
  DecisionTree grow(double bound) {
    DecisionTree tree = grow(new Node(0, size, -bound, bound), options.depth());
    size = 0;
    return tree;
  }

  private DecisionTree grow(Node node, int depth) {
    Sum all = new Sum();
    for (int i = node.from; i < node.to; i++) {
      all.add(pull[members[i]], mass[members[i]], 1);
    }
    float value = (float) value(all.pull, all.mass, node);
    Cut cut = depth == 0 || all.count < 2 * options.minLeaf() ? null : bestCut(node, all);
    if (cut == null) {
      return new DecisionTree.Leaf(value);
    }
    int middle = partition(node, cut);
    boolean byPresence = cut.bin == rows.lastBin(cut.feature);
    int direction = byPresence ? 0 : options.direction(cut.feature);
    return new DecisionTree.Split(
        cut.feature,
        byPresence ? DecisionTree.Split.ANY_VALUE : rows.limit(cut.feature, cut.bin),
        cut.missingIsLow,
        value,
        grow(node.part(node.from, middle, -direction, cut.midValue), depth - 1),
        grow(node.part(middle, node.to, direction, cut.midValue), depth - 1));
  }

  private @Nullable Cut bestCut(Node node, Sum all) {
    int wanted = (int) Math.ceil(features.length * options.featureShare());
    Cut best = null;
    for (int i = 0; i < features.length && (i < wanted || best == null); i++) {
      int pick = i + random.nextInt(features.length - i);
      int feature = features[pick];
      features[pick] = features[i];
      features[i] = feature;
      fillHistogram(node, feature);
      best = scan(node, all, feature, false, best);
      if (histogram[BinnedRows.MISSING_BIN].count > 0) {
        best = scan(node, all, feature, true, best);
      }
    }
    return best;
  }

  private void fillHistogram(Node node, int feature) {
    for (int bin = rows.lastBin(feature); bin >= 0; bin--) {
      histogram[bin].clear();
    }
    byte[] column = rows.column(feature);
    for (int i = node.from; i < node.to; i++) {
      int row = members[i];
      histogram[column[row]].add(pull[row], mass[row], 1);
    }
  }

  private @Nullable Cut scan(
      Node node, Sum all, int feature, boolean missingIsLow, @Nullable Cut bestSoFar) {
    Cut best = bestSoFar;
    Sum missing = histogram[BinnedRows.MISSING_BIN];
    Sum low = new Sum();
    if (missingIsLow) {
      low.add(missing.pull, missing.mass, missing.count);
    }
    double unsplit = benefit(all.pull, all.mass, value(all.pull, all.mass, node));
    int last = rows.lastBin(feature);
    for (int bin = nextFilled(0, last); bin <= last; bin = nextFilled(bin, last)) {
      low.add(histogram[bin].pull, histogram[bin].mass, histogram[bin].count);
      if (Math.min(low.count, all.count - low.count) < options.minLeaf()) {
        continue;
      }
      double lowValue = value(low.pull, low.mass, node);
      double highValue = value(all.pull - low.pull, all.mass - low.mass, node);
      double gain =
          benefit(low.pull, low.mass, lowValue)
              + benefit(all.pull - low.pull, all.mass - low.mass, highValue)
              - unsplit;
      int next = nextFilled(bin, last);
      boolean allowed = next > last || options.direction(feature) * (highValue - lowValue) >= 0;
      if (allowed && gain > (best == null ? MIN_GAIN : best.gain)) {
        // Where training saw no missing value, one follows the majority.
        boolean side = missing.count == 0 ? 2 * low.count > all.count : missingIsLow;
        int cutAt = next > last ? last : (bin + next - 1) / 2;
        best = new Cut(feature, cutAt, side, gain, (lowValue + highValue) / 2);
      }
    }
    return best;
  }

  private int nextFilled(int bin, int last) {
    int next = bin + 1;
    while (next <= last && histogram[next].count == 0) {
      next++;
    }
    return next;
  }

  private double value(double sumPull, double sumMass, Node node) {
    double free = sumPull / (sumMass + options.damping());
    return free < node.min ? node.min : Math.min(free, node.max);
  }

  private double benefit(double sumPull, double sumMass, double value) {
    return value * (2 * sumPull - value * (sumMass + options.damping()));
  }

  private int partition(Node node, Cut cut) {
    byte[] column = rows.column(cut.feature);
    int middle = node.from;
    for (int i = node.from; i < node.to; i++) {
      int row = members[i];
      if (column[row] == BinnedRows.MISSING_BIN ? cut.missingIsLow : column[row] <= cut.bin) {
        members[i] = members[middle];
        members[middle++] = row;
      }
    }
    return middle;
  }

  /** A range of members, and the bounds on their value that keep the tree monotone. */
  private record Node(int from, int to, double min, double max) {
    Node part(int start, int end, int side, double border) {
      return new Node(start, end, side > 0 ? border : min, side < 0 ? border : max);
    }
  }

  private record Cut(int feature, int bin, boolean missingIsLow, double gain, double midValue) {}

  private static final class Sum {
    private double pull;
    private double mass;
    private int count;

    void add(double morePull, double moreMass, int moreRows) {
      pull += morePull;
      mass += moreMass;
      count += moreRows;
    }

    void clear() {
      pull = 0;
      mass = 0;
      count = 0;
    }
  }
}
