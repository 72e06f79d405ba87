package org.doublet.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.doublet.learn.SurePairs.Sampled;
import org.doublet.learn.forest.ForestOptions;
import org.doublet.learn.forest.ForestTrainer;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.score.Forest;
import org.doublet.score.feature.PairMeasurer;
import org.doublet.score.feature.RecordReading;
import org.doublet.score.feature.VenueTable;
import org.doublet.score.feature.WordFrequencies;

/**
 * Finds the merges that resemble those that people found wrong. A small forest learns to tell the
 * wrong ones from the right ones and from merges at large, by how their records differ, and by the
 * titles, sources and types that they have in common. For use by one thread.
 */
public final class MergeLikeness {
  /** Unlabelled merges are mostly right. So many of them count, each as this much of a label. */
  private static final int MOST_UNLABELLED = 300;

  private static final float UNLABELLED_WEIGHT = 0.05f;
  private static final int MOST_OF_A_CLASS = 200;

  private static final List<ToDoubleBiFunction<Sampled, Sampled>> KINSHIPS =
      List.of(
          (x, y) -> x.a().titleTrigrams().similarity(y.a().titleTrigrams()),
          (x, y) -> shares(x, y, PreparedRecord::source),
          (x, y) -> shares(x, y, record -> record.text(Role.TYPE)),
          (x, y) -> shares(x, y, PreparedRecord::venue));

  private final PairMeasurer measurer;

  /** A merge with its features, which cost more than all the rest. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Measured(Sampled pair, float[] features) {}

  public MergeLikeness(Profile profile) {
    measurer =
        new PairMeasurer(profile, WordFrequencies.EMPTY, VenueTable.EMPTY, RecordReading.CATALOGUE);
  }

  public Measured measure(Sampled merge) {
    return new Measured(
        merge, Arrays.copyOf(measurer.of(merge.a(), merge.b()), PairMeasurer.directions().size()));
  }

  /**
   * For each unlabelled merge, from 0 to 1, how much it looks like the wrong ones.
   *
   * @param unlabelled in random order
   */
  public static double[] suspicions(
      List<Measured> wrong, List<Measured> right, List<Measured> unlabelled) {
    if (wrong.isEmpty() || unlabelled.isEmpty()) {
      return new double[unlabelled.size()];
    }
    List<Measured> mistakes = first(wrong, MOST_OF_A_CLASS);
    List<Measured> confirmed = first(right, MOST_OF_A_CLASS);
    float[][] rows =
        Stream.of(mistakes, confirmed, first(unlabelled, MOST_UNLABELLED))
            .flatMap(List::stream)
            .map(merge -> row(merge, mistakes))
            .toArray(float[][]::new);
    boolean[] isRight = new boolean[rows.length];
    Arrays.fill(isRight, mistakes.size(), rows.length, true);
    float[] weights = new float[rows.length];
    Arrays.fill(weights, UNLABELLED_WEIGHT);
    Arrays.fill(weights, 0, mistakes.size() + confirmed.size(), 1);
    Forest forest = ForestTrainer.train(rows, isRight, weights, options());
    return unlabelled.stream()
        .mapToDouble(merge -> 1 - Forest.sigmoid(forest.logOdds(row(merge, mistakes))))
        .toArray();
  }

  private static List<Measured> first(List<Measured> merges, int most) {
    return merges.subList(0, Math.min(most, merges.size()));
  }

  private static ForestOptions options() {
    List<Integer> directions = new ArrayList<>(PairMeasurer.directions());
    directions.addAll(List.of(1, -1));
    KINSHIPS.forEach(kinship -> directions.add(-1));
    return new ForestOptions(60, 3, 0.15, 1, 0.15, 1, directions, 1);
  }

  private static float[] row(Measured merge, List<Measured> mistakes) {
    int at = merge.features.length;
    float[] row = Arrays.copyOf(merge.features, at + 2 + KINSHIPS.size());
    Sampled pair = merge.pair;
    row[at++] = (float) pair.score();
    row[at++] = pair.a().source().equals(pair.b().source()) ? 1 : 0;
    for (ToDoubleBiFunction<Sampled, Sampled> kinship : KINSHIPS) {
      // A mistake's likeness to itself would explain it and teach nothing, unless it is alone.
      row[at++] =
          (float)
              mistakes.stream()
                  .map(Measured::pair)
                  .filter(other -> !other.equals(pair))
                  .mapToDouble(other -> kinship.applyAsDouble(pair, other))
                  .max()
                  .orElse(1);
    }
    return row;
  }

  /** 1 if the two pairs have the same two values, in either order. */
  private static double shares(Sampled x, Sampled y, Function<PreparedRecord, String> value) {
    String a = value.apply(x.a());
    String b = value.apply(x.b());
    String c = value.apply(y.a());
    String d = value.apply(y.b());
    return (a.equals(c) && b.equals(d)) || (a.equals(d) && b.equals(c)) ? 1 : 0;
  }
}
