package org.doublet.tools.crowd;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doublet.crowd.Question;
import org.doublet.crowd.QuestionAgenda;
import org.doublet.crowd.RecordPair;
import org.doublet.crowd.ReviewTask;
import org.doublet.crowd.TaskStrategy;
import org.doublet.group.PairConstraint;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;
import org.doublet.learn.LabelledPair;
import org.doublet.learn.ModelTrainer;
import org.doublet.learn.TrainingOptions;
import org.doublet.learn.TrainingResult;
import org.doublet.score.Model;

/**
 * Prints how the unattended loop improves the articles model, with actively chosen and with random
 * labels. Errors are counted only on pairs that nobody was asked about.
 */
public final class LearningCurve {
  private static final int POOL = 10_000;
  private static final List<Integer> ACTIVE = List.of(25, 50, 75, 100, 125, 150, 175, 200);
  private static final List<Integer> RANDOM = List.of(50, 100, 200, 400, 600);

  private final InMemoryCollection catalogue;
  private final SimulatedCrowd crowd;
  private final long seed;
  private final List<RecordPair> candidates;
  private final Set<RecordPair> firstMisjudged;
  private final Set<RecordPair> firstMisgrouped;
  private Model model = Model.shipped("articles");
  private ThresholdedScorer judge;
  private ScoredLinks links;

  private LearningCurve(InMemoryCollection catalogue, long seed) {
    this.catalogue = catalogue;
    this.seed = seed;
    crowd = new SimulatedCrowd(catalogue::areSame, seed);
    candidates = catalogue.candidates(model);
    judge = catalogue.judge(model);
    links = catalogue.links(judge);
    firstMisjudged = catalogue.misjudged(judge, links, candidates);
    firstMisgrouped = catalogue.mistakes(judge, links, List.of());
  }

  /** Errors of the first and of the present model, on the same unasked pairs. */
  private record Point(
      int step,
      int labels,
      long scoredBefore,
      long scored,
      long groupedBefore,
      long grouped,
      long groupedWithLabels) {}

  /** Takes the number of crowds to average over, then names of collections. */
  public static void main(String[] args) {
    CrowdRunOptions runs = CrowdRunOptions.of(args);
    for (InMemoryCollection catalogue : runs.catalogues()) {
      print(
          catalogue.name + ", active",
          runs.crowds(),
          seed -> new LearningCurve(catalogue, seed).active());
      print(
          catalogue.name + ", random",
          runs.crowds(),
          seed -> new LearningCurve(catalogue, seed).random());
    }
  }

  private static void print(String title, int crowds, IntFunction<List<Point>> run) {
    System.out.println(title);
    Map<Integer, List<Point>> steps =
        IntStream.range(0, crowds)
            .parallel()
            .mapToObj(run)
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(Point::step, TreeMap::new, Collectors.toList()));
    for (List<Point> points : steps.values()) {
      System.out.printf(
          "  %3d labels: scored wrongly %d -> %d %s; grouped wrongly %d -> %d, or %d with the labels applied%n",
          mean(points, Point::labels),
          mean(points, Point::scoredBefore),
          mean(points, Point::scored),
          points.stream().map(Point::scored).toList(),
          mean(points, Point::groupedBefore),
          mean(points, Point::grouped),
          mean(points, Point::groupedWithLabels));
    }
  }

  private static long mean(List<Point> points, ToLongFunction<Point> figure) {
    return Math.round(points.stream().mapToLong(figure).average().orElseThrow());
  }

  private List<Point> active() {
    List<Point> curve = new ArrayList<>();
    for (int labels : ACTIVE) {
      List<Question> pool = catalogue.sample(judge, links, labels(), POOL);
      int wanted = labels - labels().size();
      List<ReviewTask> tasks =
          new QuestionAgenda(TaskStrategy.A2, pool, crowd.knowledge())
              .batch(wanted, 1, pair -> true);
      curve.add(learn(labels, tasks.stream().map(task -> task.pairs().get(0)).toList()));
    }
    return curve;
  }

  private List<Point> random() {
    List<RecordPair> pairs = new ArrayList<>(candidates);
    Collections.shuffle(pairs, new Random(seed));
    return RANDOM.stream().map(labels -> learn(labels, pairs.subList(0, labels))).toList();
  }

  /** One turn of the loop: collect, agree, retrain, activate if better, regroup. */
  private Point learn(int step, List<RecordPair> pairs) {
    crowd.settle(TaskStrategy.A1, pairs);
    List<LabelledPair> labels = labels().stream().map(catalogue::labelled).toList();
    if (ModelTrainer.obstacle(labels).isEmpty()) {
      TrainingResult result =
          ModelTrainer.train(
              catalogue.grouped(model, labels()),
              model,
              labels,
              TrainingOptions.forest().withSeed(seed),
              (done, what) -> {});
      if (result.better()) {
        model = result.model();
        judge = catalogue.judge(model);
        links = catalogue.links(judge);
      }
    }
    return new Point(
        step,
        labels.size(),
        unasked(firstMisjudged),
        unasked(catalogue.misjudged(judge, links, candidates)),
        unasked(firstMisgrouped),
        unasked(catalogue.mistakes(judge, links, List.of())),
        unasked(catalogue.mistakes(judge, links, labels())));
  }

  private List<PairConstraint> labels() {
    return crowd.knowledge().constraints();
  }

  private long unasked(Set<RecordPair> pairs) {
    return pairs.stream()
        .filter(pair -> !crowd.knowledge().consensus().verdicts().containsKey(pair))
        .count();
  }
}
