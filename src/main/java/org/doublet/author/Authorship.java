package org.doublet.author;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.doublet.score.feature.NameFit;

/**
 * One person's part in one publication, with a signature on each of its copies.
 *
 * @param work the same for all authorships of a publication
 */
record Authorship(String work, List<Copy> copies) {

  /** The name under which the person signed one record. */
  record Copy(Paper paper, AuthorName name) {
    Signature signature() {
      return new Signature(name, paper.id());
    }

    String spelling() {
      return paper.names().getOrDefault(name, name.key());
    }

    Stream<Map.Entry<AuthorName, String>> coauthors() {
      return paper.names().entrySet().stream().filter(entry -> !entry.getKey().equals(name));
    }
  }

  /** The authorships under the wanted names, in an order that depends on the record ids alone. */
  static List<Authorship> on(
      Collection<Paper> papers, Predicate<AuthorName> wanted, UnaryOperator<String> workOf) {
    Map<String, List<List<Copy>>> byWork = new LinkedHashMap<>();
    for (Paper paper : papers.stream().sorted(Comparator.comparing(Paper::id)).toList()) {
      List<List<Copy>> people =
          byWork.computeIfAbsent(workOf.apply(paper.id()), work -> new ArrayList<>());
      paper.names().keySet().stream()
          .filter(wanted)
          .forEach(name -> place(new Copy(paper, name), people));
    }
    List<Authorship> all = new ArrayList<>();
    byWork.forEach((work, people) -> people.forEach(one -> all.add(new Authorship(work, one))));
    return all;
  }

  /** Gives a signature to the best-fitting person on the other copies, or else to a new one. */
  private static void place(Copy copy, List<List<Copy>> people) {
    List<Copy> best = null;
    NameFit bestFit = NameFit.DIFFERENT;
    for (List<Copy> person : people) {
      AuthorName known = person.get(0).name();
      NameFit fit = known.fit(copy.name());
      boolean taken =
          person.get(person.size() - 1).paper().id().equals(copy.paper().id())
              || (fit != NameFit.SAME && copy.paper().names().containsKey(known));
      if (!taken && fit.compareTo(bestFit) < 0) {
        best = person;
        bestFit = fit;
      }
    }
    if (best == null) {
      best = new ArrayList<>();
      people.add(best);
    }
    best.add(copy);
  }
}
