package org.doublet.tools.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.doublet.learn.forest.ForestOptions;
import org.doublet.learn.forest.ForestTrainer;
import org.doublet.score.Forest;
import org.doublet.score.ForestScorer.Evidence;
import org.doublet.score.ObjectionPolicy;
import org.doublet.score.feature.Objection;
import org.doublet.text.TextHash;

/** A measured training pair. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Lesson(float[] row, boolean duplicate, float weight) {
  /** Distinct pairs with several objections are many and easy, so one stands for a few. */
  private static final int EASY_STAND_FOR = 4;

  /**
   * Copies of a book differ much as its invented look-alikes do, so without an objection those
   * count for this share, or the forest would doubt every copy.
   */
  private static final float PLAIN_LOOK_ALIKE = 0.25f;

  /** No feature sees what these do, so without its flag such a pair looks like a plain copy. */
  private static final Set<Objection> UNMEASURED =
      Set.of(
          Objection.OTHER_LANGUAGE,
          Objection.OTHER_MEDIUM,
          Objection.OTHER_PMID,
          Objection.OTHER_ARXIV,
          Objection.OTHER_ISSN,
          Objection.OTHER_QUALIFIER,
          Objection.OTHER_DETAIL,
          Objection.OTHER_RECORD_NUMBER);

  /**
   * What one example teaches. Objections miss cases, and admins switch them off, so the features
   * alone learn from an objected pair too.
   */
  static List<Lesson> of(TrainingExample example, Evidence pair, ObjectionPolicy policy) {
    boolean duplicate = example.duplicate();
    float weight = example.weight();
    boolean ofItems = pair.row()[ExpertForests.GATE] == 0;
    float plain = example.invented() && !duplicate && ofItems ? weight * PLAIN_LOOK_ALIKE : weight;
    if (pair.raised().isEmpty()) {
      return List.of(new Lesson(pair.row(), duplicate, plain));
    }
    boolean easy = !duplicate && pair.raised().size() > 1;
    long draw = TextHash.of(1, example.a().id() + example.b().id());
    if (easy && Math.floorMod(draw, EASY_STAND_FOR) > 0) {
      return List.of();
    }
    List<Lesson> lessons = new ArrayList<>();
    if (!policy.isFinal(pair.raised())) {
      lessons.add(new Lesson(pair.flagged(), duplicate, easy ? weight * 3 : weight));
    }
    if (duplicate || Collections.disjoint(pair.raised(), UNMEASURED)) {
      lessons.add(new Lesson(pair.row(), duplicate, plain));
    }
    return lessons;
  }

  /** A forest with more trees, which correct it on these lessons. */
  static Forest teach(Forest forest, List<Lesson> lessons, ForestOptions options) {
    boolean[] labels = new boolean[lessons.size()];
    float[] weights = new float[lessons.size()];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = lessons.get(i).duplicate;
      weights[i] = lessons.get(i).weight;
    }
    float[][] rows = lessons.stream().map(Lesson::row).toArray(float[][]::new);
    double[] start = Arrays.stream(rows).mapToDouble(forest::logOdds).toArray();
    return forest.plus(ForestTrainer.correct(start, rows, labels, weights, options, done -> {}));
  }
}
