package org.doublet.tools.accuracy;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.doublet.learn.EvolutionObjective;
import org.doublet.learn.LabelledPair;
import org.doublet.learn.ModelTrainer;
import org.doublet.learn.TrainingOptions;
import org.doublet.learn.TrainingOptions.Algorithm;
import org.doublet.profile.Profile;
import org.doublet.score.Model;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.data.GroupingFigures;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalSolr;

/**
 * Prints, as Markdown, how well each method groups each labelled collection through a real Solr.
 * Arguments narrow the run to some collections, or to {@code pairs}.
 */
public final class AccuracyBenchmark {
  private static final String PAIRS = "pairs";
  private static final int EVOLUTION_PAIRS = 3000;
  private static final List<ModelRecipe> SPECIALISED =
      List.of(ModelRecipe.ARTICLES, ModelRecipe.CITATIONS, ModelRecipe.BOOKS);

  /** Lines to print below the table. */
  private final List<String> notes = new ArrayList<>();

  private final LocalSolr solr;

  private AccuracyBenchmark(LocalSolr solr) {
    this.solr = solr;
  }

  public static void main(String[] args) {
    List<String> known = new ArrayList<>();
    SPECIALISED.forEach(recipe -> known.addAll(recipe.collections()));
    known.add(PAIRS);
    List<String> wanted = args.length == 0 ? known : List.of(args);
    if (!known.containsAll(wanted)) {
      throw new IllegalArgumentException("name any of " + known + ", or nothing for all");
    }
    System.out.println(
        "| Collection | Method | Pair precision | Pair recall | Pair F1 | Hidden | Missed | Record F1 |");
    System.out.println("|---|---|--:|--:|--:|--:|--:|--:|");
    try (LocalSolr solr = LocalSolr.start()) {
      AccuracyBenchmark benchmark = new AccuracyBenchmark(solr);
      for (ModelRecipe recipe : SPECIALISED) {
        benchmark.compareMethods(
            recipe, recipe.collections().stream().filter(wanted::contains).toList());
      }
      if (wanted.contains(PAIRS)) {
        benchmark.scorePairFiles();
      }
      System.out.println();
      benchmark.notes.forEach(System.out::println);
    }
  }

  private void compareMethods(ModelRecipe recipe, List<String> names) {
    if (names.isEmpty()) {
      return;
    }
    CrossValidation forests = CrossValidation.of(recipe);
    CrossValidation weights = CrossValidation.of(realExamples(recipe), AccuracyBenchmark::evolve);
    ReliabilityTable reliability = new ReliabilityTable();
    ReliabilityTable ofGeneral = new ReliabilityTable();
    for (String name : names) {
      LabelledCollection collection = LabelledCollection.load(name);
      Map<String, String> gold = collection.gold();
      IndexedCollection core =
          new IndexedCollection(solr, name, collection, Dataset.named(name).documents());
      print(
          name, "Solr, exact title, authors, year", GroupingFigures.of(gold, core.keys("strict")));
      print(name, "Solr, exact title", GroupingFigures.of(gold, core.keys("exact")));
      print(name, "Solr, fuzzy title", GroupingFigures.of(gold, core.keys("fuzzy")));
      print(name, "bibkey alone", GroupingFigures.of(gold, core.keys("dedup_bibkey")));
      print(name, "hand-set weights", GroupingFigures.of(gold, core.groups(Model.handSet())));
      print(name, "Opt4J weights", GroupingFigures.of(gold, weights.groups(collection, core)));
      String forest = "`" + recipe.modelName() + "`";
      print(name, forest, GroupingFigures.of(gold, forests.groups(collection, core)));
      measureGeneral(collection, core, ofGeneral);
      solr.unload(name);
      reliability.add(collection, forests);
      note(name + ": key recall", CandidatePairs.keyRecall(collection));
    }
    notes.add(recipe.modelName() + ", duplicates by fifth of the score: " + reliability.describe());
    if (ModelRecipe.GENERAL.collections().containsAll(names)) {
      notes.add("general, on the same: " + ofGeneral.describe());
    }
  }

  private void measureGeneral(
      LabelledCollection collection, IndexedCollection core, ReliabilityTable reliability) {
    ModelRecipe general = ModelRecipe.GENERAL;
    String name = collection.name();
    boolean learnt = general.collections().contains(name);
    Model stranger = learnt ? general.trainWithout(collection) : Model.shipped(general.modelName());
    print(
        name,
        "`general`, collection left out",
        GroupingFigures.of(collection.gold(), core.groups(stranger)));
    if (!learnt) {
      return;
    }
    CrossValidation folds = CrossValidation.of(general);
    print(name, "`general`", GroupingFigures.of(collection.gold(), folds.groups(collection, core)));
    reliability.add(collection, folds);
    List<JsonNode> marc = Dataset.named(name).marcDocuments();
    if (!marc.isEmpty()) {
      IndexedCollection raw = new IndexedCollection(solr, name + "-marc", collection, marc);
      print(
          name,
          "`general`, from MARC alone",
          GroupingFigures.of(collection.gold(), folds.groups(collection, raw)));
      print(
          name,
          "`general`, from MARC alone, collection left out",
          GroupingFigures.of(collection.gold(), raw.groups(stranger)));
      solr.unload(name + "-marc");
    }
  }

  private static List<TrainingExample> realExamples(ModelRecipe recipe) {
    List<TrainingExample> examples = new ArrayList<>();
    recipe
        .collections()
        .forEach(name -> examples.addAll(ExampleMaker.of(LabelledCollection.load(name))));
    Collections.shuffle(examples, new Random(1));
    return examples;
  }

  private static Model evolve(List<TrainingExample> examples) {
    return ModelTrainer.fit(
        Profile.bibliographic(),
        Model.handSet(),
        examples.stream().limit(EVOLUTION_PAIRS).map(TrainingExample::pair).toList(),
        TrainingOptions.evolutionary(Algorithm.NSGA2, EvolutionObjective.ACCURACY));
  }

  private void note(String what, double figure) {
    notes.add(String.format(Locale.ROOT, "%s %.4f", what, figure));
  }

  private void scorePairFiles() {
    Http core = solr.createCore(PAIRS);
    for (String name : PairFiles.NAMES) {
      // The default model has seen DBLP-ACM's pairs, and the hand-set weights have not.
      String start = name.equals("dblp-acm") ? "weighted" : "general";
      List<Map<String, Object>> labels =
          PairFiles.read(name + "-train").stream().map(AccuracyBenchmark::labelled).toList();
      JsonNode job =
          core.post(
              "/dedup/train",
              Map.of("pairs", labels, "from", start, "activate", "always"),
              "wait",
              "true");
      if (!job.path("activated").asBoolean()) {
        throw new IllegalStateException("Training did not finish: " + job);
      }
      List<LabelledPair> pairs = PairFiles.read(name + "-valid");
      List<Boolean> verdicts = new ArrayList<>();
      for (List<LabelledPair> batch : Lists.partition(pairs, 500)) {
        List<Map<String, Object>> body = batch.stream().map(AccuracyBenchmark::unlabelled).toList();
        for (JsonNode result : core.post("/dedup/compare", body).get("results")) {
          verdicts.add(result.get("duplicate").asBoolean());
        }
      }
      note(name + " pairs: F1", PairFiles.f1(pairs, verdicts));
    }
  }

  private static Map<String, Object> labelled(LabelledPair pair) {
    return Map.of("a", pair.a().fields(), "b", pair.b().fields(), "duplicate", pair.duplicate());
  }

  private static Map<String, Object> unlabelled(LabelledPair pair) {
    return Map.of("a", pair.a().fields(), "b", pair.b().fields());
  }

  private static void print(String collection, String method, GroupingFigures figures) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.3f | %.3f | %.4f | %d | %d | %.4f |%n",
        collection,
        method,
        figures.pairPrecision(),
        figures.pairRecall(),
        figures.pairF1(),
        figures.hidden(),
        figures.missed(),
        figures.recordF1());
  }
}
