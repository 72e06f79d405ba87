package org.doublet.learn.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.doublet.score.Forest;
import org.junit.jupiter.api.Test;

class ForestTrainerTest {
  private static final List<String> NAMES = List.of("rising", "falling", "gappy", "noise");
  private static final Sample TRAINING = Sample.of(6000, 1);
  private static final Sample FRESH = Sample.of(1000, 2);
  private static final ForestOptions OPTIONS = small(List.of());

  private static ForestOptions small(List<Integer> directions) {
    return new ForestOptions(60, 3, 0.1, 3, 0.25, 1, directions, 1);
  }

  @Test
  void probabilitiesAreCloseToTheTrueOnes() {
    Forest forest = TRAINING.train(OPTIONS);
    double error =
        Arrays.stream(FRESH.rows)
            .mapToDouble(row -> Math.abs(forest.probability(row) - truth(row)))
            .average()
            .orElseThrow();
    assertThat(error).isLessThan(0.06);
  }

  @Test
  void constrainedFeaturesMoveTheScoreOneWay() {
    Forest forest = TRAINING.train(small(List.of(1, -1, 1)));
    for (float[] row : FRESH.rows) {
      float[] better = {row[0] + 0.05f, row[1] * 0.9f, row[2] < 0 ? -1 : row[2] + 0.05f, row[3]};
      assertThat(forest.logOdds(better)).isGreaterThanOrEqualTo(forest.logOdds(row) - 1e-5);
    }
  }

  @Test
  void contributionsAddUpToTheScoreAndSpareNoise() {
    Forest forest = TRAINING.train(OPTIONS);
    float[] strong = {1, 0, Float.NaN, 0.5f};
    double[] moved = forest.contributions(strong);
    double average = forest.logOdds(strong) - Arrays.stream(moved).sum();
    assertThat(moved[0]).isGreaterThan(3 * Math.abs(moved[3]));
    for (float[] row : FRESH.rows) {
      assertThat(average + Arrays.stream(forest.contributions(row)).sum())
          .isCloseTo(forest.logOdds(row), within(1e-3));
    }
  }

  @Test
  void jsonKeepsScoresWhenColumnsMove() throws Exception {
    Forest forest = TRAINING.train(OPTIONS);
    JsonNode json = new ObjectMapper().readTree(forest.toJson(NAMES).toString());
    Forest moved = Forest.fromJson(json, List.of("new", "noise", "gappy", "falling", "rising"));
    for (float[] row : FRESH.rows) {
      assertThat(moved.logOdds(new float[] {7, row[3], row[2], row[1], row[0]}))
          .isEqualTo(forest.logOdds(row));
    }
  }

  @Test
  void theSeedDecidesTheForest() {
    JsonNode first = FRESH.train(OPTIONS).toJson(NAMES);
    assertThat(FRESH.train(OPTIONS).toJson(NAMES)).isEqualTo(first);
    assertThat(FRESH.train(OPTIONS.withSeed(9)).toJson(NAMES)).isNotEqualTo(first);
  }

  @Test
  void weightsCountAsRepeatedRows() {
    float[][] same = new float[400][1];
    boolean[] labels = new boolean[400];
    float[] weights = new float[400];
    for (int r = 0; r < 400; r++) {
      labels[r] = r % 2 == 0;
      weights[r] = labels[r] ? 4 : 1;
    }
    Forest forest = ForestTrainer.train(same, labels, weights, ForestOptions.boosted());
    assertThat(forest.probability(same[0])).isCloseTo(0.8, within(0.03));
  }

  private static double truth(float[] row) {
    return Forest.sigmoid(6 * row[0] - 4 * row[1] + (row[2] < 0 ? 1.5 : 2 * row[2]) - 3);
  }

  private record Sample(float[][] rows, boolean[] labels) {
    static Sample of(int size, long seed) {
      Random random = new Random(seed);
      Sample sample = new Sample(new float[size][], new boolean[size]);
      for (int r = 0; r < size; r++) {
        float gappy = random.nextInt(3) == 0 ? Forest.MISSING : random.nextFloat();
        sample.rows[r] =
            new float[] {random.nextFloat(), random.nextFloat(), gappy, random.nextFloat()};
        sample.labels[r] = random.nextDouble() < truth(sample.rows[r]);
      }
      return sample;
    }

    Forest train(ForestOptions options) {
      float[] weights = new float[rows.length];
      Arrays.fill(weights, 1);
      return ForestTrainer.train(rows, labels, weights, options);
    }
  }
}
