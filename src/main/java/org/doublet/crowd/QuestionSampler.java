package org.doublet.crowd;

import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.doublet.group.Corpus;
import org.doublet.group.Grouping;
import org.doublet.group.PairConstraint;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;

/** Active learning: picks the scored pairs whose answers would teach most. */
public final class QuestionSampler {
  /** Pairs that the scorer doubts less than this are not worth a person's time. */
  private static final double LEAST_DOUBT = 0.02;

  /** The doubt of a pair that shares an identifier and little else. */
  private static final double IDENTIFIER_DOUBT = 0.3;

  /** How many links that failed to join their groups are traded for those groups' weakest pair. */
  private static final int MAX_TRADED = 200;

  private final Corpus corpus;
  private final ScoredLinks links;
  private final Grouping grouping;
  private final ThresholdedScorer judge;

  public QuestionSampler(
      Corpus corpus, ScoredLinks links, Grouping grouping, ThresholdedScorer judge) {
    this.corpus = corpus;
    this.links = links;
    this.grouping = grouping;
    this.judge = judge;
  }

  /**
   * The best questions first.
   *
   * @param limit on the questions whose answer does not follow from the constraints
   */
  public List<Question> sample(List<PairConstraint> constraints, int limit) {
    RecordContraction known = new RecordContraction(constraints);
    Corpus.Reader reader = corpus.reader();
    WeakestPairs weakest = new WeakestPairs(corpus, grouping, judge);
    Set<Long> split = new HashSet<>();
    Map<RecordPair, Question> questions = new LinkedHashMap<>();
    long[] ranked = spread(byDoubt(), constraints);
    int unknown = 0;
    for (int rank = 0; rank < ranked.length && unknown < limit; rank++) {
      int link = (int) ranked[rank];
      String a = reader.entry(links.first(link)).id();
      String b = reader.entry(links.second(link)).id();
      // Shards may hold one id twice, for a moment or by a routing mistake.
      if (a.equals(b)) {
        continue;
      }
      RecordPair pair = new RecordPair(a, b);
      if (isOverruled(link)
          && !isInside(link)
          && split.size() < MAX_TRADED
          && split.add(works(link))) {
        pair =
            weakest
                .between(workOf(links.first(link)), workOf(links.second(link)))
                .filter(other -> known.answer(other).isEmpty())
                .orElse(pair);
      }
      questions.put(pair, new Question(pair, reason(link)));
      unknown += known.answer(pair).isEmpty() ? 1 : 0;
    }
    return List.copyOf(questions.values());
  }

  private long[] byDoubt() {
    LongArrayList doubtful = new LongArrayList();
    for (int link = 0; link < links.size(); link++) {
      double doubt = doubt(link);
      if (doubt >= LEAST_DOUBT) {
        doubtful.add(ranked(link, doubt));
      }
    }
    long[] ranked = doubtful.toArray();
    Arrays.sort(ranked);
    return ranked;
  }

  /** Weighs doubt by what is at stake, against the labels and better questions on its groups. */
  private long[] spread(long[] ranked, List<PairConstraint> constraints) {
    IntIntHashMap uses = new IntIntHashMap();
    LongIntHashMap repeats = new LongIntHashMap();
    List<String> labelled = constraints.stream().flatMap(c -> Stream.of(c.a(), c.b())).toList();
    corpus.find(labelled).values().forEach(doc -> uses.addTo(workOf(doc), 1));
    for (int rank = 0; rank < ranked.length; rank++) {
      int link = (int) ranked[rank];
      int crowding =
          uses.addTo(workOf(links.first(link)), 1) + uses.addTo(workOf(links.second(link)), 1);
      double stake = repeats.addTo(works(link), 1) == 1 ? stake(link) : 1;
      ranked[rank] = ranked(link, doubt(link) * stake / crowding);
    }
    Arrays.sort(ranked);
    return ranked;
  }

  /** A number that sorts the highest worth first and holds the link in its lower half. */
  private static long ranked(int link, double worth) {
    return (long) -Float.floatToIntBits((float) worth) << 32 | link;
  }

  /** Grows with the number of pairs that joining the link's two groups would make. */
  private double stake(int link) {
    return isInside(link)
        ? 1
        : Math.sqrt((double) size(links.first(link)) * size(links.second(link)));
  }

  private int size(int doc) {
    int group = grouping.groupOf(doc);
    return group == Grouping.ALONE ? 1 : grouping.start(group + 1) - grouping.start(group);
  }

  private boolean isInside(int link) {
    return grouping.areTogether(links.first(link), links.second(link));
  }

  /** Whether the grouping went against the link's score. */
  private boolean isOverruled(int link) {
    return judge.isDuplicate(links.score(link)) != isInside(link);
  }

  /** A number for the two groups that a link touches. */
  private long works(int link) {
    int a = workOf(links.first(link));
    int b = workOf(links.second(link));
    return (long) Math.min(a, b) << 32 | Math.max(a, b);
  }

  private int workOf(int doc) {
    int group = grouping.groupOf(doc);
    return group == Grouping.ALONE ? doc : grouping.docAt(grouping.start(group));
  }

  /** 1 at the threshold, falling to 0 at the scores 0 and 1. */
  private double doubt(int link) {
    double score = links.score(link);
    double threshold = judge.threshold();
    double doubt =
        score >= threshold ? (1 - score) / Math.max(1 - threshold, 1e-9) : score / threshold;
    if (isOverruled(link)) {
      return (1 + doubt) / 2;
    }
    return reason(link) == Question.Reason.IDENTIFIER ? Math.max(doubt, IDENTIFIER_DOUBT) : doubt;
  }

  /** Links keep a score below their floor only for a shared identifier. */
  private Question.Reason reason(int link) {
    return links.score(link) < links.floor()
        ? Question.Reason.IDENTIFIER
        : Question.Reason.DOUBTFUL;
  }
}
