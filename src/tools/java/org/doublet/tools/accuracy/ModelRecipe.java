package org.doublet.tools.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.doublet.learn.forest.ForestOptions;
import org.doublet.learn.forest.PlattScaling;
import org.doublet.score.Model;
import org.doublet.score.ObjectionPolicy;
import org.doublet.score.feature.Objection;
import org.doublet.score.feature.PairMeasurer;

/** How each shipped model is made. */
public enum ModelRecipe {
  ARTICLES(0.65, "stroke", "haematology", "digital-work", "dblp-acm", "medrxiv", "misq"),
  CITATIONS(0.55, "cora"),
  BOOKS(0.6, "hathi", "japan", "swissbib", "gpo"),
  GENERAL(
      0.6,
      "stroke",
      "haematology",
      "digital-work",
      "dblp-acm",
      "medrxiv",
      "misq",
      "hathi",
      "japan",
      "swissbib",
      "gpo");

  /**
   * The objections that the labelled collections cannot teach, for want of the fields or the cases.
   */
  private static final Set<Objection> FINAL =
      EnumSet.of(
          Objection.OTHER_MEDIUM,
          Objection.PREPRINT_AND_PAPER,
          Objection.NOTICE_AND_PAPER,
          Objection.OTHER_PMID,
          Objection.OTHER_ARXIV,
          Objection.OTHER_ISSN,
          Objection.OTHER_ISBN,
          Objection.REPORT_AND_PAPER,
          Objection.BOOK_AND_CHAPTER,
          Objection.SET_AND_VOLUME,
          Objection.OTHER_VOLUME,
          Objection.OTHER_PART_NAME,
          Objection.OTHER_EDITION,
          Objection.MEETING_AND_JOURNAL,
          Objection.OTHER_MEETING,
          Objection.OTHER_PLACE,
          Objection.NOTICE,
          Objection.OTHER_PART,
          Objection.SECOND_DOI,
          Objection.OTHER_QUALIFIER,
          Objection.OTHER_DETAIL,
          Objection.OTHER_MONTH,
          Objection.OTHER_SUMMARY,
          Objection.SERIAL_AND_ISSUE,
          Objection.BARE_TITLE);

  /**
   * The features see all that these do, so they change no verdict. Older models still need them.
   */
  private static final Set<Objection> IDLE =
      EnumSet.of(Objection.OTHER_DOI, Objection.NO_TITLE, Objection.GENERIC_TITLE);

  /** These rest on fields that citations garble, or that tell books apart. */
  private static final Set<Objection> NOT_FOR_CITATIONS =
      EnumSet.of(
          Objection.SERIAL_AND_ISSUE,
          Objection.BARE_TITLE,
          Objection.OTHER_DETAIL,
          Objection.OTHER_MONTH,
          Objection.OTHER_WORDS,
          Objection.OTHER_VOLUME,
          Objection.OTHER_BODY,
          Objection.OTHER_PEOPLE,
          Objection.OTHER_DESCRIPTION,
          Objection.OTHER_MEETING,
          Objection.COMPANION,
          Objection.OTHER_PUBLISHER,
          Objection.BOOK_AND_CHAPTER,
          Objection.ONE_NUMBERED,
          Objection.OTHER_EXTENT,
          Objection.OTHER_YEAR);

  /** Pairs under a final objection score below this, so that no chain of copies can join them. */
  private static final double DOUBT = 0.12;

  /** Citations are uncertain, so even unlike ones score above the usual edge. */
  private static final double CITATIONS_DOUBT = 0.19;

  private static final Map<ModelRecipe, List<TrainingExample>> EXAMPLES = new ConcurrentHashMap<>();
  private static final Map<ModelRecipe, FoldCalibration> CALIBRATIONS = new ConcurrentHashMap<>();

  private final double threshold;
  private final List<String> collections;

  ModelRecipe(double threshold, String... collections) {
    this.threshold = threshold;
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
      if (this != CITATIONS) {
        int count = of(name) == BOOKS ? Math.min(2500, collection.records().size()) : 100;
        examples.addAll(
            ExampleMaker.invented(collection, count, 0.07f, LookAlikeInventor::siblings));
      }
      if (of(name) == ARTICLES) {
        examples.addAll(ExampleMaker.invented(collection, 1500, 0.3f, LookAlikeInventor::articles));
        examples.addAll(
            ExampleMaker.invented(
                collection,
                this == ARTICLES ? 500 : 100,
                0.4f,
                LookAlikeInventor::articlesAsBooks));
      } else if (of(name) == BOOKS) {
        examples.addAll(ExampleMaker.equalPairs(collection, 500, 0.05f));
        examples.addAll(ExampleMaker.briefPairs(collection, 300, 0.05f));
        examples.addAll(
            ExampleMaker.invented(
                collection,
                Math.min(3000, collection.records().size()),
                0.02f,
                LookAlikeInventor::books));
      }
    }
    if (this == CITATIONS) {
      examples.addAll(ExampleMaker.of(PairFiles.read("dblp-scholar-train"), 0.6f, List.of()));
    }
    return examples;
  }

  /** The forests of each fold, which take most of the time and so are trained only once. */
  FoldCalibration calibration() {
    return CALIBRATIONS.computeIfAbsent(
        this, recipe -> new FoldCalibration(examples(), experts(), policy()));
  }

  /** The model that ships: trained on everything, and calibrated on held-out folds. */
  Model train() {
    return model(ExpertForests.train(examples(), experts(), policy()), calibration().lines());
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
        ExpertForests.train(others, experts(), policy()),
        Collections.nCopies(experts().size(), new PlattScaling(1, 0)));
  }

  Model model(ExpertForests forests, List<PlattScaling> lines) {
    return new Model(
        modelName(),
        threshold,
        this == CITATIONS ? CITATIONS_DOUBT : DOUBT,
        forests.scoring(lines));
  }

  ObjectionPolicy policy() {
    Map<Objection, ObjectionPolicy.Force> forces = new EnumMap<>(Objection.class);
    for (Objection objection : Objection.values()) {
      forces.put(
          objection,
          FINAL.contains(objection) ? ObjectionPolicy.Force.FINAL : ObjectionPolicy.Force.WEIGHED);
    }
    forces.keySet().removeAll(IDLE);
    if (this == CITATIONS) {
      forces.keySet().removeAll(NOT_FOR_CITATIONS);
    }
    return new ObjectionPolicy(forces, Set.of());
  }

  List<ForestOptions> experts() {
    // Catalogue records differ in more ways than papers, which takes deeper trees to learn.
    ForestOptions items = options(6, 0.12, 0.18, 2);
    ForestOptions papers = options(4, 0.15, 0.18, 3);
    return switch (this) {
      case GENERAL -> List.of(items, papers);
      case BOOKS -> List.of(items);
      case ARTICLES -> List.of(papers);
      // The labels of citations are noisy, so their leaves are damped more.
      case CITATIONS -> List.of(options(4, 0.15, 0.15, 6));
    };
  }

  private static ForestOptions options(
      int depth, double rate, double featureShare, double damping) {
    return new ForestOptions(
        250, depth, rate, 3, featureShare, damping, PairMeasurer.directions(), 1);
  }
}
