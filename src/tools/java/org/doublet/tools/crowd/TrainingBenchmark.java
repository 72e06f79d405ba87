package org.doublet.tools.crowd;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doublet.learn.EvolutionObjective;
import org.doublet.learn.GroupedCollection;
import org.doublet.learn.TrainingOptions;
import org.doublet.tools.ToolArguments;

/** Prints what a curator's answers, and training on them, do to the errors of whole collections. */
public final class TrainingBenchmark {
  private static final String USAGE =
      """
      Usage: training-benchmark [COLLECTION[+COLLECTION][:MODEL] ...] [options]
      With no collection: all that may be trained on, and two mixtures. MODEL is a shipped model or a file.
        --model MODEL     the start model, where a collection names none; else the default model
        --unseen          start from a shipped forest that was not trained on the collection
        --evolutionary    the evolutionary learner, in place of the forest learner
        --loop            go on from each model that is activated, as the unattended loop does
        --audit N         begin with an audit of N answers, which count among the answers
        --corrections N   the percentage of answers that correct a wrong group, and answer no task
        --answers N,N     when to train; 15,25,40,60,100,200 by default
        --seed N          for training and for the wrong answers; 1 by default""";

  private static final List<String> COLLECTIONS =
      List.of(
          "stroke",
          "haematology",
          "digital-work",
          "dblp-acm",
          "cora",
          "swissbib",
          "hathi",
          "japan",
          "medrxiv",
          "misq",
          "gpo",
          "haematology+swissbib",
          "cora+japan");
  private static final List<Integer> ANSWERS = List.of(15, 25, 40, 60, 100, 200);

  private final ToolArguments arguments;
  private final List<Integer> answers;
  private final int corrections;
  private final TrainingOptions options;

  /** One curator's trainings on one collection, which cost {@code first} before any answer. */
  private record Run(boolean errs, int first, List<TrainingTrial> trials) {
    TrainingTrial last() {
      return trials.get(trials.size() - 1);
    }
  }

  private TrainingBenchmark(ToolArguments arguments) {
    this.arguments = arguments;
    answers = arguments.numbers("answers", ANSWERS, 1, 10_000);
    corrections = arguments.number("corrections", 0, 0, 100);
    TrainingOptions learner =
        arguments.has("evolutionary")
            ? TrainingOptions.evolutionary(
                TrainingOptions.Algorithm.NSGA2, EvolutionObjective.ACCURACY)
            : TrainingOptions.forest();
    options = learner.withSeed(arguments.number("seed", 1, 0, Integer.MAX_VALUE));
  }

  public static void main(String[] args) {
    ToolArguments arguments = new ToolArguments(USAGE, args);
    new TrainingBenchmark(arguments)
        .print(arguments.operands().isEmpty() ? COLLECTIONS : arguments.operands());
  }

  private void print(List<String> collections) {
    System.out.println("Cost before and after each training. In brackets: held back.\n");
    System.out.println(
        answers.stream()
            .map(String::valueOf)
            .collect(Collectors.joining(" | ", "| Collection | Start | Answers | 0 | ", " |")));
    System.out.println("|---|---|---|" + "--:|".repeat(answers.size() + 1));
    List<Run> runs = new ArrayList<>();
    collections.forEach(collection -> runs.addAll(measure(collection)));
    summarise("Right answers", runs.stream().filter(run -> !run.errs).toList());
    summarise("One in ten wrong", runs.stream().filter(Run::errs).toList());
  }

  private List<Run> measure(String operand) {
    String named =
        arguments
            .text("model")
            .filter(model -> !operand.contains(":"))
            .map(model -> operand + ":" + model)
            .orElse(operand);
    BenchmarkStart start = BenchmarkStart.of(named, arguments.has("unseen"), arguments);
    InMemoryCollection catalogue = start.catalogue();
    GroupedCollection groups = catalogue.grouped(start.model(), List.of());
    List<Run> runs =
        Stream.of(false, true).parallel().map(errs -> run(catalogue, groups, errs)).toList();
    for (Run run : runs) {
      System.out.printf(
          "| %s | %s | %s | %d | %s |%n",
          catalogue.name,
          start.modelName(),
          run.errs ? "1 in 10 wrong" : "right",
          run.first,
          run.trials.stream().map(TrainingTrial::describe).collect(Collectors.joining(" | ")));
    }
    return runs;
  }

  private Run run(InMemoryCollection catalogue, GroupedCollection groups, boolean errs) {
    SimulatedCurator curator = new SimulatedCurator(catalogue, groups, errs, options.seed());
    int first = curator.cost();
    if (arguments.has("audit")) {
      curator.audit(arguments.number("audit", 0, 1, 1000), options.seed());
    }
    List<TrainingTrial> trials = new ArrayList<>();
    for (int count : answers) {
      curator.answerUpTo(count - (count - curator.answers()) * corrections / 100);
      if (corrections > 0) {
        curator.correctUpTo(count);
      }
      trials.add(curator.train(options, arguments.has("loop")));
    }
    return new Run(errs, first, trials);
  }

  private void summarise(String title, List<Run> runs) {
    System.out.printf(
        Locale.ROOT,
        "%n%s: %d trainings, %d activated, %d harmful (%d if all were activated); %d refused for too few labels.%n"
            + "Mean share of the first cost left after the last: %.2f, or %.2f by the answers alone.%n",
        title,
        count(runs, trial -> trial.outcome() != TrainingTrial.Outcome.REFUSED),
        count(runs, trial -> trial.outcome() == TrainingTrial.Outcome.ACTIVATED),
        count(runs, trial -> trial.isHarmedBy(trial.after())),
        count(runs, trial -> trial.isHarmedBy(trial.forced())),
        count(runs, trial -> trial.outcome() == TrainingTrial.Outcome.REFUSED),
        meanShare(runs, TrainingTrial::after),
        meanShare(runs, TrainingTrial::before));
  }

  private static long count(List<Run> runs, Predicate<TrainingTrial> test) {
    return runs.stream().flatMap(run -> run.trials.stream()).filter(test).count();
  }

  /** Leaves out a collection that had no error to begin with. */
  private static double meanShare(List<Run> runs, ToDoubleFunction<TrainingTrial> cost) {
    return runs.stream()
        .filter(run -> run.first > 0)
        .collect(Collectors.averagingDouble(run -> cost.applyAsDouble(run.last()) / run.first));
  }
}
