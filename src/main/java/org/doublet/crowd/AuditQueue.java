package org.doublet.crowd;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.doublet.group.PairConstraint;
import org.doublet.learn.ModelTrainer;
import org.doublet.learn.SurePairs;

/**
 * Spot checks of pairs that the model is sure of, to be put among the other questions. They reveal
 * mistakes outside the band of doubt, and supply the answer that training may otherwise lack.
 */
final class AuditQueue {
  /** How many of each verdict to keep ready. */
  static final int OF_EACH_VERDICT = 10;

  private static final int ONE_IN = 10;

  /** While the answers are nearly all of one kind, from this many on. */
  private static final int ONE_SIDED_FROM = 5;

  private static final int ONE_SIDED_ONE_IN = 3;

  private final Deque<SurePairs.Sampled> same;
  private final Deque<SurePairs.Sampled> different;
  private final int labels;
  private int sameWanted;
  private int differentWanted;

  AuditQueue(SurePairs sure, List<PairConstraint> constraints) {
    labels = constraints.size();
    int duplicates = (int) constraints.stream().filter(PairConstraint::duplicate).count();
    if (labels >= ONE_SIDED_FROM) {
      sameWanted = ModelTrainer.MIN_OF_A_CLASS - duplicates;
      differentWanted = ModelTrainer.MIN_OF_A_CLASS - (labels - duplicates);
    }
    same = queue(sure.same(), sameWanted > 0);
    different = queue(sure.different(), differentWanted > 0);
  }

  private static Deque<SurePairs.Sampled> queue(
      List<SurePairs.Sampled> pairs, boolean surestFirst) {
    Comparator<SurePairs.Sampled> surest =
        Comparator.comparingDouble(pair -> -Math.abs(pair.score() - 0.5));
    return new ArrayDeque<>(surestFirst ? pairs.stream().sorted(surest).toList() : pairs);
  }

  /**
   * The audit that is due after this many open questions. Places count from the first label, so
   * that somebody who only ever answers the head of the list meets audits too.
   */
  Optional<RecordPair> after(int questions) {
    int place = labels + questions + 1;
    if (place % ONE_SIDED_ONE_IN == 0 && Math.max(sameWanted, differentWanted) > 0) {
      return next(sameWanted-- > differentWanted-- ? same : different);
    }
    return place % ONE_IN == 0
        ? next(place / ONE_IN % 2 == 0 ? different : same)
        : Optional.empty();
  }

  private static Optional<RecordPair> next(Deque<SurePairs.Sampled> queue) {
    return Optional.ofNullable(queue.poll())
        .map(pair -> new RecordPair(pair.a().id(), pair.b().id()));
  }
}
