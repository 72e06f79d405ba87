package org.doublet.score.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import org.doublet.catalogue.FormMark;
import org.doublet.catalogue.Qualifiers;
import org.doublet.profile.FieldSpec;
import org.doublet.profile.FoldedPerson;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.profile.ValueKind;
import org.doublet.text.NumberParser;
import org.doublet.text.TextSketch;
import org.jspecify.annotations.Nullable;

/** Two records with the comparisons that features and objections share, each made on first use. */
final class ComparedPair {
  private static final List<Role> DESCRIPTIVE =
      List.of(Role.AUTHORS, Role.VENUE, Role.VOLUME, Role.ISSUE, Role.PUBLISHER, Role.ISBN);

  private static final List<Role> RECORD_NUMBERS =
      List.of(Role.OCLC, Role.LCCN, Role.PMID, Role.ARXIV);

  private final PreparedRecord a;
  private final PreparedRecord b;
  private final WordFrequencies frequencies;
  private final VenueTable venues;
  private final Profile profile;
  private final PlacementAgreement placement;
  private final RecordReading reading;
  private @Nullable ItemMatch item;
  private double venue = Double.NaN;
  private double everyone = Double.NaN;
  private double identifier = Double.NaN;
  private @Nullable TitleMatch title;
  private @Nullable StrangeWords strangeWords;
  private @Nullable PeopleMatch creators;
  private Qualifiers.@Nullable Verdict qualifiers;

  ComparedPair(
      AlignedRecords records,
      RecordReading reading,
      WordFrequencies frequencies,
      VenueTable venues,
      Profile profile) {
    if (reading == RecordReading.CATALOGUE) {
      records.alignTheRest();
    }
    this.a = records.a;
    this.b = records.b;
    this.reading = reading;
    this.frequencies = frequencies;
    this.venues = venues;
    this.profile = profile;
    placement = PlacementAgreement.of(a, b);
  }

  PreparedRecord a() {
    return a;
  }

  PreparedRecord b() {
    return b;
  }

  boolean isLiteral() {
    return reading == RecordReading.LITERAL;
  }

  ItemMatch item() {
    if (item == null) {
      item = new ItemMatch(this, a, b);
    }
    return item;
  }

  TitleMatch title() {
    if (title == null) {
      title = new TitleMatch(a, b, frequencies);
    }
    return title;
  }

  StrangeWords strangeWords() {
    if (strangeWords == null) {
      strangeWords = StrangeWords.of(title(), a, b);
    }
    return strangeWords;
  }

  PeopleMatch creators() {
    if (creators == null) {
      creators = new PeopleMatch(a.creators(), b.creators());
    }
    return creators;
  }

  Qualifiers.Verdict qualifiers() {
    if (qualifiers == null) {
      qualifiers = Qualifiers.compare(a.text(Role.QUALIFIER), b.text(Role.QUALIFIER));
    }
    return qualifiers;
  }

  PlacementAgreement placement() {
    return placement;
  }

  /** Catalogues disagree on who is an author and who a contributor. */
  double everyoneOverlap() {
    if (Double.isNaN(everyone)) {
      boolean authorsOnly = a.text(Role.EDITORS).isEmpty() && b.text(Role.EDITORS).isEmpty();
      everyone = (authorsOnly ? creators() : new PeopleMatch(everyone(a), everyone(b))).overlap();
    }
    return everyone;
  }

  double editorsOverlap() {
    return new PeopleMatch(a.people(Role.EDITORS), b.people(Role.EDITORS)).overlap();
  }

  double yearDistance() {
    return a.year() == 0 || b.year() == 0 ? PairFeature.MISSING : Math.abs(a.year() - b.year());
  }

  double venue() {
    if (Double.isNaN(venue)) {
      venue = compare(Role.VENUE, (x, y) -> venues.same(x, y) ? 1 : VenueSimilarity.of(x, y));
    }
    return venue;
  }

  double abbreviated(Role role) {
    return compare(role, VenueSimilarity::of);
  }

  double same(Role role) {
    return compare(role, (x, y) -> PairFeature.flag(x.equals(y)));
  }

  double anyShared(Role role) {
    return Math.ceil(ValueComparators.overlap(a.text(role), b.text(role)));
  }

  double compare(Role role, ToDoubleBiFunction<String, String> comparator) {
    String x = a.text(role);
    String y = b.text(role);
    return x.isEmpty() || y.isEmpty() ? PairFeature.MISSING : comparator.applyAsDouble(x, y);
  }

  /** One value for all identifiers, so that what DOIs teach carries over to the others. */
  double sharedIdentifier() {
    if (Double.isNaN(identifier)) {
      identifier =
          !isLiteral() && (sharesRecordNumber() || anyShared(Role.UPC) > 0)
              ? 1
              : Math.max(Math.max(same(Role.DOI), anyShared(Role.ISBN)), ownFields(true));
    }
    return identifier;
  }

  boolean sharesRecordNumber() {
    return shareRecordNumber(a, b);
  }

  /** Different OCLC numbers or LCCNs say little, since one book is often catalogued twice. */
  static boolean shareRecordNumber(PreparedRecord a, PreparedRecord b) {
    for (Role role : RECORD_NUMBERS) {
      if (ValueComparators.overlap(a.text(role), b.text(role)) > 0) {
        return true;
      }
    }
    return isWholeSerial(a)
        && isWholeSerial(b)
        && ValueComparators.overlap(a.text(Role.ISSN), b.text(Role.ISSN)) > 0;
  }

  /** Each issue of a serial has its ISSN too. */
  static boolean isWholeSerial(PreparedRecord record) {
    return record.form().has(FormMark.SERIAL)
        && record.venue().isEmpty()
        && record.text(Role.ISSUE).isEmpty()
        && record.volumeMarks().isEmpty()
        && record.details().month() == 0
        && record.pages().last() == 0;
  }

  /** Words of two vocabularies, such as "misc" and "Text", differ though the kinds do not. */
  double types() {
    double alike = compare(Role.TYPE, PairFeature::types);
    boolean coded =
        sides(
                record ->
                    NumberParser.firstNumber(record.text(Role.TYPE)) >= 0
                        && !record.text(Role.TYPE).contains(" "))
            == 2;
    return isLiteral() || alike >= 0.5 || coded || a.form().isOtherKind(b.form())
        ? alike
        : PairFeature.MISSING;
  }

  double abstracts() {
    return a.abstractSketch() == 0 || b.abstractSketch() == 0
        ? PairFeature.MISSING
        : TextSketch.similarity(a.abstractSketch(), b.abstractSketch());
  }

  double lengthRatio() {
    return PlacementAgreement.lengthRatio(a.pages(), b.pages());
  }

  double samePieces() {
    return PlacementAgreement.same(a.pages().pieces(), b.pages().pieces());
  }

  /**
   * Whether one is a report or thesis, and the other stands on numbered pages of something else.
   */
  boolean isReportAndPaper() {
    boolean first = isReport(a);
    return first != isReport(b) && (first ? b : a).pages().first() > 1 && placement.firstPage() < 1;
  }

  /** Between two duplicate-free sources a record has one copy at most, so less doubt is due. */
  boolean spansDistinctSources() {
    Set<String> distinct = profile.distinctSources();
    return distinct.contains(a.source())
        && distinct.contains(b.source())
        && !a.source().equals(b.source());
  }

  double extentDistance() {
    boolean extents = a.pages().first() <= 1 && b.pages().first() <= 1 && lengthRatio() >= 0;
    return extents ? Math.abs(a.pages().last() - b.pages().last()) : PairFeature.MISSING;
  }

  /** Whether neither record stands in a journal, proceedings or other host. */
  boolean isOfWholeItems() {
    return a.venue().isEmpty() && b.venue().isEmpty();
  }

  /** Whether the records pass a test in one order or the other. */
  boolean oneWay(BiPredicate<PreparedRecord, PreparedRecord> test) {
    return test.test(a, b) || test.test(b, a);
  }

  /** How many of the two records pass a test. */
  int sides(Predicate<PreparedRecord> test) {
    return (test.test(a) ? 1 : 0) + (test.test(b) ? 1 : 0);
  }

  /** How many descriptive fields only one of the records has. */
  int oneSidedFields() {
    int count = sides(record -> record.pages().isEmpty()) % 2;
    for (Role role : DESCRIPTIVE) {
      count += a.text(role).isEmpty() == b.text(role).isEmpty() ? 0 : 1;
    }
    return count;
  }

  /** The lowest similarity among the admin's own fields that are, or are not, identifiers. */
  double ownFields(boolean identifiers) {
    double lowest = PairFeature.MISSING;
    for (FieldSpec field : profile.comparedFields()) {
      if (field.role() == Role.OTHER
          && (field.kind() == ValueKind.IDENTIFIER) == identifiers
          && a.has(field)
          && b.has(field)) {
        double similarity = ValueComparators.of(field, a, b);
        lowest = lowest < 0 ? similarity : Math.min(lowest, similarity);
      }
    }
    return lowest;
  }

  private static boolean isReport(PreparedRecord record) {
    return GenreWords.isUnpublished(record.text(Role.TYPE));
  }

  private static List<FoldedPerson> everyone(PreparedRecord record) {
    List<FoldedPerson> people = new ArrayList<>(record.people(Role.AUTHORS));
    people.addAll(record.people(Role.EDITORS));
    return people;
  }
}
