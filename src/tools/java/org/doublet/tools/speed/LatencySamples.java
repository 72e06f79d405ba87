package org.doublet.tools.speed;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The times, in milliseconds, that one contender took. */
final class LatencySamples {
  private final double[] sorted;

  LatencySamples(double[] millis) {
    sorted = DoubleStream.of(millis).sorted().toArray();
  }

  static double millis(Runnable task) {
    long start = System.nanoTime();
    task.run();
    return (System.nanoTime() - start) / 1e6;
  }

  /**
   * Gives each round's number to every contender in turn, so that all meet the same noise. Who goes
   * first rotates. The warm-up rounds have numbers of their own, and are not counted.
   */
  static List<LatencySamples> inTurns(int warmUp, int rounds, IntConsumer... contenders) {
    double[][] millis = new double[contenders.length][warmUp + rounds];
    for (int round = 0; round < warmUp + rounds; round++) {
      int number = round;
      for (int turn = 0; turn < contenders.length; turn++) {
        int who = (round + turn) % contenders.length;
        millis[who][round] = millis(() -> contenders[who].accept(number));
      }
    }
    return Stream.of(millis)
        .map(times -> new LatencySamples(Arrays.copyOfRange(times, warmUp, times.length)))
        .toList();
  }

  double median() {
    return percentile(50);
  }

  double p95() {
    return percentile(95);
  }

  double percentile(int percent) {
    return sorted[(sorted.length * percent + 99) / 100 - 1];
  }
}
