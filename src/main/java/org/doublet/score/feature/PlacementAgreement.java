package org.doublet.score.feature;

import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.text.PageRange;

/** Where two records say they were published: 1 agrees, 0 disagrees, -1 is not known. */
record PlacementAgreement(
    double volume, double issue, double firstPage, double lastPage, double overlap) {

  static PlacementAgreement of(PreparedRecord a, PreparedRecord b) {
    PageRange x = a.pages();
    PageRange y = b.pages();
    boolean comparable = !hasOwnCount(a, b) && !hasOwnCount(b, a);
    return new PlacementAgreement(
        ValueComparators.overlap(a.text(Role.VOLUME), b.text(Role.VOLUME)),
        ValueComparators.overlap(a.text(Role.ISSUE), b.text(Role.ISSUE)),
        comparable ? same(x.first(), y.first()) : PairFeature.MISSING,
        comparable ? same(x.last(), y.last()) : PairFeature.MISSING,
        comparable ? overlap(x, y) : PairFeature.MISSING);
  }

  boolean isSame() {
    return firstPage > 0 && conflicts() == 0;
  }

  int agreements() {
    return count(volume > 0) + count(issue > 0) + count(firstPage > 0) + count(lastPage > 0);
  }

  int conflicts() {
    return count(volume == 0) + count(issue == 0) + count(overlap == 0);
  }

  /** The share of the shorter range that lies in the longer; for extents, their ratio. */
  static double overlap(PageRange a, PageRange b) {
    if (a.isEmpty() || b.isEmpty()) {
      return PairFeature.MISSING;
    }
    if (a.first() == 0 || b.first() == 0) {
      return lengthRatio(a, b);
    }
    int endA = Math.max(a.first(), a.last());
    int endB = Math.max(b.first(), b.last());
    double shared = Math.min(endA, endB) - Math.max(a.first(), b.first()) + 1;
    return Math.max(0, shared) / (Math.min(endA - a.first(), endB - b.first()) + 1);
  }

  static double lengthRatio(PageRange a, PageRange b) {
    int shorter = Math.min(a.length(), b.length());
    return shorter == 0 ? PairFeature.MISSING : (double) shorter / Math.max(a.length(), b.length());
  }

  /**
   * Whether a record counts its pages from 1 where the other does not: it is ahead of print, or the
   * other gives an article number.
   */
  private static boolean hasOwnCount(PreparedRecord record, PreparedRecord other) {
    if (record.pages().first() != 1 || record.pages().length() <= 2 || other.pages().first() <= 1) {
      return false;
    }
    return other.pages().length() <= 1
        || (record.text(Role.VOLUME).isEmpty() && !other.text(Role.VOLUME).isEmpty());
  }

  static double same(int a, int b) {
    return a == 0 || b == 0 ? PairFeature.MISSING : PairFeature.flag(a == b);
  }

  private static int count(boolean condition) {
    return condition ? 1 : 0;
  }
}
