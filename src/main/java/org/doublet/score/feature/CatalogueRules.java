package org.doublet.score.feature;

import java.util.List;
import java.util.Set;
import org.doublet.catalogue.FormMark;
import org.doublet.catalogue.ItemForm;
import org.doublet.catalogue.VolumeMarks;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.text.NumberParser;
import org.doublet.text.TextCleaner;
import org.doublet.text.Typos;
import org.doublet.text.WordLists;

/** The conditions of the vetoes on what an item is: its form, numbers, title, extent and date. */
final class CatalogueRules {
  private static final Set<String> COMPANIONS = WordLists.of("companion");
  private static final Set<String> COMPANION_PHRASES = WordLists.of("companion.phrase");
  private static final Set<String> YEARLY = WordLists.of("yearly");
  private static final Set<String> NOTICES = WordLists.of("notice.opening");

  /** A title of more words than this is hardly chosen by two bodies in one year. */
  static final int STOCK_TITLE_WORDS = 7;

  static final int SENTENCE_WORDS = 5;
  private static final int LONG_TITLE_WORDS = 10;
  static final int FEW_PAGES = 4;
  private static final int FRONT_PAGES = 10;
  private static final int PAMPHLET_PAGES = 64;
  private static final double UNLIKE_EXTENTS = 0.7;

  /** A count up to this may be of the preface alone, in a statement that was cut short. */
  private static final int PRELIMINARY_PAGES = 20;

  /** A longer addition to a title describes the book rather than naming another. */
  private static final double FEW_WORDS = 3.5;

  private CatalogueRules() {}

  static boolean otherMedium(ComparedPair pair) {
    ItemForm x = pair.a().form();
    ItemForm y = pair.b().form();
    // A record that shows no medium is of a printed text, unless its type is in a code of its own.
    boolean assumed =
        x.isSpecialMedium() != y.isSpecialMedium()
            && !(x.showsMedium() && y.showsMedium())
            && pair.same(Role.TYPE) < 1
            && !sharesIdentifier(pair);
    return assumed || x.contradicts(y);
  }

  /** Databases give the language of the abstract as readily as that of the article. */
  static boolean otherLanguage(ComparedPair pair) {
    return pair.anyShared(Role.LANGUAGE) == 0
        && !pair.placement().isSame()
        && !sharesNumber(pair)
        && !isOneTextCodedTwice(pair);
  }

  /** A name can be the title in any language, but a sentence cannot: the book is in both. */
  private static boolean isOneTextCodedTwice(ComparedPair pair) {
    ItemMatch item = pair.item();
    return pair.title().fewestWords() >= (item.hasSameCollation() ? 3 : SENTENCE_WORDS)
        && pair.title().mostCovered() == 1
        && item.objections() == 0
        && item.yearGap() == 0
        && (item.hasSameExtent() || pair.a().form().has(FormMark.SET))
        && pair.anyShared(Role.ISBN) != 0;
  }

  static boolean preprintAndPaper(ComparedPair pair) {
    boolean first = pair.a().form().has(FormMark.PREPRINT);
    PreparedRecord other = first ? pair.b() : pair.a();
    return first != pair.b().form().has(FormMark.PREPRINT)
        && (pair.same(Role.DOI) < 1 || !other.text(Role.VOLUME).isEmpty())
        && (!other.venue().isEmpty()
            || !other.text(Role.DOI).isEmpty()
            || !other.text(Role.VOLUME).isEmpty()
            || other.pages().first() > 1
            || other.form().has(FormMark.ARTICLE)
            || other.form().has(FormMark.CONFERENCE));
  }

  static boolean noticeAndPaper(ComparedPair pair) {
    if (pair.same(Role.DOI) > 0) {
      return false;
    }
    // A letter and the reply to it share a page, but not their authors.
    return pair.placement().isSame()
        ? pair.everyoneOverlap() == 0 && pair.title().onlyOneIsNotice()
        : pair.sides(CatalogueRules::isNotice) == 1;
  }

  /**
   * A journal that changed its publisher may have two DOIs for an article, but on the same pages.
   */
  static boolean secondDoi(ComparedPair pair) {
    boolean sameBook = pair.anyShared(Role.ISBN) > 0 && isStandalone(pair);
    return pair.same(Role.DOI) == 0
        && pair.placement().firstPage() < 1
        && !sameBook
        && !sharesNumber(pair);
  }

  /** An article may give its journal's print ISSN in one record and the online one in another. */
  static boolean otherIssn(ComparedPair pair) {
    return pair.anyShared(Role.ISSN) == 0
        && (isStandalone(pair)
            ? !sharesIdentifier(pair)
            : pair.venue() < 0.5 && !pair.placement().isSame() && !sharesIdentifier(pair));
  }

  /** A hardback and its paperback differ in the ISBN alone. */
  static boolean otherIsbn(ComparedPair pair) {
    if (pair.anyShared(Role.ISBN) != 0 || !isStandalone(pair) || sharesIdentifier(pair)) {
      return false;
    }
    ItemMatch item = pair.item();
    return item.objections() > 0
        || item.numbering.oneNumbered()
        || item.oneNamesEdition()
        || pair.title().replacedWeight() >= ItemMatch.ONE_WORD / 2
        || (pair.title().addedWeight() >= ItemMatch.ONE_WORD
            && (!item.hasSameExtent()
                || pair.title().leadingWeight() > 0
                || hasCompanionWord(pair)));
  }

  static boolean otherVolume(ComparedPair pair) {
    boolean stated = isStandalone(pair) && pair.placement().volume() == 0;
    return (stated || pair.item().numbering.volume() == 0 || endInOtherPositions(pair))
        && !pair.placement().isSame();
  }

  /** A volume against what may be its set, its first volume or any other. */
  static boolean oneNumbered(ComparedPair pair) {
    ItemMatch item = pair.item();
    if (item.isUnspaced()
        || item.hasSameExtent()
        || pair.sides(record -> record.form().has(FormMark.SET)) == 2
        || pair.placement().isSame()
        || sharesNumber(pair)) {
      return false;
    }
    if (!item.numbering.oneNumbered()) {
      return item.yearGap() > 0
          && pair.sides(CatalogueRules::endsInNumeral) == 1
          && !sharesIdentifier(pair);
    }
    PreparedRecord numbered = pair.a().volumeMarks().isEmpty() ? pair.b() : pair.a();
    // The volume field also holds numbers in a series, which many records leave out.
    boolean surely = numbered.text(Role.VOLUME).isEmpty() && !sharesIdentifier(pair);
    return isStandalone(pair) && (surely || pair.extentDistance() > FEW_PAGES);
  }

  private static boolean endsInNumeral(PreparedRecord record) {
    String title = record.title().text();
    int number = NumberParser.valueOf(title.substring(title.lastIndexOf(' ') + 1));
    return number > 1 && number < 10;
  }

  private static boolean endInOtherPositions(ComparedPair pair) {
    String x = pair.a().title().text();
    String y = pair.b().title().text();
    int last = x.length() - 1;
    return pair.item().isUnspaced()
        && !x.equals(y)
        && x.length() == y.length()
        && x.regionMatches(0, y, 0, last)
        && VolumeMarks.isPosition(x.charAt(last))
        && VolumeMarks.isPosition(y.charAt(last));
  }

  static boolean bookAndChapter(ComparedPair pair) {
    boolean first = pair.a().venue().isEmpty();
    PreparedRecord book = first ? pair.a() : pair.b();
    PreparedRecord chapter = first ? pair.b() : pair.a();
    return book.venue().isEmpty()
        && !chapter.venue().isEmpty()
        && book.pages().first() == 0
        && chapter.pages().first() > 1
        && chapter.pages().length() > 0
        && book.pages().last() >= chapter.pages().last()
        && pair.lengthRatio() < UNLIKE_EXTENTS;
  }

  static boolean otherExtent(ComparedPair pair) {
    return isStandalone(pair)
        && pair.extentDistance() > 0
        && pair.lengthRatio() < UNLIKE_EXTENTS
        && Math.min(pair.a().pages().last(), pair.b().pages().last()) > PRELIMINARY_PAGES
        && pair.item().extentDigits() > 1
        && !sharesNumber(pair);
  }

  static boolean otherYear(ComparedPair pair) {
    if (pair.item().yearGap() <= 0 || !isStandalone(pair) || sharesIdentifier(pair)) {
      return false;
    }
    boolean yearly = pair.title().fewestWords() <= STOCK_TITLE_WORDS && isYearly(pair);
    boolean later =
        pair.sides(record -> NumberParser.firstNumber(record.text(Role.EDITION)) > 1) == 1;
    return (yearly && pair.sides(record -> record.form().has(FormMark.SERIAL)) < 2)
        || (later && !pair.item().hasSameExtent() && !pair.item().isUnspaced());
  }

  static boolean isYearly(ComparedPair pair) {
    return TextCleaner.words(pair.a().title().text()).stream()
        .anyMatch(word -> YEARLY.contains(word) && pair.b().title().text().contains(word));
  }

  static boolean meetingAndJournal(ComparedPair pair) {
    boolean first = pair.a().form().has(FormMark.CONFERENCE);
    PreparedRecord other = first ? pair.b() : pair.a();
    return first != pair.b().form().has(FormMark.CONFERENCE)
        && other.form().has(FormMark.ARTICLE)
        && !other.text(Role.VOLUME).isEmpty()
        && pair.venue() >= 0
        && pair.venue() < 0.5
        && pair.placement().agreements() == 0
        && !sharesIdentifier(pair);
  }

  static boolean setAndVolume(ComparedPair pair) {
    boolean first = pair.a().form().has(FormMark.SET);
    PreparedRecord set = first ? pair.a() : pair.b();
    PreparedRecord other = first ? pair.b() : pair.a();
    return first != pair.b().form().has(FormMark.SET)
        && set.volumeMarks().isEmpty()
        && (!other.volumeMarks().isEmpty()
            || !other.text(Role.PART).isEmpty()
            || (set.pages().pieces() > 1
                && other.pages().pieces() == 0
                && other.pages().last() > 0
                && pair.lengthRatio() < 0.9
                && !sharesNumber(pair)));
  }

  /** Words that only one part has are forgiven if the other record has them in its title. */
  static boolean otherPartName(ComparedPair pair) {
    boolean first = hasOwnPartWord(pair.a(), pair.b());
    boolean second = hasOwnPartWord(pair.b(), pair.a());
    boolean confirmed =
        pair.item().numbering.volume() > 0 || pair.item().hasSameExtent() || sharesNumber(pair);
    boolean unlike =
        pair.anyShared(Role.PART) == 0
            && pair.a().volumeMarks().isEmpty()
            && pair.b().volumeMarks().isEmpty()
            && BodyMatch.of(pair.a().text(Role.PART), pair.b().text(Role.PART)).most() < 1;
    return (((first && second) || unlike) && !sharesNumber(pair))
        || (first != second && !confirmed);
  }

  static boolean otherSeriesNumber(ComparedPair pair) {
    return pair.item().numbering.seriesNumber() == 0
        && !pair.item().hasSameCollation()
        && !sharesNumber(pair);
  }

  static boolean isOneSet(ComparedPair pair) {
    return pair.samePieces() > 0 && pair.a().pages().pieces() > 1;
  }

  /**
   * A later printing keeps its pages. Without them, a later date is all that shows an edition; but
   * Japanese libraries give the date of the printing, and often no extent.
   */
  static boolean otherDescription(ComparedPair pair) {
    return isStandalone(pair)
        && pair.item().yearGap() > 1
        && !pair.item().isUnspaced()
        && !pair.item().hasSameExtent()
        && !isOneSet(pair)
        && !sharesIdentifier(pair);
  }

  static boolean otherEditionName(ComparedPair pair) {
    String x = pair.a().details().editionWords();
    String y = pair.b().details().editionWords();
    double shared = pair.item().editionWords();
    // Long statements are abbreviated at will, and differ without naming another edition.
    boolean brief = TextCleaner.words(x).size() <= 2 && TextCleaner.words(y).size() <= 2;
    return shared >= 0
        && shared < (brief ? 1 : 0.1)
        && !sharesIdentifier(pair)
        && !(pair.same(Role.EDITION) > 0 && pair.item().hasSameCollation());
  }

  /** Books of one series or set often share all but a word or a subtitle. */
  static boolean otherWords(ComparedPair pair) {
    return isStandalone(pair)
        && pair.title().isKnown()
        && pair.title().replacedWeight() >= ItemMatch.ONE_WORD
        && (pair.item().isUnspaced() ? swapsCharacters(pair) : swapsWords(pair))
        && !pair.placement().isSame()
        && !sharesIdentifier(pair);
  }

  /**
   * Cataloguers shorten and reword the long titles of old books, so there the extent may decide.
   */
  private static boolean swapsWords(ComparedPair pair) {
    TitleMatch title = pair.title();
    return title.bothHaveUnrelatedWords()
        && !pair.item().hasSameCollation()
        && (!pair.item().hasSameExtent()
            || title.fewestWords() < LONG_TITLE_WORDS
            || title.swapsOneWord());
  }

  /** Sources differ on what follows an unspaced title, so only a swap in place tells. */
  private static boolean swapsCharacters(ComparedPair pair) {
    return pair.a().title().text().length() == pair.b().title().text().length()
        && pair.title().replacedWeight() > 1
        && pair.item().numbering.volume() < 1;
  }

  private static boolean hasCompanionWord(ComparedPair pair) {
    String x = pair.a().title().text();
    String y = pair.b().title().text();
    return pair.title().hasOwnWord(COMPANIONS)
        || COMPANION_PHRASES.stream().anyMatch(phrase -> x.contains(phrase) != y.contains(phrase));
  }

  static boolean companion(ComparedPair pair) {
    return isStandalone(pair)
        && pair.title().addedWeight() > 0
        && pair.title().addedWeight() < FEW_WORDS
        && hasCompanionWord(pair)
        && !pair.item().hasSameExtent()
        && !sharesIdentifier(pair);
  }

  /** A column stands on one of the first pages of every issue. */
  static boolean mayBeColumn(ComparedPair pair) {
    return pair.sides(
                record ->
                    record.pages().first() > 0
                        && record.pages().first() <= FRONT_PAGES
                        && record.pages().length() <= 2)
            == 2
        && pair.title().fewestWords() <= STOCK_TITLE_WORDS;
  }

  static boolean otherMeeting(ComparedPair pair) {
    if (pair.same(Role.VENUE) != 0) {
      return false;
    }
    int x = meetingNumber(pair.a().venue());
    int y = meetingNumber(pair.b().venue());
    return x > 0 && y > 0 && x != y && pair.placement().firstPage() < 1 && !sharesIdentifier(pair);
  }

  /**
   * Whether both are whole items of one year and one extent, too long to agree by a standard size.
   */
  static boolean isOneSubstantialBook(ComparedPair pair) {
    return isStandalone(pair)
        && pair.item().hasSameExtent()
        && pair.item().yearGap() == 0
        && pair.a().pages().last() > PAMPHLET_PAGES;
  }

  private static boolean isNotice(PreparedRecord record) {
    String title = record.title().text();
    if (record.form().has(FormMark.NOTICE)) {
      return true;
    }
    for (String opening : NOTICES) {
      if (title.startsWith(opening)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasOwnPartWord(PreparedRecord record, PreparedRecord other) {
    if (record.text(Role.PART).isEmpty() || record.title().isEmpty()) {
      return false;
    }
    List<String> own = TextCleaner.words(record.title().text());
    List<String> known = TextCleaner.words(other.title().text() + " " + other.text(Role.PART));
    return TextCleaner.words(record.text(Role.PART)).stream()
        .filter(
            word ->
                own.contains(word)
                    && word.length() > 3
                    && !GenreWords.takesLabel(word)
                    && NumberParser.valueOf(word) < 0)
        .anyMatch(
            word ->
                known.stream().noneMatch(found -> found.equals(word) || Typos.alike(found, word)));
  }

  /** The 8 of "8th Workshop on Forward Physics"; -1 if there is none. */
  private static int meetingNumber(String venue) {
    for (String word : TextCleaner.words(venue)) {
      boolean ordinal =
          word.endsWith("th") || word.endsWith("st") || word.endsWith("nd") || word.endsWith("rd");
      if (ordinal && NumberParser.valueOf(word) > 0) {
        return NumberParser.valueOf(word);
      }
    }
    return -1;
  }

  static boolean isStandalone(ComparedPair pair) {
    return pair.a().venue().isEmpty() && pair.b().venue().isEmpty();
  }

  static boolean sharesIdentifier(ComparedPair pair) {
    return pair.sharedIdentifier() == 1;
  }

  /** Unlike an ISBN, which a set or a careless publisher may give to many. */
  private static boolean sharesNumber(ComparedPair pair) {
    return pair.same(Role.DOI) > 0 || pair.sharesRecordNumber();
  }
}
