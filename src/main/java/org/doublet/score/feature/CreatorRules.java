package org.doublet.score.feature;

import static org.doublet.score.feature.CatalogueRules.FEW_PAGES;
import static org.doublet.score.feature.CatalogueRules.SENTENCE_WORDS;
import static org.doublet.score.feature.CatalogueRules.STOCK_TITLE_WORDS;
import static org.doublet.score.feature.CatalogueRules.isOneSet;
import static org.doublet.score.feature.CatalogueRules.isOneSubstantialBook;
import static org.doublet.score.feature.CatalogueRules.isStandalone;
import static org.doublet.score.feature.CatalogueRules.isYearly;
import static org.doublet.score.feature.CatalogueRules.sharesIdentifier;

import java.util.Set;
import org.doublet.text.TextCleaner;
import org.doublet.text.WordLists;

/** The conditions of the vetoes on who made a book: its people, bodies and publisher. */
final class CreatorRules {
  private static final Set<String> COLLECTIVE = WordLists.of("work.collective", "function");

  private CreatorRules() {}

  static boolean otherPeople(ComparedPair pair) {
    ItemMatch item = pair.item();
    return isStandalone(pair)
        && pair.everyoneOverlap() == 0
        && item.namePairs() < 0.5
        && item.nameLetters() < 0.5
        && item.bodies.most() < 1
        && !sharesIdentifier(pair)
        && !mayBeNamedOtherwise(pair);
  }

  /** Records of one book may give a pen name and the real one, or the author and the translator. */
  private static boolean mayBeNamedOtherwise(ComparedPair pair) {
    ItemMatch item = pair.item();
    boolean sameItem =
        item.isUnspaced() || isOneSubstantialBook(pair) || (item.yearGap() == 0 && isOneSet(pair));
    return sameItem
        && item.publishers.most() > 0.5
        && !COLLECTIVE.containsAll(TextCleaner.words(pair.a().title().text()))
        && !COLLECTIVE.containsAll(TextCleaner.words(pair.b().title().text()));
  }

  static boolean otherBody(ComparedPair pair) {
    ItemMatch item = pair.item();
    return item.bodies.differs()
        && isStandalone(pair)
        && pair.everyoneOverlap() <= 0
        && !sharesIdentifier(pair)
        && !isOneReportOfTwoOffices(pair)
        && (pair.title().fewestWords() <= STOCK_TITLE_WORDS
            || item.bodies.most() < 0.3
            || (!item.hasSameExtent() && item.bodies.most() <= 0.75));
  }

  /** Libraries enter a report under the agency or under its office. */
  private static boolean isOneReportOfTwoOffices(ComparedPair pair) {
    return isOneSubstantialBook(pair)
        && pair.item().publishers.most() == 1
        && pair.item().bodies.most() >= 0.5
        && pair.title().fewestWords() >= SENTENCE_WORDS
        && !isYearly(pair);
  }

  /** Printers, imprints and distributors are named in turn, so an equal extent overrules them. */
  static boolean otherPublisher(ComparedPair pair) {
    ItemMatch item = pair.item();
    return item.publishers.most() == 0
        && isStandalone(pair)
        && item.publisherLetters() < 0.5
        && item.numbering.seriesNumber() < 1
        && !(pair.extentDistance() >= 0
            && pair.extentDistance() <= (item.numbering.seriesName() == 0 ? 0 : FEW_PAGES))
        && !isOneSet(pair)
        && item.bodies.most() < 1
        && item.monthGap() != 0
        && !sharesIdentifier(pair);
  }
}
