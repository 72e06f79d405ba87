package org.doublet.crowd;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.doublet.group.PairConstraint;

/** The questions that are still open under one strategy, most urgent first. */
public final class QuestionAgenda {
  private final TaskStrategy strategy;
  private final KnownAnswers knowledge;
  private final RecordContraction contraction;
  private final List<Question> open = new ArrayList<>();
  private final List<RecordPair> disputed = new ArrayList<>();
  private int derived;

  /** Puts pairs that have votes before the sampled questions, which keep their order. */
  public QuestionAgenda(TaskStrategy strategy, List<Question> sampled, KnownAnswers knowledge) {
    this.strategy = strategy;
    this.knowledge = knowledge;
    List<PairConstraint> labels = strategy.contracts() ? knowledge.constraints() : List.of();
    contraction = new RecordContraction(labels);
    Map<RecordPair, Question> questions = new LinkedHashMap<>();
    knowledge
        .undecided()
        .filter(verdict -> !verdict.confident())
        .sorted(Comparator.comparingInt(verdict -> -verdict.votes().size()))
        .map(PairConsensus::pair)
        .forEach(pair -> questions.put(pair, new Question(pair, Question.Reason.REPORTED)));
    sampled.stream()
        .filter(question -> !knowledge.isSettled(question.pair()))
        .forEach(question -> questions.put(question.pair(), question));
    SeparationCheck separations = new SeparationCheck(contraction, labels, questions.keySet());
    disputed.addAll(separations.conflicts());
    Set<RecordPair> covered = new HashSet<>();
    for (Question question : questions.values()) {
      boolean follows = contraction.answer(question.pair()).isPresent();
      Optional<RecordPair> nodes =
          contraction
              .nodes(question.pair())
              .filter(n -> !follows || separations.needsSecondOpinion(n));
      if (nodes.isEmpty()) {
        derived++;
      } else if (covered.add(nodes.get())) {
        admit(question, nodes.get());
      }
    }
  }

  private void admit(Question question, RecordPair nodes) {
    int votes = knowledge.votesOn(question.pair()).size();
    if (votes >= PairConsensus.MAX_ASSIGNMENTS) {
      disputed.add(question.pair());
    } else if (votes == 0 && strategy == TaskStrategy.B2 && !knowledge.isSettled(nodes)) {
      // One record stands for each node, so that the node's questions can share an anchor.
      open.add(new Question(nodes, question.reason()));
    } else {
      open.add(question);
    }
  }

  public List<Question> open() {
    return List.copyOf(open);
  }

  /** The pairs that only a curator can settle now. */
  public List<RecordPair> disputed() {
    return List.copyOf(disputed);
  }

  /** The number of questions whose answer follows from others. */
  public int derived() {
    return derived;
  }

  /** Whether a pair needs this voter, given the voters who hold it and may yet answer. */
  public boolean needs(RecordPair pair, String voter, List<String> holders) {
    List<Vote> votes = knowledge.votesOn(pair);
    int wanted =
        votes.size() < PairConsensus.ASSIGNMENTS
            ? PairConsensus.ASSIGNMENTS
            : PairConsensus.MAX_ASSIGNMENTS;
    Set<String> assigned = new HashSet<>(holders);
    votes.forEach(vote -> assigned.add(vote.voter()));
    return assigned.size() < wanted && !assigned.contains(voter);
  }

  /**
   * Packs the most urgent of the allowed pairs into tasks. With contraction no node is in two
   * tasks, since the answer to one may settle the other.
   *
   * @param many the most candidates in a one-against-many task
   */
  public List<ReviewTask> batch(int rows, int many, Predicate<RecordPair> allowed) {
    List<Question> questions = open.stream().filter(q -> allowed.test(q.pair())).toList();
    Packing packing = new Packing(questions, strategy.width(many));
    List<ReviewTask> tasks = new ArrayList<>();
    for (Question question : questions) {
      if (tasks.size() == rows) {
        break;
      }
      if (packing.isFree(question.pair())) {
        tasks.add(packing.take(question));
      }
    }
    return tasks;
  }

  /** The pairs and nodes that one batch has used. */
  private final class Packing {
    private final int width;
    private final Map<String, List<RecordPair>> pairsById = new HashMap<>();
    private final Set<RecordPair> usedPairs = new HashSet<>();
    private final Set<String> usedNodes = new HashSet<>();

    Packing(List<Question> questions, int width) {
      this.width = width;
      if (width > 1) {
        for (Question question : questions) {
          RecordPair pair = question.pair();
          pairsById.computeIfAbsent(pair.a(), id -> new ArrayList<>()).add(pair);
          pairsById.computeIfAbsent(pair.b(), id -> new ArrayList<>()).add(pair);
        }
      }
    }

    boolean isFree(RecordPair pair) {
      return !usedPairs.contains(pair)
          && !usedNodes.contains(contraction.node(pair.a()))
          && !usedNodes.contains(contraction.node(pair.b()));
    }

    ReviewTask take(Question question) {
      RecordPair pair = question.pair();
      ReviewTask fromA = around(pair.a(), question);
      ReviewTask fromB = around(pair.b(), question);
      ReviewTask task = fromB.candidates().size() > fromA.candidates().size() ? fromB : fromA;
      usedPairs.addAll(task.pairs());
      if (strategy.contracts()) {
        task.ids().forEach(id -> usedNodes.add(contraction.node(id)));
      }
      return task;
    }

    private ReviewTask around(String anchor, Question question) {
      List<String> candidates = new ArrayList<>(List.of(question.pair().other(anchor)));
      pairsById.getOrDefault(anchor, List.of()).stream()
          .filter(pair -> isFree(pair) && !pair.equals(question.pair()))
          .limit(width - 1L)
          .forEach(pair -> candidates.add(pair.other(anchor)));
      return new ReviewTask(anchor, List.copyOf(candidates), question.reason());
    }
  }
}
