package org.doublet.solr.crowd;

import com.carrotsearch.hppc.BitMixer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.doublet.crowd.KnownAnswers;
import org.doublet.crowd.Question;
import org.doublet.crowd.QuestionAgenda;
import org.doublet.crowd.QuestionSampler;
import org.doublet.crowd.RecordPair;
import org.doublet.crowd.ReviewTask;
import org.doublet.crowd.TaskStrategy;
import org.doublet.group.ThresholdedScorer;
import org.doublet.solr.api.LatestResultCache;
import org.doublet.solr.api.RecordReader;
import org.doublet.solr.feedback.CrowdSettings;
import org.doublet.solr.feedback.FeedbackState;
import org.doublet.solr.feedback.Voter;
import org.doublet.solr.grouping.GroupService;
import org.doublet.solr.grouping.GroupsSnapshot;

/** Decides which tasks a voter gets next. */
final class TaskAssigner {
  /** The questions kept ready. More are sampled as these are settled. */
  private static final int POOL = 10_000;

  private final GroupService service;
  private final FeedbackState feedback;
  private final TaskLeases holds = new TaskLeases();
  private final LatestResultCache<QuestionAgenda> agenda = new LatestResultCache<>();
  private final LatestResultCache<List<Question>> sample = new LatestResultCache<>();

  TaskAssigner(GroupService service, FeedbackState feedback) {
    this.service = service;
    this.feedback = feedback;
  }

  QuestionAgenda agenda(TaskStrategy strategy) {
    try (GroupsSnapshot groups = service.current()) {
      KnownAnswers all = feedback.knowledge();
      return agenda.get(
          List.of(strategy, groups.stamp(), all),
          () -> {
            KnownAnswers present = all.within(groups.corpus());
            List<Question> questions =
                sample.get(List.of(groups.stamp()), () -> sample(groups, present));
            return new QuestionAgenda(strategy, questions, present);
          });
    }
  }

  private List<Question> sample(GroupsSnapshot groups, KnownAnswers knowledge) {
    ThresholdedScorer judge = groups.criteria().judge();
    return new QuestionSampler(groups.corpus(), groups.links(), groups.grouping(), judge)
        .sample(knowledge.constraints(), POOL);
  }

  /** Gives up a voter's holds, so that they can get their unanswered tasks again. */
  void release(String voter) {
    holds.release(voter);
  }

  /** The next tasks for a voter, held for them. */
  List<ReviewTask> assign(QuestionAgenda open, String voter, int rows, RecordReader records) {
    Voter record = feedback.voter(voter);
    if (record.standing() == Voter.Standing.BLOCKED || record.standing() == Voter.Standing.FAILED) {
      return List.of();
    }
    List<RecordPair> gold = gold(voter, goldDue(record), records);
    Predicate<RecordPair> allowed =
        record.standing() == Voter.Standing.QUALIFYING ? pair -> false : visible(open, records);
    return hold(open, voter, rows, gold, allowed);
  }

  /** The most urgent tasks, for no voter in particular. */
  List<ReviewTask> preview(QuestionAgenda open, int rows, RecordReader records) {
    return remembered(open.batch(rows, feedback.settings.get().candidates, visible(open, records)));
  }

  private List<ReviewTask> remembered(List<ReviewTask> tasks) {
    tasks.forEach(task -> task.rememberIn(feedback.asked));
    return tasks;
  }

  private static Predicate<RecordPair> visible(QuestionAgenda open, RecordReader records) {
    List<RecordPair> pairs = open.open().stream().map(Question::pair).toList();
    return new HashSet<>(records.visibleAmong(pairs, RecordPair::ids))::contains;
  }

  private synchronized List<ReviewTask> hold(
      QuestionAgenda open,
      String voter,
      int rows,
      List<RecordPair> gold,
      Predicate<RecordPair> allowed) {
    CrowdSettings settings = feedback.settings.get();
    Map<RecordPair, List<String>> holders =
        holds.holders(Duration.ofSeconds(settings.leaseSeconds));
    List<RecordPair> tests =
        gold.stream()
            .filter(pair -> !holders.getOrDefault(pair, List.of()).contains(voter))
            .limit(rows)
            .toList();
    List<ReviewTask> tasks =
        new ArrayList<>(
            open.batch(
                rows - tests.size(),
                settings.candidates,
                allowed.and(
                    pair -> open.needs(pair, voter, holders.getOrDefault(pair, List.of())))));
    remembered(tasks);
    for (RecordPair test : tests) {
      tasks.add(
          Math.floorMod(test.hashCode(), tasks.size() + 1),
          ReviewTask.of(test, Question.Reason.AUDIT));
    }
    holds.add(voter, tasks);
    return tasks;
  }

  private int goldDue(Voter voter) {
    int test = feedback.test();
    if (voter.standing() == Voter.Standing.QUALIFYING) {
      return test - voter.goldAnswered();
    }
    int every = feedback.settings.get().goldEvery;
    int earned = every == 0 ? 0 : (voter.votes() - voter.goldAnswered()) / every;
    return Math.max(0, earned - Math.max(0, voter.goldAnswered() - test));
  }

  /** Gold questions that the voter has not answered, in an order of the voter's own. */
  private List<RecordPair> gold(String voter, int count, RecordReader records) {
    if (count <= 0) {
      return List.of();
    }
    List<RecordPair> unanswered =
        feedback.gold().keySet().stream()
            .filter(pair -> feedback.votes.find(pair, voter).isEmpty())
            .sorted(
                Comparator.comparingInt(pair -> BitMixer.mix(pair.hashCode() ^ voter.hashCode())))
            .toList();
    Set<String> visible =
        records.visible(unanswered.stream().flatMap(pair -> pair.ids().stream()).toList());
    return unanswered.stream()
        .filter(pair -> visible.containsAll(pair.ids()))
        .limit(count)
        .toList();
  }
}
