package org.doublet.work;

import static org.doublet.work.PublicationStage.ARTICLE;
import static org.doublet.work.PublicationStage.CONFERENCE;
import static org.doublet.work.PublicationStage.PREPRINT;
import static org.doublet.work.PublicationStage.UNKNOWN;
import static org.doublet.work.PublicationStage.WHOLE;

import java.util.Collections;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.score.feature.PairMeasurer;
import org.doublet.score.feature.VenueTable;
import org.doublet.score.feature.WordFrequencies;
import org.doublet.text.TextCleaner;

/** Decides whether two records are of one work. Their order never matters. */
final class WorkRules {
  /** A paper's title with fewer telling words may head another paper of the same authors. */
  private static final int DISTINCTIVE_WORDS = 3;

  private static final int UNMISTAKABLE_WORDS = 5;

  /** The most years between two versions of a paper, unless the later is a reprint. */
  private static final int YEARS_TO_PUBLISH = 5;

  private static final double SAME_VENUE = 0.7;
  private static final int VENUE_SIMILARITY = PairMeasurer.names().indexOf("venue_similarity");
  private static final PairMeasurer MEASURER =
      new PairMeasurer(Profile.bibliographic(), WordFrequencies.EMPTY, VenueTable.EMPTY);

  private final WorkTraits a;
  private final WorkTraits b;
  private final CreatorLikeness creators;

  private WorkRules(WorkTraits a, WorkTraits b) {
    this.a = a;
    this.b = b;
    creators = CreatorLikeness.of(a, b);
  }

  static WorkVerdict judge(WorkTraits a, WorkTraits b) {
    return new WorkRules(a, b).judge();
  }

  private WorkVerdict judge() {
    if (a.isNotice() || b.isNotice()) {
      return WorkVerdict.NOTICE;
    }
    if (creators == CreatorLikeness.DIFFERENT) {
      return WorkVerdict.OTHER_CREATORS;
    }
    if (!a.part().equals(b.part()) || a.hasOtherSeriesNumber(b)) {
      return WorkVerdict.OTHER_PART;
    }
    if (either(traits -> traits.title().words().isEmpty())) {
      return WorkVerdict.TOO_LITTLE;
    }
    WorkTitle.Likeness titles = a.title().compare(b.title());
    return either(traits -> traits.stage().isPaper()) ? ofPapers(titles) : ofBooks(titles);
  }

  private WorkVerdict ofBooks(WorkTitle.Likeness titles) {
    boolean linked = a.isLinkedByTitle(b) || b.isLinkedByTitle(a);
    if (titles == WorkTitle.Likeness.SIBLINGS && !(linked && inOtherLanguages())) {
      return WorkVerdict.SIBLING_TITLE;
    }
    if (titles == WorkTitle.Likeness.UNRELATED && !linked) {
      return WorkVerdict.OTHER_TITLE;
    }
    if (isOtherCourseBook() || differ(a.issns(), b.issns())) {
      return WorkVerdict.OTHER_PART;
    }
    if (either(WorkRules::recurs) && a.record().year() != b.record().year()) {
      return WorkVerdict.RECURRING;
    }
    if (!areOfOneHand(titles == WorkTitle.Likeness.SAME, linked)) {
      return WorkVerdict.TOO_LITTLE;
    }
    if (titles == WorkTitle.Likeness.SAME) {
      return WorkVerdict.SAME_TITLE;
    }
    return linked ? WorkVerdict.LINKED_TITLE : WorkVerdict.SUBTITLE_ADDED;
  }

  /** "Annual report" recurs, and "The Pickwick papers" or "Pilgrim's progress" does not. */
  private static boolean recurs(WorkTraits traits) {
    return traits.title().hasAny(WorkWords.PERIODIC)
        || traits.title().isAll(WorkWords.GENERIC)
        || (traits.title().hasAny(WorkWords.RECURRING)
            && (traits.creators().isEmpty() || traits.stage() == PublicationStage.REPORT));
  }

  /** Levels and teachers' editions of a course hide in the edition statement. */
  private boolean isOtherCourseBook() {
    String first = a.record().text(Role.EDITION);
    String second = b.record().text(Role.EDITION);
    if (first.equals(second)) {
      return false;
    }
    return !Collections.disjoint(WorkWords.AUDIENCES, TextCleaner.words(first + " " + second))
        || (a.hasEditionNumber()
            && b.hasEditionNumber()
            && a.record().year() == b.record().year()
            && same(Role.PUBLISHER));
  }

  /** Whether the creators are evidence enough, given how well the titles agree. */
  private boolean areOfOneHand(boolean sameTitle, boolean linked) {
    boolean common =
        either(
            traits ->
                traits.title().isAll(WorkWords.COLLECTIVE)
                    || traits.title().isAll(WorkWords.GENERIC));
    return switch (creators) {
      case SAME_LEAD -> !common || sameTitle || linked;
      case LEAD_NAMED -> !common && (sameTitle || linked);
      case ANONYMOUS ->
          !common
              && !either(WorkRules::recurs)
              && (linked
                  || (sameTitle
                      && (share(Role.ISBN) || (same(Role.PUBLISHER) && isDistinctive()))));
      case ONE_SIDED -> sameTitle && share(Role.ISBN);
      case OTHERS_SHARED, DIFFERENT -> false;
    };
  }

  private WorkVerdict ofPapers(WorkTitle.Likeness titles) {
    // A book shares its title with its reviews, and with the essay that it is named after.
    if (either(traits -> traits.stage() == WHOLE)
        && !either(traits -> traits.stage() == PREPRINT)) {
      return WorkVerdict.OTHER_PAPER;
    }
    if (differ(a.arxiv(), b.arxiv())) {
      return WorkVerdict.OTHER_PAPER;
    }
    if (creators == CreatorLikeness.ANONYMOUS || creators == CreatorLikeness.ONE_SIDED) {
      return WorkVerdict.TOO_LITTLE;
    }
    if ((!a.arxiv().isEmpty() && a.arxiv().equals(b.arxiv()))
        || (same(Role.DOI) && either(traits -> traits.stage() == PREPRINT))) {
      return WorkVerdict.SAME_NUMBER;
    }
    if (either(traits -> traits.title().isAll(WorkWords.GENERIC))) {
      return WorkVerdict.RECURRING;
    }
    if (a.stage() == b.stage()) {
      return ofOneStage(titles);
    }
    if ((titles == WorkTitle.Likeness.SAME || a.title().saysTheSame(b.title()))
        && creators.sharesLead()) {
      boolean sure =
          isDistinctive() && !either(traits -> traits.title().hasAny(WorkWords.RECURRING));
      return sure || yearsApart() <= (either(traits -> traits.stage() == UNKNOWN) ? 0 : 1)
          ? WorkVerdict.SAME_TITLE
          : WorkVerdict.TOO_LITTLE;
    }
    return mayBecome(a, b) || mayBecome(b, a) ? WorkVerdict.RETITLED : WorkVerdict.OTHER_TITLE;
  }

  /** A reprint, a translation, or one preprint on two servers; else two papers of one team. */
  private WorkVerdict ofOneStage(WorkTitle.Likeness titles) {
    boolean linked =
        (a.isLinkedByTitle(b) || b.isLinkedByTitle(a)) && titles != WorkTitle.Likeness.SIBLINGS;
    if (titles != WorkTitle.Likeness.SAME && !linked) {
      // A preprint's titles change between versions, which their article may bring together.
      return a.stage() == PREPRINT && !differInDoi()
          ? WorkVerdict.OTHER_TITLE
          : WorkVerdict.OTHER_PAPER;
    }
    if (creators != CreatorLikeness.SAME_LEAD || !isDistinctive()) {
      return WorkVerdict.TOO_LITTLE;
    }
    if (isReprinted() || isInOnePlace() || inOtherLanguages()) {
      return titles == WorkTitle.Likeness.SAME ? WorkVerdict.SAME_TITLE : WorkVerdict.LINKED_TITLE;
    }
    return WorkVerdict.OTHER_PAPER;
  }

  private boolean isReprinted() {
    // Authors of reviews come back to their subject, and to its plain name.
    boolean soon =
        yearsApart() <= 1 || (yearsApart() <= YEARS_TO_PUBLISH && hasWords(UNMISTAKABLE_WORDS));
    return soon
        && a.stage() != CONFERENCE
        && !either(traits -> traits.title().hasAny(WorkWords.RECURRING))
        && inOtherVenues();
  }

  private boolean isInOnePlace() {
    boolean dated =
        yearsApart() == 0
            || (yearsApart() == 1
                && (a.stage() == PREPRINT || same(Role.VOLUME) || same(Role.DOI)));
    return dated
        && !differInDoi()
        && !differ(a.record().text(Role.VOLUME), b.record().text(Role.VOLUME))
        && !differ(a.record().text(Role.ISSUE), b.record().text(Role.ISSUE))
        && !onOtherPages()
        && !inOtherVenues();
  }

  private static boolean mayBecome(WorkTraits early, WorkTraits late) {
    int years = late.record().year() - early.record().year();
    boolean dated = late.record().year() > 0 && early.record().year() > 0;
    boolean published =
        late.stage() == ARTICLE
            || (early.stage() == PREPRINT
                && (late.stage() == CONFERENCE || late.stage() == UNKNOWN));
    return early.stage().isEarly()
        && published
        && (!dated || (years >= -1 && years <= YEARS_TO_PUBLISH));
  }

  private boolean isDistinctive() {
    return hasWords(DISTINCTIVE_WORDS);
  }

  private boolean hasWords(int count) {
    return !either(traits -> traits.title().contentWords() < count);
  }

  private boolean inOtherLanguages() {
    return differ(a.language(), b.language());
  }

  private boolean inOtherVenues() {
    String first = a.record().venue();
    String second = b.record().venue();
    if (first.isEmpty() || second.isEmpty()) {
      return a.stage() == PREPRINT && differ(registrant(a.record()), registrant(b.record()));
    }
    return MEASURER.of(a.record(), b.record())[VENUE_SIMILARITY] < SAME_VENUE;
  }

  private static String registrant(PreparedRecord record) {
    return StringUtils.substringBefore(record.text(Role.DOI), "/");
  }

  private boolean onOtherPages() {
    int first = a.record().pages().first();
    int second = b.record().pages().first();
    return first > 0 && second > 0 && first != second;
  }

  private int yearsApart() {
    return a.record().year() == 0 || b.record().year() == 0
        ? 0
        : Math.abs(a.record().year() - b.record().year());
  }

  private boolean differInDoi() {
    return differ(a.record().text(Role.DOI), b.record().text(Role.DOI));
  }

  private boolean same(Role role) {
    return !a.record().text(role).isEmpty() && a.record().text(role).equals(b.record().text(role));
  }

  private boolean share(Role role) {
    return !Collections.disjoint(
        TextCleaner.words(a.record().text(role)), TextCleaner.words(b.record().text(role)));
  }

  /** Whether both have values, and none in common. */
  private static boolean differ(String some, String others) {
    return !some.isEmpty()
        && !others.isEmpty()
        && Collections.disjoint(TextCleaner.words(some), TextCleaner.words(others));
  }

  private boolean either(Predicate<WorkTraits> test) {
    return test.test(a) || test.test(b);
  }
}
