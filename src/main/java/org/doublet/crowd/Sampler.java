package org.doublet.crowd;

import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.doublet.group.Constraint;
import org.doublet.group.Corpus;
import org.doublet.group.Grouping;
import org.doublet.group.Links;

/** Active learning: picks the scored pairs whose answers would teach most. */
public final class Sampler {
  /** Pairs that the scorer doubts less than this are not worth a person's time. */
  private static final double LEAST_DOUBT = 0.02;

  /** The doubt of a pair that shares an identifier and little else. */
  private static final double IDENTIFIER_DOUBT = 0.3;

  private final Corpus corpus;
  private final Links links;
  private final Grouping grouping;
  private final double threshold;

  public Sampler(Corpus corpus, Links links, Grouping grouping, double threshold) {
    this.corpus = corpus;
    this.links = links;
    this.grouping = grouping;
    this.threshold = threshold;
  }

  /**
   * The best questions first.
   *
   * @param limit on the questions whose answer does not follow from the constraints
   */
  public List<Question> sample(List<Constraint> constraints, int limit) {
    Contraction known = new Contraction(constraints);
    Corpus.Reader reader = corpus.reader();
    List<Question> questions = new ArrayList<>();
    long[] ranked = spread(byDoubt(), constraints);
    int unknown = 0;
    for (int rank = 0; rank < ranked.length && unknown < limit; rank++) {
      int link = (int) ranked[rank];
      String a = reader.entry(links.first(link)).id();
      String b = reader.entry(links.second(link)).id();
      // Shards may hold one id twice, for a moment or by a routing mistake.
      if (!a.equals(b)) {
        RecordPair pair = new RecordPair(a, b);
        questions.add(new Question(pair, reason(link)));
        unknown += known.answer(pair).isEmpty() ? 1 : 0;
      }
    }
    return questions;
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

  /** Discounts a pair by the labels and the better questions that its groups already have. */
  private long[] spread(long[] ranked, List<Constraint> constraints) {
    IntIntHashMap uses = new IntIntHashMap();
    List<String> labelled = constraints.stream().flatMap(c -> Stream.of(c.a(), c.b())).toList();
    corpus.find(labelled).values().forEach(doc -> uses.addTo(workOf(doc), 1));
    for (int rank = 0; rank < ranked.length; rank++) {
      int link = (int) ranked[rank];
      int crowding =
          uses.addTo(workOf(links.first(link)), 1) + uses.addTo(workOf(links.second(link)), 1);
      ranked[rank] = ranked(link, doubt(link) / crowding);
    }
    Arrays.sort(ranked);
    return ranked;
  }

  /** A number that sorts the highest worth first and holds the link in its lower half. */
  private static long ranked(int link, double worth) {
    return (long) -Float.floatToIntBits((float) worth) << 32 | link;
  }

  private int workOf(int doc) {
    int group = grouping.groupOf(doc);
    return group == Grouping.ALONE ? doc : grouping.docAt(grouping.start(group));
  }

  /** 1 at the threshold, falling to 0 at the scores 0 and 1. */
  private double doubt(int link) {
    double score = links.score(link);
    boolean duplicate = score >= threshold;
    double doubt = duplicate ? (1 - score) / Math.max(1 - threshold, 1e-9) : score / threshold;
    if (duplicate != grouping.areTogether(links.first(link), links.second(link))) {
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
