package org.doublet.tools.work;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doublet.learn.forest.ForestOptions;
import org.doublet.learn.forest.ForestTrainer;
import org.doublet.learn.forest.PlattScaling;
import org.doublet.profile.PreparedRecord;
import org.doublet.score.Forest;
import org.doublet.score.ObjectionPolicy.Force;
import org.doublet.tools.work.WorkExamples.Example;
import org.doublet.work.WorkModel;
import org.doublet.work.WorkObjection;
import org.doublet.work.Works;

/** Trains the model of works, whole or without one fold. Seeded, so each run gives the same. */
final class WorkRecipe {
  private static final double THRESHOLD = 0.7;
  private static final double DOUBT = 0.3;
  private static final double STIFFNESS = 10;

  /** The others are final: the labelled works hold too few pairs that raise them. */
  private static final Set<WorkObjection> WEIGHED =
      EnumSet.of(
          WorkObjection.COMPANION,
          WorkObjection.ONE_NUMBERED,
          WorkObjection.NAMED_PART,
          WorkObjection.OTHER_WORDS);

  private static final ForestOptions OPTIONS =
      new ForestOptions(300, 6, 0.06, 5, 0.5, 1, WorkModel.DIRECTIONS, 1);

  private final WorkModel untrained = untrained();
  private final List<Example> examples = WorkExamples.under(untrained);
  private final List<Forest> withoutFold =
      IntStream.range(0, WorkExamples.FOLDS).parallel().mapToObj(this::train).toList();

  private static WorkModel untrained() {
    Map<WorkObjection, Force> forces = new EnumMap<>(WorkObjection.class);
    for (WorkObjection objection : WorkObjection.values()) {
      forces.put(objection, WEIGHED.contains(objection) ? Force.WEIGHED : Force.FINAL);
    }
    return new WorkModel(new Forest(0, List.of()), forces, THRESHOLD, DOUBT);
  }

  WorkModel whole() {
    return calibrated(train(-1), -1);
  }

  WorkModel without(int fold) {
    return calibrated(withoutFold.get(fold), fold);
  }

  /** The pairs that people labelled. */
  List<Example> labelled() {
    return examples.stream().filter(Example::labelled).toList();
  }

  private List<Example> outside(int fold) {
    return examples.stream()
        .filter(each -> each.fold() != fold && each.otherFold() != fold)
        .toList();
  }

  private Forest train(int heldOut) {
    List<Example> known = outside(heldOut);
    return ForestTrainer.train(
        known.stream().map(Example::row).toArray(float[][]::new),
        labels(known),
        weights(known),
        OPTIONS);
  }

  /** Fits the scale to pairs outside a fold, each scored by a forest that has not seen it. */
  private WorkModel calibrated(Forest forest, int heldOut) {
    List<Example> known = outside(heldOut);
    double[] scores =
        known.stream()
            .mapToDouble(each -> withoutFold.get(each.fold()).logOdds(each.row()))
            .toArray();
    PlattScaling line = PlattScaling.fit(scores, labels(known), weights(known), STIFFNESS);
    return untrained.with(forest.scaled(line.slope(), line.shift()));
  }

  private static boolean[] labels(List<Example> known) {
    boolean[] labels = new boolean[known.size()];
    for (int i = 0; i < labels.length; i++) {
      labels[i] = known.get(i).sameWork();
    }
    return labels;
  }

  private static float[] weights(List<Example> known) {
    float[] weights = new float[known.size()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = known.get(i).weight();
    }
    return weights;
  }

  /**
   * The publications of a catalogue that works put with a sibling: one whose title has a word that
   * theirs lacks, and the reverse. Each is judged by the model that left out its fold.
   */
  Set<String> joinedWithSiblings(WorkCollection catalogue) {
    Map<String, PreparedRecord> byId =
        catalogue.records.stream().collect(Collectors.toMap(PreparedRecord::id, record -> record));
    Map<String, String> editionOf = new HashMap<>();
    Works.Editions editions = catalogue.editions();
    for (List<String> copies : editions.grouping().ids(editions.corpus())) {
      copies.forEach(id -> editionOf.put(id, copies.get(0)));
    }
    Set<String> joined = new HashSet<>();
    for (int fold = 0; fold < WorkExamples.FOLDS; fold++) {
      for (List<String> ids : catalogue.works(without(fold))) {
        List<PreparedRecord> work =
            ids.stream().map(id -> Objects.requireNonNull(byId.get(id))).toList();
        for (PreparedRecord a : work) {
          String edition = editionOf.getOrDefault(a.id(), a.id());
          if (WorkExamples.foldOf(catalogue.workOf(a)) == fold
              && work.stream()
                  .filter(b -> !edition.equals(editionOf.get(b.id())))
                  .filter(b -> !catalogue.workOf(a).equals(catalogue.workOf(b)))
                  .anyMatch(b -> WorkExamples.areReworded(a, b))) {
            joined.add(catalogue.workOf(a));
          }
        }
      }
    }
    return joined;
  }

  /** Groups a collection under each fold's model, and keeps the result for that fold's works. */
  Map<String, String> heldOutWorks(WorkCollection collection) {
    Map<String, String> found = new HashMap<>();
    for (int fold = 0; fold < WorkExamples.FOLDS; fold++) {
      for (List<String> work : collection.works(without(fold))) {
        for (String id : work) {
          if (WorkExamples.foldOf(Objects.requireNonNull(collection.gold.get(id))) == fold) {
            found.put(id, work.get(0));
          }
        }
      }
    }
    return found;
  }
}
