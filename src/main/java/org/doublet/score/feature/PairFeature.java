package org.doublet.score.feature;

import java.util.function.ToDoubleFunction;
import org.apache.commons.lang3.StringUtils;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Role;
import org.doublet.text.NumberParser;
import org.doublet.text.PageRange;
import org.doublet.text.TrigramSet;

/**
 * The pair features. Models refer to them by name, so a released one never changes its meaning.
 * Each has a direction: 1 if more of it can only speak for a duplicate, -1 if only against, else 0.
 */
enum PairFeature {
  TITLE_LETTERS(1, TitleMatch::letters),
  TITLE_LETTERS_CONTAINED(1, TitleMatch::lettersContained),
  TITLE_MOST_COVERED(1, TitleMatch::mostCovered),
  TITLE_LEAST_COVERED(1, TitleMatch::leastCovered),
  TITLE_SHARED_WEIGHT(1, TitleMatch::sharedWeight),
  TITLE_REPLACED_WEIGHT(-1, TitleMatch::replacedWeight),
  TITLE_ADDED_WEIGHT(-1, TitleMatch::addedWeight),
  TITLE_INSERTED_WEIGHT(-1, TitleMatch::insertedWeight),
  TITLE_LEADING_WEIGHT(-1, TitleMatch::leadingWeight),
  TITLE_ORDER(1, TitleMatch::order),
  TITLE_FEWEST_WORDS(1, TitleMatch::fewestWords),
  TITLE_SAME_MAIN(1, title -> flag(title.sameMainTitle())),
  TITLE_OTHER_NUMBER(-1, title -> flag(title.swapsLabel())),
  TITLE_EXTRA_NUMBERS(-1, TitleMatch::sidesWithOwnLabel),
  TITLE_NOTICE(-1, title -> flag(title.onlyOneIsNotice())),
  TITLE_GENERIC(-1, title -> flag(title.isGeneric())),
  AUTHORS_OVERLAP(Role.AUTHORS, 1, pair -> pair.creators().overlap()),
  AUTHORS_AGREEMENT(Role.AUTHORS, 1, pair -> pair.creators().agreement()),
  AUTHORS_SHARED(Role.AUTHORS, 1, pair -> pair.creators().shared()),
  AUTHORS_SAME_FIRST(Role.AUTHORS, 1, pair -> pair.creators().sameFirst()),
  AUTHORS_OTHER_INITIALS(Role.AUTHORS, -1, pair -> pair.creators().otherInitials()),
  AUTHORS_LETTERS(Role.AUTHORS, 1, pair -> pair.compare(Role.AUTHORS, PairFeature::letters)),
  AUTHORS_OR_EDITORS(Role.AUTHORS, 1, ComparedPair::everyoneOverlap),
  EDITORS_OVERLAP(Role.EDITORS, 1, ComparedPair::editorsOverlap),
  YEAR_DISTANCE(Role.YEAR, -1, ComparedPair::yearDistance),
  VENUE_SIMILARITY(Role.VENUE, 1, ComparedPair::venue),
  VENUE_SAME_SORT(Role.VENUE, 1, pair -> pair.compare(Role.VENUE, VenueSimilarity::sameSort)),
  VOLUME_SAME(Role.VOLUME, 1, pair -> pair.placement().volume()),
  ISSUE_SAME(Role.ISSUE, 1, pair -> pair.placement().issue()),
  FIRST_PAGE_SAME(Role.PAGES, 1, pair -> pair.placement().firstPage()),
  LAST_PAGE_SAME(Role.PAGES, 1, pair -> pair.placement().lastPage()),
  PAGES_OVERLAP(Role.PAGES, 1, pair -> pair.placement().overlap()),
  PAGES_LENGTH_RATIO(Role.PAGES, 1, ComparedPair::lengthRatio),
  EXTENT_DISTANCE(Role.PAGES, -1, ComparedPair::extentDistance),
  PIECES_SAME(Role.PAGES, 1, ComparedPair::samePieces),
  PLACE_AGREEMENTS(Role.PAGES, 1, pair -> pair.placement().agreements()),
  PLACE_CONFLICTS(Role.PAGES, -1, pair -> pair.placement().conflicts()),
  MEETING_ABSTRACTS(Role.PAGES, 0, pair -> pair.sides(PairFeature::isMeetingAbstract)),
  EDITION_SAME(Role.EDITION, 1, pair -> pair.same(Role.EDITION)),
  EDITION_ONE_LATER(Role.EDITION, -1, pair -> pair.sides(PairFeature::isLaterEdition) % 2),
  PUBLISHER_SIMILARITY(Role.PUBLISHER, 1, pair -> pair.abbreviated(Role.PUBLISHER)),
  ORGANIZATION_SIMILARITY(Role.ORGANIZATION, 1, pair -> pair.abbreviated(Role.ORGANIZATION)),
  TYPE_SIMILARITY(Role.TYPE, 1, ComparedPair::types),
  ABSTRACT_SIMILARITY(Role.ABSTRACT, 1, ComparedPair::abstracts),
  DOI_SAME(Role.DOI, 1, pair -> pair.same(Role.DOI)),
  ISBN_SHARED(Role.ISBN, 1, pair -> pair.anyShared(Role.ISBN)),
  IDENTIFIER_SHARED(Role.OTHER, 1, ComparedPair::sharedIdentifier),
  REPORT_AND_PAPER(Role.TYPE, -1, pair -> flag(pair.isReportAndPaper())),
  DISTINCT_SOURCES(Role.SOURCE, 1, pair -> flag(pair.spansDistinctSources())),
  WITHOUT_YEAR(Role.YEAR, 0, pair -> pair.sides(record -> record.year() == 0)),
  WITHOUT_PAGES(Role.PAGES, 0, pair -> pair.sides(record -> record.pages().isEmpty())),
  WITHOUT_VENUE(Role.VENUE, 0, pair -> pair.sides(record -> record.venue().isEmpty())),
  ONE_SIDED_FIELDS(Role.OTHER, 0, ComparedPair::oneSidedFields),
  OWN_IDENTIFIERS(Role.OTHER, 1, pair -> pair.ownFields(true)),
  OWN_FIELDS(Role.OTHER, 1, pair -> pair.ownFields(false)),

  // The rest need the catalogue reading.
  TITLE_UNSPACED(Role.TITLE, 0, item(item -> flag(item.isUnspaced()))),
  TITLE_CHARACTER_PAIRS(Role.TITLE, 1, item(ItemMatch::titlePairs)),
  TITLE_MAINS_FOUND(Role.TITLE, 1, item(ItemMatch::mainTitlesFound)),
  TITLE_COMMON_START(Role.TITLE, 1, item(ItemMatch::commonStart)),
  AUTHORS_CHARACTER_PAIRS(Role.AUTHORS, 1, item(ItemMatch::namePairs)),
  YEAR_GAP(Role.YEAR, -1, item(ItemMatch::yearGap)),
  MONTH_GAP(Role.YEAR, -1, item(ItemMatch::monthGap)),
  PRELIMS_SAME(Role.PAGES, 1, item(ItemMatch::samePrelims)),
  SET_AND_SINGLE(Role.PAGES, -1, item(item -> flag(item.isSetAndSingle()))),
  SAME_PLACE(Role.PAGES, 1, item(item -> flag(item.isSamePlace()))),
  PUBLISHER_MOST_COVERED(Role.PUBLISHER, 1, item(item -> item.publishers.most())),
  PUBLISHER_LEAST_COVERED(Role.PUBLISHER, 1, item(item -> item.publishers.least())),
  BODY_MOST_COVERED(Role.ORGANIZATION, 1, item(item -> item.bodies.most())),
  BODY_LEAST_COVERED(Role.ORGANIZATION, 1, item(item -> item.bodies.least())),
  VOLUME_MARK_SAME(Role.PART, 1, item(item -> item.numbering.volume())),
  VOLUME_MARK_ONE_SIDED(Role.PART, -1, item(item -> flag(item.numbering.oneNumbered()))),
  SERIES_SIMILARITY(Role.SERIES, 1, item(item -> item.numbering.seriesName())),
  SERIES_NUMBER_SAME(Role.SERIES, 1, item(item -> item.numbering.seriesNumber())),
  EDITION_WORDS_SHARED(Role.EDITION, 1, item(ItemMatch::editionWords)),
  EDITION_ONE_NAMED(Role.EDITION, -1, item(item -> flag(item.oneNamesEdition()))),
  PUBLISHER_LETTERS(Role.PUBLISHER, 1, item(ItemMatch::publisherLetters)),
  EXTENT_DIGITS(Role.PAGES, -1, item(ItemMatch::extentDigits)),
  PREPRINTS(Role.VENUE, 0, item(ItemMatch::preprints)),
  OF_PAPERS(Role.OTHER, 0, item(item -> flag(item.isOfPapers()))),
  RECORD_NUMBER_SHARED(
      Role.OTHER,
      1,
      pair -> pair.isLiteral() ? PairFeature.MISSING : flag(pair.sharesRecordNumber())),
  OBJECTIONS(Role.OTHER, -1, item(ItemMatch::objections)),
  CONFIRMATIONS(Role.OTHER, 1, item(ItemMatch::confirmations)),
  VOUCHED_FOR(Role.OTHER, 1, item(item -> flag(item.isVouchedFor()))),
  STRANGE_WORDS_FEWEST(Role.TITLE, -1, strange(StrangeWords::fewest)),
  STRANGE_WORDS_MOST(Role.TITLE, -1, strange(StrangeWords::most)),
  STRANGE_NUMBERS(Role.TITLE, -1, strange(StrangeWords::numbered)),
  STRANGE_LETTERS(Role.TITLE, 1, strange(StrangeWords::letters)),
  FEWEST_PAGES(
      Role.PAGES,
      1,
      pair ->
          pair.extentDistance() < 0
              ? PairFeature.MISSING
              : Math.min(pair.a().pages().last(), pair.b().pages().last())),
  EXTENT_RARITY(Role.PAGES, 1, item(ItemMatch::extentRarity));

  /** The value of a feature that needs a field which a record lacks. */
  static final double MISSING = -1;

  private final Role role;
  private final int direction;

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final ToDoubleFunction<ComparedPair> measure;

  PairFeature(Role role, int direction, ToDoubleFunction<ComparedPair> measure) {
    this.role = role;
    this.direction = direction;
    this.measure = measure;
  }

  PairFeature(int direction, ToDoubleFunction<TitleMatch> measure) {
    this(
        Role.TITLE,
        direction,
        pair -> pair.title().isKnown() ? measure.applyAsDouble(pair.title()) : MISSING);
  }

  private static ToDoubleFunction<ComparedPair> item(ToDoubleFunction<ItemMatch> measure) {
    return pair -> pair.isLiteral() ? MISSING : measure.applyAsDouble(pair.item());
  }

  private static ToDoubleFunction<ComparedPair> strange(ToDoubleFunction<StrangeWords> measure) {
    return pair -> pair.title().isKnown() ? measure.applyAsDouble(pair.strangeWords()) : MISSING;
  }

  static double flag(boolean condition) {
    return condition ? 1 : 0;
  }

  Role role() {
    return role;
  }

  int direction() {
    return direction;
  }

  float of(ComparedPair pair) {
    return (float) measure.applyAsDouble(pair);
  }

  private static boolean isMeetingAbstract(PreparedRecord record) {
    PageRange pages = record.pages();
    return record.supplement()
        || (pages.first() > 0 && pages.length() <= 2 && (pages.lettered() || pages.length() > 0));
  }

  private static boolean isLaterEdition(PreparedRecord record) {
    return NumberParser.firstNumber(record.text(Role.EDITION)) > 1;
  }

  /** Still finds names that were run together or split wrongly. */
  private static double letters(String a, String b) {
    return a.equals(b) ? 1 : new TrigramSet(a).containment(new TrigramSet(b));
  }

  /** Types are words or hierarchical codes, so a shared start counts too. */
  static double types(String a, String b) {
    double start =
        (double) StringUtils.getCommonPrefix(a, b).length() / Math.max(a.length(), b.length());
    return start == 1 ? 1 : Math.max(start, VenueSimilarity.of(a, b));
  }
}
