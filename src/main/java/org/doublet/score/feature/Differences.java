package org.doublet.score.feature;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.doublet.catalogue.FormMark;
import org.doublet.catalogue.ItemForm;
import org.doublet.catalogue.Qualifiers;
import org.doublet.catalogue.VolumeMarks;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.text.NumberParser;
import org.doublet.text.TextCleaner;
import org.doublet.text.Typos;
import org.doublet.text.WordLists;

/** The facts behind those objections that take more than a line to state. */
final class Differences {
  private static final Set<String> COMPANIONS = WordLists.of("companion");
  private static final Set<String> COMPANION_PHRASES = WordLists.of("companion.phrase");
  private static final Set<String> YEARLY = WordLists.of("yearly");
  private static final Set<String> NOTICES = WordLists.of("notice.opening");

  private static final Set<String> IDLE_IN_PART = WordLists.of("part.idle");

  /** Many items may have a title of up to this many words. */
  private static final int SHORT_TITLE = 5;

  private static final double UNLIKE_EXTENTS = 0.7;

  /** A longer addition to a title describes the book rather than naming another. */
  private static final double FEW_WORDS = 3.5;

  private Differences() {}

  static boolean inEditionNumber(ComparedPair pair) {
    return pair.same(Role.EDITION) == 0 && pair.sides(record -> edition(record) >= 0) == 2;
  }

  static boolean underGenericTitle(ComparedPair pair) {
    return (pair.placement().conflicts() > 0 || pair.yearDistance() > 0)
        && pair.title().isKnown()
        && pair.title().isGeneric();
  }

  static boolean inMedium(ComparedPair pair) {
    ItemForm x = pair.a().form();
    ItemForm y = pair.b().form();
    // A record that shows no medium is of a printed text, unless its type is in a code of its own.
    boolean assumed =
        x.isSpecialMedium() != y.isSpecialMedium()
            && !(x.showsMedium() && y.showsMedium())
            && pair.same(Role.TYPE) < 1
            && pair.sharedIdentifier() < 1;
    // Only one library may have noted the large print.
    return (assumed || x.contradicts(y))
        && !(pair.sharedIdentifier() == 1
            && pair.item().hasSameExtent()
            && x.has(FormMark.LARGE_PRINT) != y.has(FormMark.LARGE_PRINT));
  }

  static boolean preprintAndPaper(ComparedPair pair) {
    return pair.oneWay(
        (preprint, other) ->
            preprint.form().has(FormMark.PREPRINT)
                && !other.form().has(FormMark.PREPRINT)
                && (!other.text(Role.VOLUME).isEmpty()
                    || (pair.same(Role.DOI) < 1 && isPublished(other))));
  }

  private static boolean isPublished(PreparedRecord record) {
    return !record.venue().isEmpty()
        || !record.text(Role.DOI).isEmpty()
        || record.pages().first() > 1
        || record.form().has(FormMark.ARTICLE)
        || record.form().has(FormMark.CONFERENCE);
  }

  /** A letter and the reply to it share a page, but not their authors. */
  static boolean noticeAndPaper(ComparedPair pair) {
    return pair.same(Role.DOI) < 1
        && (pair.placement().isSame()
            ? pair.everyoneOverlap() == 0 && pair.title().onlyOneIsNotice()
            : pair.sides(Differences::isNotice) == 1);
  }

  private static boolean isNotice(PreparedRecord record) {
    return record.form().has(FormMark.NOTICE)
        || NOTICES.stream().anyMatch(record.title().text()::startsWith);
  }

  /**
   * A hardback and its paperback differ in the ISBN alone, but maps and scores have no such twins.
   */
  static boolean inIsbnAndDescription(ComparedPair pair) {
    if (pair.anyShared(Role.ISBN) != 0 || !pair.isOfWholeItems()) {
      return false;
    }
    ItemMatch item = pair.item();
    return item.objections() > 0
        || pair.sides(
                record -> record.form().has(FormMark.MAP) || record.form().has(FormMark.SCORE))
            == 2
        || item.numbering.oneNumbered()
        || item.oneNamesEdition()
        || pair.title().replacedWeight() >= ItemMatch.ONE_WORD / 2
        || (pair.title().addedWeight() >= ItemMatch.ONE_WORD
            && (!item.hasSameExtent() || pair.title().leadingWeight() > 0 || companion(pair)));
  }

  static boolean inVolume(ComparedPair pair) {
    String x = pair.a().title().text();
    String y = pair.b().title().text();
    int last = x.length() - 1;
    boolean endInOtherPositions =
        pair.item().isUnspaced()
            && !x.equals(y)
            && x.length() == y.length()
            && x.regionMatches(0, y, 0, last)
            && VolumeMarks.isPosition(x.charAt(last))
            && VolumeMarks.isPosition(y.charAt(last));
    return (pair.isOfWholeItems()
            && (pair.placement().volume() == 0 || pair.placement().issue() == 0))
        || pair.item().numbering.volume() == 0
        || endInOtherPositions;
  }

  /** A serial against one item that has an extent of its own. */
  static boolean serialAndIssue(ComparedPair pair) {
    return pair.isOfWholeItems()
        && pair.oneWay(
            (serial, one) ->
                ComparedPair.isWholeSerial(serial)
                    && serial.pages().pieces() == 0
                    && one.form().showsMedium()
                    && !ComparedPair.isWholeSerial(one)
                    && (one.pages().last() > 0
                        || one.pages().pieces() == 1
                        || !one.text(Role.ISSUE).isEmpty()));
  }

  static boolean setAndVolume(ComparedPair pair) {
    return pair.oneWay(
        (set, other) ->
            set.form().has(FormMark.SET)
                && !other.form().has(FormMark.SET)
                && set.volumeMarks().isEmpty()
                && (!other.volumeMarks().isEmpty()
                    || !other.text(Role.PART).isEmpty()
                    || (set.pages().pieces() > 1
                        && other.pages().pieces() == 0
                        && other.pages().last() > 0
                        && pair.lengthRatio() < ItemMatch.LIKE_EXTENTS
                        && !Rebuttal.NUMBER.answers(pair))));
  }

  /** Words that only one part has are forgiven if the other record has them in its title. */
  static boolean inPartName(ComparedPair pair) {
    boolean unlike =
        pair.anyShared(Role.PART) == 0
            && pair.sides(record -> record.volumeMarks().isEmpty()) == 2
            && BodyMatch.of(pair.a().text(Role.PART), pair.b().text(Role.PART)).most() < 1;
    return unlike || pair.oneWay(Differences::hasOwnPartWord);
  }

  private static boolean hasOwnPartWord(PreparedRecord record, PreparedRecord other) {
    if (record.text(Role.PART).isEmpty()) {
      return false;
    }
    List<String> own = TextCleaner.words(record.title().text());
    List<String> known = TextCleaner.words(other.title().text() + " " + other.text(Role.PART));
    return TextCleaner.words(record.text(Role.PART)).stream()
        .filter(word -> own.contains(word) && word.length() > 3 && !IDLE_IN_PART.contains(word))
        .filter(word -> !GenreWords.takesLabel(word) && NumberParser.valueOf(word) < 0)
        .anyMatch(
            word ->
                known.stream().noneMatch(found -> found.equals(word) || Typos.alike(found, word)));
  }

  static boolean inPeople(ComparedPair pair) {
    return pair.isOfWholeItems()
        && pair.everyoneOverlap() == 0
        && pair.item().namePairs() < 0.5
        && pair.item().nameLetters() < 0.5
        && pair.item().bodies.most() < 1;
  }

  static boolean companion(ComparedPair pair) {
    String x = pair.a().title().text();
    String y = pair.b().title().text();
    return pair.isOfWholeItems()
        && pair.title().addedWeight() > 0
        && pair.title().addedWeight() < FEW_WORDS
        && (pair.title().hasOwnWord(COMPANIONS)
            || COMPANION_PHRASES.stream()
                .anyMatch(words -> x.contains(words) != y.contains(words)));
  }

  static boolean bookAndChapter(ComparedPair pair) {
    return pair.lengthRatio() < UNLIKE_EXTENTS
        && pair.oneWay(
            (book, chapter) ->
                book.venue().isEmpty()
                    && !chapter.venue().isEmpty()
                    && book.pages().first() == 0
                    && chapter.pages().first() > 1
                    && chapter.pages().length() > 0
                    && book.pages().last() >= chapter.pages().last());
  }

  /** A volume against what may be its set, its first volume or any other. */
  static boolean oneNumbered(ComparedPair pair) {
    return pair.item().numbering.oneNumbered()
        ? pair.isOfWholeItems()
        : pair.item().yearGap() > 0 && pair.sides(Differences::endsInNumeral) == 1;
  }

  private static boolean endsInNumeral(PreparedRecord record) {
    String title = record.title().text();
    int number = NumberParser.valueOf(title.substring(title.lastIndexOf(' ') + 1));
    return number > 1 && number < 10;
  }

  static boolean inExtent(ComparedPair pair) {
    return pair.isOfWholeItems()
        && pair.extentDistance() > 0
        && pair.lengthRatio() < UNLIKE_EXTENTS;
  }

  static boolean inYearOfIssue(ComparedPair pair) {
    return pair.isOfWholeItems()
        && pair.item().yearGap() > 0
        && (pair.sides(Differences::isYearly) == 2
            || pair.sides(record -> edition(record) > 1) == 1);
  }

  private static boolean isYearly(PreparedRecord record) {
    return !record.form().has(FormMark.SERIAL)
        && TextCleaner.words(record.title().text()).stream().anyMatch(YEARLY::contains);
  }

  static boolean meetingAndJournal(ComparedPair pair) {
    return pair.oneWay(
            (talk, other) ->
                talk.form().has(FormMark.CONFERENCE)
                    && !other.form().has(FormMark.CONFERENCE)
                    && other.form().has(FormMark.ARTICLE)
                    && !other.text(Role.VOLUME).isEmpty())
        && pair.venue() >= 0
        && pair.venue() < 0.5
        && pair.placement().agreements() == 0;
  }

  static boolean inMeeting(ComparedPair pair) {
    return pair.same(Role.VENUE) == 0
        && PlacementAgreement.same(meetingNumber(pair.a()), meetingNumber(pair.b())) == 0;
  }

  static boolean inMonth(ComparedPair pair) {
    if (!pair.title().isKnown() || pair.title().replacedWeight() == 0) {
      return false;
    }
    int x = months(pair.a());
    int y = months(pair.b());
    return (x & ~y) != 0 && (y & ~x) != 0;
  }

  /** A bit for each month and season in the title. */
  private static int months(PreparedRecord record) {
    int months = 0;
    for (String word : TextCleaner.words(record.title().text())) {
      months |= 1 << NumberParser.monthOrSeason(word);
    }
    return months >> 1;
  }

  /**
   * What is published has a blurb from each vendor, but a supplied title has only its description.
   */
  static boolean inSummary(ComparedPair pair) {
    return pair.abstracts() >= 0
        && pair.abstracts() < 0.2
        && pair.isOfWholeItems()
        && pair.title().fewestWords() <= SHORT_TITLE
        && pair.sides(
                record ->
                    record.pages().last() > 20
                        || !record.text(Role.ISBN).isEmpty()
                        || record.form().isSpecialMedium())
            == 0;
  }

  /** A title of a word or two needs two more points, and any short one needs one. */
  static boolean bareTitle(ComparedPair pair) {
    if (!pair.title().isKnown() || pair.title().fewestWords() > SHORT_TITLE) {
      return false;
    }
    ItemMatch item = pair.item();
    boolean named =
        pair.everyoneOverlap() > 0 || item.namePairs() >= 0.5 || item.bodies.most() > 0.5;
    long points =
        Stream.of(
                named,
                item.yearGap() == 0,
                item.publishers.most() > 0,
                pair.venue() >= 0.5,
                item.hasSameExtent() || pair.placement().agreements() > 0,
                item.numbering.seriesName() > 0.5,
                pair.abstracts() > 0.5,
                pair.qualifiers() == Qualifiers.Verdict.AGREE)
            .filter(agrees -> agrees)
            .count();
    boolean stock =
        pair.title().isGeneric()
            || (pair.title().fewestWords() <= 2 && !named && !item.isUnspaced());
    return points < (stock ? 2 : 1);
  }

  /** The 8 of "8th Workshop on Forward Physics"; 0 if there is none. */
  private static int meetingNumber(PreparedRecord record) {
    for (String word : TextCleaner.words(record.venue())) {
      boolean ordinal =
          word.endsWith("th") || word.endsWith("st") || word.endsWith("nd") || word.endsWith("rd");
      if (ordinal && NumberParser.valueOf(word) > 0) {
        return NumberParser.valueOf(word);
      }
    }
    return 0;
  }

  private static int edition(PreparedRecord record) {
    return NumberParser.firstNumber(record.text(Role.EDITION));
  }
}
