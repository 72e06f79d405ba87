package org.doublet.work;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.score.feature.PairMeasurer;
import org.doublet.score.feature.RecordReading;
import org.doublet.score.feature.VenueTable;
import org.doublet.score.feature.WordFrequencies;
import org.doublet.text.EarlySpelling;
import org.doublet.text.TextCleaner;
import org.jspecify.annotations.Nullable;

/** Two records, and what features and objections ask of both. Their order never matters. */
final class WorkPair {
  /** The features asked for here read roles alone, so any profile serves. */
  private static final PairMeasurer MEASURER =
      new PairMeasurer(
          Profile.bibliographic(),
          WordFrequencies.EMPTY,
          VenueTable.EMPTY,
          RecordReading.CATALOGUE);

  private final WorkTraits a;
  private final WorkTraits b;
  private final Optional<String> link;
  private final CreatorLikeness creators;
  private @Nullable TitleOverlap titles;
  private float @Nullable [] asCopies;

  WorkPair(WorkTraits a, WorkTraits b) {
    this.a = a;
    this.b = b;
    link = a.linkingTitle(b);
    creators = CreatorLikeness.of(a, b, link.isPresent() || differ(Role.LANGUAGE));
  }

  WorkPair(PreparedRecord a, PreparedRecord b) {
    this(new WorkTraits(a), new WorkTraits(b));
  }

  WorkTraits a() {
    return a;
  }

  WorkTraits b() {
    return b;
  }

  CreatorLikeness creators() {
    return creators;
  }

  /** Whether a uniform, original or parallel title of one is a title of the other. */
  boolean isLinked() {
    return link.isPresent();
  }

  /** Whether either is one paper among others. */
  boolean isOfPapers() {
    return either(traits -> traits.stage().isPaper());
  }

  /** Whether they are whole items whose titles could be those of editions, or of siblings. */
  boolean isOfLikeBooks() {
    return !isOfPapers() && titles().isRelated();
  }

  /** Whether a preprint's own number stands in both. */
  boolean sharesNumber() {
    return eitherIs(PublicationStage.PREPRINT)
        && (same(Role.ARXIV) || same(Role.DOI))
        && creators.fit() >= 0;
  }

  /** The titles as they stand, or the title that links them. Siblings share a uniform title too. */
  TitleOverlap titles() {
    if (titles == null) {
      TitleOverlap own = ownTitles();
      boolean replaced = link.isPresent() && (differ(Role.LANGUAGE) || own.opening() == 0);
      WorkTitle linking = WorkTitle.of(link.orElse(""));
      titles = replaced ? TitleOverlap.of(linking, linking) : own;
    }
    return titles;
  }

  TitleOverlap ownTitles() {
    boolean papers = isOfPapers();
    boolean early = either(WorkTraits::isOfHandPress);
    List<String> names =
        papers
            ? List.of()
            : Stream.concat(a.nameWords().stream(), b.nameWords().stream())
                .map(name -> early ? EarlySpelling.fold(name) : name)
                .toList();
    return TitleOverlap.of(
        early ? a.title().early() : a.title(),
        early ? b.title().early() : b.title(),
        word -> NameForms.isAmong(word, names),
        papers);
  }

  /** Whether the records pass a test in one order or the other. */
  boolean oneWay(BiPredicate<WorkTraits, WorkTraits> test) {
    return test.test(a, b) || test.test(b, a);
  }

  /** How many of the two pass a test. */
  int sides(Predicate<WorkTraits> test) {
    return (test.test(a) ? 1 : 0) + (test.test(b) ? 1 : 0);
  }

  boolean either(Predicate<WorkTraits> test) {
    return test.test(a) || test.test(b);
  }

  boolean eitherIs(PublicationStage stage) {
    return a.stage() == stage || b.stage() == stage;
  }

  boolean bothHave(Role role) {
    return !a.record().text(role).isEmpty() && !b.record().text(role).isEmpty();
  }

  /** Whether the values are equal, or both missing. */
  boolean agree(Role role) {
    return a.record().text(role).equals(b.record().text(role));
  }

  boolean same(Role role) {
    return WorkTraits.isSame(role, a.record(), b.record());
  }

  boolean share(Role role) {
    return !Collections.disjoint(
        TextCleaner.words(a.record().text(role)), TextCleaner.words(b.record().text(role)));
  }

  /** Whether both have values, and none in common. */
  boolean differ(Role role) {
    return bothHave(role) && !share(role);
  }

  /** 0 if a year is missing. */
  int yearsApart() {
    return a.record().year() == 0 || b.record().year() == 0
        ? 0
        : Math.abs(a.record().year() - b.record().year());
  }

  /** Whether both titles have this many words that say what they are about. */
  boolean titlesHave(int contentWords) {
    return !either(traits -> traits.title().contentWords() < contentWords);
  }

  /** One of the features of copies, by its name. It costs far more than the other questions. */
  float measure(String feature) {
    if (asCopies == null) {
      asCopies = MEASURER.of(a.record(), b.record());
    }
    return asCopies[PairMeasurer.names().indexOf(feature)];
  }
}
