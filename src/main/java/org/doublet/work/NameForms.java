package org.doublet.work;

import java.util.Collections;
import java.util.List;
import org.doublet.profile.FoldedPerson;
import org.doublet.text.LooseSpelling;
import org.doublet.text.TextCleaner;
import org.doublet.text.Typos;
import org.doublet.text.WritingSystem;

/** Knows a name in another form: cut from a lineage, or in Latin and in the vernacular. */
final class NameForms {
  private static final List<String> LATIN_ENDINGS =
      List.of("ius", "us", "is", "es", "io", "o", "e", "i", "a");
  private static final int SHORTEST_STEM = 4;
  private static final double MOST_OF_A_NAME = 0.7;

  private NameForms() {}

  /** The words of folded names in a loose spelling, without initials and the links of a lineage. */
  static List<String> words(List<FoldedPerson> people) {
    return people.stream()
        .flatMap(person -> TextCleaner.words(person.given() + " " + person.family()).stream())
        .filter(word -> word.length() > 2)
        .filter(word -> !WorkWords.NAME_FILLERS.contains(word))
        .map(LooseSpelling::of)
        .distinct()
        .toList();
  }

  /** Whether a name is of a kind in which no one word is the surname. */
  static boolean isLineage(FoldedPerson person) {
    List<String> words = TextCleaner.words(person.given() + " " + person.family());
    return WritingSystem.of(person.family()) == WritingSystem.ABJAD
        || (words.size() > 2 && !Collections.disjoint(WorkWords.LINEAGE, words))
        || words.contains("ibn");
  }

  /** Each source picks other names from a lineage, so what counts is how much the two share. */
  static CreatorLikeness ofLineages(List<String> a, List<String> b) {
    long shared = a.stream().filter(b::contains).count();
    int fewest = Math.min(a.size(), b.size());
    if (shared == 0) {
      return CreatorLikeness.DIFFERENT;
    } else if (shared >= MOST_OF_A_NAME * fewest) {
      return CreatorLikeness.SAME_LEAD;
    }
    boolean last = a.contains(b.get(b.size() - 1)) || b.contains(a.get(a.size() - 1));
    return last || (shared > 1 && 2 * shared >= fewest)
        ? CreatorLikeness.RELATED
        : CreatorLikeness.DIFFERENT;
  }

  /** Whether they may be "Ovide" and "Ovidius Naso, Publius", or "Calvin, Jean" and "Calvinus". */
  static boolean mayBeOne(FoldedPerson a, FoldedPerson b) {
    if (a.given().isEmpty() || b.given().isEmpty()) {
      return isKnownBy(a, b) || isKnownBy(b, a);
    }
    String given = LooseSpelling.of(a.given());
    String otherGiven = LooseSpelling.of(b.given());
    // Under one surname, only a given name that is nearly the same makes one person.
    int agreeing = a.surname().equals(b.surname()) ? SHORTEST_STEM : 1;
    return shareStem(a.surname(), b.surname()) && given.regionMatches(0, otherGiven, 0, agreeing);
  }

  private static boolean isKnownBy(FoldedPerson single, FoldedPerson full) {
    return single.given().isEmpty()
        && single.family().indexOf(' ') < 0
        && TextCleaner.words(full.given() + " " + full.family()).stream()
            .anyMatch(word -> shareStem(single.family(), word));
  }

  private static boolean shareStem(String a, String b) {
    String one = stem(a);
    String other = stem(b);
    return Math.min(one.length(), other.length()) >= SHORTEST_STEM
        && (one.equals(other) || (one.charAt(0) == other.charAt(0) && Typos.isSlip(one, other)));
  }

  private static String stem(String name) {
    String loose = LooseSpelling.of(name);
    return LATIN_ENDINGS.stream()
        .filter(end -> loose.endsWith(end) && loose.length() - end.length() >= SHORTEST_STEM)
        .findFirst()
        .map(end -> loose.substring(0, loose.length() - end.length()))
        .orElse(loose);
  }

  /** Whether a title's word is one of these names, perhaps declined: "Ovidii", "Shakespeares". */
  static boolean isAmong(String spelling, List<String> names) {
    for (String name : names) {
      if (name.equals(spelling)
          || LooseSpelling.differInParticle(name, spelling)
          || (name.regionMatches(0, spelling, 0, SHORTEST_STEM)
              && (spelling.equals(name + "s") || stem(name).equals(stem(spelling))))) {
        return true;
      }
    }
    return false;
  }
}
