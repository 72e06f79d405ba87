package org.doublet.work;

import static org.doublet.work.PublicationStage.ARTICLE;
import static org.doublet.work.PublicationStage.CONFERENCE;
import static org.doublet.work.PublicationStage.PREPRINT;
import static org.doublet.work.PublicationStage.UNKNOWN;
import static org.doublet.work.PublicationStage.WHOLE;
import static org.doublet.work.WorkTitle.Likeness.SAME;
import static org.doublet.work.WorkTitle.Likeness.SIBLINGS;

import org.apache.commons.lang3.StringUtils;
import org.doublet.profile.Role;

/**
 * Tells the versions of a paper from the other papers of its authors.
 *
 * @param linked whether an original or parallel title links the two
 */
record PaperRules(
    WorkPair pair, WorkTitle.Likeness titles, boolean linked, CreatorLikeness creators) {
  /** A title with fewer telling words may head another paper of the same authors. */
  private static final int DISTINCTIVE_WORDS = 3;

  private static final int UNMISTAKABLE_WORDS = 5;
  private static final int YEARS_TO_PUBLISH = 5;
  private static final double SAME_VENUE = 0.7;

  WorkVerdict judge() {
    // A book shares its title with its reviews, and with the essay that it is named after.
    if ((pair.eitherIs(WHOLE) && !pair.eitherIs(PREPRINT)) || pair.differ(Role.ARXIV)) {
      return WorkVerdict.OTHER_PAPER;
    }
    if (!creators.sharesLead() && creators != CreatorLikeness.OTHERS_SHARED) {
      return WorkVerdict.TOO_LITTLE;
    }
    if (pair.eitherIs(PREPRINT) && (pair.same(Role.ARXIV) || pair.same(Role.DOI))) {
      return WorkVerdict.SAME_NUMBER;
    }
    if (pair.either(traits -> traits.title().isAll(WorkWords.GENERIC))) {
      return WorkVerdict.RECURRING;
    }
    if (pair.a().stage() == pair.b().stage()) {
      return ofOneStage();
    }
    if ((titles == SAME || pair.a().title().saysTheSame(pair.b().title()))
        && creators.sharesLead()) {
      boolean sure = pair.titlesHave(DISTINCTIVE_WORDS) && !mayRecur();
      return sure || pair.yearsApart() <= (pair.eitherIs(UNKNOWN) ? 0 : 1)
          ? WorkVerdict.SAME_TITLE
          : WorkVerdict.TOO_LITTLE;
    }
    return mayBecome(pair.a(), pair.b()) || mayBecome(pair.b(), pair.a())
        ? WorkVerdict.RETITLED
        : WorkVerdict.OTHER_TITLE;
  }

  /** A reprint, a translation, or one preprint on two servers; else two papers of one team. */
  private WorkVerdict ofOneStage() {
    if (titles != SAME && (!linked || titles == SIBLINGS)) {
      // A preprint's title changes between versions, which their article may bring together.
      return pair.eitherIs(PREPRINT) && !pair.differ(Role.DOI)
          ? WorkVerdict.OTHER_TITLE
          : WorkVerdict.OTHER_PAPER;
    }
    if (creators != CreatorLikeness.SAME_LEAD || !pair.titlesHave(DISTINCTIVE_WORDS)) {
      return WorkVerdict.TOO_LITTLE;
    }
    if (pair.differ(Role.LANGUAGE) || isReprinted() || isInOnePlace()) {
      return titles == SAME ? WorkVerdict.SAME_TITLE : WorkVerdict.LINKED_TITLE;
    }
    return WorkVerdict.OTHER_PAPER;
  }

  private boolean isReprinted() {
    // Authors of reviews come back to their subject, and to its plain name.
    boolean soon =
        pair.yearsApart() <= 1
            || (pair.yearsApart() <= YEARS_TO_PUBLISH && pair.titlesHave(UNMISTAKABLE_WORDS));
    return soon && !pair.eitherIs(CONFERENCE) && !mayRecur() && inOtherVenues();
  }

  private boolean isInOnePlace() {
    int years = pair.yearsApart();
    int page = pair.a().record().pages().first();
    int otherPage = pair.b().record().pages().first();
    return (years == 0
            || (years == 1
                && (pair.eitherIs(PREPRINT) || pair.same(Role.VOLUME) || pair.same(Role.DOI))))
        && (page == otherPage || page == 0 || otherPage == 0)
        && !pair.differ(Role.DOI)
        && !pair.differ(Role.VOLUME)
        && !pair.differ(Role.ISSUE)
        && !inOtherVenues();
  }

  private boolean mayRecur() {
    return pair.either(traits -> traits.title().hasAny(WorkWords.RECURRING));
  }

  private boolean inOtherVenues() {
    if (pair.bothHave(Role.VENUE)) {
      return !pair.agree(Role.VENUE) && pair.measure("venue_similarity") < SAME_VENUE;
    }
    return pair.eitherIs(PREPRINT)
        && pair.bothHave(Role.DOI)
        && !registrant(pair.a()).equals(registrant(pair.b()));
  }

  private static String registrant(WorkTraits traits) {
    return StringUtils.substringBefore(traits.record().text(Role.DOI), "/");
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
}
