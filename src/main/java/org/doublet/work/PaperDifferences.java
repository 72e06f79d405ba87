package org.doublet.work;

import static org.doublet.work.PublicationStage.ARTICLE;
import static org.doublet.work.PublicationStage.CONFERENCE;
import static org.doublet.work.PublicationStage.PREPRINT;
import static org.doublet.work.PublicationStage.RELEASE;
import static org.doublet.work.PublicationStage.UNKNOWN;
import static org.doublet.work.PublicationStage.WHOLE;

import org.apache.commons.lang3.StringUtils;
import org.doublet.profile.Role;

/** The facts that tell the versions of a paper from the other papers of its authors. */
final class PaperDifferences {
  /** A title with fewer telling words may head another paper of the same authors. */
  private static final int DISTINCTIVE_WORDS = 3;

  private static final int UNMISTAKABLE_WORDS = 5;
  private static final int YEARS_TO_PUBLISH = 5;
  private static final int MOST_SWAPPED = 2;
  private static final double SAME_VENUE = 0.7;

  private PaperDifferences() {}

  /** A book shares its title with its reviews, and a data set with the paper about it. */
  static boolean wholeAndPaper(WorkPair pair) {
    return pair.isOfPapers()
        && (pair.eitherIs(RELEASE) || (pair.eitherIs(WHOLE) && !pair.eitherIs(PREPRINT)));
  }

  /** Each referee's comment on a paper has the same title, and a DOI of its own. */
  static boolean twoComments(WorkPair pair) {
    return pair.differ(Role.DOI)
        && !pair.eitherIs(WHOLE)
        && !pair.eitherIs(PREPRINT)
        && pair.either(
            traits ->
                StringUtils.containsAny(traits.record().text(Role.TYPE), "peer review", "referee")
                    || traits.title().words().stream()
                        .limit(2)
                        .anyMatch(WorkWords.REVIEWS::contains));
  }

  /** Of one stage, and neither a reprint, a translation nor an archive's copy of each other. */
  static boolean twoPapers(WorkPair pair) {
    if (pair.a().stage() != pair.b().stage()) {
      return false;
    }
    if (!pair.titles().isSame() || pair.titles().most(AlignedTitle::excused) > 0) {
      // A preprint's title changes between versions, which their article may bring together.
      return !pair.eitherIs(PREPRINT) || pair.differ(Role.DOI);
    }
    return !pair.differ(Role.LANGUAGE) && !isReprinted(pair) && !isInOnePlace(pair);
  }

  /** The titles differ, and neither record can be an earlier version of the other. */
  static boolean inTitle(WorkPair pair) {
    return !pair.titles().isSame() && !pair.oneWay(PaperDifferences::mayBecome);
  }

  /** "In mice" against "in rats": a team's sibling papers differ so, and a retitled one seldom. */
  static boolean inSubject(WorkPair pair) {
    TitleOverlap titles = pair.titles();
    return (titles.shorter().own() >= 1 && titles.longer().own() <= MOST_SWAPPED)
        || titles.either(title -> title.hasOwn(WorkWords.PAPER_COMPANIONS))
        || (!titles.isSame() && !pair.isLinked() && pair.measure("title_notice") > 0);
  }

  /** The title is short or recurs, and nothing else shows that the paper is the same. */
  static boolean underPlainTitle(WorkPair pair) {
    if (pair.a().stage() == pair.b().stage()) {
      return !pair.titlesHave(DISTINCTIVE_WORDS) || pair.creators() != CreatorLikeness.SAME_LEAD;
    }
    return pair.titles().isSame()
        && (!pair.titlesHave(DISTINCTIVE_WORDS) || mayRecur(pair))
        && pair.yearsApart() > (pair.eitherIs(UNKNOWN) ? 0 : 1);
  }

  private static boolean isReprinted(WorkPair pair) {
    // Authors of reviews come back to their subject, and to its plain name.
    boolean soon =
        pair.yearsApart() <= 1
            || (pair.yearsApart() <= YEARS_TO_PUBLISH && pair.titlesHave(UNMISTAKABLE_WORDS));
    return soon && !pair.eitherIs(CONFERENCE) && !mayRecur(pair) && inOtherVenues(pair);
  }

  private static boolean isInOnePlace(WorkPair pair) {
    int years = pair.yearsApart();
    int page = pair.a().record().pages().first();
    int otherPage = pair.b().record().pages().first();
    // A repository or an archive gives its copy a DOI of its own.
    boolean copied =
        (page > 1 && page == otherPage) || (inOtherRegistrants(pair) && !mayRecur(pair));
    boolean late =
        copied || pair.eitherIs(PREPRINT) || pair.same(Role.VOLUME) || pair.same(Role.DOI);
    return years <= (late ? 1 : 0)
        && (page == otherPage || page == 0 || otherPage == 0)
        && (copied || !pair.differ(Role.DOI))
        && !pair.differ(Role.VOLUME)
        && !pair.differ(Role.ISSUE)
        && !inOtherVenues(pair);
  }

  private static boolean mayRecur(WorkPair pair) {
    return pair.either(traits -> traits.title().hasAny(WorkWords.RECURRING));
  }

  private static boolean inOtherVenues(WorkPair pair) {
    if (pair.bothHave(Role.VENUE)) {
      return !pair.agree(Role.VENUE) && pair.measure("venue_similarity") < SAME_VENUE;
    }
    return pair.eitherIs(PREPRINT) && inOtherRegistrants(pair);
  }

  private static boolean inOtherRegistrants(WorkPair pair) {
    return pair.bothHave(Role.DOI) && !registrant(pair.a()).equals(registrant(pair.b()));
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
