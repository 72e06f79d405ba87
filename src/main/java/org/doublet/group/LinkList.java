package org.doublet.group;

import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.LongArrayList;
import org.apache.lucene.util.IntroSorter;

/** Scored pairs being gathered, in any order and perhaps more than once. */
final class LinkList {
  private final LongArrayList pairs = new LongArrayList();
  private final FloatArrayList scores = new FloatArrayList();

  void add(int a, int b, float score) {
    pairs.add(ScoredLinks.pair(a, b));
    scores.add(score);
  }

  synchronized void addAll(LinkList other) {
    pairs.add(other.pairs.buffer, 0, other.pairs.size());
    scores.add(other.scores.buffer, 0, other.scores.size());
  }

  int size() {
    return pairs.size();
  }

  long pair(int index) {
    return pairs.get(index);
  }

  float score(int index) {
    return scores.get(index);
  }

  /** Puts the pairs in ascending order, each once. */
  void sort() {
    long[] sorted = pairs.buffer;
    float[] values = scores.buffer;
    new IntroSorter() {
      private long pivot;

      @Override
      protected void setPivot(int i) {
        pivot = sorted[i];
      }

      @Override
      protected int comparePivot(int j) {
        return Long.compare(pivot, sorted[j]);
      }

      @Override
      protected void swap(int i, int j) {
        long pair = sorted[i];
        sorted[i] = sorted[j];
        sorted[j] = pair;
        float score = values[i];
        values[i] = values[j];
        values[j] = score;
      }
    }.sort(0, pairs.size());
    int distinct = 0;
    for (int i = 0; i < pairs.size(); i++) {
      if (distinct == 0 || sorted[i] != sorted[distinct - 1]) {
        sorted[distinct] = sorted[i];
        values[distinct++] = values[i];
      }
    }
    pairs.elementsCount = distinct;
    scores.elementsCount = distinct;
  }
}
