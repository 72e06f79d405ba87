package org.doublet.score.feature;

import static org.doublet.score.feature.Rebuttal.IDENTIFIER;
import static org.doublet.score.feature.Rebuttal.NONE;
import static org.doublet.score.feature.Rebuttal.NUMBER;
import static org.doublet.score.feature.Rebuttal.PLACE;

import java.util.function.Predicate;
import org.doublet.catalogue.Qualifiers;
import org.doublet.input.EnumLabels;
import org.doublet.profile.Role;

/**
 * What can speak against a pair. Each is a plain fact about the two records: when it matters, and
 * how much, is for a model to say. Models refer to them by name, and heed only those that they
 * name.
 */
public enum Objection implements NamedObjection {
  NOTICE(
      Role.TITLE,
      PLACE,
      "only one is an erratum, comment or reply",
      pair -> pair.extentDistance() < 0 && pair.title().onlyOneIsNotice()),
  OTHER_PART(
      Role.TITLE,
      PLACE,
      "the titles differ in a number, a letter or a prefix",
      pair -> pair.title().swapsLabel()),
  OTHER_EDITION(Role.EDITION, NONE, "the edition numbers differ", Differences::inEditionNumber),
  OTHER_PLACE(
      Role.PAGES,
      NUMBER,
      "they stand on other pages of another volume or issue",
      pair -> pair.placement().overlap() == 0 && pair.placement().conflicts() > 1),
  OTHER_ISSUE(
      Role.ISSUE, NUMBER, "they stand in different issues", pair -> pair.placement().issue() == 0),
  OTHER_DOI(
      Role.DOI,
      PLACE,
      "the DOIs differ, and so does the place of publication",
      pair -> pair.same(Role.DOI) == 0 && pair.placement().conflicts() > 0),
  REPORT_AND_PAPER(
      Role.TYPE,
      NONE,
      "one is a report or thesis, the other a published paper",
      ComparedPair::isReportAndPaper),
  NO_TITLE(
      Role.TITLE,
      IDENTIFIER,
      "a title is missing, and no page or identifier agrees",
      pair -> !pair.title().isKnown()),
  GENERIC_TITLE(
      Role.TITLE,
      NUMBER,
      "the title is generic and the place of publication differs",
      Differences::underGenericTitle),
  OTHER_MEDIUM(Role.TYPE, NONE, "the media differ", Differences::inMedium),
  OTHER_LANGUAGE(
      Role.LANGUAGE, NUMBER, "the languages differ", pair -> pair.anyShared(Role.LANGUAGE) == 0),
  PREPRINT_AND_PAPER(
      Role.VENUE,
      NONE,
      "one is a preprint, the other a published paper",
      Differences::preprintAndPaper),
  NOTICE_AND_PAPER(
      Role.TYPE, NONE, "only one is a notice about a paper", Differences::noticeAndPaper),
  SECOND_DOI(Role.DOI, IDENTIFIER, "each has a DOI of its own", pair -> pair.same(Role.DOI) == 0),
  OTHER_PMID(Role.PMID, NONE, "the PubMed numbers differ", pair -> pair.anyShared(Role.PMID) == 0),
  OTHER_ARXIV(
      Role.ARXIV, NONE, "the arXiv numbers differ", pair -> pair.anyShared(Role.ARXIV) == 0),
  OTHER_ISSN(
      Role.ISSN,
      IDENTIFIER,
      "the ISSNs differ",
      pair -> pair.anyShared(Role.ISSN) == 0 && pair.venue() < 0.5),
  OTHER_ISBN(
      Role.ISBN,
      IDENTIFIER,
      "the ISBNs differ, and so does the description",
      Differences::inIsbnAndDescription),
  OTHER_VOLUME(Role.VOLUME, PLACE, "they are different volumes or parts", Differences::inVolume),
  SET_AND_VOLUME(
      Role.PAGES,
      NONE,
      "one is a whole set, the other one of its volumes",
      Differences::setAndVolume),
  OTHER_PART_NAME(Role.PART, NUMBER, "the parts have different names", Differences::inPartName),
  OTHER_SERIES_NUMBER(
      Role.SERIES,
      NUMBER,
      "they have different numbers in their series",
      pair -> pair.item().numbering.apartInSeries()),
  OTHER_BODY(
      Role.ORGANIZATION,
      IDENTIFIER,
      "they come from different bodies",
      pair -> pair.isOfWholeItems() && pair.item().bodies.differs() && pair.everyoneOverlap() <= 0),
  OTHER_PEOPLE(
      Role.AUTHORS, IDENTIFIER, "the books are by different people", Differences::inPeople),
  OTHER_DESCRIPTION(
      Role.YEAR,
      IDENTIFIER,
      "the books came out years apart",
      pair -> pair.isOfWholeItems() && pair.item().yearGap() > 1),
  OTHER_EDITION_NAME(
      Role.EDITION,
      IDENTIFIER,
      "the editions have different names",
      pair -> pair.item().editionWords() >= 0 && pair.item().editionWords() < 1),
  OTHER_WORDS(
      Role.TITLE,
      IDENTIFIER,
      "each title has a word that the other record lacks",
      pair -> pair.title().isKnown() && pair.strangeWords().fewest() > 0),
  COMPANION(
      Role.TITLE,
      IDENTIFIER,
      "only one is a workbook, index or supplement",
      Differences::companion),
  BOOK_AND_CHAPTER(
      Role.PAGES,
      NONE,
      "one is a whole book, the other a few pages within one",
      Differences::bookAndChapter),
  OTHER_PUBLISHER(
      Role.PUBLISHER,
      IDENTIFIER,
      "the publishers differ",
      pair ->
          pair.isOfWholeItems()
              && pair.item().publishers.most() == 0
              && pair.item().publisherLetters() < 0.5),
  ONE_NUMBERED(
      Role.TITLE, NUMBER, "only one is a numbered volume or a sequel", Differences::oneNumbered),
  OTHER_EXTENT(Role.PAGES, NUMBER, "one has far more pages", Differences::inExtent),
  OTHER_YEAR(
      Role.YEAR,
      IDENTIFIER,
      "the years differ, and they are yearly issues or one is a later edition",
      Differences::inYearOfIssue),
  MEETING_AND_JOURNAL(
      Role.VENUE,
      IDENTIFIER,
      "one is in proceedings, the other in a journal",
      Differences::meetingAndJournal),
  OTHER_MEETING(
      Role.VENUE, IDENTIFIER, "they were given at different meetings", Differences::inMeeting),
  OTHER_QUALIFIER(
      Role.QUALIFIER,
      NONE,
      "they differ in a qualifier, such as a scale, a key or a version",
      pair -> pair.qualifiers() == Qualifiers.Verdict.FIRM_CONFLICT),
  OTHER_DETAIL(
      Role.QUALIFIER,
      IDENTIFIER,
      "they differ in a detail, such as a date, a performer or a report number",
      pair -> pair.qualifiers() == Qualifiers.Verdict.DETAIL_CONFLICTS),
  OTHER_MONTH(
      Role.TITLE, PLACE, "the titles name different months or seasons", Differences::inMonth),
  OTHER_SUMMARY(
      Role.ABSTRACT,
      IDENTIFIER,
      "they have different descriptions under a short title",
      Differences::inSummary),
  OTHER_RECORD_NUMBER(
      Role.OCLC,
      IDENTIFIER,
      "each has a record number of its own",
      pair -> pair.anyShared(Role.OCLC) == 0 || pair.anyShared(Role.LCCN) == 0),
  SERIAL_AND_ISSUE(
      Role.TYPE,
      NUMBER,
      "one is a whole serial, the other a single item",
      Differences::serialAndIssue),
  BARE_TITLE(
      Role.TITLE, IDENTIFIER, "too little agrees besides a short title", Differences::bareTitle);

  private final Role role;
  private final Rebuttal rebuttal;
  private final String reason;

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final Predicate<ComparedPair> fact;

  Objection(Role role, Rebuttal rebuttal, String reason, Predicate<ComparedPair> fact) {
    this.role = role;
    this.rebuttal = rebuttal;
    this.reason = reason;
    this.fact = fact;
  }

  @Override
  public String label() {
    return EnumLabels.of(this);
  }

  @Override
  public Role role() {
    return role;
  }

  @Override
  public String reason() {
    return reason;
  }

  boolean isRaisedBy(ComparedPair pair) {
    return fact.test(pair) && !rebuttal.answers(pair);
  }
}
