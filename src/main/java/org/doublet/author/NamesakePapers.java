package org.doublet.author;

import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.doublet.group.DisjointSets;

/** All the papers under one block of names: the background against which two authors are judged. */
final class NamesakePapers {
  private final Map<ClueKind, WeightedTerms> everybody;
  private final Map<AuthorName, Crowd> crowds = new HashMap<>();

  /**
   * How the papers under one name fall into circles that share co-authors. Many small circles mean
   * many people.
   *
   * @param squares the sum of the squares of the circles' sizes
   */
  record Crowd(int papers, int circles, double squares) {
    Crowd plus(Crowd other) {
      return new Crowd(papers + other.papers, circles + other.circles, squares + other.squares);
    }
  }

  /** Takes one author for each authorship. */
  NamesakePapers(List<Author> singles) {
    everybody =
        ClueKind.each(
            clue -> WeightedTerms.sum(singles.stream().map(single -> single.terms(clue)).toList()));
    Map<AuthorName, List<Author>> byName =
        singles.stream().collect(Collectors.groupingBy(single -> callName(single.fullestName())));
    byName.forEach(
        (name, papers) -> {
          Crowd crowd = crowdOf(papers);
          crowds.merge(name, crowd, Crowd::plus);
          if (name.isFull()) {
            crowds.merge(name.block(), crowd, Crowd::plus);
          }
        });
  }

  WeightedTerms everybody(ClueKind clue) {
    return Objects.requireNonNull(everybody.get(clue));
  }

  /** The papers that the vaguer of two authors' names could stand for. */
  Crowd crowd(Author a, Author b) {
    int papers = a.papers() + b.papers();
    Crowd least = new Crowd(papers, 2, Math.pow(a.papers(), 2) + Math.pow(b.papers(), 2));
    Crowd first = crowds.getOrDefault(callName(a.fullestName()), least);
    Crowd second = crowds.getOrDefault(callName(b.fullestName()), least);
    Crowd larger = first.papers() >= second.papers() ? first : second;
    return larger.papers() >= papers ? larger : least;
  }

  private static AuthorName callName(AuthorName name) {
    return name.given().size() < 2 ? name : new AuthorName(name.family(), List.of(name.first()));
  }

  private static Crowd crowdOf(List<Author> papers) {
    DisjointSets circles = new DisjointSets(papers.size());
    LongIntHashMap firstUser = new LongIntHashMap();
    for (int paper = 0; paper < papers.size(); paper++) {
      for (long coauthor : papers.get(paper).terms(ClueKind.INITIALS).keys) {
        if (!firstUser.putIfAbsent(coauthor, paper)) {
          circles.join(firstUser.get(coauthor), paper);
        }
      }
    }
    int[] sizes = new int[papers.size()];
    for (int paper = 0; paper < sizes.length; paper++) {
      sizes[circles.root(paper)]++;
    }
    return new Crowd(
        sizes.length,
        (int) Arrays.stream(sizes).filter(size -> size > 0).count(),
        Arrays.stream(sizes).mapToDouble(size -> (double) size * size).sum());
  }
}
