package org.doublet.learn.forest;

import com.carrotsearch.hppc.FloatArrayList;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.doublet.score.Forest;

/** Rows with each value replaced by a small bin number, so that splits come from histograms. */
final class BinnedRows {
  static final int MISSING_BIN = 0;
  static final int MAX_BINS = 66;
  private static final int SAMPLE_PER_CLASS = 2000;
  private static final int QUANTILES = MAX_BINS - 2;

  private final byte[][] columns;
  private final float[][] limits;

  BinnedRows(float[][] rows, boolean[] labels) {
    int width = rows[0].length;
    columns = new byte[width][rows.length];
    limits = new float[width][];
    int[] sample = balancedSample(labels);
    for (int f = 0; f < width; f++) {
      limits[f] = limits(rows, sample, f);
    }
    for (int r = 0; r < rows.length; r++) {
      for (int f = 0; f < width; f++) {
        columns[f][r] = bin(limits[f], rows[r][f]);
      }
    }
  }

  int width() {
    return columns.length;
  }

  byte[] column(int feature) {
    return columns[feature];
  }

  int lastBin(int feature) {
    return limits[feature].length + 1;
  }

  /** The largest value that falls into the bin, which is neither the missing nor the last one. */
  float limit(int feature, int bin) {
    return limits[feature][bin - 1];
  }

  private static byte bin(float[] limits, float value) {
    if (Forest.isMissing(value)) {
      return MISSING_BIN;
    }
    int found = Arrays.binarySearch(limits, value + 0f);
    return (byte) (1 + (found < 0 ? -found - 1 : found));
  }

  /** Both classes get a like share of the bins, however rare one of them is. */
  private static int[] balancedSample(boolean[] labels) {
    int[] counts = new int[2];
    for (boolean label : labels) {
      counts[label ? 1 : 0]++;
    }
    int[] seen = new int[2];
    int[] sample = new int[labels.length];
    int size = 0;
    for (int r = 0; r < labels.length; r++) {
      int c = labels[r] ? 1 : 0;
      if (seen[c]++ % (1 + counts[c] / SAMPLE_PER_CLASS) == 0) {
        sample[size++] = r;
      }
    }
    return Arrays.copyOf(sample, size);
  }

  private static float[] limits(float[][] rows, int[] sample, int feature) {
    FloatArrayList present = new FloatArrayList(sample.length);
    for (int r : sample) {
      if (!Forest.isMissing(rows[r][feature])) {
        present.add(rows[r][feature] + 0f);
      }
    }
    float[] sorted = present.toArray();
    Arrays.sort(sorted);
    FloatArrayList gaps = new FloatArrayList();
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i - 1] < sorted[i]) {
        gaps.add(sorted[i - 1], sorted[i]);
      }
    }
    int count = gaps.size() / 2;
    float[] limits = new float[Math.min(count, QUANTILES)];
    for (int i = 0; i < limits.length; i++) {
      // The first and the last gap always count: "exactly 0" and "exactly 1" often matter most.
      int gap = count == limits.length ? i : i * (count - 1) / (limits.length - 1);
      limits[i] = between(gaps.get(2 * gap), gaps.get(2 * gap + 1));
    }
    return limits;
  }

  /** A number near the middle of the gap that is short to read. */
  private static float between(float low, float high) {
    BigDecimal middle = BigDecimal.valueOf(((double) low + high) / 2);
    double slack = ((double) high - low) / 4;
    for (int digits = 1; digits < 9; digits++) {
      float rounded = middle.setScale(digits, RoundingMode.HALF_EVEN).floatValue();
      if (rounded < high && Math.abs(rounded - middle.doubleValue()) <= slack) {
        return rounded;
      }
    }
    return low;
  }
}
