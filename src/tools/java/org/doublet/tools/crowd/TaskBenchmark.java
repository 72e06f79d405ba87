package org.doublet.tools.crowd;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doublet.crowd.RecordContraction;
import org.doublet.crowd.RecordPair;
import org.doublet.crowd.TaskStrategy;
import org.doublet.group.PairConstraint;
import org.doublet.learn.MatchTally;
import org.doublet.score.Model;

/** Prints the tasks that each strategy needs to settle all candidate pairs, and the F1 it gets. */
public final class TaskBenchmark {
  private TaskBenchmark() {}

  /** Means over several simulated crowds. */
  record Cost(double tasks, double decisions, double f1) {}

  /** Takes the number of crowds to average over, then names of collections. */
  public static void main(String[] args) {
    CrowdRunOptions runs = CrowdRunOptions.of(args);
    for (InMemoryCollection catalogue : runs.catalogues()) {
      List<RecordPair> pairs = catalogue.candidates(Model.handSet());
      System.out.printf(
          "%s: %d pairs, %d of them duplicates%n",
          catalogue.name, pairs.size(), pairs.stream().filter(catalogue::areSame).count());
      double most = 0;
      for (TaskStrategy strategy : TaskStrategy.values()) {
        Cost cost = cost(strategy, pairs, catalogue::areSame, runs.crowds());
        most = Math.max(most, cost.tasks);
        System.out.printf(
            Locale.ROOT,
            "  %s: %.0f tasks (%.1f%% saved), %.0f of them the curator's; F1 %.4f%n",
            strategy,
            cost.tasks,
            100 * (1 - cost.tasks / most),
            cost.decisions,
            cost.f1);
      }
    }
  }

  static Cost cost(
      TaskStrategy strategy, List<RecordPair> pairs, Predicate<RecordPair> truth, int crowds) {
    List<Cost> costs =
        IntStream.range(0, crowds)
            .parallel()
            .mapToObj(
                seed -> {
                  SimulatedCrowd crowd = new SimulatedCrowd(truth, seed);
                  crowd.settle(strategy, pairs);
                  MatchTally tally =
                      MatchTally.of(pairs, answers(crowd.knowledge().constraints()), truth);
                  return new Cost(crowd.tasks(), crowd.decisions(), tally.f1());
                })
            .toList();
    return new Cost(
        costs.stream().collect(Collectors.averagingDouble(Cost::tasks)),
        costs.stream().collect(Collectors.averagingDouble(Cost::decisions)),
        costs.stream().collect(Collectors.averagingDouble(Cost::f1)));
  }

  /** A pair's own label if it has one, or else the derived answer. */
  private static Predicate<RecordPair> answers(List<PairConstraint> labels) {
    Map<RecordPair, Boolean> own =
        labels.stream()
            .collect(
                Collectors.toMap(c -> new RecordPair(c.a(), c.b()), PairConstraint::duplicate));
    RecordContraction derived = new RecordContraction(labels);
    return pair -> own.containsKey(pair) ? own.get(pair) : derived.answer(pair).orElseThrow();
  }
}
