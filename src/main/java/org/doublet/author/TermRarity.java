package org.doublet.author;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.doublet.text.TextCleaner;

/**
 * How telling a term is, from how many people in the training data use it.
 *
 * @param users by kind of clue; terms that only one person uses are left out
 */
record TermRarity(int people, Map<ClueKind, Map<String, Integer>> users) {

  /** The rarity among people, each given by their authorships. */
  static TermRarity among(Collection<List<Authorship>> people) {
    return new TermRarity(0, Map.of()).counting(people, 1);
  }

  /** The rarity as it would be had some of its people never been counted. */
  TermRarity without(Collection<List<Authorship>> some) {
    return counting(some, -1);
  }

  /** From 0, for a term that everybody uses, to 1 for one that was not seen. */
  float of(ClueKind clue, String term) {
    int space = clue.isName() ? term.indexOf(' ') : -1;
    return space < 0
        ? ofWord(clue, term)
        : (ofWord(clue, term.substring(0, space)) + ofWord(clue, term.substring(space + 1))) / 2;
  }

  private float ofWord(ClueKind clue, String word) {
    Integer count = users.getOrDefault(clue, Map.of()).get(word);
    return count == null ? 1 : (float) (1 - Math.log(count) / Math.log(people + 1.0));
  }

  private TermRarity counting(Collection<List<Authorship>> others, int each) {
    Map<ClueKind, Map<String, Integer>> all = new EnumMap<>(ClueKind.class);
    for (ClueKind clue : ClueKind.ALL) {
      Map<String, Integer> counts = new HashMap<>(users.getOrDefault(clue, Map.of()));
      for (List<Authorship> person : others) {
        Set<String> used = new HashSet<>();
        Consumer<String> use =
            clue.isName() ? name -> used.addAll(TextCleaner.words(name)) : used::add;
        person.forEach(paper -> paper.copies().forEach(copy -> clue.terms(copy, use)));
        used.forEach(term -> counts.merge(term, each, Integer::sum));
      }
      counts.values().removeIf(count -> count <= 1);
      all.put(clue, counts);
    }
    return new TermRarity(people + each * others.size(), all);
  }
}
