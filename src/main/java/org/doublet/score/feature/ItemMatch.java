package org.doublet.score.feature;

import static org.doublet.score.feature.PairFeature.MISSING;
import static org.doublet.score.feature.PairFeature.flag;

import org.apache.commons.text.similarity.LevenshteinDistance;
import org.doublet.catalogue.FormMark;
import org.doublet.catalogue.ItemForm;
import org.doublet.profile.CatalogueDetails;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.text.FoldedTitle;
import org.doublet.text.TrigramSet;
import org.doublet.text.WritingSystem;

/** The comparisons that need the catalogue reading of two records. */
final class ItemMatch {
  /** Extents within this ratio may be one book, counted with and without its index or preface. */
  static final double LIKE_EXTENTS = 0.9;

  /** The weight of about one telling word. */
  static final double ONE_WORD = 0.5;

  final BodyMatch publishers;
  final BodyMatch bodies;
  final NumberingMatch numbering;
  private final ComparedPair pair;
  private final PreparedRecord a;
  private final PreparedRecord b;

  ItemMatch(ComparedPair pair, PreparedRecord a, PreparedRecord b) {
    this.pair = pair;
    this.a = a;
    this.b = b;
    // A journal changes hands, and databases name whoever owned it when they looked.
    boolean inVenues = !a.venue().isEmpty() && !b.venue().isEmpty();
    publishers =
        inVenues
            ? BodyMatch.UNKNOWN
            : BodyMatch.ofPublishers(a.text(Role.PUBLISHER), b.text(Role.PUBLISHER));
    bodies = BodyMatch.ofAny(a.text(Role.ORGANIZATION), b.text(Role.ORGANIZATION));
    numbering = NumberingMatch.of(a, b);
  }

  boolean isUnspaced() {
    return a.titleScript() == WritingSystem.UNSPACED && b.titleScript() == WritingSystem.UNSPACED;
  }

  double titlePairs() {
    return isUnspaced() ? CharacterPairs.contained(a.title().text(), b.title().text()) : MISSING;
  }

  /** For how many of the two the main title stands whole in the other's title. */
  double mainTitlesFound() {
    if (a.title().isEmpty() || b.title().isEmpty()) {
      return MISSING;
    }
    return flag(holdsMain(a.title(), b.title())) + flag(holdsMain(b.title(), a.title()));
  }

  /** How much of the shorter title the other starts with. */
  double commonStart() {
    String x = a.title().text();
    String y = b.title().text();
    int shorter = Math.min(x.length(), y.length());
    int same = 0;
    while (same < shorter && x.charAt(same) == y.charAt(same)) {
      same++;
    }
    return shorter == 0 ? MISSING : (double) same / shorter;
  }

  /** Sources split unspaced names anywhere, and list a varying number of them. */
  double namePairs() {
    String x = a.text(Role.AUTHORS) + a.text(Role.EDITORS);
    String y = b.text(Role.AUTHORS) + b.text(Role.EDITORS);
    return WritingSystem.hasUnspaced(x) && WritingSystem.hasUnspaced(y)
        ? CharacterPairs.contained(x, y)
        : MISSING;
  }

  /** How far the names share their letters, however they were split or put in order. */
  double nameLetters() {
    return new TrigramSet(a.text(Role.AUTHORS) + a.text(Role.EDITORS))
        .containment(new TrigramSet(b.text(Role.AUTHORS) + b.text(Role.EDITORS)));
  }

  /** The least distance between the records' years, counting those of copyright and printing. */
  double yearGap() {
    if (a.year() == 0 || b.year() == 0) {
      return MISSING;
    }
    int x = a.details().otherYear() == 0 ? a.year() : a.details().otherYear();
    int y = b.details().otherYear() == 0 ? b.year() : b.details().otherYear();
    return Math.min(
        Math.min(Math.abs(a.year() - b.year()), Math.abs(x - y)),
        Math.min(Math.abs(a.year() - y), Math.abs(x - b.year())));
  }

  double monthGap() {
    int x = a.details().month();
    int y = b.details().month();
    boolean known = x > 0 && y > 0 && a.venue().isEmpty() && b.venue().isEmpty();
    return known ? Math.abs(12 * (a.year() - b.year()) + x - y) : MISSING;
  }

  double publisherLetters() {
    if (publishers.most() < 0) {
      return MISSING;
    }
    String x = a.text(Role.PUBLISHER);
    String y = b.text(Role.PUBLISHER);
    return x.equals(y) && !x.isEmpty() ? 1 : CharacterPairs.contained(x, y);
  }

  /** How many digits of one extent must change to give the other: 1 may be a slip. */
  double extentDigits() {
    if (pair.extentDistance() <= 0) {
      return pair.extentDistance();
    }
    return LevenshteinDistance.getDefaultInstance()
        .apply(Integer.toString(a.pages().last()), Integer.toString(b.pages().last()));
  }

  /**
   * How great a coincidence the extents would be for two works, in bits. Books are printed in
   * sheets, so two of 128 pages are a smaller one than two of 131.
   */
  double extentRarity() {
    int pages = a.pages().last();
    if (!hasSameExtent()) {
      return 0;
    }
    int sheets = pages % 16 == 0 ? 3 : pages % 8 == 0 ? 1 : 0;
    return 32
        - Integer.numberOfLeadingZeros(Math.min(pages, 128))
        - sheets
        + (samePrelims() > 0 ? 3 : 0);
  }

  /** Whether either record is of a paper or a chapter, rather than of a whole item. */
  boolean isOfPapers() {
    return isPaper(a) || isPaper(b);
  }

  private static boolean isPaper(PreparedRecord record) {
    ItemForm form = record.form();
    return !record.venue().isEmpty()
        || form.has(FormMark.ARTICLE)
        || form.has(FormMark.CONFERENCE)
        || form.has(FormMark.PREPRINT)
        || (!record.text(Role.DOI).isEmpty()
            && record.text(Role.ISBN).isEmpty()
            && record.text(Role.PUBLISHER).isEmpty()
            && !form.has(FormMark.BOOK));
  }

  int preprints() {
    return pair.sides(record -> record.form().has(FormMark.PREPRINT));
  }

  double samePrelims() {
    return PlacementAgreement.same(a.details().prelims(), b.details().prelims());
  }

  /** Whether one is of several volumes, and the other of one. */
  boolean isSetAndSingle() {
    boolean first = a.form().has(FormMark.SET);
    PreparedRecord other = first ? b : a;
    return first != b.form().has(FormMark.SET)
        && (other.pages().pieces() == 1 || other.pages().last() > 0)
        && pair.lengthRatio() < LIKE_EXTENTS;
  }

  double editionWords() {
    CatalogueDetails x = a.details();
    CatalogueDetails y = b.details();
    return ValueComparators.overlap(x.editionWords(), y.editionWords());
  }

  /** Whether only one calls itself revised, abridged or the like. */
  boolean oneNamesEdition() {
    return a.details().editionWords().isEmpty() != b.details().editionWords().isEmpty();
  }

  /** Whether both give a number of pages, and it is the same. */
  boolean hasSameExtent() {
    return pair.extentDistance() == 0;
  }

  /** Whether both stand on the same pages of the same volume, in venues that may be one. */
  boolean isSamePlace() {
    PlacementAgreement place = pair.placement();
    return place.volume() > 0
        && place.firstPage() > 0
        && place.lastPage() > 0
        && place.conflicts() == 0
        && a.pages().length() > 2
        && yearGap() <= 1
        && (pair.venue() < 0
            || pair.venue() >= 0.7
            || pair.same(Role.DOI) > 0
            || pair.anyShared(Role.ISSN) > 0);
  }

  /** How many of year, extent or place, names and publisher speak against the pair. */
  int objections() {
    double extents = pair.extentDistance() < 0 ? MISSING : pair.lengthRatio();
    double people =
        Math.max(pair.everyoneOverlap(), namePairs() < 0 ? MISSING : Math.floor(2 * namePairs()));
    return (yearGap() > 1 ? 1 : 0)
        + ((extents >= 0 && extents < LIKE_EXTENTS) || pair.placement().conflicts() > 0 ? 1 : 0)
        + (people == 0 ? 1 : 0)
        + (publishers.most() == 0 ? 1 : 0);
  }

  /** How many of them speak for it. */
  int confirmations() {
    return (yearGap() == 0 ? 1 : 0)
        + (hasSameExtent() || pair.placement().firstPage() > 0 ? 1 : 0)
        + (pair.everyoneOverlap() > 0 || namePairs() == 1 || bodies.most() == 1 ? 1 : 0)
        + (publishers.most() == 1 ? 1 : 0);
  }

  /**
   * Whether an identifier is shared and nothing speaks against it, however little else is known.
   */
  boolean isVouchedFor() {
    if (pair.sharedIdentifier() < 1) {
      return false;
    }
    TitleMatch title = pair.title();
    // Vendors name an imprint or its owner, and a paper may be online for years before its issue.
    boolean sameWork = pair.everyoneOverlap() > 0 && title.isKnown() && title.mostCovered() == 1;
    boolean excusable =
        publishers.most() == 0
            || (yearGap() > 1
                && yearGap() <= 3
                && (pair.same(Role.DOI) > 0 || pair.sharesRecordNumber()));
    if (objections() > (sameWork && excusable ? 1 : 0)) {
      return false;
    }
    if (!title.isKnown()) {
      return confirmations() >= 2;
    }
    if (pair.sharesRecordNumber() && pair.everyoneOverlap() > 0 && title.leastCovered() >= 0.4) {
      return true; // Versions of a preprint, or a book and the title that was announced for it.
    }
    // A chapter carries the ISBN or DOI of its book, so there the titles must do more than overlap.
    return title.mostCovered() > 0.7
        && title.replacedWeight() < ONE_WORD
        && mainTitlesFound() + title.leastCovered() >= 0.7;
  }

  private static boolean holdsMain(FoldedTitle whole, FoldedTitle other) {
    return whole.text().contains(other.main());
  }
}
