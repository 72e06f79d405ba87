package org.doublet.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doublet.crowd.RecordPair;
import org.doublet.group.Corpus;
import org.doublet.group.DisjointSets;
import org.doublet.group.Grouping;
import org.doublet.group.PairConstraint;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;
import org.doublet.learn.ScoreBands;

/**
 * Gives each hidden record one pair to stand for it: an edge of a tree that spans its group.
 *
 * <p>A group of k works has at least k - 1 wrong edges in any such tree, and exactly that many if
 * each work's records hang together. So the tree takes the likeliest pairs first.
 */
public final class MergeTrees {
  /** Links, with the judge that scored them. */
  public record Scored(ScoredLinks links, ThresholdedScorer judge) {}

  /**
   * One edge.
   *
   * @param doubt 1 at the threshold or below, falling to 0 at a score of 1
   * @param settled whether people have said that the two are the same
   */
  record Merge(RecordPair pair, float score, double doubt, int groupSize, boolean settled) {}

  /** Between two places in a group. */
  private record Edge(int a, int b, float score, double doubt, boolean settled) {}

  private final Corpus corpus;
  private final Grouping grouping;
  private final List<Scored> scored;
  private final Map<Integer, List<Edge>> settledByGroup = new HashMap<>();

  /**
   * Plans the trees of one level's groups.
   *
   * @param scored the links of editions, then at the work level those of works
   * @param labels what people have said that holds at this level
   */
  public MergeTrees(
      Corpus corpus, Grouping grouping, List<Scored> scored, List<PairConstraint> labels) {
    this.corpus = corpus;
    this.grouping = grouping;
    this.scored = scored;
    List<PairConstraint> joins = labels.stream().filter(PairConstraint::duplicate).toList();
    Map<String, Integer> docs =
        corpus.find(joins.stream().flatMap(said -> Stream.of(said.a(), said.b())).toList());
    for (PairConstraint said : joins) {
      Integer a = docs.get(said.a());
      Integer b = docs.get(said.b());
      if (a != null && b != null && grouping.areTogether(a, b)) {
        settledByGroup
            .computeIfAbsent(grouping.groupOf(a), group -> new ArrayList<>())
            .add(new Edge(place(a), place(b), 1, 0, true));
      }
    }
  }

  /** Visits the edges between the records that may be seen, one group at a time. */
  void forEach(Predicate<String> visible, Consumer<Merge> visitor) {
    Corpus.Reader reader = corpus.reader();
    List<long[]> inside = scored.stream().map(each -> byGroup(each.links)).toList();
    int[] next = new int[scored.size()];
    for (int group = 0; group < grouping.count(); group++) {
      List<Edge> edges = new ArrayList<>(settledByGroup.getOrDefault(group, List.of()));
      for (int kind = 0; kind < next.length; kind++) {
        long[] links = inside.get(kind);
        while (next[kind] < links.length && links[next[kind]] >>> Integer.SIZE == group) {
          edges.add(edge(scored.get(kind), (int) links[next[kind]++]));
        }
      }
      span(grouping.docs(group), edges, reader, visible, visitor);
    }
  }

  /** The links inside groups, each below its group's number, ascending. */
  private long[] byGroup(ScoredLinks links) {
    return IntStream.range(0, links.size())
        .filter(link -> grouping.areTogether(links.first(link), links.second(link)))
        .mapToLong(link -> ((long) grouping.groupOf(links.first(link)) << Integer.SIZE) | link)
        .sorted()
        .toArray();
  }

  private Edge edge(Scored kind, int link) {
    int a = place(kind.links.first(link));
    int b = place(kind.links.second(link));
    float score = kind.links.score(link);
    double doubt = kind.judge.isDuplicate(score) ? ScoreBands.doubt(score, kind.judge) : 1;
    return new Edge(Math.min(a, b), Math.max(a, b), score, doubt, false);
  }

  /** Members stand in the order of their ids, so places are the same on every node. */
  private int place(int doc) {
    return grouping.slotOf(doc) - grouping.start(grouping.groupOf(doc));
  }

  private void span(
      int[] docs,
      List<Edge> edges,
      Corpus.Reader reader,
      Predicate<String> visible,
      Consumer<Merge> visitor) {
    List<String> ids = Arrays.stream(docs).mapToObj(doc -> reader.entry(doc).id()).toList();
    int[] seen = IntStream.range(0, docs.length).filter(i -> visible.test(ids.get(i))).toArray();
    edges.removeIf(edge -> !visible.test(ids.get(edge.a)) || !visible.test(ids.get(edge.b)));
    if (edges.size() > 1) {
      edges.sort(likeliestFirst(docs, reader));
    }
    // Members that no link reaches, for one because it led through a filtered record.
    Arrays.stream(seen).forEach(member -> edges.add(new Edge(seen[0], member, 0, 1, false)));
    DisjointSets joined = new DisjointSets(docs.length);
    for (Edge edge : edges) {
      if (joined.root(edge.a) != joined.root(edge.b)) {
        joined.join(edge.a, edge.b);
        // Shards may hold one id twice, for a moment or by a routing mistake.
        if (!ids.get(edge.a).equals(ids.get(edge.b))) {
          RecordPair pair = new RecordPair(ids.get(edge.a), ids.get(edge.b));
          visitor.accept(new Merge(pair, edge.score, edge.doubt, seen.length, edge.settled));
        }
      }
    }
  }

  /** A model that merges a run of like titles cannot rank its pairs, so titles go before scores. */
  private Comparator<Edge> likeliestFirst(int[] docs, Corpus.Reader reader) {
    List<String> titles =
        Arrays.stream(docs)
            .mapToObj(doc -> reader.entry(doc).decode(corpus.profile()).title().text())
            .toList();
    return Comparator.comparing((Edge edge) -> !edge.settled)
        .thenComparing(edge -> !titles.get(edge.a).equals(titles.get(edge.b)))
        .thenComparingDouble(edge -> -edge.score)
        .thenComparingInt(Edge::a)
        .thenComparingInt(Edge::b);
  }
}
