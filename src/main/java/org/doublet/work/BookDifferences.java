package org.doublet.work;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doublet.catalogue.FormMark;
import org.doublet.catalogue.Qualifiers;
import org.doublet.catalogue.SeriesEntry;
import org.doublet.catalogue.VolumeMarks;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.text.FoldedTitle;
import org.doublet.text.NumberParser;
import org.doublet.text.TextCleaner;

/** The facts behind the objections to two books, or other whole items, with like titles. */
final class BookDifferences {
  private static final int YEARS_TO_RENUMBER = 5;
  private static final double OMNIBUS_PAGES = 1.8;
  private static final double REWRITTEN_PAGES = 2.5;

  /** The qualifiers that tell works apart. A performer or a printer is that of an edition. */
  private static final Pattern OF_WORKS =
      Pattern.compile(
          ".(?:work |work-part|uniform|key(?!-)|numeration|born|meeting|convened|patent|related"
              + "|scale|corners|sheet(?!-size)|shelfmark|folder|@).*");

  private BookDifferences() {}

  /** An admin's own qualifiers count too, but for releases, whose qualifier is their version. */
  static boolean inQualifier(WorkPair pair) {
    if (!pair.bothHave(Role.QUALIFIER) || pair.eitherIs(PublicationStage.RELEASE)) {
      return false;
    }
    String ofWork =
        TextCleaner.split(pair.a().record().text(Role.QUALIFIER), ';').stream()
            .filter(OF_WORKS.asMatchPredicate())
            .collect(Collectors.joining(";"));
    Qualifiers.Verdict verdict = Qualifiers.compare(ofWork, pair.b().record().text(Role.QUALIFIER));
    return verdict.compareTo(Qualifiers.Verdict.AGREE) > 0;
  }

  /** A part's name ends the title, where it would pass for a subtitle. */
  static boolean inPartName(WorkPair pair) {
    return !pair.titles().isSame()
        && !pair.agree(Role.PART)
        && pair.either(
            traits -> {
              String part = traits.record().text(Role.PART);
              return !part.isEmpty() && VolumeMarks.inPart(part).isEmpty();
            });
  }

  /** Levels and teachers' editions of a course hide in the edition statement. */
  static boolean inAudience(WorkPair pair) {
    Set<String> audiences = audiences(pair.a().record());
    if (!audiences.equals(audiences(pair.b().record()))) {
      return true;
    }
    boolean numbered =
        !pair.either(traits -> NumberParser.firstNumber(traits.record().text(Role.EDITION)) < 1);
    return !pair.agree(Role.EDITION)
        && (!audiences.isEmpty()
            ? (pair.yearsApart() <= 1 || !numbered)
            : (numbered
                && pair.yearsApart() == 0
                && pair.same(Role.PUBLISHER)
                && pair.differ(Role.ISBN)));
  }

  private static Set<String> audiences(PreparedRecord record) {
    return Stream.of(record.text(Role.EDITION), record.details().editionWords())
        .map(TextCleaner::words)
        .flatMap(List::stream)
        .filter(WorkWords.AUDIENCES::contains)
        .collect(Collectors.toSet());
  }

  static boolean inIssn(WorkPair pair) {
    return pair.differ(Role.ISSN)
        && !pair.either(
            traits ->
                traits.record().form().has(FormMark.BOOK)
                    || !traits.record().text(Role.ISBN).isEmpty());
  }

  /** A new edition or a reissue may get a new number in its series, but nothing else does. */
  static boolean inSeriesNumber(WorkPair pair) {
    return pair.bothHave(Role.SERIES)
        && !pair.agree(Role.SERIES)
        && pair.agree(Role.EDITION)
        && !mayBeReissue(pair)
        && pair.measure("series_number_same") == 0;
  }

  /** Publishers move a person's book to a sister series, or renumber theirs after years. */
  private static boolean mayBeReissue(WorkPair pair) {
    return (pair.yearsApart() > YEARS_TO_RENUMBER
            || !seriesName(pair.a()).equals(seriesName(pair.b())))
        && !pair.either(
            traits ->
                traits.creators().isEmpty()
                    || traits.recurs()
                    || traits.title().isAll(WorkWords.COLLECTIVE));
  }

  private static String seriesName(WorkTraits traits) {
    return SeriesEntry.read(traits.record().text(Role.SERIES)).get(0).name();
  }

  /** One says that it holds several works, or is far longer under a longer title or one number. */
  static boolean omnibusAndVolume(WorkPair pair) {
    TitleOverlap titles = pair.titles();
    return titles.either(title -> title.hasOwn(WorkWords.OMNIBUSES))
        || pair.sides(
                traits ->
                    Stream.of(
                            traits.record().text(Role.EDITION),
                            traits.record().details().editionWords())
                        .anyMatch(text -> WorkTitle.of(text).hasAny(WorkWords.OMNIBUSES)))
            == 1
        || (pair.either(traits -> !traits.marks().isEmpty())
            && pair.oneWay((more, less) -> isLonger(more, less, REWRITTEN_PAGES)))
        || (titles.longer().own() > 0
            && pair.oneWay(
                (more, less) ->
                    more.title().words().size() > less.title().words().size()
                        && isLonger(more, less, OMNIBUS_PAGES)));
  }

  /** An adaptation says so, is of another genre, or is entered under its adapter. */
  static boolean adaptationAndOriginal(WorkPair pair) {
    if (pair.sides(traits -> says(traits, WorkWords.ADAPTATIONS)) == 1
        || pair.oneWay(
            (novel, play) ->
                says(novel, WorkWords.PROSE)
                    && says(play, WorkWords.STAGE)
                    && !says(novel, WorkWords.STAGE)
                    && !says(play, WorkWords.PROSE))) {
      return true;
    }
    int films = pair.sides(traits -> traits.record().form().has(FormMark.VIDEO));
    if (films == 2) {
      // Each film of a novel names the novelist, and a director of its own.
      return pair.yearsApart() > 0
          && pair.measure("authors_overlap") >= 0
          && pair.measure("authors_overlap") <= 0.5;
    }
    return pair.creators() == CreatorLikeness.LEAD_NAMED
        && (films == 1
            || pair.sides(
                    traits -> says(traits, WorkWords.STAGE) && !says(traits, WorkWords.APPARATUS))
                == 1
            || pair.oneWay((more, less) -> isLonger(more, less, REWRITTEN_PAGES)));
  }

  /** Reads the subtitle as it stands, since a work's title is without its genre. */
  private static boolean says(WorkTraits traits, Set<String> words) {
    FoldedTitle title = traits.record().title();
    return !Collections.disjoint(
        words, TextCleaner.words(title.text().substring(title.mainLength())));
  }

  private static boolean isLonger(WorkTraits more, WorkTraits less, double times) {
    int pages = less.record().pages().last();
    return pages > 0 && more.record().pages().last() >= times * pages;
  }
}
