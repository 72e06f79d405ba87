package org.doublet.group;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The connected components of the duplicate links alone. A new label leaves these as they are. */
final class LinkComponents {
  /** The component of a record without duplicate links. */
  static final int NONE = -1;

  private final long[] pairs;
  private final long[] fingerprints;
  private final long judgeDigest;
  private final int[] byDoc;
  private final long[] digests;

  /** Link numbers, component after component. */
  private final int[] order;

  private final int[] starts;

  LinkComponents(ScoredLinks links, ThresholdedScorer judge) {
    pairs = links.pairs;
    fingerprints = links.fingerprints;
    judgeDigest = judge.digest();
    int[] duplicates =
        IntStream.range(0, links.size())
            .filter(link -> judge.isDuplicate(links.score(link)))
            .toArray();
    DisjointSets connected = new DisjointSets(fingerprints.length);
    for (int link : duplicates) {
      connected.join(links.first(link), links.second(link));
    }
    byDoc = new int[fingerprints.length];
    Arrays.fill(byDoc, NONE);
    IntArrayList sizes = new IntArrayList();
    for (int link : duplicates) {
      int root = connected.root(links.first(link));
      if (byDoc[root] == NONE) {
        byDoc[root] = sizes.size();
        sizes.add(0);
      }
      byDoc[links.first(link)] = byDoc[root];
      byDoc[links.second(link)] = byDoc[root];
      sizes.buffer[byDoc[root]]++;
    }
    starts = new int[sizes.size() + 1];
    for (int component = 0; component < sizes.size(); component++) {
      starts[component + 1] = starts[component] + sizes.get(component);
    }
    order = new int[duplicates.length];
    digests = new long[sizes.size()];
    int[] next = starts.clone();
    for (int link : duplicates) {
      int component = byDoc[links.first(link)];
      order[next[component]++] = link;
      long pair = CrossScores.pairDigest(fingerprints, links.first(link), links.second(link));
      digests[component] += BitMixer.mix64(pair + judgeDigest);
    }
  }

  boolean areOf(ScoredLinks links, ThresholdedScorer judge) {
    return pairs == links.pairs
        && fingerprints == links.fingerprints
        && judgeDigest == judge.digest();
  }

  int count() {
    return digests.length;
  }

  int of(int doc) {
    return byDoc[doc];
  }

  /** For each component, a hash of its links and their judge; then zeros up to the length. */
  long[] digests(int length) {
    return Arrays.copyOf(digests, length);
  }

  void addLinks(int component, IntArrayList links) {
    links.add(order, starts[component], starts[component + 1] - starts[component]);
  }
}
