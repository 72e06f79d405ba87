package org.doublet.author;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A curator's word on who is who.
 *
 * @param people the signatures in one list are one person's, and different lists different people's
 */
public record AuthorRuling(List<List<Signature>> people) {

  /** Whether this ruling holds two authors, given by their signatures, to be different people. */
  public boolean separates(Set<Signature> a, Set<Signature> b) {
    List<Integer> first = sidesOf(a);
    List<Integer> second = sidesOf(b);
    return !first.isEmpty() && !second.isEmpty() && Collections.disjoint(first, second);
  }

  private List<Integer> sidesOf(Set<Signature> author) {
    return IntStream.range(0, people.size())
        .filter(side -> people.get(side).stream().anyMatch(author::contains))
        .boxed()
        .toList();
  }
}
