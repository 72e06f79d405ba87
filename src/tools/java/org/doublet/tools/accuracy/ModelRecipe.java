package org.doublet.tools.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.doublet.learn.forest.ForestOptions;
import org.doublet.learn.forest.ForestTrainer;
import org.doublet.score.Forest;
import org.doublet.score.ForestScoring;
import org.doublet.score.Model;
import org.doublet.score.feature.PairMeasurer;
import org.doublet.score.feature.VenueTable;
import org.doublet.score.feature.Veto;
import org.doublet.score.feature.WordFrequencies;

/** How each shipped model is made. */
public enum ModelRecipe {
  ARTICLES(0.75, EnumSet.noneOf(Veto.class), "stroke", "haematology", "digital-work", "dblp-acm"),
  CITATIONS(0.55, EnumSet.of(Veto.NO_TITLE), "cora"),
  BOOKS(0.75, EnumSet.of(Veto.OTHER_PLACE, Veto.GENERIC_TITLE), "swissbib");

  /** Vetoed pairs score below this, so that no chain of copies can join them. */
  private static final double DOUBT = 0.12;

  private final double threshold;
  private final Set<Veto> lifted;
  private final List<String> collections;

  ModelRecipe(double threshold, Set<Veto> lifted, String... collections) {
    this.threshold = threshold;
    this.lifted = lifted;
    this.collections = List.of(collections);
  }

  /** The recipe whose model is meant for a labelled collection. */
  public static ModelRecipe of(String collection) {
    return Arrays.stream(values())
        .filter(recipe -> recipe.collections.contains(collection))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("no model is made for " + collection));
  }

  /** The labelled collections of this model's kind. */
  public List<String> collections() {
    return collections;
  }

  String modelName() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Everything that the model learns from. */
  List<TrainingExample> examples() {
    List<TrainingExample> examples = new ArrayList<>();
    for (String name : collections) {
      LabelledCollection collection = LabelledCollection.load(name);
      examples.addAll(ExampleMaker.of(collection));
      if (this == ARTICLES) {
        examples.addAll(ExampleMaker.invented(collection, 1500, 0.2f, LookAlikeInventor::articles));
        examples.addAll(
            ExampleMaker.invented(collection, 500, 0.4f, LookAlikeInventor::articlesAsBooks));
      } else if (this == BOOKS) {
        examples.addAll(ExampleMaker.invented(collection, 1500, 0.05f, LookAlikeInventor::books));
      }
    }
    if (this == CITATIONS) {
      examples.addAll(ExampleMaker.of(PairFiles.read("dblp-scholar-train"), 0.3f, List.of()));
    }
    return examples;
  }

  /** A model of this kind that has seen no record of one of its collections. */
  Model trainWithout(LabelledCollection collection) {
    Set<String> works = Set.copyOf(collection.gold().values());
    return train(
        examples().stream()
            .filter(example -> Collections.disjoint(works, example.works()))
            .toList());
  }

  /** A model of this kind, trained on the examples and nothing else. */
  Model train(List<TrainingExample> examples) {
    return forest(modelName(), examples, threshold, lifted);
  }

  static Model forest(
      String name, List<TrainingExample> examples, double threshold, Set<Veto> lifted) {
    WordFrequencies words = WordFrequencies.of(examples.stream().map(TrainingExample::a).toList());

    float[][] rows = new float[examples.size()][];
    boolean[] labels = new boolean[rows.length];
    float[] weights = new float[rows.length];
    for (int i = 0; i < rows.length; i++) {
      TrainingExample example = examples.get(i);
      rows[i] =
          new PairMeasurer(example.profile(), words, VenueTable.EMPTY).of(example.a(), example.b());
      labels[i] = example.duplicate();
      weights[i] = example.weight();
    }
    ForestOptions options =
        new ForestOptions(250, 4, 0.09, 3, 0.15, 3, PairMeasurer.directions(), 1);
    Forest forest = ForestTrainer.train(rows, labels, weights, options);
    return new Model(name, threshold, DOUBT, new ForestScoring(forest, words, lifted));
  }
}
