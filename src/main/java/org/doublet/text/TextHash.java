package org.doublet.text;

/** A 64-bit text hash. Its values are stored in indexes, so it must never change. */
public final class TextHash {
  private static final long PRIME = 0x100000001b3L;

  private TextHash() {}

  /** The hash of a stretch of text, spaces ignored, continuing from {@code seed}. */
  public static long of(long seed, String text, int start, int end) {
    long hash = seed;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (c != ' ') {
        hash = (hash ^ c) * PRIME;
      }
    }
    return mix(hash);
  }

  /** The hash of a whole text, spaces ignored, continuing from {@code seed}. */
  public static long of(long seed, String text) {
    return of(seed, text, 0, text.length());
  }

  /** Spreads every bit of a value over the result. */
  public static long mix(long value) {
    long hash = (value ^ (value >>> 32)) * 0x9e3779b97f4a7c15L + 1;
    hash = (hash ^ (hash >>> 29)) * 0xbf58476d1ce4e5b9L;
    return hash ^ (hash >>> 32);
  }
}
