package org.doublet.score.feature;

import java.util.List;
import java.util.Set;
import org.doublet.catalogue.FormMark;
import org.doublet.catalogue.ItemForm;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.text.NumberParser;
import org.doublet.text.TextCleaner;
import org.doublet.text.WordLists;

/** The conditions of the vetoes that need the catalogue reading. */
final class CatalogueRules {
  private static final Set<String> COMPANIONS = WordLists.of("companion");
  private static final Set<String> NOTICES = WordLists.of("notice.opening");

  /** A title of more words than this is hardly chosen by two bodies in one year. */
  private static final int STOCK_TITLE_WORDS = 7;

  private static final int SENTENCE_WORDS = 5;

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
    return pair.title().fewestWords() >= SENTENCE_WORDS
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
    return pair.sides(CatalogueRules::isNotice) == 1
        && !pair.placement().isSame()
        && pair.same(Role.DOI) < 1;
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
        || (pair.title().addedWeight() >= ItemMatch.ONE_WORD && !item.hasSameExtent());
  }

  static boolean otherVolume(ComparedPair pair) {
    boolean stated = isStandalone(pair) && pair.placement().volume() == 0;
    return (stated || pair.item().numbering.volume() == 0) && !pair.placement().isSame();
  }

  static boolean setAndVolume(ComparedPair pair) {
    boolean first = pair.a().form().has(FormMark.SET);
    PreparedRecord set = first ? pair.a() : pair.b();
    PreparedRecord other = first ? pair.b() : pair.a();
    return first != pair.b().form().has(FormMark.SET)
        && set.volumeMarks().isEmpty()
        && (!other.volumeMarks().isEmpty() || !other.text(Role.PART).isEmpty());
  }

  /** Words that only one part has are forgiven if the other record has them in its title. */
  static boolean otherPartName(ComparedPair pair) {
    boolean first = hasOwnPartWord(pair.a(), pair.b());
    boolean second = hasOwnPartWord(pair.b(), pair.a());
    boolean confirmed =
        pair.item().numbering.volume() > 0 || pair.item().hasSameExtent() || sharesNumber(pair);
    return (first && second && !sharesNumber(pair)) || (first != second && !confirmed);
  }

  static boolean otherSeriesNumber(ComparedPair pair) {
    return pair.item().numbering.seriesNumber() == 0 && !sharesNumber(pair);
  }

  static boolean otherBody(ComparedPair pair) {
    ItemMatch item = pair.item();
    return item.bodies.differs()
        && isStandalone(pair)
        && pair.everyoneOverlap() <= 0
        && !sharesIdentifier(pair)
        && (pair.title().fewestWords() <= STOCK_TITLE_WORDS
            || (!item.hasSameExtent() && item.bodies.most() <= 0.75));
  }

  static boolean otherEditionName(ComparedPair pair) {
    return pair.item().editionWords() == 0 && !sharesIdentifier(pair);
  }

  /** Books of one series or set often share all but a word or a subtitle. */
  static boolean otherWords(ComparedPair pair) {
    return isStandalone(pair)
        && pair.title().isKnown()
        && pair.title().replacedWeight() >= ItemMatch.ONE_WORD
        && !pair.item().isUnspaced()
        && pair.title().bothHaveUnrelatedWords()
        && (!pair.item().hasSameExtent() || pair.title().swapsOneWord())
        && !pair.placement().isSame()
        && !sharesIdentifier(pair);
  }

  static boolean companion(ComparedPair pair) {
    return isStandalone(pair)
        && pair.title().hasOwnWord(COMPANIONS)
        && pair.title().addedWeight() < FEW_WORDS
        && !pair.item().hasSameExtent()
        && !sharesIdentifier(pair);
  }

  static boolean otherMeeting(ComparedPair pair) {
    int x = meetingNumber(pair.a().venue());
    int y = meetingNumber(pair.b().venue());
    return x > 0 && y > 0 && x != y && pair.placement().firstPage() < 1 && !sharesIdentifier(pair);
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
                known.stream()
                    .noneMatch(found -> found.equals(word) || WordComparisons.alike(found, word)));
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

  private static boolean isStandalone(ComparedPair pair) {
    return pair.a().venue().isEmpty() && pair.b().venue().isEmpty();
  }

  private static boolean sharesIdentifier(ComparedPair pair) {
    return pair.sharedIdentifier() == 1;
  }

  /** Unlike an ISBN, which a set or a careless publisher may give to many. */
  private static boolean sharesNumber(ComparedPair pair) {
    return pair.same(Role.DOI) > 0 || pair.sharesRecordNumber();
  }
}
