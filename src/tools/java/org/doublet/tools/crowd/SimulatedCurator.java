package org.doublet.tools.crowd;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.doublet.audit.AuditSample;
import org.doublet.audit.AuditSampler;
import org.doublet.crowd.Consensus;
import org.doublet.crowd.ConsensusStrategy;
import org.doublet.crowd.KnownAnswers;
import org.doublet.crowd.Question;
import org.doublet.crowd.QuestionAgenda;
import org.doublet.crowd.QuestionSampler;
import org.doublet.crowd.RecordPair;
import org.doublet.crowd.ReviewTask;
import org.doublet.crowd.TaskStrategy;
import org.doublet.group.Grouping;
import org.doublet.group.GroupingProgress;
import org.doublet.group.PairConstraint;
import org.doublet.group.ThresholdedScorer;
import org.doublet.learn.AskedPairs;
import org.doublet.learn.GroupedCollection;
import org.doublet.learn.LabelledPair;
import org.doublet.learn.ModelTrainer;
import org.doublet.learn.TrainingOptions;
import org.doublet.learn.TrainingResult;
import org.doublet.tools.data.GroupingFigures;

/** One person who answers review tasks as decisions, and presses Train. */
final class SimulatedCurator {
  private static final int BATCH = 20;
  private static final int POOL = 1000;
  private static final int ONE_WRONG_IN = 10;
  private static final Consensus NO_VOTES =
      Consensus.of(ConsensusStrategy.MAJORITY, List.of(), Map.of());

  private final InMemoryCollection catalogue;
  private final boolean errs;
  private final Random random;
  private final Map<RecordPair, Boolean> decisions = new LinkedHashMap<>();
  private final AskedPairs asked = new AskedPairs();
  private final Set<RecordPair> audited = new HashSet<>();
  private int nextWrong;
  private GroupedCollection groups;
  private ThresholdedScorer judge;

  /**
   * @param errs whether one answer in each ten is wrong
   */
  SimulatedCurator(
      InMemoryCollection catalogue, GroupedCollection groups, boolean errs, long seed) {
    this.catalogue = catalogue;
    this.groups = groups;
    this.errs = errs;
    judge = catalogue.judge(groups.model());
    random = new Random(seed);
  }

  /** Answers review tasks until there are this many decisions, or no tasks. */
  void answerUpTo(int answers) {
    decideUpTo(
        answers,
        () ->
            new QuestionSampler(groups.corpus(), groups.links(), groups.grouping(), judge)
                .sample(groups.constraints(), POOL));
  }

  /** Starts an audit and answers all of it. */
  void audit(int size, long seed) {
    AuditSample sample =
        AuditSampler.draw(InMemoryCollection.trees(groups), id -> true, size, seed);
    sample.pairs().forEach(merge -> audited.add(merge.pair()));
    sample.pairs().forEach(merge -> answer(merge.pair()));
    regroup();
  }

  /** Decides only pairs that are grouped wrongly, as somebody who browses the results would. */
  void correctUpTo(int answers) {
    decideUpTo(
        answers,
        () -> {
          List<RecordPair> wrong = new ArrayList<>(catalogue.misgrouped(groups));
          Collections.shuffle(wrong, random);
          return wrong.stream().map(pair -> new Question(pair, Question.Reason.REPORTED)).toList();
        });
  }

  private void decideUpTo(int answers, Supplier<List<Question>> questions) {
    while (decisions.size() < answers) {
      List<ReviewTask> tasks =
          new QuestionAgenda(
                  TaskStrategy.A2, questions.get(), new KnownAnswers(decisions, NO_VOTES))
              .batch(Math.min(BATCH, answers - decisions.size()), 1, pair -> true);
      if (tasks.isEmpty()) {
        return;
      }
      tasks.forEach(task -> task.rememberIn(asked));
      tasks.forEach(task -> answer(task.pairs().get(0)));
      regroup();
    }
  }

  private void regroup() {
    List<PairConstraint> labels = new KnownAnswers(decisions, NO_VOTES).constraints();
    Grouping grouping =
        groups
            .grouping()
            .update(groups.corpus(), groups.links(), judge, labels, new GroupingProgress());
    groups =
        new GroupedCollection(
            groups.corpus(), groups.model(), groups.links(), grouping, labels, groups.judges());
  }

  private void answer(RecordPair pair) {
    if (decisions.size() % ONE_WRONG_IN == 0) {
      nextWrong = decisions.size() + random.nextInt(ONE_WRONG_IN);
    }
    decisions.put(pair, catalogue.areSame(pair) != (errs && decisions.size() == nextWrong));
  }

  /**
   * Trains on the decisions.
   *
   * @param goOn whether a better model stays in force for later answers and trainings
   */
  TrainingTrial train(TrainingOptions options, boolean goOn) {
    int before = cost();
    List<LabelledPair> labels =
        AuditSample.mark(
            asked.mark(groups.constraints().stream().map(catalogue::labelled).toList()), audited);
    if (ModelTrainer.obstacle(labels).isPresent()) {
      return new TrainingTrial(TrainingTrial.Outcome.REFUSED, before, before);
    }
    TrainingResult result =
        ModelTrainer.train(groups, groups.model(), labels, options, (done, step) -> {});
    GroupedCollection regrouped = result.regrouped().orElseThrow();
    if (goOn && result.better()) {
      groups = regrouped;
      judge = catalogue.judge(groups.model());
    }
    return new TrainingTrial(
        result.better() ? TrainingTrial.Outcome.ACTIVATED : TrainingTrial.Outcome.HELD_BACK,
        before,
        catalogue.cost(regrouped.grouping()));
  }

  int answers() {
    return decisions.size();
  }

  GroupingFigures figures() {
    return catalogue.figures(groups.grouping());
  }

  int cost() {
    return catalogue.cost(groups.grouping());
  }
}
