package org.doublet.score.feature;

import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.text.WritingSystem;

/** Finds the pairs that are not worth measuring: unrelated titles, and nothing to outweigh that. */
final class QuickReject {
  /** The share of letter triples below which titles have nothing to do with each other. */
  private static final double RELATED_TITLES = 0.45;

  private static final double NEARLY_SAME_TITLES = 0.8;

  private QuickReject() {}

  static boolean applies(PreparedRecord a, PreparedRecord b, RecordReading reading) {
    double needed =
        reading == RecordReading.CATALOGUE && areYearsApart(a, b)
            ? NEARLY_SAME_TITLES
            : RELATED_TITLES;
    if (a.titleTrigrams().containment(b.titleTrigrams()) >= needed
        || share(a, b, Role.DOI)
        || (share(a, b, Role.ISBN)
            && !(reading == RecordReading.CATALOGUE && isOnlyTitled(a) && isOnlyTitled(b)))) {
      return false;
    }
    boolean samePage = a.pages().first() > 0 && a.pages().first() == b.pages().first();
    boolean otherTitle =
        hasParallel(a) || hasParallel(b) || (a.title().isEmpty() && b.title().isEmpty());
    if ((samePage || otherTitle) && a.firstSurname().equals(b.firstSurname())) {
      return false;
    }
    return reading == RecordReading.LITERAL || !hasCatalogueEvidence(a, b);
  }

  private static boolean hasCatalogueEvidence(PreparedRecord a, PreparedRecord b) {
    boolean samePlace =
        a.pages().first() > 1
            && a.pages().length() > 2
            && a.pages().equals(b.pages())
            && share(a, b, Role.VOLUME);
    boolean unspaced =
        a.titleScript() == WritingSystem.UNSPACED && b.titleScript() == WritingSystem.UNSPACED;
    return samePlace
        || ComparedPair.shareRecordNumber(a, b)
        || share(a, b, Role.UPC)
        || (unspaced
            && CharacterPairs.contained(a.title().text(), b.title().text()) >= RELATED_TITLES);
  }

  /** With nothing else to go by, an ISBN under two unrelated titles is a set's, or a mistake. */
  private static boolean isOnlyTitled(PreparedRecord record) {
    return !record.title().isEmpty()
        && record.year() == 0
        && record.pages().isEmpty()
        && record.firstSurname().isEmpty();
  }

  private static boolean areYearsApart(PreparedRecord a, PreparedRecord b) {
    return a.year() > 0 && b.year() > 0 && Math.abs(a.year() - b.year()) > 1;
  }

  private static boolean share(PreparedRecord a, PreparedRecord b, Role role) {
    return ValueComparators.overlap(a.text(role), b.text(role)) > 0;
  }

  private static boolean hasParallel(PreparedRecord record) {
    return !record.title().parallel().isEmpty();
  }
}
