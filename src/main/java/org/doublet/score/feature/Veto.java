package org.doublet.score.feature;

import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.text.NumberParser;

/**
 * General rules that keep a pair apart however alike it is otherwise. They cover mistakes that are
 * too rare in labelled data to be learned. A model may lift any of them by name.
 */
public enum Veto {
  NOTICE(Role.TITLE, "only one is an erratum, comment or reply"),
  OTHER_PART(Role.TITLE, "the titles differ in a number, a letter or a prefix"),
  OTHER_EDITION(Role.EDITION, "the edition numbers differ"),
  OTHER_PLACE(Role.PAGES, "they stand on other pages of another volume or issue"),
  OTHER_ISSUE(Role.ISSUE, "they stand in different issues, and no page or DOI agrees"),
  OTHER_DOI(Role.DOI, "the DOIs differ, and so does the place of publication"),
  REPORT_AND_PAPER(Role.TYPE, "one is a report or thesis, the other a published paper"),
  NO_TITLE(Role.TITLE, "a title is missing, and no page or identifier agrees"),
  GENERIC_TITLE(Role.TITLE, "the title is generic and the place of publication differs"),

  // The rest need the catalogue reading.
  OTHER_MEDIUM(Role.TYPE, "the media differ"),
  OTHER_LANGUAGE(Role.LANGUAGE, "the languages differ"),
  PREPRINT_AND_PAPER(Role.VENUE, "one is a preprint, the other a published paper"),
  NOTICE_AND_PAPER(Role.TYPE, "only one is a notice about a paper"),
  SECOND_DOI(Role.DOI, "each has a DOI of its own"),
  OTHER_PMID(Role.PMID, "the PubMed numbers differ"),
  OTHER_ARXIV(Role.ARXIV, "the arXiv numbers differ"),
  OTHER_ISSN(Role.ISSN, "the ISSNs differ"),
  OTHER_ISBN(Role.ISBN, "the ISBNs differ, and so does the description"),
  OTHER_VOLUME(Role.VOLUME, "they are different volumes or parts"),
  SET_AND_VOLUME(Role.PAGES, "one is a whole set, the other one of its volumes"),
  OTHER_PART_NAME(Role.PART, "the parts have different names"),
  OTHER_SERIES_NUMBER(Role.SERIES, "they have different numbers in their series"),
  OTHER_BODY(Role.ORGANIZATION, "they come from different bodies"),
  OTHER_PEOPLE(Role.AUTHORS, "the books are by different people"),
  OTHER_DESCRIPTION(
      Role.YEAR, "the books came out years apart, and no extent or identifier agrees"),
  OTHER_EDITION_NAME(Role.EDITION, "the editions have different names"),
  OTHER_WORDS(
      Role.TITLE, "each title has a word that the other lacks, and no identifier is shared"),
  COMPANION(Role.TITLE, "only one is a workbook, index or supplement"),
  BOOK_AND_CHAPTER(Role.PAGES, "one is a whole book, the other a few pages within one"),
  OTHER_PUBLISHER(Role.PUBLISHER, "the publishers differ, and no extent or identifier agrees"),
  ONE_NUMBERED(Role.TITLE, "only one is a numbered volume or a sequel"),
  OTHER_EXTENT(Role.PAGES, "one has far more pages"),
  OTHER_YEAR(Role.YEAR, "the years differ, and they are yearly issues or one is a later edition"),
  MEETING_AND_JOURNAL(Role.VENUE, "one is in proceedings, the other in a journal"),
  OTHER_MEETING(Role.VENUE, "they were given at different meetings");

  private final Role role;
  private final String reason;

  Veto(Role role, String reason) {
    this.role = role;
    this.reason = reason;
  }

  /** The role of the field that decides. */
  public Role role() {
    return role;
  }

  /** Why the pair stays apart, quoting no values. */
  public String reason() {
    return reason;
  }

  boolean applies(ComparedPair pair) {
    PlacementAgreement place = pair.placement();
    return switch (this) {
      case NOTICE ->
          !place.isSame()
              && pair.title().onlyOneIsNotice()
              && (pair.isLiteral() || !CatalogueRules.isOneSubstantialBook(pair));
      case OTHER_PART -> !place.isSame() && pair.title().swapsLabel();
      case OTHER_EDITION -> pair.compare(Role.EDITION, Veto::sameNumber) == 0;
      case OTHER_PLACE -> place.overlap() == 0 && place.conflicts() > 1 && pair.same(Role.DOI) < 1;
      case OTHER_ISSUE ->
          place.issue() == 0
              && (place.overlap() <= 0 || (!pair.isLiteral() && CatalogueRules.mayBeColumn(pair)))
              && pair.same(Role.DOI) < 1
              && pair.sides(PreparedRecord::supplement) == 0;
      case OTHER_DOI -> pair.same(Role.DOI) == 0 && place.conflicts() > 0 && place.firstPage() < 1;
      case REPORT_AND_PAPER -> pair.isReportAndPaper();
      case NO_TITLE ->
          !pair.title().isKnown() && place.firstPage() < 1 && pair.sharedIdentifier() < 1;
      case GENERIC_TITLE ->
          (place.conflicts() > 0 || pair.yearDistance() > 0)
              && pair.same(Role.DOI) < 1
              && pair.title().isKnown()
              && pair.title().isGeneric();
      default -> !pair.isLiteral() && appliesToItems(pair);
    };
  }

  private boolean appliesToItems(ComparedPair pair) {
    return switch (this) {
      case OTHER_MEDIUM -> CatalogueRules.otherMedium(pair);
      case OTHER_LANGUAGE -> CatalogueRules.otherLanguage(pair);
      case PREPRINT_AND_PAPER -> CatalogueRules.preprintAndPaper(pair);
      case NOTICE_AND_PAPER -> CatalogueRules.noticeAndPaper(pair);
      case SECOND_DOI -> CatalogueRules.secondDoi(pair);
      case OTHER_PMID, OTHER_ARXIV ->
          pair.anyShared(role) == 0 && !(pair.same(Role.DOI) > 0 && pair.placement().isSame());
      case OTHER_ISSN -> CatalogueRules.otherIssn(pair);
      case OTHER_ISBN -> CatalogueRules.otherIsbn(pair);
      case OTHER_VOLUME -> CatalogueRules.otherVolume(pair);
      case SET_AND_VOLUME -> CatalogueRules.setAndVolume(pair);
      case OTHER_PART_NAME -> CatalogueRules.otherPartName(pair);
      case OTHER_SERIES_NUMBER -> CatalogueRules.otherSeriesNumber(pair);
      case OTHER_BODY -> CreatorRules.otherBody(pair);
      case OTHER_PEOPLE -> CreatorRules.otherPeople(pair);
      case OTHER_DESCRIPTION -> CatalogueRules.otherDescription(pair);
      case OTHER_EDITION_NAME -> CatalogueRules.otherEditionName(pair);
      case OTHER_WORDS -> CatalogueRules.otherWords(pair);
      case COMPANION -> CatalogueRules.companion(pair);
      case ONE_NUMBERED -> CatalogueRules.oneNumbered(pair);
      case OTHER_EXTENT -> CatalogueRules.otherExtent(pair);
      case OTHER_YEAR -> CatalogueRules.otherYear(pair);
      case MEETING_AND_JOURNAL -> CatalogueRules.meetingAndJournal(pair);
      case BOOK_AND_CHAPTER -> CatalogueRules.bookAndChapter(pair);
      case OTHER_PUBLISHER -> CreatorRules.otherPublisher(pair);
      case OTHER_MEETING -> CatalogueRules.otherMeeting(pair);
      default -> false;
    };
  }

  private static double sameNumber(String a, String b) {
    boolean numbered = NumberParser.firstNumber(a) >= 0 && NumberParser.firstNumber(b) >= 0;
    return numbered ? PairFeature.flag(a.equals(b)) : PairFeature.MISSING;
  }
}
