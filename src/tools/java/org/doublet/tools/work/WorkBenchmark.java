package org.doublet.tools.work;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.doublet.group.MemoryCorpus;
import org.doublet.profile.Profile;
import org.doublet.tools.ToolArguments;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.data.GroupingFigures;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.doublet.work.WorkModel;
import org.doublet.work.WorkScorer;
import org.doublet.work.Works;

/** Measures how right the works of the labelled collections are, or what works cost. */
public final class WorkBenchmark {
  private static final String USAGE =
      """
      Usage: work-benchmark [--cost COLLECTION]
        --cost COLLECTION  time and heap on a collection such as glottolog, instead of accuracy
      """;
  private static final Profile PROFILE = Profile.bibliographic();
  private static final int ROUNDS = 3;
  private static final int BANDS = 5;

  private WorkBenchmark() {}

  public static void main(String[] args) {
    ToolArguments arguments = new ToolArguments(USAGE, args);
    arguments
        .text("cost")
        .map(Dataset::named)
        .ifPresentOrElse(WorkBenchmark::cost, WorkBenchmark::accuracy);
  }

  private static void accuracy() {
    WorkRecipe recipe = new WorkRecipe();
    System.out.println(
        "| Collection | Record F1 | Works hidden | Missed | Pair F1 | Key recall | Author-and-title key |");
    for (String name : List.of("mpce", "medrxiv")) {
      WorkCollection collection = WorkCollection.named(name);
      print(name, GroupingFigures.of(collection.gold, recipe.heldOutWorks(collection)));
    }
    try (LocalSolr solr = LocalSolr.start()) {
      for (String name : List.of("openiti", "bibrcat")) {
        Dataset dataset = Dataset.named(name);
        Http core = solr.createCore(name);
        core.index(dataset.documents());
        List<List<String>> works = new ArrayList<>();
        core.get("/dedup/groups", "dedup.level", "work", "rows", "100000")
            .path("groups")
            .forEach(work -> works.add(Json.texts(work)));
        print(name, GroupingFigures.of(dataset.works(), works));
      }
    }
    WorkCollection reports = WorkCollection.named("gpo");
    System.out.printf(
        Locale.ROOT,
        "gpo: %d of %d publications join one with other words in its title%n",
        recipe.joinedWithSiblings(reports).size(),
        Set.copyOf(reports.gold.values()).size());
    printReliability(recipe);
  }

  private static void print(String name, GroupingFigures figures) {
    WorkCollection collection = WorkCollection.named(name);
    GroupingFigures key = GroupingFigures.of(collection.gold, collection.authorAndTitleKeys());
    System.out.printf(
        Locale.ROOT,
        "| %s | %.3f | %d | %d | %.3f | %.3f | %.3f (%d) |%n",
        name,
        figures.recordF1(),
        figures.hidden(),
        figures.missed(),
        figures.pairF1(),
        collection.keyRecall(),
        key.recordF1(),
        key.hidden());
  }

  /** How often a labelled pair is one work, by the score of a model that never saw it. */
  private static void printReliability(WorkRecipe recipe) {
    int[] pairs = new int[BANDS];
    int[] same = new int[BANDS];
    List<WorkModel> models =
        IntStream.range(0, WorkExamples.FOLDS).mapToObj(recipe::without).toList();
    for (WorkExamples.Example example : recipe.labelled()) {
      double score = models.get(example.fold()).forest().probability(example.row());
      int band = Math.min(BANDS - 1, (int) (score * BANDS));
      pairs[band]++;
      same[band] += example.sameWork() ? 1 : 0;
    }
    for (int band = 0; band < BANDS; band++) {
      System.out.printf(
          Locale.ROOT,
          "Scores from %.1f: %d of %d pairs are one work%n",
          (double) band / BANDS,
          same[band],
          pairs[band]);
    }
  }

  private static void cost(Dataset dataset) {
    heap(dataset);
    List<JsonNode> rounds = new ArrayList<>();
    try (LocalSolr solr = LocalSolr.start()) {
      List<JsonNode> documents = dataset.documents();
      for (int round = 0; round < ROUNDS; round++) {
        Http core = solr.createCore("round" + round);
        core.index(documents);
        core.awaitSettled();
        core.get("/dedup/groups", "dedup.level", "work", "rows", "0");
        rounds.add(core.awaitSettled());
      }
    }
    rounds.sort(Comparator.comparingDouble(WorkBenchmark::share));
    for (JsonNode status : rounds) {
      System.out.printf(
          "Time through Solr: editions %s ms, works %s ms more, or %.2f%n",
          status.get("totalGroupingMs"), status.get("lastWorksMs"), share(status));
    }
  }

  private static double share(JsonNode status) {
    return status.get("lastWorksMs").asDouble() / status.get("totalGroupingMs").asDouble();
  }

  private static void heap(Dataset dataset) {
    MemoryCorpus corpus = corpus(dataset);
    WorkScorer scorer = new WorkScorer(PROFILE);
    // Loads the models and word lists, which are no part of either level's share.
    WorksInMemory.works(WorksInMemory.editions(corpus(Dataset.example())), scorer);
    // A core holds each fingerprint twice: by segment, and for the whole index.
    long before = usedHeap() - 2L * Long.BYTES * corpus.fingerprints().size();
    Works.Editions editions = WorksInMemory.editions(corpus);
    long ofEditions = usedHeap() - before;
    Works works = WorksInMemory.works(editions, scorer);
    long ofWorks = usedHeap() - before - ofEditions;
    System.out.printf(
        "Heap: editions %d kB, works %d kB more, or %.2f%n",
        ofEditions / 1000, ofWorks / 1000, (double) ofWorks / ofEditions);
    System.out.printf(
        "%d records, %d editions, %d works%n",
        corpus.fingerprints().size(),
        corpus.fingerprints().size() - editions.grouping().slots() + editions.grouping().count(),
        corpus.fingerprints().size() - works.grouping().slots() + works.grouping().count());
    Reference.reachabilityFence(editions);
  }

  private static long usedHeap() {
    ManagementFactory.getMemoryMXBean().gc();
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getCollectionUsage() != null)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }

  private static MemoryCorpus corpus(Dataset dataset) {
    return new MemoryCorpus(PROFILE, dataset.records().stream().map(PROFILE::prepare).toList());
  }
}
