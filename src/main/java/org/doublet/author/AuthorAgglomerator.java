package org.doublet.author;

import com.carrotsearch.hppc.LongDoubleHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * Grows people from single papers, in rounds with a falling bar. In a round each author may join
 * only its best match among the more prolific, so one stray paper never bridges two people. Then
 * the evidence is pooled, and the larger authors are judged afresh.
 */
final class AuthorAgglomerator {
  private static final double[] BARS = {0.95, 0.85, 0.7, 0.6, AuthorModel.THRESHOLD};
  private static final int MOST_ROUNDS = 12;

  private final AuthorshipPartition partition;
  private final ToDoubleBiFunction<Author, Author> judge;
  private final LongDoubleHashMap judged = new LongDoubleHashMap();
  private int serials;

  /** An author so far: {@code member} is one of its authorships, {@code serial} this very state. */
  private record Cluster(Author author, int member, int serial) {}

  private record Proposal(int from, int to, double confidence) {}

  private AuthorAgglomerator(
      AuthorshipPartition partition, ToDoubleBiFunction<Author, Author> judge) {
    this.partition = partition;
    this.judge = judge;
  }

  /**
   * The people, most prolific first.
   *
   * @param judge the probability that a lesser author and a greater one are the same person
   */
  static List<Author> run(
      List<Author> singles, List<AuthorRuling> rulings, ToDoubleBiFunction<Author, Author> judge) {
    return new AuthorAgglomerator(new AuthorshipPartition(singles, rulings), judge).grow(singles);
  }

  private List<Author> grow(List<Author> singles) {
    List<Cluster> clusters =
        pool(
            IntStream.range(0, singles.size())
                .mapToObj(i -> new Cluster(singles.get(i), i, serials++))
                .toList());
    int step = 0;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<Proposal> proposals = propose(clusters);
      if (proposals.isEmpty()) {
        break;
      }
      while (proposals.get(0).confidence() < BARS[step]) {
        step++;
      }
      for (Proposal proposal : proposals) {
        if (proposal.confidence() >= BARS[step]
            && partition.mayJoin(proposal.from(), proposal.to())) {
          partition.join(proposal.from(), proposal.to());
        }
      }
      step = Math.min(step + 1, BARS.length - 1);
      clusters = pool(clusters);
    }
    return clusters.stream().map(Cluster::author).toList();
  }

  /** Each cluster's best match, if it is good enough for the last bar; the surest first. */
  private List<Proposal> propose(List<Cluster> clusters) {
    AuthorShortlist shortlist = new AuthorShortlist(clusters.size());
    List<Proposal> proposals = new ArrayList<>();
    for (Cluster cluster : clusters) {
      IntPredicate allowed = at -> partition.mayJoin(cluster.member(), clusters.get(at).member());
      Proposal best = new Proposal(0, 0, 0);
      for (int at : shortlist.add(cluster.author(), allowed)) {
        double confidence = confidence(cluster, clusters.get(at));
        if (confidence > best.confidence()) {
          best = new Proposal(cluster.member(), clusters.get(at).member(), confidence);
        }
      }
      if (best.confidence() >= AuthorModel.THRESHOLD) {
        proposals.add(best);
      }
    }
    proposals.sort(Comparator.comparingDouble(Proposal::confidence).reversed());
    return proposals;
  }

  private double confidence(Cluster lesser, Cluster greater) {
    long pair = (long) lesser.serial() << 32 | greater.serial();
    if (!judged.containsKey(pair)) {
      judged.put(pair, judge.applyAsDouble(lesser.author(), greater.author()));
    }
    return judged.get(pair);
  }

  private List<Cluster> pool(List<Cluster> clusters) {
    Map<Integer, List<Cluster>> bySet = new LinkedHashMap<>();
    for (Cluster cluster : clusters) {
      bySet
          .computeIfAbsent(partition.find(cluster.member()), set -> new ArrayList<>())
          .add(cluster);
    }
    return bySet.values().stream()
        .map(this::joined)
        .sorted(Comparator.comparing(Cluster::author, Author.BY_PAPERS))
        .toList();
  }

  private Cluster joined(List<Cluster> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new Cluster(
            Author.joining(parts.stream().map(Cluster::author).toList()),
            parts.get(0).member(),
            serials++);
  }
}
