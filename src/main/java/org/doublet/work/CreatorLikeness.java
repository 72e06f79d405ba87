package org.doublet.work;

import java.util.List;
import java.util.Set;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.doublet.profile.FoldedPerson;
import org.doublet.text.SoundSpelling;
import org.doublet.text.TextCleaner;
import org.doublet.text.WordLists;
import org.doublet.text.WritingSystem;

/** How far two records name the same creators. Later editions add and reorder them. */
enum CreatorLikeness {
  /** The first of each is the first of the other, or both name both. */
  SAME_LEAD,
  /** The first of one is somewhere in the other. */
  LEAD_NAMED,
  /** They share only others, such as a translator. */
  OTHERS_SHARED,
  DIFFERENT,
  /** Their names are in scripts that cannot be compared. */
  INCOMPARABLE,
  /** One record names nobody. */
  ONE_SIDED,
  /** Neither does. */
  ANONYMOUS;

  private static final int SHORTEST_RESPELT = 6;
  private static final Set<String> HONORIFICS = WordLists.of("name.honorific");
  private static final LevenshteinDistance ONE_EDIT = new LevenshteinDistance(1);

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
    boolean first = names(others, some.get(0));
    boolean second = names(some, others.get(0));
    if (first || second) {
      return first && second ? SAME_LEAD : LEAD_NAMED;
    }
    if (script != otherScript
        && !(script == WritingSystem.ALPHABET || otherScript == WritingSystem.ALPHABET)) {
      return INCOMPARABLE;
    }
    return some.stream().anyMatch(person -> names(others, person)) ? OTHERS_SHARED : DIFFERENT;
  }

  private static CreatorLikeness ofBodies(WorkTraits a, WorkTraits b) {
    if (a.body().isEmpty() || b.body().isEmpty()) {
      return a.body().equals(b.body()) && a.creators().equals(b.creators()) ? ANONYMOUS : ONE_SIDED;
    }
    return a.body().equals(b.body()) ? SAME_LEAD : DIFFERENT;
  }

  boolean sharesLead() {
    return this == SAME_LEAD || this == LEAD_NAMED;
  }

  /** Given names are translated too, so only their initials count. */
  private static boolean soundAlike(FoldedPerson a, FoldedPerson b) {
    String given = SoundSpelling.of(a.given(), true);
    String otherGiven = SoundSpelling.of(b.given(), true);
    return isRespelt(SoundSpelling.of(a.surname(), true), SoundSpelling.of(b.surname(), true))
        && (given.isEmpty() || otherGiven.isEmpty() || given.charAt(0) == otherGiven.charAt(0));
  }

  private static boolean names(List<FoldedPerson> people, FoldedPerson person) {
    for (FoldedPerson other : people) {
      if (isSame(person, other)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isSame(FoldedPerson a, FoldedPerson b) {
    if ((a.family().equals(b.given()) && a.given().equals(b.family()))
        || inOneWord(a).equals(inOneWord(b))) {
      return true;
    }
    if (HONORIFICS.contains(a.given()) || HONORIFICS.contains(b.given())) {
      return a.surname().equals(b.surname());
    }
    // A name that could not be split may be a body's, whose last word says little.
    boolean split = !a.given().isEmpty() && !b.given().isEmpty();
    boolean family =
        a.family().replace(" ", "").equals(b.family().replace(" ", ""))
            || (split && isRespelt(a.surname(), b.surname()));
    return family && (!split || fits(a.given(), b.given()) || fits(b.given(), a.given()));
  }

  /** "Alain-Fournier" is also filed as "Fournier, Alain". */
  private static String inOneWord(FoldedPerson person) {
    return (person.given() + person.family()).replace(" ", "");
  }

  /** Whether the first given name of one is among the other's, or starts one of them. */
  private static boolean fits(String given, String others) {
    String first = TextCleaner.words(given).get(0);
    List<String> names = TextCleaner.words(others);
    if (first.length() <= 2) {
      return first.charAt(0) == others.charAt(0);
    }
    return others.replace(" ", "").startsWith(first)
        || names.stream().anyMatch(name -> isRespelt(first, name));
  }

  private static boolean isRespelt(String a, String b) {
    return a.equals(b)
        || (Math.min(a.length(), b.length()) >= SHORTEST_RESPELT
            && a.charAt(0) == b.charAt(0)
            && ONE_EDIT.apply(a, b) >= 0);
  }
}
