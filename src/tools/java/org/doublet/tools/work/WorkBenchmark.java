package org.doublet.tools.work;

import com.fasterxml.jackson.databind.JsonNode;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doublet.group.MemoryCorpus;
import org.doublet.profile.Profile;
import org.doublet.tools.ToolArguments;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.data.GroupingFigures;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.doublet.work.RetitlingModel;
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

  private WorkBenchmark() {}

  public static void main(String[] args) {
    ToolArguments arguments = new ToolArguments(USAGE, args);
    arguments
        .text("cost")
        .map(Dataset::named)
        .ifPresentOrElse(WorkBenchmark::cost, WorkBenchmark::accuracy);
  }

  private static void accuracy() {
    crossValidate();
    try (LocalSolr solr = LocalSolr.start()) {
      for (String name : List.of("medrxiv", "bibrcat")) {
        Dataset dataset = Dataset.named(name);
        Http core = solr.createCore(name);
        core.index(dataset.documents());
        List<List<String>> works = new ArrayList<>();
        core.get("/dedup/groups", "dedup.level", "work", "rows", "100000")
            .path("groups")
            .forEach(work -> works.add(Json.texts(work)));
        List<List<String>> editions = new ArrayList<>();
        core.get("/dedup/groups", "rows", "100000")
            .path("groups")
            .forEach(edition -> editions.add(Json.texts(edition)));
        print(name + " editions, through Solr", GroupingFigures.of(dataset.gold(), editions));
        print(name + " works, through Solr", GroupingFigures.of(dataset.works(), works));
      }
    }
  }

  /** Groups all of medrxiv under each fold's model, and keeps the result for that fold's works. */
  private static void crossValidate() {
    Dataset dataset = Dataset.named("medrxiv");
    Map<String, String> gold = dataset.works();
    Works.Editions editions = WorksInMemory.editions(corpus(dataset));
    RetitlingExamples examples = new RetitlingExamples();
    Map<String, String> found = new HashMap<>();
    int[][] linked = new int[2][2];
    for (int each = 0; each < RetitlingExamples.FOLDS; each++) {
      int fold = each;
      RetitlingModel model = examples.fit(other -> other != fold);
      for (List<String> work :
          WorksInMemory.works(editions, new WorkScorer(PROFILE, model))
              .grouping()
              .ids(editions.corpus())) {
        work.stream()
            .filter(id -> RetitlingExamples.foldOf(gold.get(id)) == fold)
            .forEach(id -> found.put(id, work.get(0)));
      }
      examples.all().stream()
          .filter(example -> example.fold() == fold)
          .forEach(
              example ->
                  linked[example.sameWork() ? 1 : 0][
                      model.probability(example.features()) >= WorkScorer.THRESHOLD ? 1 : 0]++);
    }
    print("medrxiv, cross-validated by work", GroupingFigures.of(gold, found));
    System.out.printf(
        "Held-out pairs with like titles: linked %d of %d retitled papers, and %d of %d other papers of a team%n",
        linked[1][1], linked[1][0] + linked[1][1], linked[0][1], linked[0][0] + linked[0][1]);
  }

  private static void print(String what, GroupingFigures figures) {
    System.out.printf(
        "%s: pair precision %.3f, recall %.3f, F1 %.3f; %d works hidden%n",
        what, figures.pairPrecision(), figures.pairRecall(), figures.pairF1(), figures.hidden());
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
