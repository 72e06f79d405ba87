package org.doublet.crowd;

import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.doublet.group.Corpus;
import org.doublet.group.Grouping;
import org.doublet.group.PairConstraint;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;
import org.doublet.learn.ScoreBands;
import org.doublet.learn.SurePairs;
import org.doublet.profile.Profile;

/** Active learning: picks the scored pairs whose answers would teach most. */
public final class QuestionSampler {
  /** Pairs that the scorer doubts less than this are not worth a person's time. */
  private static final double LEAST_DOUBT = 0.02;

  /** The doubt of a pair that shares an identifier and little else. */
  private static final double IDENTIFIER_DOUBT = 0.3;

  /** Any merge looks a little like a wrong one. */
  private static final double LEAST_SUSPICION = 0.1;

  /** How many links that failed to join their groups are traded for those groups' weakest pair. */
  private static final int MAX_TRADED = 200;

  /** A "different" answer keeps two whole groups apart, so it counts as this many questions. */
  private static final int PARTED_REPEATS = 3;

  /** A merge is doubtful in the lower half of the way from the threshold to a score of 1. */
  private static final double NARROW_MERGE = 0.5;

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
    Map<String, Integer> labelled =
        corpus.find(constraints.stream().flatMap(c -> Stream.of(c.a(), c.b())).toList());
    List<ObservedDoubt.Checked> checked = ObservedDoubt.check(corpus, judge, constraints, labelled);
    ObservedDoubt observed = new ObservedDoubt(judge, checked);
    SuspectMerges suspects =
        new SuspectMerges(corpus, links, grouping, judge, checked, constraints.size());
    IntToDoubleFunction doubts = link -> Math.max(doubt(link, observed), suspicion(link, suspects));
    long[] ranked = spread(byDoubt(doubts), doubts, constraints, labelled);
    AuditQueue audits = new AuditQueue(unanswered(known), constraints);
    int unknown = 0;
    for (int rank = 0; rank < ranked.length && unknown < limit; rank++) {
      int link = (int) ranked[rank];
      String a = reader.entry(links.first(link)).id();
      String b = reader.entry(links.second(link)).id();
      // Shards may hold one id twice, for a moment or by a routing mistake.
      if (a.equals(b) || isPartedByProfile(link, reader)) {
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
      if (known.answer(pair).isEmpty() && !questions.containsKey(pair)) {
        Optional<RecordPair> audit = audits.after(unknown);
        audit.ifPresent(
            due -> questions.putIfAbsent(due, new Question(due, Question.Reason.AUDIT)));
        unknown += audit.isPresent() ? 2 : 1;
      }
      boolean suspect = suspicion(link, suspects) > doubt(link, observed);
      questions.put(pair, new Question(pair, suspect ? Question.Reason.SUSPECT : reason(link)));
    }
    return List.copyOf(questions.values());
  }

  /** Votes cannot cross the admin's lines, and the model made no mistake there. */
  private boolean isPartedByProfile(int link, Corpus.Reader reader) {
    Profile profile = corpus.profile();
    return !isInside(link)
        && profile
            .limits()
            .whyApart(
                reader.entry(links.first(link)).decode(profile),
                reader.entry(links.second(link)).decode(profile),
                Set.of())
            .isPresent();
  }

  private SurePairs unanswered(RecordContraction known) {
    return new SurePairs(
        corpus,
        links,
        judge,
        (a, b) -> known.answer(new RecordPair(a, b)).isPresent(),
        AuditQueue.OF_EACH_VERDICT);
  }

  private long[] byDoubt(IntToDoubleFunction doubts) {
    LongArrayList doubtful = new LongArrayList();
    for (int link = 0; link < links.size(); link++) {
      double doubt = doubts.applyAsDouble(link);
      if (doubt >= LEAST_DOUBT) {
        doubtful.add(ranked(link, doubt));
      }
    }
    long[] ranked = doubtful.toArray();
    Arrays.sort(ranked);
    return ranked;
  }

  /** Weighs doubt by what is at stake, against the labels and better questions on its groups. */
  private long[] spread(
      long[] ranked,
      IntToDoubleFunction doubts,
      List<PairConstraint> constraints,
      Map<String, Integer> labelled) {
    IntIntHashMap uses = new IntIntHashMap();
    LongIntHashMap repeats = new LongIntHashMap();
    labelled.values().forEach(doc -> uses.addTo(workOf(doc), 1));
    for (PairConstraint label : constraints) {
      Integer a = labelled.get(label.a());
      Integer b = labelled.get(label.b());
      if (a != null && b != null) {
        repeats.addTo(works(a, b), label.duplicate() ? 1 : PARTED_REPEATS);
      }
    }
    for (int rank = 0; rank < ranked.length; rank++) {
      int link = (int) ranked[rank];
      int crowding =
          uses.addTo(workOf(links.first(link)), 1) + uses.addTo(workOf(links.second(link)), 1);
      int asked = repeats.addTo(works(link), 1);
      double stake = asked == 1 ? stake(link) : 1.0 / asked;
      ranked[rank] = ranked(link, doubts.applyAsDouble(link) * stake / crowding);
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
    return group == Grouping.ALONE ? 1 : grouping.end(group) - grouping.start(group);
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
    return works(links.first(link), links.second(link));
  }

  private long works(int first, int second) {
    int a = workOf(first);
    int b = workOf(second);
    return (long) Math.min(a, b) << 32 | Math.max(a, b);
  }

  private int workOf(int doc) {
    int group = grouping.groupOf(doc);
    return group == Grouping.ALONE ? doc : grouping.docAt(grouping.start(group));
  }

  private double doubt(int link, ObservedDoubt observed) {
    double doubt = observed.of(links.score(link));
    if (isOverruled(link)) {
      return (1 + doubt) / 2;
    }
    return reason(link) == Question.Reason.IDENTIFIER ? Math.max(doubt, IDENTIFIER_DOUBT) : doubt;
  }

  /** On the scale of doubt, where 1 is an even chance. */
  private static double suspicion(int link, SuspectMerges suspects) {
    return suspects.of(link) < LEAST_SUSPICION ? 0 : 2 * suspects.of(link);
  }

  private Question.Reason reason(int link) {
    float score = links.score(link);
    if (isOverruled(link)) {
      return Question.Reason.OVERRULED;
    }
    // Links keep a score below their floor only for a shared identifier.
    if (score < links.floor()) {
      return Question.Reason.IDENTIFIER;
    }
    boolean doubted =
        judge.isDuplicate(score)
            ? ScoreBands.doubt(score, judge) >= NARROW_MERGE
            : score >= (float) judge.doubt();
    return doubted ? Question.Reason.DOUBTFUL : Question.Reason.AUDIT;
  }
}
