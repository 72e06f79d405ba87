package org.doublet.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.MurmurHash3;
import org.doublet.audit.AuditSample.Drawn;

/** Draws merges by lot, in strata of score and size of group. The order of docs plays no part. */
public final class AuditSampler {
  /** Of each band of scores: the least doubt, and how much more often its merges are drawn. */
  private static final double[] LEAST_DOUBTS = {0.25, 0.025, 0};

  /** Mild, since an audit is there for the mistakes that the model is sure of. */
  private static final double[] BAND_EMPHASIS = {2.5, 1.5, 1};

  private static final int[] LEAST_SIZES = {5, 3, 0};
  private static final double[] SIZE_EMPHASIS = {1.5, 1.25, 1};
  private static final int STRATA = LEAST_DOUBTS.length * LEAST_SIZES.length;

  /** A merge, and a number that puts the lowest first. */
  private record Ranked(double rank, Drawn merge) {}

  private static final Comparator<Ranked> LOWEST_FIRST =
      Comparator.comparingDouble(Ranked::rank).thenComparing(ranked -> ranked.merge.pair());

  private final int size;
  private final long seed;
  private final int[] counts = new int[STRATA];
  private final List<PriorityQueue<Ranked>> kept =
      Stream.generate(() -> new PriorityQueue<>(LOWEST_FIRST.reversed())).limit(STRATA).toList();
  private int hiddenRecords;

  private AuditSampler(int size, long seed) {
    this.size = size;
    this.seed = seed;
  }

  /** Draws up to {@code size} of the merges among the ids that may be seen. */
  public static AuditSample draw(MergeTrees trees, Predicate<String> visible, int size, long seed) {
    AuditSampler sampler = new AuditSampler(size, seed);
    trees.forEach(visible, sampler::offer);
    return sampler.sample();
  }

  private void offer(MergeTrees.Merge merge) {
    hiddenRecords++;
    if (merge.settled()) {
      return;
    }
    int stratum = stratumOf(merge);
    counts[stratum]++;
    String a = merge.pair().a();
    String b = merge.pair().b();
    long lot = MurmurHash3.hash128x64((seed + "\n" + a + "\n" + b).getBytes(UTF_8))[0];
    PriorityQueue<Ranked> lowest = kept.get(stratum);
    lowest.add(
        new Ranked((double) lot, new Drawn(a, b, merge.score(), merge.groupSize(), stratum)));
    if (lowest.size() > size) {
      lowest.remove();
    }
  }

  private static int stratumOf(MergeTrees.Merge merge) {
    int band = 0;
    while (band < LEAST_DOUBTS.length - 1 && merge.doubt() < LEAST_DOUBTS[band]) {
      band++;
    }
    int sizeClass = 0;
    while (merge.groupSize() < LEAST_SIZES[sizeClass]) {
      sizeClass++;
    }
    return band * LEAST_SIZES.length + sizeClass;
  }

  /** Each stratum gets one place first. The next goes to that which is furthest below its share. */
  private AuditSample sample() {
    List<Ranked> turns = new ArrayList<>();
    for (int stratum = 0; stratum < STRATA; stratum++) {
      double share =
          counts[stratum]
              * BAND_EMPHASIS[stratum / LEAST_SIZES.length]
              * SIZE_EMPHASIS[stratum % LEAST_SIZES.length];
      List<Ranked> drawn = kept.get(stratum).stream().sorted(LOWEST_FIRST).toList();
      for (int taken = 0; taken < drawn.size(); taken++) {
        turns.add(new Ranked(taken == 0 ? -share : taken / share, drawn.get(taken).merge));
      }
    }
    return new AuditSample(
        hiddenRecords,
        Arrays.stream(counts).boxed().toList(),
        turns.stream().sorted(LOWEST_FIRST).limit(size).map(Ranked::merge).toList());
  }
}
