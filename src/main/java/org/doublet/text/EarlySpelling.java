package org.doublet.text;

/** Early printers set u for v and i for j, and a long s that scanners and typists take for an f. */
public final class EarlySpelling {
  /** The last year in which a book may show any of it. */
  public static final int LAST_YEAR = 1830;

  private EarlySpelling() {}

  /** A folded text in which those letters are one. */
  public static String fold(String folded) {
    return folded.replace('v', 'u').replace("uu", "w").replace('j', 'i').replace('f', 's');
  }

  /** Whether a year is known, and early enough. */
  public static boolean mayBeIn(int year) {
    return year > 0 && year <= LAST_YEAR;
  }
}
