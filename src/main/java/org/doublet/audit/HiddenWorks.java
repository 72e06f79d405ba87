package org.doublet.audit;

import java.util.Arrays;

/** How many distinct works the groups hide, with a 95% interval. */
public record HiddenWorks(int estimate, int low, int high) {
  private static final double TAIL = 0.025;

  /** Beyond this many merges the distribution keeps its shape, and is only scaled. */
  private static final int MOST_STEPS = 20_000;

  /**
   * The exact interval for drawing without replacement, at the sample's effective size. It holds
   * when few or no wrong merges were found, and closes when no merge is left to ask about.
   *
   * @param expected the wrong merges to expect among the unasked ones
   * @param answers the effective number of answers
   */
  static HiddenWorks of(int found, int unasked, double expected, double answers) {
    double wrong = unasked == 0 ? 0 : answers * expected / unasked;
    double right = Math.max(0, answers - wrong);
    int likeliest = (int) Math.round(expected);
    int fewest = lowerEnd(unasked, wrong, right + 1);
    int most = unasked - lowerEnd(unasked, right, wrong + 1);
    return new HiddenWorks(
        found + likeliest, found + Math.min(fewest, likeliest), found + Math.max(most, likeliest));
  }

  /** Where the lower tail of a beta-binomial distribution ends. */
  private static int lowerEnd(int trials, double alpha, double beta) {
    if (alpha <= 0 || trials == 0) {
      return 0;
    }
    int steps = Math.min(trials, MOST_STEPS);
    double[] logs = new double[steps + 1];
    for (int k = 0; k < steps; k++) {
      logs[k + 1] =
          logs[k] + Math.log((steps - k) * (k + alpha) / ((k + 1) * (steps - k - 1 + beta)));
    }
    double peak = Arrays.stream(logs).max().orElseThrow();
    double[] chances = Arrays.stream(logs).map(log -> Math.exp(log - peak)).toArray();
    double left = TAIL * Arrays.stream(chances).sum();
    int end = 0;
    while (left > chances[end]) {
      left -= chances[end++];
    }
    return (int) ((long) end * trials / steps);
  }
}
