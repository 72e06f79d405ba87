package org.doublet.work;

import java.util.Collections;
import java.util.function.Predicate;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.score.feature.PairMeasurer;
import org.doublet.score.feature.RecordReading;
import org.doublet.score.feature.VenueTable;
import org.doublet.score.feature.WordFrequencies;
import org.doublet.text.TextCleaner;

/** Two records, and the questions that rules ask of both. Their order never matters. */
record WorkPair(WorkTraits a, WorkTraits b) {
  /** The features asked for here read roles alone, so any profile serves. */
  private static final PairMeasurer MEASURER =
      new PairMeasurer(
          Profile.bibliographic(),
          WordFrequencies.EMPTY,
          VenueTable.EMPTY,
          RecordReading.CATALOGUE);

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
    return MEASURER.of(a.record(), b.record())[PairMeasurer.names().indexOf(feature)];
  }
}
