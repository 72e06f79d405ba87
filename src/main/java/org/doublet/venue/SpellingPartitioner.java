package org.doublet.venue;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.LongFloatHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.doublet.group.ConstrainedSets;

/**
 * Agglomerative partitioning of spellings: takes the best merge, weighs the merged venue against
 * its neighbours afresh, and stops when no merge gains.
 */
final class SpellingPartitioner {
  /** A venue's names are judged by this many of its spellings, the commonest ones. */
  private static final int WITNESSES = 6;

  private static final Comparator<Merge> BEST_FIRST =
      Comparator.comparingDouble(Merge::gain).reversed().thenComparingLong(Merge::pair);

  /** An offer, which lapses when either venue changes after {@code time}. */
  private record Merge(double gain, long pair, int time) {}

  /** A venue in the making. It stands at the number of its commonest spelling. */
  private static final class Cluster {
    final VenuePapers papers;
    final IntHashSet neighbours = new IntHashSet(0);
    List<Integer> witnesses;
    int changed;

    Cluster(int spelling, VenuePapers papers) {
      this.papers = papers;
      witnesses = List.of(spelling);
    }
  }

  private final SpellingIndex spellings;
  private final VenueWeights weights;
  private final ConstrainedSets sets;
  private final List<Cluster> clusters = new ArrayList<>();
  private final LongFloatHashMap byNames = new LongFloatHashMap();
  private final PriorityQueue<Merge> offers = new PriorityQueue<>(BEST_FIRST);
  private int time;

  /** The sets may hold more members than there are spellings: those that only curators know. */
  SpellingPartitioner(
      SpellingIndex spellings,
      VenueWeights weights,
      List<VenuePapers> papers,
      ConstrainedSets sets) {
    this.spellings = spellings;
    this.weights = weights;
    this.sets = sets;
    for (int spelling = 0; spelling < spellings.size(); spelling++) {
      clusters.add(new Cluster(spelling, papers.get(spelling)));
      if (sets.root(spelling) != spelling) {
        absorb(sets.root(spelling), spelling);
      }
    }
  }

  /** Merges the sets along the given pairs of spellings, wherever that gains. */
  void run(long[] pairs, Runnable checkCancelled) {
    for (long pair : pairs) {
      int a = sets.root(SpellingCandidates.first(pair));
      int b = sets.root(SpellingCandidates.second(pair));
      if (a != b && clusters.get(a).neighbours.add(b)) {
        clusters.get(b).neighbours.add(a);
        offer(a, b);
      }
    }
    while (!offers.isEmpty()) {
      Merge merge = offers.remove();
      int kept = SpellingCandidates.first(merge.pair());
      int absorbed = SpellingCandidates.second(merge.pair());
      if (Math.max(clusters.get(kept).changed, clusters.get(absorbed).changed) <= merge.time()
          && sets.join(kept, absorbed)) {
        checkCancelled.run();
        absorb(kept, absorbed);
        reweigh(kept);
      }
    }
  }

  private void absorb(int kept, int absorbed) {
    Cluster cluster = clusters.get(kept);
    Cluster other = clusters.get(absorbed);
    cluster.papers.absorb(other.papers);
    cluster.neighbours.addAll(other.neighbours);
    other.neighbours.release();
    cluster.witnesses =
        Stream.concat(cluster.witnesses.stream(), other.witnesses.stream())
            .sorted()
            .limit(WITNESSES)
            .toList();
    cluster.changed = ++time;
    other.changed = Integer.MAX_VALUE;
  }

  private void reweigh(int venue) {
    IntHashSet neighbours = clusters.get(venue).neighbours;
    int[] before = neighbours.toArray();
    neighbours.clear();
    for (int neighbour : before) {
      int root = sets.root(neighbour);
      if (root != venue && neighbours.add(root)) {
        offer(venue, root);
      }
    }
  }

  private void offer(int a, int b) {
    Cluster first = clusters.get(Math.min(a, b));
    Cluster second = clusters.get(Math.max(a, b));
    double gain = weights.ofVenues(meanOfNames(first, second), first.papers, second.papers);
    if (gain > 0) {
      offers.add(new Merge(gain, SpellingCandidates.pair(a, b), time));
    }
  }

  /** The mean weight over pairs of records, so that a rare spelling cannot chain two venues. */
  private double meanOfNames(Cluster first, Cluster second) {
    double sum = 0;
    double pairs = 0;
    for (int a : first.witnesses) {
      for (int b : second.witnesses) {
        long pair = SpellingCandidates.pair(a, b);
        if (!byNames.containsKey(pair)) {
          byNames.put(pair, (float) weights.ofNames(spellings.get(a), spellings.get(b)));
        }
        double count = (double) spellings.get(a).records() * spellings.get(b).records();
        sum += count * byNames.get(pair);
        pairs += count;
      }
    }
    return sum / pairs;
  }
}
