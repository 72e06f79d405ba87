package org.doublet.tools.crowd;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doublet.crowd.Agenda;
import org.doublet.crowd.Question;
import org.doublet.crowd.RecordPair;
import org.doublet.crowd.Task;
import org.doublet.crowd.TaskStrategy;
import org.doublet.group.Constraint;
import org.doublet.group.Links;
import org.doublet.learn.LabelledPair;
import org.doublet.learn.Trainer;
import org.doublet.learn.TrainingOptions;
import org.doublet.learn.TrainingResult;
import org.doublet.score.Model;
import org.doublet.tools.data.Dataset;

/**
 * Prints how the unattended loop improves the articles model, with actively chosen and with random
 * labels. Errors are pairs that the model alone groups wrongly, among those nobody was asked about.
 */
public final class LearningCurve {
  private static final int POOL = 10_000;
  private static final List<Integer> ACTIVE = List.of(25, 50, 75, 100, 125, 150, 175, 200);
  private static final List<Integer> RANDOM = List.of(50, 100, 200, 400, 600);

  private final Catalogue catalogue;
  private final SimulatedCrowd crowd;
  private final long seed;
  private final Set<RecordPair> firstMistakes;
  private Model model = Model.shipped("articles");
  private Links links;

  private LearningCurve(Catalogue catalogue, long seed) {
    this.catalogue = catalogue;
    this.seed = seed;
    crowd = new SimulatedCrowd(catalogue::areSame, seed);
    links = catalogue.links(catalogue.judge(model));
    firstMistakes = catalogue.mistakes(catalogue.judge(model), links);
  }

  /** The errors of the first and of the present model on the same unasked pairs. */
  private record Point(int step, int labels, long before, long now) {}

  /** Takes the number of crowds to average over, then names of collections. */
  public static void main(String[] args) {
    int crowds = args.length > 0 ? Integer.parseInt(args[0]) : 5;
    List<String> names =
        args.length > 1 ? List.of(args).subList(1, args.length) : List.of("swissbib", "cora");
    for (String name : names) {
      Catalogue catalogue = new Catalogue(Dataset.named(name));
      print(name + ", active", crowds, seed -> new LearningCurve(catalogue, seed).active());
      print(name + ", random", crowds, seed -> new LearningCurve(catalogue, seed).random());
    }
  }

  private static void print(String title, int crowds, IntFunction<List<Point>> run) {
    System.out.println(title);
    IntStream.range(0, crowds)
        .parallel()
        .mapToObj(run)
        .flatMap(List::stream)
        .collect(Collectors.groupingBy(Point::step, TreeMap::new, Collectors.toList()))
        .values()
        .forEach(
            points ->
                System.out.printf(
                    Locale.ROOT,
                    "  %3.0f labels: %.0f errors, against %.0f untrained; each crowd: %s%n",
                    points.stream().collect(Collectors.averagingInt(Point::labels)),
                    points.stream().collect(Collectors.averagingLong(Point::now)),
                    points.stream().collect(Collectors.averagingLong(Point::before)),
                    points.stream().map(Point::now).toList()));
  }

  private List<Point> active() {
    List<Point> curve = new ArrayList<>();
    for (int labels : ACTIVE) {
      List<Question> pool = catalogue.sample(catalogue.judge(model), links, labels(), POOL);
      int wanted = labels - labels().size();
      List<Task> tasks =
          new Agenda(TaskStrategy.A2, pool, crowd.knowledge()).batch(wanted, 1, pair -> true);
      curve.add(learn(labels, tasks.stream().map(task -> task.pairs().get(0)).toList()));
    }
    return curve;
  }

  private List<Point> random() {
    List<RecordPair> pairs = new ArrayList<>(catalogue.candidates(model));
    Collections.shuffle(pairs, new Random(seed));
    return RANDOM.stream().map(labels -> learn(labels, pairs.subList(0, labels))).toList();
  }

  /** One turn of the loop: collect, agree, retrain, activate if better, regroup. */
  private Point learn(int step, List<RecordPair> pairs) {
    crowd.settle(
        TaskStrategy.A1,
        pairs.stream().map(pair -> new Question(pair, Question.Reason.DOUBTFUL)).toList());
    List<LabelledPair> labels = labels().stream().map(this::labelled).toList();
    if (Trainer.obstacle(labels).isEmpty()) {
      TrainingResult result =
          Trainer.train(catalogue.profile, model, labels, TrainingOptions.forest().withSeed(seed));
      if (result.better()) {
        model = result.model();
        links = catalogue.links(catalogue.judge(model));
      }
    }
    return new Point(
        step,
        labels.size(),
        unasked(firstMistakes),
        unasked(catalogue.mistakes(catalogue.judge(model), links)));
  }

  private List<Constraint> labels() {
    return crowd.knowledge().constraints();
  }

  private LabelledPair labelled(Constraint label) {
    return new LabelledPair(
        catalogue.record(label.a()), catalogue.record(label.b()), label.duplicate());
  }

  private long unasked(Set<RecordPair> pairs) {
    return pairs.stream()
        .filter(pair -> !crowd.knowledge().consensus().verdicts().containsKey(pair))
        .count();
  }
}
