package org.doublet.group;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.LongFloatHashMap;
import org.doublet.profile.PreparedRecord;

/**
 * Scores the pairs that cohesion asks about. Those of a large component are remembered, so that one
 * more copy or one decision does not score thousands of pairs again.
 */
final class CrossScores {
  private static final int LARGE_COMPONENT_LINKS = 200;

  /** Scores of records that have changed pile up, so the memory starts afresh at this size. */
  private static final int MOST_REMEMBERED = 500_000;

  private final ScoredLinks links;
  private final ThresholdedScorer judge;
  private final LongFloatHashMap remembered;
  private final LongFloatHashMap fresh = new LongFloatHashMap();
  private final LongFloatHashMap worthKeeping = new LongFloatHashMap();

  CrossScores(ScoredLinks links, ThresholdedScorer judge, LongFloatHashMap remembered) {
    this.links = links;
    this.judge = judge;
    this.remembered = remembered;
  }

  float of(int a, PreparedRecord first, int b, PreparedRecord second) {
    long key = BitMixer.mix64(pairDigest(links.fingerprints, a, b) + judge.scoreDigest());
    float score = remembered.getOrDefault(key, -1);
    if (score < 0) {
      score = fresh.getOrDefault(key, -1);
    }
    if (score < 0) {
      int link = links.table.between(a, b);
      score = link >= 0 ? links.score(link) : judge.score(first, second);
      fresh.put(key, score);
    }
    return score;
  }

  void finish(LinkedComponent component) {
    if (component.links.size() >= LARGE_COMPONENT_LINKS) {
      worthKeeping.putAll(fresh);
      fresh.release();
    } else {
      fresh.clear();
    }
  }

  /** What the next grouping should start with. */
  LongFloatHashMap toRemember() {
    if (worthKeeping.isEmpty()) {
      return remembered;
    }
    if (remembered.size() + worthKeeping.size() < MOST_REMEMBERED) {
      worthKeeping.putAll(remembered);
    }
    return worthKeeping;
  }

  /** A hash of two records that ignores their order. */
  private static long pairDigest(DocFingerprints fingerprints, int a, int b) {
    return BitMixer.mix64(
        BitMixer.mix64(fingerprints.get(a)) + BitMixer.mix64(fingerprints.get(b)));
  }
}
