package org.doublet.tools.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.doublet.learn.forest.ForestOptions;
import org.doublet.learn.forest.PlattScaling;
import org.doublet.score.Model;
import org.doublet.score.feature.PairMeasurer;
import org.doublet.score.feature.Veto;

/** How each shipped model is made. */
public enum ModelRecipe {
  ARTICLES(
      0.65,
      EnumSet.noneOf(Veto.class),
      "stroke",
      "haematology",
      "digital-work",
      "dblp-acm",
      "medrxiv"),
  CITATIONS(
      0.55,
      EnumSet.of(
          Veto.NO_TITLE,
          Veto.OTHER_WORDS,
          Veto.OTHER_VOLUME,
          Veto.OTHER_BODY,
          Veto.OTHER_PEOPLE,
          Veto.OTHER_DESCRIPTION,
          Veto.OTHER_MEETING,
          Veto.COMPANION,
          Veto.OTHER_PUBLISHER,
          Veto.BOOK_AND_CHAPTER,
          Veto.ONE_NUMBERED,
          Veto.OTHER_EXTENT,
          Veto.OTHER_YEAR),
      "cora"),
  BOOKS(0.6, EnumSet.of(Veto.OTHER_PLACE, Veto.GENERIC_TITLE), "hathi", "japan", "swissbib"),
  GENERAL(
      0.6,
      EnumSet.noneOf(Veto.class),
      "stroke",
      "haematology",
      "digital-work",
      "dblp-acm",
      "medrxiv",
      "hathi",
      "japan",
      "swissbib");

  /** Vetoed pairs score below this, so that no chain of copies can join them. */
  private static final double DOUBT = 0.12;

  /** Citations are uncertain, so even unlike ones score above the usual edge. */
  private static final double CITATIONS_DOUBT = 0.19;

  private static final Map<ModelRecipe, List<TrainingExample>> EXAMPLES = new ConcurrentHashMap<>();
  private static final Map<ModelRecipe, FoldCalibration> CALIBRATIONS = new ConcurrentHashMap<>();

  private final double threshold;
  private final Set<Veto> lifted;
  private final List<String> collections;

  ModelRecipe(double threshold, Set<Veto> lifted, String... collections) {
    this.threshold = threshold;
    this.lifted = lifted;
    this.collections = List.of(collections);
  }

  /** The recipe whose model is specialised for a labelled collection. */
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
    return EXAMPLES.computeIfAbsent(this, ModelRecipe::gather);
  }

  private List<TrainingExample> gather() {
    List<TrainingExample> examples = new ArrayList<>();
    for (String name : collections) {
      LabelledCollection collection = LabelledCollection.load(name);
      examples.addAll(ExampleMaker.of(collection));
      if (of(name) == ARTICLES) {
        examples.addAll(ExampleMaker.invented(collection, 1500, 0.2f, LookAlikeInventor::articles));
        examples.addAll(
            ExampleMaker.invented(
                collection,
                this == ARTICLES ? 500 : 100,
                0.4f,
                LookAlikeInventor::articlesAsBooks));
      } else if (of(name) == BOOKS) {
        examples.addAll(ExampleMaker.equalPairs(collection, 500, 0.15f));
        examples.addAll(ExampleMaker.briefPairs(collection, 300, 0.1f));
        examples.addAll(
            ExampleMaker.invented(
                collection,
                Math.min(3000, collection.records().size()),
                0.04f,
                LookAlikeInventor::books));
      }
    }
    if (this == CITATIONS) {
      examples.addAll(ExampleMaker.of(PairFiles.read("dblp-scholar-train"), 0.3f, List.of()));
    }
    return examples;
  }

  /** The forests of each fold, which take most of the time and so are trained only once. */
  FoldCalibration calibration() {
    return CALIBRATIONS.computeIfAbsent(
        this, recipe -> new FoldCalibration(examples(), experts(), lifted));
  }

  /** The model that ships: trained on everything, and calibrated on held-out folds. */
  Model train() {
    return model(ExpertForests.train(examples(), experts()), calibration().lines());
  }

  /**
   * A model of this kind that has seen no record of one of its collections, and is not calibrated.
   */
  Model trainWithout(LabelledCollection collection) {
    Set<String> works = Set.copyOf(collection.gold().values());
    List<TrainingExample> others =
        examples().stream()
            .filter(example -> Collections.disjoint(works, example.works()))
            .toList();
    return model(
        ExpertForests.train(others, experts()),
        Collections.nCopies(experts().size(), new PlattScaling(1, 0)));
  }

  Model model(ExpertForests forests, List<PlattScaling> lines) {
    return new Model(
        modelName(),
        threshold,
        this == CITATIONS ? CITATIONS_DOUBT : DOUBT,
        forests.scoring(lines, lifted));
  }

  List<ForestOptions> experts() {
    // Catalogue records differ in more ways than papers, which takes larger steps to learn.
    ForestOptions options =
        new ForestOptions(
            250,
            4,
            this == BOOKS || this == GENERAL ? 0.15 : 0.09,
            3,
            0.15,
            3,
            PairMeasurer.directions(),
            1);
    return Collections.nCopies(this == GENERAL ? 2 : 1, options);
  }
}
