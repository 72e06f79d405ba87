package org.doublet.work;

import static org.doublet.work.WorkTitle.Likeness.SAME;
import static org.doublet.work.WorkTitle.Likeness.SIBLINGS;
import static org.doublet.work.WorkTitle.Likeness.UNRELATED;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doublet.catalogue.FormMark;
import org.doublet.catalogue.SeriesEntry;
import org.doublet.catalogue.VolumeMarks;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.text.NumberParser;
import org.doublet.text.TextCleaner;

/**
 * Tells editions, formats and translations of a book or another whole item from different works.
 *
 * @param linked whether a uniform, original or parallel title links the two
 */
record BookRules(
    WorkPair pair, WorkTitle.Likeness titles, boolean linked, CreatorLikeness creators) {
  /** An anonymous book's title needs this many telling words to stand for a work. */
  private static final int DISTINCTIVE_WORDS = 2;

  private static final int YEARS_TO_RENUMBER = 5;

  WorkVerdict judge() {
    if ((titles == SIBLINGS && !(linked && pair.differ(Role.LANGUAGE)))
        || pair.a().hasOtherOriginal(pair.b())
        || pair.a().hasOtherNote(pair.b())
        || pair.a().hasOtherDate(pair.b())) {
      return WorkVerdict.SIBLING_TITLE;
    }
    if (titles == UNRELATED && !linked) {
      return WorkVerdict.OTHER_TITLE;
    }
    if (namesOtherPart() || isOtherCourseBook() || hasOtherNumber()) {
      return WorkVerdict.OTHER_PART;
    }
    if (pair.either(BookRules::recurs) && pair.a().record().year() != pair.b().record().year()) {
      return WorkVerdict.RECURRING;
    }
    if (!areOfOneHand()) {
      return WorkVerdict.TOO_LITTLE;
    }
    if (titles == SAME) {
      return creators == CreatorLikeness.LEAD_NAMED
          ? WorkVerdict.SHARED_CREATOR
          : WorkVerdict.SAME_TITLE;
    }
    return linked ? WorkVerdict.LINKED_TITLE : WorkVerdict.SUBTITLE_ADDED;
  }

  /** A part's name ends the title, where it would pass for a subtitle. */
  private boolean namesOtherPart() {
    return titles != SAME
        && !pair.agree(Role.PART)
        && pair.either(
            traits -> {
              String part = traits.record().text(Role.PART);
              return !part.isEmpty() && VolumeMarks.inPart(part).isEmpty();
            });
  }

  /** Levels and teachers' editions of a course hide in the edition statement. */
  private boolean isOtherCourseBook() {
    if (!audiences(pair.a().record()).equals(audiences(pair.b().record()))) {
      return true;
    }
    boolean numbered =
        !pair.either(traits -> NumberParser.firstNumber(traits.record().text(Role.EDITION)) < 1);
    return !pair.agree(Role.EDITION)
        && (!audiences(pair.a().record()).isEmpty()
            ? pair.yearsApart() <= 1 || !numbered
            : numbered
                && pair.yearsApart() == 0
                && pair.same(Role.PUBLISHER)
                && pair.differ(Role.ISBN));
  }

  private static Set<String> audiences(PreparedRecord record) {
    return Stream.of(record.text(Role.EDITION), record.details().editionWords())
        .map(TextCleaner::words)
        .flatMap(List::stream)
        .filter(WorkWords.AUDIENCES::contains)
        .collect(Collectors.toSet());
  }

  /** A new edition or a reissue may get a new number in its series, but nothing else does. */
  private boolean hasOtherNumber() {
    boolean serials =
        !pair.either(
            traits ->
                traits.record().form().has(FormMark.BOOK)
                    || !traits.record().text(Role.ISBN).isEmpty());
    return (serials && pair.differ(Role.ISSN))
        || (pair.bothHave(Role.SERIES)
            && !pair.agree(Role.SERIES)
            && pair.agree(Role.EDITION)
            && !mayBeReissue()
            && pair.measure("series_number_same") == 0);
  }

  /** Publishers move a person's book to a sister series, or renumber theirs after years. */
  private boolean mayBeReissue() {
    return (pair.yearsApart() > YEARS_TO_RENUMBER
            || !seriesName(pair.a()).equals(seriesName(pair.b())))
        && !pair.either(
            traits ->
                traits.creators().isEmpty()
                    || recurs(traits)
                    || traits.title().isAll(WorkWords.COLLECTIVE));
  }

  private static String seriesName(WorkTraits traits) {
    return SeriesEntry.read(traits.record().text(Role.SERIES)).get(0).name();
  }

  /** "Annual report" recurs, and "The pilgrim's progress" does not. */
  private static boolean recurs(WorkTraits traits) {
    WorkTitle title = traits.title();
    return traits.record().form().has(FormMark.SERIAL)
        || title.hasAny(WorkWords.PERIODIC)
        || title.isAll(WorkWords.GENERIC)
        || (title.hasAny(WorkWords.RECURRING)
            && (traits.creators().isEmpty() || traits.stage() == PublicationStage.REPORT));
  }

  /** Whether the creators are evidence enough, given how well the titles agree. */
  private boolean areOfOneHand() {
    boolean common =
        pair.either(
            traits ->
                traits.title().isAll(WorkWords.COLLECTIVE)
                    || traits.title().isAll(WorkWords.GENERIC));
    boolean same = titles == SAME;
    return switch (creators) {
      case SAME_LEAD -> !common || same || linked;
      case LEAD_NAMED -> !common && (same || linked);
      case INCOMPARABLE -> !common && linked;
      case ANONYMOUS ->
          !common
              && !pair.either(BookRules::recurs)
              && (linked
                  || (same
                      && (pair.share(Role.ISBN)
                          || (pair.same(Role.PUBLISHER) && pair.titlesHave(DISTINCTIVE_WORDS)))));
      case ONE_SIDED -> same && pair.share(Role.ISBN);
      case OTHERS_SHARED, DIFFERENT -> false;
    };
  }
}
