package org.doublet.work;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.doublet.group.CandidateFinder;
import org.doublet.group.Corpus;
import org.doublet.group.DisjointSets;
import org.doublet.group.ScoredLinks;
import org.doublet.learn.forest.ForestOptions;
import org.doublet.learn.forest.ForestTrainer;
import org.doublet.profile.PreparedRecord;
import org.doublet.score.Forest;

/** Corrects a model of works by a curator's decisions, and says whether that helps. */
public final class WorkLearner {
  /** Fewer pairs cannot both teach and test. */
  public static final int FEWEST_LABELS = 10;

  private static final int FOLDS = 5;
  private static final int ANCHOR_RECORDS = 1000;
  private static final int ANCHORS_OF_A_RECORD = 4;
  private static final float ANCHOR = 0.2f;
  private static final ForestOptions OPTIONS =
      new ForestOptions(40, 3, 0.3, 2, 1, 1, WorkModel.DIRECTIONS, 1);

  /** What a curator said of two records. */
  public record Label(PreparedRecord a, PreparedRecord b, boolean sameWork) {}

  /** How many of the labelled pairs a model gets wrong. */
  public record Errors(int wrongJoins, int missedJoins) {}

  /**
   * A corrected model.
   *
   * @param usable the labels whose scores the forest decides
   * @param after the errors of corrections that had not seen the pair, nor any pair tied to it
   */
  public record Outcome(WorkModel model, int usable, Errors before, Errors after) {
    /** Whether it errs less, and joins no more wrongly. */
    public boolean isBetter() {
      return after.wrongJoins <= before.wrongJoins
          && after.wrongJoins + after.missedJoins < before.wrongJoins + before.missedJoins;
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Lesson(float[] row, boolean sameWork, float weight, int fold) {}

  private final WorkScorer scorer;
  private final Forest start;

  public WorkLearner(WorkScorer scorer) {
    this.scorer = scorer;
    start = scorer.model().forest();
  }

  /** Refuses labels that are too few to learn from. */
  public void checkEnough(List<Label> labels) {
    int usable = lessons(labels).size();
    if (usable < FEWEST_LABELS) {
      throw new IllegalArgumentException(
          "Training on works needs "
              + FEWEST_LABELS
              + " decisions on works with like titles and no final objection, but there are "
              + usable
              + " among "
              + labels.size());
    }
  }

  /**
   * Learns from labels, while pairs of the collection that are unlike them keep their scores.
   *
   * @param progress told the share done; it may throw to stop the training
   */
  public Outcome learn(
      List<Label> labels, Corpus corpus, ScoredLinks links, DoubleConsumer progress) {
    checkEnough(labels);
    List<Lesson> lessons = lessons(labels);
    Collection<float[]> anchors = anchors(corpus, links);
    List<Forest> heldOut = new ArrayList<>();
    for (int fold = 0; fold < FOLDS; fold++) {
      progress.accept(fold / (FOLDS + 1.0));
      heldOut.add(corrected(lessons, fold, anchors));
    }
    return new Outcome(
        scorer.model().with(corrected(lessons, -1, anchors)),
        lessons.size(),
        errors(lessons, fold -> start),
        errors(lessons, heldOut::get));
  }

  /** Pairs that share a record fall into one fold. */
  private List<Lesson> lessons(List<Label> labels) {
    List<String> ids =
        labels.stream()
            .flatMap(said -> Stream.of(said.a.id(), said.b.id()))
            .distinct()
            .sorted()
            .toList();
    DisjointSets tied = new DisjointSets(ids.size());
    for (Label said : labels) {
      tied.join(
          Collections.binarySearch(ids, said.a.id()), Collections.binarySearch(ids, said.b.id()));
    }
    Map<Integer, Integer> folds = new HashMap<>();
    List<Lesson> lessons = new ArrayList<>();
    for (Label said : labels) {
      int root = tied.root(Collections.binarySearch(ids, said.a.id()));
      int next = folds.size() % FOLDS;
      int fold = folds.computeIfAbsent(root, unused -> next);
      scorer
          .row(said.a, said.b)
          .ifPresent(row -> lessons.add(new Lesson(row, said.sameWork, 1, fold)));
    }
    return lessons;
  }

  /** Candidate pairs from all over the collection, one for each input that the forest can get. */
  private Collection<float[]> anchors(Corpus corpus, ScoredLinks links) {
    Map<String, float[]> rows = new TreeMap<>();
    Corpus.Reader reader = corpus.reader();
    int size = corpus.fingerprints().size();
    for (int doc = 0; doc < size; doc += 1 + size / ANCHOR_RECORDS) {
      if (corpus.fingerprints().get(doc) != Corpus.ABSENT) {
        PreparedRecord record = reader.entry(doc).decode(corpus.profile());
        Arrays.stream(CandidateFinder.of(reader.entry(doc), corpus, links))
            .mapToObj(other -> reader.entry(other).decode(corpus.profile()))
            .filter(other -> !other.id().equals(record.id()))
            .flatMap(other -> scorer.row(record, other).stream())
            .limit(ANCHORS_OF_A_RECORD)
            .forEach(row -> rows.put(Arrays.toString(row), row));
      }
    }
    return rows.values();
  }

  private Forest corrected(List<Lesson> lessons, int heldOut, Collection<float[]> anchors) {
    List<Lesson> all = new ArrayList<>(lessons);
    all.removeIf(lesson -> lesson.fold == heldOut);
    if (all.isEmpty()) {
      return start;
    }
    for (float[] row : anchors) {
      // As both answers, in the shares that leave its score where it is.
      float same = (float) start.probability(row);
      all.add(new Lesson(row, true, ANCHOR * same, -1));
      all.add(new Lesson(row, false, ANCHOR * (1 - same), -1));
    }
    boolean[] answers = new boolean[all.size()];
    float[] weights = new float[all.size()];
    for (int i = 0; i < answers.length; i++) {
      answers[i] = all.get(i).sameWork;
      weights[i] = all.get(i).weight;
    }
    return start.plus(
        ForestTrainer.correct(
            all.stream().mapToDouble(lesson -> start.logOdds(lesson.row)).toArray(),
            all.stream().map(Lesson::row).toArray(float[][]::new),
            answers,
            weights,
            OPTIONS,
            done -> {}));
  }

  private Errors errors(List<Lesson> lessons, IntFunction<Forest> byFold) {
    int wrong = 0;
    int missed = 0;
    for (Lesson lesson : lessons) {
      boolean joined =
          byFold.apply(lesson.fold).probability(lesson.row) >= scorer.model().threshold();
      wrong += joined && !lesson.sameWork ? 1 : 0;
      missed += !joined && lesson.sameWork ? 1 : 0;
    }
    return new Errors(wrong, missed);
  }
}
