package org.doublet.review;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.function.Supplier;
import org.doublet.score.ScoreExplanation;

/**
 * Remembers which pairs only objections keep apart. A link holds just the score, and the list of
 * open pairs is made again after each decision.
 */
public final class ObjectedPairs {
  private static final int MOST_KEPT = 300_000;

  private final LongIntHashMap known = new LongIntHashMap();

  /** Explains the pair with these fingerprints, unless it is known under that judge. */
  synchronized boolean holds(long judgeDigest, long a, long b, Supplier<ScoreExplanation> explain) {
    long key = judgeDigest + BitMixer.mix64(a) + BitMixer.mix64(b);
    if (!known.containsKey(key)) {
      if (known.size() >= MOST_KEPT) {
        known.clear();
      }
      known.put(key, explain.get().onlyObjected() ? 1 : 0);
    }
    return known.get(key) == 1;
  }
}
