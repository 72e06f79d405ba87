package org.doublet.author;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.doublet.group.DisjointSets;
import org.doublet.score.feature.NameFit;

/** Authorships as they are being joined into people, and what forbids a join. */
final class AuthorshipPartition {
  private final DisjointSets sets;
  private final List<Set<AuthorName>> names = new ArrayList<>();

  /** For each set, the side that it takes in each matter. Sets on different sides stay apart. */
  private final List<Map<Integer, Integer>> sides = new ArrayList<>();

  private final Map<List<AuthorName>, NameFit> fits = new HashMap<>();
  private int matters;

  /**
   * Applies the rulings, strongest first. Authors of one paper are different people, unless ruled.
   */
  AuthorshipPartition(List<Author> singles, List<AuthorRuling> rulings) {
    sets = new DisjointSets(singles.size());
    Map<Signature, Integer> holders = new HashMap<>();
    Map<String, List<List<Integer>>> byWork = new LinkedHashMap<>();
    for (int i = 0; i < singles.size(); i++) {
      Author single = singles.get(i);
      names.add(new HashSet<>(single.names()));
      sides.add(new HashMap<>());
      for (Signature signature : single.signatures()) {
        holders.put(signature, i);
      }
      byWork
          .computeIfAbsent(single.authorships().get(0).work(), work -> new ArrayList<>())
          .add(List.of(i));
    }
    for (AuthorRuling ruling : rulings) {
      impose(
          ruling.people().stream()
              .map(person -> person.stream().map(holders::get).filter(Objects::nonNull).toList())
              .toList());
    }
    byWork.values().forEach(this::impose);
  }

  int find(int authorship) {
    return sets.root(authorship);
  }

  /** Whether neither a ruling, a shared paper nor their names keep two sets apart. */
  boolean mayJoin(int a, int b) {
    int first = find(a);
    int second = find(b);
    return first != second
        && !opposed(first, second)
        && !clash(names.get(first), names.get(second));
  }

  void join(int a, int b) {
    int first = find(a);
    int second = find(b);
    if (first != second) {
      int kept = sets.join(first, second);
      int gone = kept == first ? second : first;
      names.get(kept).addAll(names.get(gone));
      sides.get(kept).putAll(sides.get(gone));
    }
  }

  /** Joins each list and keeps the lists apart, as far as what was imposed before allows. */
  private void impose(List<List<Integer>> people) {
    if (people.size() > 1) {
      Map<Integer, Set<Integer>> taken = new HashMap<>();
      for (int side = 0; side < people.size(); side++) {
        for (int member : people.get(side)) {
          taken.computeIfAbsent(find(member), set -> new HashSet<>()).add(side);
        }
      }
      int matter = matters++;
      taken.values().removeIf(held -> held.size() > 1);
      taken.forEach((set, held) -> sides.get(set).put(matter, held.iterator().next()));
    }
    for (List<Integer> person : people) {
      List<Integer> parts = new ArrayList<>();
      for (int member : person) {
        parts.stream()
            .filter(part -> !opposed(find(part), find(member)))
            .findFirst()
            .ifPresentOrElse(part -> join(part, member), () -> parts.add(member));
      }
    }
  }

  private boolean opposed(int first, int second) {
    Map<Integer, Integer> theirs = sides.get(second);
    for (Map.Entry<Integer, Integer> side : sides.get(first).entrySet()) {
      if (!theirs.getOrDefault(side.getKey(), side.getValue()).equals(side.getValue())) {
        return true;
      }
    }
    return false;
  }

  /**
   * "J. Smith" must not chain John to Jane. Forms that both sets use are no obstacle, nor are those
   * from another block that a curator brought in.
   */
  private boolean clash(Set<AuthorName> a, Set<AuthorName> b) {
    boolean fitting = false;
    for (AuthorName x : a) {
      for (AuthorName y : b) {
        if (x.equals(y) || fit(x, y) != NameFit.DIFFERENT) {
          fitting = true;
        } else if (!b.contains(x) && !a.contains(y) && x.block().equals(y.block())) {
          return true;
        }
      }
    }
    return !fitting;
  }

  private NameFit fit(AuthorName x, AuthorName y) {
    return fits.computeIfAbsent(List.of(x, y), pair -> x.fit(y));
  }
}
