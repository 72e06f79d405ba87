package org.doublet.text;

import java.util.Arrays;

/** A min-hash of the opening of a long text: sixteen bins of four bits, 0 for no text. */
public final class TextSketch {
  private static final int OPENING = 360;
  private static final int SHORTEST = 60;
  private static final int BINS = 16;
  private static final double CHANCE = 1.0 / 16;

  private TextSketch() {}

  /** The sketch of a value as typed. */
  public static long of(String value) {
    String text = TextCleaner.fold(TextCleaner.truncate(value, OPENING));
    if (text.length() < SHORTEST) {
      return 0;
    }
    int[] smallest = new int[BINS];
    Arrays.fill(smallest, Integer.MAX_VALUE);
    long previous = 0;
    long word = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != ' ') {
        word = word * 31 + c;
      }
      if (c == ' ' || c >= '\u3040') {
        long pair = TextHash.mix(previous * 0x10001 + word);
        int bin = (int) (pair >>> 60);
        smallest[bin] = Math.min(smallest[bin], (int) pair & Integer.MAX_VALUE);
        previous = word;
        word = 0;
      }
    }
    long sketch = 0;
    for (int bin = 0; bin < BINS; bin++) {
      // An empty bin borrows from the next full one, so that two empty bins do not agree.
      int from = bin;
      while (from < bin + BINS && smallest[from % BINS] == Integer.MAX_VALUE) {
        from++;
      }
      sketch = sketch << 4 | (TextHash.mix((long) smallest[from % BINS] + bin) & 0xf);
    }
    return sketch;
  }

  /** The estimated share of word pairs that two sketched texts have in common. */
  public static double similarity(long a, long b) {
    long bits = a ^ b;
    int differing =
        Long.bitCount((bits | bits >>> 1 | bits >>> 2 | bits >>> 3) & 0x1111111111111111L);
    return Math.max(0, (1 - (double) differing / BINS - CHANCE) / (1 - CHANCE));
  }
}
