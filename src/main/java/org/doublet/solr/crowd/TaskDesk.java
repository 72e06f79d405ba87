package org.doublet.solr.crowd;

import com.carrotsearch.hppc.BitMixer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doublet.crowd.Agenda;
import org.doublet.crowd.Knowledge;
import org.doublet.crowd.Question;
import org.doublet.crowd.RecordPair;
import org.doublet.crowd.Sampler;
import org.doublet.crowd.Task;
import org.doublet.crowd.TaskStrategy;
import org.doublet.group.Judge;
import org.doublet.score.Model;
import org.doublet.score.Scorer;
import org.doublet.solr.api.Doublet;
import org.doublet.solr.api.Groups;
import org.doublet.solr.api.Records;

/** Decides which tasks a voter gets next. */
final class TaskDesk {
  /** The questions kept ready. More are sampled as these are settled. */
  private static final int POOL = 10_000;

  private final Doublet doublet;
  private final Opinions opinions;
  private final Holds holds = new Holds();
  private final Memo<Agenda> agenda = new Memo<>();
  private final Memo<List<Question>> sample = new Memo<>();

  TaskDesk(Doublet doublet, Opinions opinions) {
    this.doublet = doublet;
    this.opinions = opinions;
  }

  Agenda agenda(TaskStrategy strategy) {
    List<Question> questions = sample();
    Knowledge knowledge = opinions.knowledge();
    return agenda.get(
        List.of(strategy, questions, knowledge), () -> new Agenda(strategy, questions, knowledge));
  }

  private List<Question> sample() {
    try (Groups groups = doublet.groups()) {
      return sample.get(List.of(groups.stamp()), () -> sample(groups));
    }
  }

  private List<Question> sample(Groups groups) {
    Model model = doublet.models().active();
    Scorer scorer = model.scorer(doublet.profile());
    Judge judge = new Judge(scorer::score, model.scoreDigest(), model.threshold(), model.doubt());
    return new Sampler(groups.corpus(), groups.links(), groups.grouping(), judge)
        .sample(doublet.labels().constraints(), POOL);
  }

  /** The next tasks for a voter, held for them. */
  List<Task> assign(Agenda open, String voter, int rows, Records records) {
    Voter record = opinions.voter(voter);
    if (record.standing().isExcluded()) {
      return List.of();
    }
    List<Task> gold = gold(voter, Math.min(rows, goldDue(record)), records);
    if (record.standing() == Voter.Standing.QUALIFYING) {
      return gold;
    }
    List<Task> tasks =
        new ArrayList<>(
            visible(open, records, seen -> hold(open, voter, rows - gold.size(), seen)));
    gold.forEach(task -> tasks.add(Math.floorMod(task.pairs().hashCode(), tasks.size() + 1), task));
    return tasks;
  }

  /** The most urgent tasks, for no voter in particular. */
  List<Task> preview(Agenda open, int rows, Records records) {
    return visible(
        open, records, seen -> open.batch(rows, opinions.settings.get().candidates, seen));
  }

  private interface Planner {
    List<Task> plan(Predicate<RecordPair> visible);
  }

  /** Looks up the whole pool only if the first plan holds a deleted or filtered record. */
  private static List<Task> visible(Agenda open, Records records, Planner planner) {
    List<Task> tasks = planner.plan(pair -> true);
    Set<String> ids =
        tasks.stream().flatMap(task -> task.ids().stream()).collect(Collectors.toSet());
    if (records.visible(ids).containsAll(ids)) {
      return tasks;
    }
    return planner.plan(visibleAmong(open.open().stream().map(Question::pair).toList(), records));
  }

  static Predicate<RecordPair> visibleAmong(List<RecordPair> pairs, Records records) {
    Set<String> visible =
        records.visible(pairs.stream().flatMap(p -> Stream.of(p.a(), p.b())).distinct().toList());
    return pair -> visible.contains(pair.a()) && visible.contains(pair.b());
  }

  private synchronized List<Task> hold(
      Agenda open, String voter, int rows, Predicate<RecordPair> visible) {
    CrowdSettings settings = opinions.settings.get();
    Map<RecordPair, List<String>> holders =
        holds.ofOthers(voter, Duration.ofSeconds(settings.leaseSeconds));
    List<Task> tasks =
        open.batch(
            rows,
            settings.candidates,
            visible.and(pair -> open.needs(pair, voter, holders.getOrDefault(pair, List.of()))));
    holds.replace(voter, tasks);
    return tasks;
  }

  private int goldDue(Voter voter) {
    int test = opinions.test();
    if (voter.standing() == Voter.Standing.QUALIFYING) {
      return test - voter.goldAnswered();
    }
    int every = opinions.settings.get().goldEvery;
    int earned = every == 0 ? 0 : (voter.votes() - voter.goldAnswered()) / every;
    return Math.max(0, earned - Math.max(0, voter.goldAnswered() - test));
  }

  /** Gold questions that the voter has not answered, in an order of the voter's own. */
  private List<Task> gold(String voter, int count, Records records) {
    if (count <= 0) {
      return List.of();
    }
    List<RecordPair> unanswered =
        opinions.gold().keySet().stream()
            .filter(pair -> opinions.votes.find(pair, voter).isEmpty())
            .sorted(
                Comparator.comparingInt(pair -> BitMixer.mix(pair.hashCode() ^ voter.hashCode())))
            .toList();
    return unanswered.stream()
        .filter(visibleAmong(unanswered, records))
        .limit(count)
        .map(pair -> Task.of(pair, Question.Reason.DOUBTFUL))
        .toList();
  }
}
