package org.doublet.group;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.util.BytesRef;
import org.doublet.profile.PreparedRecord;

/**
 * Splits one component into groups: people's word first, then links from the best score down.
 *
 * <p>It keeps two partitions. {@code groups} is the result, in which "not duplicate" and distinct
 * sources are enforced. {@code alike} holds only what the scorer joined, and cohesion is judged
 * there, so that a curator who joins two unlike records does not cost either its own copies.
 */
final class ComponentClusterer {
  private static final Comparator<LinkedComponent.Tie> STRONGEST_FIRST =
      Comparator.comparing((LinkedComponent.Tie tie) -> tie.constraint().authority())
          .thenComparing(tie -> tie.constraint().duplicate())
          .thenComparing(tie -> tie.constraint().a())
          .thenComparing(tie -> tie.constraint().b());

  /** A member's number is its rank by id, so that ties never break by doc. */
  private record Member(int doc, BytesRef id, PreparedRecord record) {}

  private final LinkedComponent component;
  private final ScoredLinks links;
  private final ThresholdedScorer judge;
  private final CrossScores crossScores;
  private final Member[] members;
  private final IntIntHashMap numbers;
  private final DisjointSets groups;
  private final DisjointSets alike;
  private final int[][] witnesses;

  /** By group root: the members that it must never hold. */
  private final Map<Integer, IntArrayList> barred = new HashMap<>();

  /** By group root: the duplicate-free sources of which it holds a record. */
  private final Map<Integer, Set<String>> sources = new HashMap<>();

  ComponentClusterer(
      LinkedComponent component,
      Corpus corpus,
      Corpus.Reader reader,
      ScoredLinks links,
      ThresholdedScorer judge,
      CrossScores crossScores) {
    this.component = component;
    this.links = links;
    this.judge = judge;
    this.crossScores = crossScores;
    int[] docs = component.docs.toArray();
    members = new Member[docs.length];
    for (int i = 0; i < docs.length; i++) {
      PreparedRecord record = reader.entry(docs[i]).decode(corpus.profile());
      members[i] = new Member(docs[i], new BytesRef(record.id()), record);
    }
    Arrays.sort(members, Comparator.comparing(Member::id));
    numbers = new IntIntHashMap(docs.length);
    groups = new DisjointSets(docs.length);
    alike = new DisjointSets(docs.length);
    witnesses = new int[docs.length][];
    for (int i = 0; i < members.length; i++) {
      numbers.put(members[i].doc(), i);
      witnesses[i] = new int[] {i};
      String source = members[i].record().source();
      if (corpus.profile().distinctSources().contains(source)) {
        sources.put(i, new HashSet<>(Set.of(source)));
      }
    }
  }

  /** The groups of two or more docs, each in the order of its ids. */
  List<int[]> run() {
    component.ties.stream().sorted(STRONGEST_FIRST).forEach(this::obey);
    for (long pair : pairsByScore()) {
      follow(ScoredLinks.lower(pair), ScoredLinks.upper(pair));
    }
    Map<Integer, IntArrayList> byRoot = new TreeMap<>();
    for (int i = 0; i < members.length; i++) {
      byRoot.computeIfAbsent(groups.root(i), root -> new IntArrayList()).add(members[i].doc());
    }
    return byRoot.values().stream()
        .filter(docs -> docs.size() > 1)
        .map(IntArrayList::toArray)
        .toList();
  }

  private long[] pairsByScore() {
    int count = component.links.size();
    long[] pairs = new long[count];
    for (int i = 0; i < count; i++) {
      int link = component.links.get(i);
      pairs[i] = ScoredLinks.pair(numbers.get(links.first(link)), numbers.get(links.second(link)));
    }
    long[] ascending = pairs.clone();
    Arrays.sort(ascending);
    // The bits of positive floats order as the floats do, so one sort of longs orders both.
    long[] order = new long[count];
    for (int i = 0; i < count; i++) {
      int worse = Integer.MAX_VALUE - Float.floatToIntBits(links.score(component.links.get(i)));
      order[i] = (long) worse << 32 | Arrays.binarySearch(ascending, pairs[i]);
    }
    Arrays.sort(order);
    Arrays.setAll(pairs, i -> ascending[(int) order[i]]);
    return pairs;
  }

  private void obey(LinkedComponent.Tie tie) {
    int a = groups.root(numbers.get(tie.a()));
    int b = groups.root(numbers.get(tie.b()));
    if (a == b) {
      return;
    }
    if (!tie.constraint().duplicate()) {
      barred.computeIfAbsent(a, root -> new IntArrayList()).add(b);
      barred.computeIfAbsent(b, root -> new IntArrayList()).add(a);
    } else if (!isBarred(a, b)) {
      joinGroups(a, b);
    }
  }

  private void follow(int x, int y) {
    int first = alike.root(x);
    int second = alike.root(y);
    if (first == second) {
      return;
    }
    int a = groups.root(x);
    int b = groups.root(y);
    if ((a != b && (isBarred(a, b) || shareSource(a, b))) || !cohere(first, second)) {
      return;
    }
    witnesses[alike.join(first, second)] = mostComplete(witnesses[first], witnesses[second]);
    if (a != b) {
      joinGroups(a, b);
    }
  }

  private boolean isBarred(int a, int b) {
    IntArrayList others = barred.get(a);
    for (int i = 0; others != null && i < others.size(); i++) {
      if (groups.root(others.get(i)) == b) {
        return true;
      }
    }
    return false;
  }

  private boolean shareSource(int a, int b) {
    return !Collections.disjoint(
        sources.getOrDefault(a, Set.of()), sources.getOrDefault(b, Set.of()));
  }

  private void joinGroups(int a, int b) {
    int root = groups.join(a, b);
    int absorbed = a + b - root;
    IntArrayList others = barred.remove(absorbed);
    if (others != null) {
      barred.computeIfAbsent(root, unused -> new IntArrayList()).addAll(others);
    }
    Set<String> held = sources.remove(absorbed);
    if (held != null) {
      sources.computeIfAbsent(root, unused -> new HashSet<>()).addAll(held);
    }
  }

  private boolean cohere(int first, int second) {
    float[] across = new float[witnesses[first].length * witnesses[second].length];
    int count = 0;
    for (int x : witnesses[first]) {
      for (int y : witnesses[second]) {
        across[count++] =
            crossScores.of(
                members[x].doc(), members[x].record(), members[y].doc(), members[y].record());
      }
    }
    return CohesionCheck.allows(across, judge);
  }

  private int[] mostComplete(int[] first, int[] second) {
    int[] best = new int[Math.min(CohesionCheck.WITNESSES, first.length + second.length)];
    for (int i = 0, x = 0, y = 0; i < best.length; i++) {
      boolean fromFirst = y == second.length || (x < first.length && outranks(first[x], second[y]));
      best[i] = fromFirst ? first[x++] : second[y++];
    }
    return best;
  }

  private boolean outranks(int x, int y) {
    int difference = members[x].record().completeness() - members[y].record().completeness();
    return difference > 0 || (difference == 0 && x < y);
  }
}
