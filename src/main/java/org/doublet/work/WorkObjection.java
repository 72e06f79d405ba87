package org.doublet.work;

import java.util.function.Predicate;
import org.doublet.catalogue.FormMark;
import org.doublet.input.EnumLabels;
import org.doublet.profile.Role;
import org.doublet.score.feature.NamedObjection;

/**
 * What can speak against two records being one work. Each is a plain fact, and the {@link
 * WorkModel} says whether it is final or weighed. The cheapest come first.
 */
public enum WorkObjection implements NamedObjection {
  NOTICE(
      Role.TITLE,
      "an erratum, retraction notice or reply is a work of its own",
      pair -> pair.either(traits -> traits.record().form().has(FormMark.NOTICE))),
  OTHER_PEOPLE(
      Role.AUTHORS, "the creators differ", pair -> pair.creators() == CreatorLikeness.DIFFERENT),
  OTHER_VOLUME(
      Role.VOLUME,
      "they are different volumes or parts",
      pair -> !pair.a().marks().equals(pair.b().marks())),
  OTHER_ARXIV(Role.ARXIV, "the arXiv numbers differ", pair -> pair.differ(Role.ARXIV)),
  WHOLE_AND_PAPER(
      Role.TYPE,
      "one is a paper, the other a book, a program or data",
      PaperDifferences::wholeAndPaper),
  SECOND_COMMENT(
      Role.DOI, "each is a comment with a DOI of its own", PaperDifferences::twoComments),
  RECURRING(
      Role.YEAR,
      "such a title comes again with new content",
      either(
          papers(pair -> pair.either(traits -> traits.title().isAll(WorkWords.GENERIC))),
          books(
              pair ->
                  pair.either(traits -> traits.title().isAll(WorkWords.GENERIC))
                      || (pair.either(WorkTraits::recurs)
                          && pair.a().record().year() != pair.b().record().year())))),
  OTHER_PAPER(
      Role.VENUE, "they were published as separate items", papers(PaperDifferences::twoPapers)),
  OTHER_TITLE(
      Role.TITLE,
      "the titles differ, and neither is an earlier version",
      papers(PaperDifferences::inTitle)),
  OTHER_SUBJECT(
      Role.TITLE,
      "a word or two is replaced, or only one is a protocol or a reply",
      papers(PaperDifferences::inSubject)),
  PLAIN_TITLE(
      Role.TITLE,
      "such a title may head another paper of these authors",
      papers(PaperDifferences::underPlainTitle)),
  OTHER_NUMBER(
      Role.TITLE,
      "the titles differ in a number, a letter or a date",
      either(
          papers(pair -> pair.titles().swapsLabel()),
          books(
              pair ->
                  pair.titles().swapsLabel()
                      || pair.a().hasOtherNote(pair.b())
                      || pair.a().hasOtherDate(pair.b())))),
  OTHER_ORIGINAL(
      Role.ORIGINAL_TITLE,
      "the uniform or original titles differ",
      pair -> !pair.isOfPapers() && pair.a().hasOtherOriginal(pair.b())),
  OTHER_QUALIFIER(
      Role.QUALIFIER,
      "they differ in a qualifier, such as an opus number, a key or a meeting",
      BookDifferences::inQualifier),
  OTHER_PART_NAME(Role.PART, "the parts have different names", books(BookDifferences::inPartName)),
  OTHER_AUDIENCE(
      Role.EDITION,
      "they are for different levels or readers of a course",
      books(BookDifferences::inAudience)),
  OTHER_ISSN(Role.ISSN, "the ISSNs differ", books(BookDifferences::inIssn)),
  OTHER_SERIES_NUMBER(
      Role.SERIES,
      "they have different numbers in their series",
      books(BookDifferences::inSeriesNumber)),
  ADAPTATION(
      Role.TITLE,
      "one is an adaptation of the other",
      books(BookDifferences::adaptationAndOriginal)),
  OMNIBUS(Role.TITLE, "one holds further works", books(BookDifferences::omnibusAndVolume)),
  COMPANION(
      Role.TITLE,
      "only one is a guide, commentary or supplement",
      books(pair -> pair.titles().either(title -> title.hasOwn(WorkWords.COMPANIONS)))),
  ONE_NUMBERED(
      Role.TITLE,
      "a title has a number that the other lacks",
      books(pair -> pair.titles().either(AlignedTitle::hasOwnLabel))),
  NAMED_PART(
      Role.TITLE,
      "a bare name after the title may be that of a part",
      books(pair -> pair.titles().either(AlignedTitle::addsName))),
  OTHER_WORDS(
      Role.TITLE,
      "each title has words that the other lacks",
      books(pair -> pair.titles().shorter().own() > 0));

  private final Role role;
  private final String reason;

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final Predicate<WorkPair> fact;

  WorkObjection(Role role, String reason, Predicate<WorkPair> fact) {
    this.role = role;
    this.reason = reason;
    this.fact = fact;
  }

  private static Predicate<WorkPair> books(Predicate<WorkPair> fact) {
    return pair -> pair.isOfLikeBooks() && fact.test(pair);
  }

  private static Predicate<WorkPair> papers(Predicate<WorkPair> fact) {
    return pair -> pair.isOfPapers() && !pair.sharesNumber() && fact.test(pair);
  }

  private static Predicate<WorkPair> either(Predicate<WorkPair> one, Predicate<WorkPair> other) {
    return one.or(other);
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

  /**
   * Whether it parts a pair even through a third record. Versions of a paper drift step by step.
   */
  boolean binds() {
    return this != OTHER_TITLE && this != OTHER_SUBJECT && this != PLAIN_TITLE;
  }

  boolean isRaisedBy(WorkPair pair) {
    return fact.test(pair);
  }
}
