package org.doublet.group;

import com.carrotsearch.hppc.BitMixer;
import java.util.Collection;

/** What people said of a pair of records. It outranks the scorer. */
public record PairConstraint(String a, String b, boolean duplicate, Authority authority) {

  /** Who said it, strongest first. */
  public enum Authority {
    DECISION,
    CONSENSUS
  }

  /** Orders the ids, so that a pair has one form. */
  public PairConstraint {
    if (a.compareTo(b) > 0) {
      String first = b;
      b = a;
      a = first;
    }
  }

  private long digest() {
    long ids =
        (long) IndexedRecord.idHash(a) << 32 ^ Integer.toUnsignedLong(IndexedRecord.idHash(b));
    return BitMixer.mix64(
        BitMixer.mix64(ids) + (duplicate ? 1 : 2) + (authority == Authority.DECISION ? 4 : 8));
  }

  /** A hash of a set of constraints that ignores their order. */
  public static long digest(Collection<PairConstraint> constraints) {
    return constraints.stream().mapToLong(constraint -> constraint.digest()).sum();
  }
}
