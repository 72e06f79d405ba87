package org.doublet.work;

import java.util.List;
import java.util.Set;
import org.doublet.profile.FoldedPerson;
import org.doublet.score.Forest;
import org.doublet.score.feature.NameFit;
import org.doublet.text.SoundSpelling;
import org.doublet.text.WordLists;
import org.doublet.text.WritingSystem;

/** How far two records name the same creators. Later editions add and reorder them. */
enum CreatorLikeness {
  /** The first of each is the first of the other, or both name both. */
  SAME_LEAD,
  /** The first of one is somewhere in the other, if only in its title. */
  LEAD_NAMED,
  /** Their first may be one person under two forms of a name. */
  RELATED,
  /** They share only others, such as a translator. */
  OTHERS_SHARED,
  DIFFERENT,
  /** Their names are in scripts that cannot be compared. */
  INCOMPARABLE,
  /** One record names nobody. */
  ONE_SIDED,
  /** Neither does. */
  ANONYMOUS;

  private static final Set<String> HONORIFICS = WordLists.of("name.honorific");

  /**
   * @param translated whether the names may be spelt for different languages
   */
  static CreatorLikeness of(WorkTraits a, WorkTraits b, boolean translated) {
    List<FoldedPerson> some = a.creators();
    List<FoldedPerson> others = b.creators();
    if (some.isEmpty() || others.isEmpty()) {
      return ofBodies(a, b);
    }
    WritingSystem script = WritingSystem.of(some.get(0).family());
    WritingSystem otherScript = WritingSystem.of(others.get(0).family());
    if ((translated || script != otherScript) && soundAlike(some.get(0), others.get(0))) {
      return SAME_LEAD;
    }
    if (script == otherScript && (a.hasLineage() || b.hasLineage())) {
      return some.get(0).equals(others.get(0))
          ? SAME_LEAD
          : NameForms.ofLineages(a.nameWords(), b.nameWords());
    }
    boolean first = names(others, some.get(0));
    boolean second = names(some, others.get(0));
    if (first || second) {
      return first && second ? SAME_LEAD : LEAD_NAMED;
    }
    if (script != otherScript
        && !(script == WritingSystem.ALPHABET || otherScript == WritingSystem.ALPHABET)) {
      return translated ? RELATED : INCOMPARABLE;
    }
    if (NameForms.mayBeOne(some.get(0), others.get(0))) {
      return RELATED;
    }
    return some.stream().anyMatch(person -> names(others, person)) ? OTHERS_SHARED : DIFFERENT;
  }

  private static CreatorLikeness ofBodies(WorkTraits a, WorkTraits b) {
    if (a.isNamedInTitleOf(b) || b.isNamedInTitleOf(a)) {
      return LEAD_NAMED;
    }
    if (a.body().isEmpty() || b.body().isEmpty()) {
      return a.body().equals(b.body()) && a.creators().equals(b.creators()) ? ANONYMOUS : ONE_SIDED;
    }
    return a.body().equals(b.body()) ? SAME_LEAD : DIFFERENT;
  }

  /** From 0 to 3, if both name somebody in a way that can be compared. */
  double fit() {
    return switch (this) {
      case SAME_LEAD -> 3;
      case LEAD_NAMED -> 2;
      case RELATED -> 1;
      case OTHERS_SHARED, DIFFERENT -> 0;
      case INCOMPARABLE, ONE_SIDED, ANONYMOUS -> Forest.MISSING;
    };
  }

  /** Given names are translated too, so only their initials count. */
  private static boolean soundAlike(FoldedPerson a, FoldedPerson b) {
    String given = SoundSpelling.of(a.given(), true);
    String otherGiven = SoundSpelling.of(b.given(), true);
    return NameFit.isRespelt(
            SoundSpelling.of(a.surname(), true), SoundSpelling.of(b.surname(), true))
        && (given.isEmpty() || otherGiven.isEmpty() || given.charAt(0) == otherGiven.charAt(0));
  }

  private static boolean names(List<FoldedPerson> people, FoldedPerson person) {
    return people.stream().anyMatch(other -> isSame(person, other));
  }

  private static boolean isSame(FoldedPerson a, FoldedPerson b) {
    if (HONORIFICS.contains(a.given()) || HONORIFICS.contains(b.given())) {
      return a.surname().equals(b.surname());
    }
    return NameFit.mayBeOne(a, b);
  }
}
