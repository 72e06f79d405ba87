package org.doublet.group;

import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.util.BytesRef;
import org.doublet.profile.GroupingLimits;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;

/**
 * Splits one component into editions or works: people's word first, then links from the best score
 * down.
 *
 * <p>It keeps two partitions. {@code groups} is the result, in which "not duplicate" and distinct
 * sources are enforced. {@code alike} holds only what the scorer joined, and cohesion is judged
 * there, so that a curator who joins two unlike records does not cost either its own copies.
 */
public final class ComponentClusterer {
  /** A record of the component. */
  public record Member(int doc, BytesRef id, PreparedRecord record) {}

  /** What a level asks of two clusters before a link may join them. */
  public interface Cohesion {
    /** Whether the clusters with these witnesses belong together as wholes. */
    boolean allows(List<Member> some, List<Member> others);

    /** The few that speak for a cluster, of members that come with the most complete first. */
    List<Member> witnesses(List<Member> members);
  }

  private static final Comparator<LinkedComponent.Tie> STRONGEST_FIRST =
      Comparator.comparing((LinkedComponent.Tie tie) -> tie.constraint().authority())
          .thenComparing(tie -> tie.constraint().duplicate())
          .thenComparing(tie -> tie.constraint().a())
          .thenComparing(tie -> tie.constraint().b());

  private static final Comparator<Member> FULLEST_FIRST =
      Comparator.comparingInt((Member member) -> -member.record().completeness())
          .thenComparing(Member::id);

  /** A member's number is its rank by id, so that ties never break by doc. */
  private final List<Member> members = new ArrayList<>();

  private final GroupingLimits limits;
  private final IntIntHashMap numbers;
  private final LongArrayList pairs = new LongArrayList();
  private final FloatArrayList scores = new FloatArrayList();
  private final ConstrainedSets groups;
  private final DisjointSets alike;

  /** By the root in {@link #alike}. */
  private final List<List<Member>> witnesses = new ArrayList<>();

  /** By group root: the sources of which it may hold no more records. */
  private final Map<Integer, Set<String>> sources = new HashMap<>();

  /**
   * @param distinctSources those of which links may bring only one record into a group
   */
  public ComponentClusterer(
      int[] docs, Corpus.Reader reader, Profile profile, Set<String> distinctSources) {
    limits = profile.limits();
    for (int doc : docs) {
      PreparedRecord record = reader.entry(doc).decode(profile);
      members.add(new Member(doc, new BytesRef(record.id()), record));
    }
    members.sort(Comparator.comparing(Member::id));
    numbers = new IntIntHashMap(docs.length);
    groups = new ConstrainedSets(docs.length);
    alike = new DisjointSets(docs.length);
    for (Member member : members) {
      String source = limits.soleSource(member.record(), distinctSources);
      if (!source.isEmpty()) {
        sources.put(numbers.size(), new HashSet<>(Set.of(source)));
      }
      numbers.put(member.doc(), numbers.size());
      witnesses.add(List.of(member));
    }
  }

  /** In the order of their ids. */
  List<Member> members() {
    return members;
  }

  public Member member(int doc) {
    return members.get(numbers.get(doc));
  }

  /** Starts copies as one cluster. The fullest speaks for it: the others only lack what it says. */
  public void unite(int[] docs) {
    int first = numbers.get(docs[0]);
    for (int doc : docs) {
      alike.join(first, numbers.get(doc));
      joinGroups(first, numbers.get(doc));
    }
    Member fullest = Arrays.stream(docs).mapToObj(this::member).min(FULLEST_FIRST).orElseThrow();
    witnesses.set(alike.root(first), List.of(fullest));
  }

  /** Adds the one link between two docs. Its score is positive. */
  public void link(int a, int b, float score) {
    pairs.add(ScoredLinks.pair(numbers.get(a), numbers.get(b)));
    scores.add(score);
  }

  /** The groups of two or more docs, each in the order of its ids. */
  public List<int[]> run(List<LinkedComponent.Tie> ties, Cohesion cohesion) {
    ties.stream().sorted(STRONGEST_FIRST).forEach(this::obey);
    for (long pair : pairsByScore()) {
      follow(ScoredLinks.lower(pair), ScoredLinks.upper(pair), cohesion);
    }
    return groups.all().stream()
        .filter(group -> group.size() > 1)
        .map(group -> group.stream().mapToInt(number -> members.get(number).doc()).toArray())
        .toList();
  }

  private long[] pairsByScore() {
    long[] ascending = pairs.toArray();
    Arrays.sort(ascending);
    // The bits of positive floats order as the floats do, so one sort of longs orders both.
    long[] order = new long[ascending.length];
    for (int i = 0; i < order.length; i++) {
      int worse = Integer.MAX_VALUE - Float.floatToIntBits(scores.get(i));
      order[i] = (long) worse << 32 | Arrays.binarySearch(ascending, pairs.get(i));
    }
    Arrays.sort(order);
    Arrays.setAll(order, i -> ascending[(int) order[i]]);
    return order;
  }

  private void obey(LinkedComponent.Tie tie) {
    int x = numbers.get(tie.a());
    int y = numbers.get(tie.b());
    if (!tie.constraint().duplicate()) {
      groups.separate(x, y);
    } else if (tie.constraint().authority() == PairConstraint.Authority.DECISION
        || (mayJoin(x, y)
            && (limits.joinWithinSource() || !shareSource(groups.root(x), groups.root(y))))) {
      joinGroups(x, y);
    }
  }

  private boolean mayJoin(int x, int y) {
    return !limits.standsAlone(members.get(x).record())
        && !limits.standsAlone(members.get(y).record());
  }

  private void follow(int x, int y, Cohesion cohesion) {
    int first = alike.root(x);
    int second = alike.root(y);
    if (first != second
        && mayJoin(x, y)
        && !groups.areSeparated(x, y)
        && !shareSource(groups.root(x), groups.root(y))
        && cohesion.allows(witnesses.get(first), witnesses.get(second))) {
      List<Member> both = new ArrayList<>(witnesses.get(first));
      both.addAll(witnesses.get(second));
      both.sort(FULLEST_FIRST);
      witnesses.set(alike.join(first, second), cohesion.witnesses(both));
      joinGroups(x, y);
    }
  }

  private boolean shareSource(int a, int b) {
    return a != b
        && !Collections.disjoint(
            sources.getOrDefault(a, Set.of()), sources.getOrDefault(b, Set.of()));
  }

  private void joinGroups(int x, int y) {
    int absorbed = Math.max(groups.root(x), groups.root(y));
    Set<String> held = groups.join(x, y) ? sources.remove(absorbed) : null;
    if (held != null) {
      sources.computeIfAbsent(groups.root(x), root -> new HashSet<>()).addAll(held);
    }
  }
}
