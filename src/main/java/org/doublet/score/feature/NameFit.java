package org.doublet.score.feature;

import java.util.List;
import org.doublet.profile.FoldedPerson;
import org.doublet.text.TextCleaner;
import org.doublet.text.Typos;

/**
 * How well two spellings fit one person, best first. Pairs of records have other evidence, so they
 * use only the loose tests of family names and initials, on which stored models depend.
 */
public enum NameFit {
  SAME,
  /** One says more than the other: "J. Smith", "John Smith" and "John A. Smith". */
  COMPATIBLE,
  /** A slip, a short form or the other order: "Jeff Ulman" and "Jeffrey Ullman". */
  NEAR,
  DIFFERENT;

  private static final int SHORTEST_SHORT_FORM = 3;
  private static final int SHORTEST_INSIDE = 4;
  private static final int SHORTEST_RESPELT = 6;

  /** The fit of two names, with given names compared one by one. */
  public static NameFit of(FoldedPerson a, FoldedPerson b) {
    if (a.equals(b)) {
      return SAME;
    }
    NameFit given = ofGiven(TextCleaner.words(a.given()), TextCleaner.words(b.given()));
    if (sameFamily(a, b)) {
      return given;
    }
    return given != DIFFERENT && Typos.isSlip(a.surname(), b.surname()) ? NEAR : DIFFERENT;
  }

  /** Whether two names can be one person's, on title pages that drop and reorder given names. */
  public static boolean mayBeOne(FoldedPerson a, FoldedPerson b) {
    if (spells(a, b) || spells(b, a)) {
      return true;
    }
    // A name that could not be split may be a body's, whose last word says little.
    return (a.given().isEmpty() || b.given().isEmpty())
        ? sameFamily(a, b)
        : ((sameFamily(a, b) || isRespelt(a.surname(), b.surname()))
            && (leadsAmong(a, b) || leadsAmong(b, a)));
  }

  /** Whether nothing in the two spellings disagrees. */
  public boolean agrees() {
    return this == SAME || this == COMPATIBLE;
  }

  /** A slip that needs no other evidence. In short names or first letters, Zhang becomes Chang. */
  public static boolean isRespelt(String a, String b) {
    return a.equals(b)
        || (Math.min(a.length(), b.length()) >= SHORTEST_RESPELT
            && a.charAt(0) == b.charAt(0)
            && Typos.isSlip(a, b));
  }

  /** "Alain-Fournier" is also filed as "Fournier, Alain", and as "Alain, Fournier". */
  private static boolean spells(FoldedPerson a, FoldedPerson b) {
    String letters = (a.given() + a.family()).replace(" ", "");
    return letters.equals((b.given() + b.family()).replace(" ", ""))
        || letters.equals((b.family() + b.given()).replace(" ", ""));
  }

  /** Whether the first given name of one is among the other's, or starts them. */
  private static boolean leadsAmong(FoldedPerson a, FoldedPerson b) {
    String first = TextCleaner.words(a.given()).get(0);
    return first.length() < SHORTEST_SHORT_FORM
        ? first.charAt(0) == b.given().charAt(0)
        : b.given().replace(" ", "").startsWith(first)
            || TextCleaner.words(b.given()).stream().anyMatch(name -> isRespelt(first, name));
  }

  private static NameFit ofGiven(List<String> a, List<String> b) {
    if (String.join("", a).equals(String.join("", b))) {
      return COMPATIBLE;
    }
    NameFit worst = a.isEmpty() || b.isEmpty() ? NEAR : COMPATIBLE;
    for (int i = 0; i < Math.min(a.size(), b.size()); i++) {
      NameFit fit = ofWord(a.get(i), b.get(i));
      worst = fit.compareTo(worst) > 0 ? fit : worst;
    }
    return worst;
  }

  private static NameFit ofWord(String a, String b) {
    int shorter = Math.min(a.length(), b.length());
    if (a.startsWith(b) || b.startsWith(a)) {
      if (shorter == 1 || a.equals(b)) {
        return COMPATIBLE;
      }
      return shorter >= SHORTEST_SHORT_FORM ? NEAR : DIFFERENT;
    }
    return Typos.isSlip(a, b) ? NEAR : DIFFERENT;
  }

  /** "Le Cun" is "LeCun". */
  static boolean sameFamily(FoldedPerson a, FoldedPerson b) {
    return a.family().charAt(0) == b.family().charAt(0)
        && a.family().replace(" ", "").equals(b.family().replace(" ", ""));
  }

  static boolean initialsAgree(String a, String b) {
    return a.isEmpty() || b.isEmpty() || hasInitial(a, b.charAt(0)) || hasInitial(b, a.charAt(0));
  }

  private static boolean hasInitial(String given, char initial) {
    return given.charAt(0) == initial || given.contains(" " + initial);
  }

  /** Whether the family names may be one, mistyped or cut wrongly, whatever the given names. */
  static boolean relatedFamily(FoldedPerson a, FoldedPerson b) {
    return Typos.alike(a.surname(), b.surname()) || isIn(a, b) || isIn(b, a);
  }

  /** Covers swapped given and family names, and double family names cut in different places. */
  private static boolean isIn(FoldedPerson a, FoldedPerson b) {
    String surname = a.surname();
    if (surname.length() >= SHORTEST_INSIDE) {
      return b.family().contains(surname) || b.given().contains(surname);
    }
    return surname.equals(b.surname()) || (surname.length() > 1 && surname.equals(b.given()));
  }
}
