package org.doublet.tools.crowd;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.doublet.crowd.Answer;
import org.doublet.crowd.Consensus;
import org.doublet.crowd.ConsensusStrategy;
import org.doublet.crowd.KnownAnswers;
import org.doublet.crowd.Question;
import org.doublet.crowd.QuestionAgenda;
import org.doublet.crowd.RecordPair;
import org.doublet.crowd.ReviewTask;
import org.doublet.crowd.TaskStrategy;
import org.doublet.crowd.Vote;

/** Voters who are right 85% of the time, and a curator who is always right. */
final class SimulatedCrowd {
  private static final double ACCURACY = 0.85;
  private static final int VOTERS = 20;
  private static final int VOTERS_AT_ONCE = 3;
  private static final int CANDIDATES = 3;

  private final Predicate<RecordPair> truth;
  private final Random random;
  private final List<Vote> votes = new ArrayList<>();
  private final Map<RecordPair, Boolean> decisions = new LinkedHashMap<>();
  private KnownAnswers knowledge = weigh();
  private int nextVoter;
  private int tasks;

  SimulatedCrowd(Predicate<RecordPair> truth, long seed) {
    this.truth = truth;
    random = new Random(seed);
  }

  /** Works until each pair is settled or its answer follows. */
  void settle(TaskStrategy strategy, List<RecordPair> pairs) {
    List<Question> questions =
        pairs.stream().map(pair -> new Question(pair, Question.Reason.DOUBTFUL)).toList();
    while (true) {
      QuestionAgenda agenda = new QuestionAgenda(strategy, questions, knowledge);
      if (agenda.open().isEmpty() && agenda.disputed().isEmpty()) {
        return;
      }
      agenda.disputed().forEach(pair -> decisions.put(pair, truth.test(pair)));
      answer(agenda);
      knowledge = weigh();
    }
  }

  /** One batch goes to three voters; a pair that needs fewer is left out of the later copies. */
  private void answer(QuestionAgenda agenda) {
    Set<RecordPair> batch =
        agenda.batch(Integer.MAX_VALUE, CANDIDATES, pair -> true).stream()
            .flatMap(task -> task.pairs().stream())
            .collect(Collectors.toSet());
    List<String> holders = new ArrayList<>();
    for (int turn = 0; turn < VOTERS_AT_ONCE; turn++) {
      String voter = "w" + nextVoter++ % VOTERS;
      Predicate<RecordPair> wanted =
          pair -> batch.contains(pair) && agenda.needs(pair, voter, holders);
      for (ReviewTask task : agenda.batch(Integer.MAX_VALUE, CANDIDATES, wanted)) {
        tasks++;
        for (RecordPair pair : task.pairs()) {
          boolean right = random.nextDouble() < ACCURACY;
          votes.add(new Vote(pair.a(), pair.b(), voter, Answer.of(truth.test(pair) == right)));
        }
      }
      holders.add(voter);
    }
  }

  private KnownAnswers weigh() {
    return new KnownAnswers(
        new LinkedHashMap<>(decisions),
        Consensus.of(ConsensusStrategy.DAWID_SKENE, votes, Map.of()));
  }

  KnownAnswers knowledge() {
    return knowledge;
  }

  /** The tasks answered, counting each voter's copy and each of the curator's decisions. */
  int tasks() {
    return tasks + decisions.size();
  }

  int decisions() {
    return decisions.size();
  }
}
