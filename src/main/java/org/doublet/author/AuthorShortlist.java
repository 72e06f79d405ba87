package org.doublet.author;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongObjectHashMap;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds, among the authors added so far, the few that are worth scoring against another. This keeps
 * the work for a name in proportion to its papers, not to their square.
 */
final class AuthorShortlist {
  private static final int CLOSEST = 6;
  private static final int FIRST = 2;
  private static final int LONGEST_LIST = 48;
  private static final Map<ClueKind, Float> WORTH =
      new EnumMap<>(
          Map.of(
              ClueKind.COAUTHOR,
              4f,
              ClueKind.INITIALS,
              2f,
              ClueKind.VENUE,
              2f,
              ClueKind.KEYWORD,
              1f,
              ClueKind.AFFILIATION,
              1f));

  private final LongObjectHashMap<IntArrayList> users = new LongObjectHashMap<>();
  private final float[] closeness;
  private int added;

  AuthorShortlist(int authors) {
    closeness = new float[authors];
  }

  /**
   * Adds an author, and gives the positions of the allowed earlier ones that share the most with
   * it. The very first are always tried, since a prolific person may own a paper that shares
   * nothing.
   */
  int[] add(Author author, IntPredicate allowed) {
    IntArrayList touched = new IntArrayList();
    WORTH.forEach((clue, worth) -> post(author.terms(clue), worth, touched));
    long[] ranked = new long[touched.size()];
    for (int i = 0; i < ranked.length; i++) {
      int other = touched.get(i);
      ranked[i] = (long) -Float.floatToIntBits(closeness[other]) << 32 | other;
      closeness[other] = 0;
    }
    Arrays.sort(ranked);
    IntArrayList found = new IntArrayList();
    for (int i = 0; i < ranked.length && found.size() < CLOSEST; i++) {
      if (allowed.test((int) ranked[i])) {
        found.add((int) ranked[i]);
      }
    }
    IntStream.range(0, Math.min(added++, LONGEST_LIST))
        .filter(allowed)
        .limit(FIRST)
        .filter(other -> !found.contains(other))
        .forEach(found::add);
    return found.toArray();
  }

  private void post(WeightedTerms terms, float worth, IntArrayList touched) {
    for (int i = 0; i < terms.size(); i++) {
      IntArrayList earlier = users.get(terms.keys[i]);
      if (earlier == null) {
        earlier = new IntArrayList();
        users.put(terms.keys[i], earlier);
      }
      for (int j = 0; j < earlier.size(); j++) {
        int other = earlier.get(j);
        if (closeness[other] == 0) {
          touched.add(other);
        }
        closeness[other] += worth * terms.weights[i] + Float.MIN_NORMAL;
      }
      if (earlier.size() < LONGEST_LIST) {
        earlier.add(added);
      }
    }
  }
}
