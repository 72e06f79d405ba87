package org.doublet.work;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.doublet.group.Corpus;
import org.doublet.group.DisjointSets;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;

/**
 * Splits linked editions into works: decisions first, then links from the best score down.
 *
 * <p>Two translations need not resemble each other, so a link is not asked to cohere with the whole
 * work as copies are. It is refused when some record on one side speaks against one on the other.
 * That is judged in {@code alike}, which holds only what the scorer joined, so that a curator who
 * joins two unlike editions does not cost either its own.
 */
final class WorkClusterer {
  /** A cluster is judged by this many of its records, the most complete that differ. */
  private static final int WITNESSES = 8;

  /** A member of a work, which is superseded if it is a preprint and others are not. */
  record Placed(int doc, boolean superseded) {}

  private record Member(int doc, int edition, BytesRef id, WorkTraits traits) {}

  /** Two members by their ranks in the order of ids, so that ties never break by doc. */
  private record Link(int first, int second, double score) {}

  private static final Comparator<Link> BEST_FIRST =
      Comparator.comparingDouble(Link::score)
          .reversed()
          .thenComparingInt(Link::first)
          .thenComparingInt(Link::second);

  private static final Comparator<Member> FULLEST_FIRST =
      Comparator.comparingInt((Member member) -> -member.traits().record().completeness())
          .thenComparing(Member::id);

  private final LinkedEditions component;
  private final WorkScorer scorer;
  private final List<Member> members = new ArrayList<>();
  private final IntIntHashMap ranks = new IntIntHashMap();
  private final DisjointSets works;
  private final DisjointSets alike;

  /** By the root in {@link #alike}. */
  private final List<List<Member>> witnesses = new ArrayList<>();

  /** By the root in {@link #works}: the editions that it must never hold. */
  private final List<IntArrayList> barred = new ArrayList<>();

  WorkClusterer(
      LinkedEditions component, Profile profile, Corpus.Reader reader, WorkScorer scorer) {
    this.component = component;
    this.scorer = scorer;
    for (int[] docs : component.editions) {
      List<Member> copies = new ArrayList<>();
      for (int doc : docs) {
        PreparedRecord record = reader.entry(doc).decode(profile);
        copies.add(
            new Member(doc, witnesses.size(), new BytesRef(record.id()), new WorkTraits(record)));
      }
      members.addAll(copies);
      // The fullest copy speaks for an edition: briefer ones only lack what it says.
      witnesses.add(copies.stream().min(FULLEST_FIRST).stream().toList());
      barred.add(new IntArrayList());
    }
    members.sort(Comparator.comparing(Member::id));
    members.forEach(member -> ranks.put(member.doc(), ranks.size()));
    works = new DisjointSets(witnesses.size());
    alike = new DisjointSets(witnesses.size());
  }

  /** The works of two or more records, each in the order of its ids. */
  List<List<Placed>> run() {
    obeyRulings();
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < component.ends.size(); i += 2) {
      int a = component.ends.get(i);
      int b = component.ends.get(i + 1);
      links.add(link(a, b, scorer.score(member(a).traits(), member(b).traits())));
    }
    links.stream()
        .filter(link -> link.score() >= WorkScorer.THRESHOLD)
        .sorted(BEST_FIRST)
        .forEach(this::follow);
    Map<Integer, List<Member>> byRoot = new TreeMap<>();
    members.forEach(
        member ->
            byRoot
                .computeIfAbsent(works.root(member.edition()), root -> new ArrayList<>())
                .add(member));
    return byRoot.values().stream()
        .filter(work -> work.size() > 1)
        .map(WorkClusterer::place)
        .toList();
  }

  private Member member(int doc) {
    return members.get(ranks.get(doc));
  }

  private Link link(int a, int b, double score) {
    return new Link(
        Math.min(ranks.get(a), ranks.get(b)), Math.max(ranks.get(a), ranks.get(b)), score);
  }

  /** "Different works" comes first, so that transitivity never overrides it. */
  private void obeyRulings() {
    List<Link> joins = new ArrayList<>();
    for (LinkedEditions.Ruling ruling : component.rulings) {
      int a = member(ruling.a()).edition();
      int b = member(ruling.b()).edition();
      if (ruling.sameWork()) {
        joins.add(link(ruling.a(), ruling.b(), 1));
      } else {
        barred.get(a).add(b);
        barred.get(b).add(a);
      }
    }
    joins.stream().sorted(BEST_FIRST).forEach(this::joinUnlessBarred);
  }

  private void follow(Link link) {
    int a = alike.root(members.get(link.first()).edition());
    int b = alike.root(members.get(link.second()).edition());
    if (a != b && !conflict(witnesses.get(a), witnesses.get(b)) && joinUnlessBarred(link)) {
      Set<String> seen = new HashSet<>();
      List<Member> both =
          Stream.concat(witnesses.get(a).stream(), witnesses.get(b).stream())
              .sorted(FULLEST_FIRST)
              .filter(witness -> seen.add(witness.traits().testimony()))
              .limit(WITNESSES)
              .toList();
      witnesses.set(alike.join(a, b), both);
    }
  }

  private boolean conflict(List<Member> some, List<Member> others) {
    return some.stream()
        .anyMatch(a -> others.stream().anyMatch(b -> scorer.conflict(a.traits(), b.traits())));
  }

  private boolean joinUnlessBarred(Link link) {
    int a = works.root(members.get(link.first()).edition());
    int b = works.root(members.get(link.second()).edition());
    if (a == b) {
      return true;
    }
    IntArrayList others = barred.get(a);
    for (int i = 0; i < others.size(); i++) {
      if (works.root(others.get(i)) == b) {
        return false;
      }
    }
    int root = works.join(a, b);
    barred.get(root).addAll(barred.get(a + b - root));
    return true;
  }

  private static List<Placed> place(List<Member> work) {
    Set<Integer> preprints = new HashSet<>();
    work.stream()
        .filter(member -> member.traits().stage() == PublicationStage.PREPRINT)
        .forEach(member -> preprints.add(member.edition()));
    // A copy of a preprint is one, even if it does not say so.
    boolean published = work.stream().anyMatch(member -> !preprints.contains(member.edition()));
    return work.stream()
        .map(member -> new Placed(member.doc(), published && preprints.contains(member.edition())))
        .toList();
  }
}
