package org.doublet.author;

import com.carrotsearch.hppc.LongFloatHashMap;
import java.util.Arrays;
import java.util.List;
import org.doublet.text.TextHash;

/** Hashed terms in ascending order, each with its weight and the number of papers that use it. */
final class WeightedTerms {
  final long[] keys;
  final int[] counts;
  final float[] weights;

  /** The sum of the weights, each counted once for each paper. */
  final double mass;

  /** The length of the vector of weights, in which repeats count less and less. */
  final double norm;

  private WeightedTerms(long[] keys, int[] counts, float[] weights) {
    this.keys = keys;
    this.counts = counts;
    this.weights = weights;
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < keys.length; i++) {
      sum += (double) counts[i] * weights[i];
      squares += (double) counts[i] * weights[i] * weights[i];
    }
    mass = sum;
    norm = Math.sqrt(squares);
  }

  /** The terms of one publication: all that its copies hold, each once. */
  static WeightedTerms of(ClueKind clue, Authorship authorship, TermRarity rarity) {
    LongFloatHashMap found = new LongFloatHashMap();
    for (Authorship.Copy copy : authorship.copies()) {
      clue.terms(
          copy,
          term -> {
            if (!term.isEmpty()) {
              float rare = rarity.of(clue, term);
              found.put(TextHash.of(clue.name().hashCode(), term), rare * rare);
            }
          });
    }
    long[] keys = found.keys().toArray();
    Arrays.sort(keys);
    int[] counts = new int[keys.length];
    float[] weights = new float[keys.length];
    for (int i = 0; i < keys.length; i++) {
      counts[i] = 1;
      weights[i] = found.get(keys[i]);
    }
    return new WeightedTerms(keys, counts, weights);
  }

  /** The terms of all the parts together. */
  static WeightedTerms sum(List<WeightedTerms> parts) {
    if (parts.isEmpty()) {
      return new WeightedTerms(new long[0], new int[0], new float[0]);
    }
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : sum(parts.subList(0, half)).plus(sum(parts.subList(half, parts.size())));
  }

  int size() {
    return keys.length;
  }

  /** The number of papers that use a term. */
  int count(long key) {
    int at = Arrays.binarySearch(keys, key);
    return at < 0 ? 0 : counts[at];
  }

  private WeightedTerms plus(WeightedTerms other) {
    long[] allKeys = new long[size() + other.size()];
    int[] allCounts = new int[allKeys.length];
    float[] allWeights = new float[allKeys.length];
    int size = 0;
    int mine = 0;
    int theirs = 0;
    while (mine < size() || theirs < other.size()) {
      boolean takeMine =
          theirs == other.size() || (mine < size() && keys[mine] <= other.keys[theirs]);
      WeightedTerms from = takeMine ? this : other;
      int at = takeMine ? mine++ : theirs++;
      if (size == 0 || allKeys[size - 1] != from.keys[at]) {
        allKeys[size] = from.keys[at];
        allWeights[size++] = from.weights[at];
      }
      allCounts[size - 1] += from.counts[at];
    }
    return new WeightedTerms(
        Arrays.copyOf(allKeys, size),
        Arrays.copyOf(allCounts, size),
        Arrays.copyOf(allWeights, size));
  }
}
