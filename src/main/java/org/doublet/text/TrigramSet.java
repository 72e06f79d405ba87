package org.doublet.text;

/** The letter triples of a text, spaces ignored, hashed into 512 bits for quick comparison. */
public final class TrigramSet {
  private static final int BITS = 512;

  private final long[] bits = new long[BITS / Long.SIZE];
  private final int count;

  /** The triples of folded text. */
  public TrigramSet(String folded) {
    int window = 0;
    for (int i = 0; i < folded.length(); i++) {
      char c = folded.charAt(i);
      if (c != ' ') {
        window = (window << 10 | ((c ^ c >>> 10) & 0x3ff)) & 0x3fffffff;
        int bit = (window * 0x9e3779b1) >>> 23;
        bits[bit >>> 6] |= 1L << bit;
      }
    }
    count = shared(this);
  }

  /** The share of the smaller set that is in the larger, beyond what chance gives. */
  public double containment(TrigramSet other) {
    return beyondChance(other, Math.min(count, other.count));
  }

  /** The Dice coefficient of the two sets, beyond what chance gives. */
  public double similarity(TrigramSet other) {
    return beyondChance(other, (count + other.count) / 2.0);
  }

  private double beyondChance(TrigramSet other, double most) {
    double chance = (double) count * other.count / BITS;
    return most <= chance ? 0 : Math.max(0, (shared(other) - chance) / (most - chance));
  }

  private int shared(TrigramSet other) {
    int shared = 0;
    for (int i = 0; i < bits.length; i++) {
      shared += Long.bitCount(bits[i] & other.bits[i]);
    }
    return shared;
  }
}
