package org.doublet.tools.speed;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.doublet.tools.solr.Http;
import org.jspecify.annotations.Nullable;

/** The measurements on one core at one size, with the plugin and stock Solr taking turns. */
final class CoreTrial {
  /** Milliseconds to compare between sizes; NaN where not measured. */
  record Growth(double indexing, double grouping, CommitCost commit, double decision) {}

  /** What a commit takes beyond stock Solr's, and what the plugin's own meter says of it. */
  record CommitCost(double share, double regrouping) {}

  private static final int WARM_UP_RECORDS = 10_000;
  private static final int COMMIT_SIZE = 100;
  private static final int POLL_MILLIS = 500;

  private final SyntheticCollection collection;
  private final BenchmarkedCore doublet;
  private final BenchmarkedCore stock;
  private final MarkdownTable table;

  CoreTrial(
      SyntheticCollection collection,
      BenchmarkedCore doublet,
      BenchmarkedCore stock,
      MarkdownTable table) {
    this.collection = collection;
    this.doublet = doublet;
    this.stock = stock;
    this.table = table;
  }

  Growth run(Set<SpeedMeasurement> parts) throws IOException {
    double indexing = Double.NaN;
    double grouping = Double.NaN;
    CommitCost commit = new CommitCost(Double.NaN, Double.NaN);
    double decision = Double.NaN;
    if (!doublet.isIndexed() || !stock.isIndexed()) {
      indexing = index();
      grouping = groupFromCold();
    } else if (parts.contains(SpeedMeasurement.COLD)) {
      doublet.stop();
      doublet.forgetLinks();
      doublet.start();
      grouping = groupFromCold();
    }
    long groups = BenchmarkSearches.numFound(BenchmarkSearches.grouped(doublet.core(), "*:*"));
    table.row("groups found, against true groups", "", groups, collection.countWorks());
    // Stock Solr is weighed before collapse has filled its heap with ordinals.
    BenchmarkSearches.plain(stock.core(), collection.query(0));
    long stockHeap = parts.contains(SpeedMeasurement.HEAP) ? stock.liveHeap() : 0;
    for (SpeedMeasurement part : parts) {
      switch (part) {
        case QUERY -> query();
        case FACETS -> races().withFacets();
        case COMMIT -> commit = commit();
        case DECISION -> decision = decide();
        case LOAD -> searchUnderCommits();
        case HEAP -> weigh(stockHeap);
        case AUTHORS -> lookUpAuthors();
        case RESTART -> restart();
        case CATALOGUE, COLD, CLOUD, REAL -> {}
      }
    }
    return new Growth(1000 * indexing, 1000 * grouping, commit, decision);
  }

  private double index() throws IOException {
    RecordFeed feed = new RecordFeed(collection, collection.size());
    RecordFeed warmUp = new RecordFeed(collection, Math.min(WARM_UP_RECORDS, collection.size()));
    stock.warmUp(warmUp, core -> BenchmarkSearches.plain(core, "*:*"));
    double theirs = stock.index(feed, RecordFeed.CONNECTIONS);
    stock.core().commit();
    doublet.warmUp(warmUp, core -> BenchmarkSearches.grouped(core, "*:*"));
    double ours = doublet.index(feed, RecordFeed.CONNECTIONS);
    int size = collection.size();
    table.row("indexing, against no processor", "/s", size / ours, size / theirs);
    return ours;
  }

  /** Times all from opening a searcher to an exact answer, while ordinary queries go on. */
  private double groupFromCold() {
    Http core = doublet.core();
    CompletableFuture<Double> grouping =
        CompletableFuture.supplyAsync(
            () ->
                LatencySamples.millis(
                    () -> {
                      core.commit();
                      BenchmarkSearches.awaitSettled(core);
                      BenchmarkSearches.grouped(core, collection.query(0));
                    }));
    double slowest = 0;
    for (int round = 0; !grouping.isDone(); round++) {
      String query = collection.query(round);
      slowest =
          Math.max(slowest, LatencySamples.millis(() -> BenchmarkSearches.plain(core, query)));
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
    }
    double seconds = grouping.join() / 1000;
    table.row("grouping from cold", "s", seconds);
    table.row("slowest ordinary query meanwhile", "ms", slowest);
    return seconds;
  }

  private void query() {
    table.row("segments, against stock", "", doublet.countSegments(), stock.countSegments());
    races().againstCollapse();
    races().withoutFacets();
  }

  private SearchRaces races() {
    // On two cores, both servers are still compiling their search code after a thousand rounds.
    return new SearchRaces(collection, doublet.core(), stock.core(), table, 3000, 1000);
  }

  private CommitCost commit() {
    int warmUp = 200;
    int rounds = 100;
    raceCommits(0, warmUp);
    long before = groupingMillis();
    List<LatencySamples> times = raceCommits(warmUp, rounds);
    double regrouping = (groupingMillis() - before) / (double) rounds;
    table.row(
        "commit of 100 until an answer, against stock",
        "ms",
        times.get(0).median(),
        times.get(1).median());
    table.row("of that regrouping, mean", "ms", regrouping);
    removeAdded(warmUp + rounds);
    return new CommitCost(times.get(0).median() - times.get(1).median(), regrouping);
  }

  private List<LatencySamples> raceCommits(int first, int rounds) {
    return LatencySamples.inTurns(
        0,
        rounds,
        round ->
            BenchmarkSearches.grouped(
                addMore(doublet.core(), first + round), collection.query(first + round)),
        round ->
            BenchmarkSearches.plain(
                addMore(stock.core(), first + round), collection.query(first + round)));
  }

  private long groupingMillis() {
    return doublet.core().get("/dedup/status").required("totalGroupingMs").asLong();
  }

  private void searchUnderCommits() {
    CommitLoad ours =
        new CommitLoad(
            round -> addMore(doublet.core(), round),
            round -> BenchmarkSearches.grouped(doublet.core(), collection.query(round)));
    CommitLoad theirs =
        new CommitLoad(
            round -> addMore(stock.core(), round),
            round -> BenchmarkSearches.plain(stock.core(), collection.query(round)));
    for (int turn = 0; turn < CommitLoad.TURNS; turn++) {
      ours.takeTurn();
      theirs.takeTurn();
    }
    table.row(
        "two words under commits, median", "ms", ours.times().median(), theirs.times().median());
    table.row(
        "two words under commits, p99",
        "ms",
        ours.times().percentile(99),
        theirs.times().percentile(99));
    removeAdded(ours.commits());
  }

  private void removeAdded(int commits) {
    String[] added =
        IntStream.range(0, commits * COMMIT_SIZE)
            .mapToObj(i -> SyntheticCollection.id(collection.size() + i))
            .toArray(String[]::new);
    stock.core().delete(added);
    doublet.core().delete(added);
    BenchmarkSearches.awaitSettled(doublet.core());
  }

  private Http addMore(Http core, int round) {
    int from = collection.size() + round * COMMIT_SIZE;
    core.post("/update", collection.documents(from, from + COMMIT_SIZE), "softCommit", "true");
    return core;
  }

  private double decide() {
    Http core = doublet.core();
    List<Map<String, @Nullable Object>> decisions = new ArrayList<>();
    IntConsumer joinTwo =
        round -> {
          // Odd numbers stay out of the huge group when its stride is even.
          String a = SyntheticCollection.id(4 * round + 1);
          String b = SyntheticCollection.id(4 * round + 3);
          decisions.add(new HashMap<>(Map.of("a", a, "b", b, "duplicate", true)));
          core.post("/dedup/decisions", decisions.subList(round, round + 1));
          if (BenchmarkSearches.numFound(BenchmarkSearches.grouped(core, "id:" + a + " OR id:" + b))
              != 1) {
            throw new IllegalStateException("A decision did not join " + a + " and " + b);
          }
        };
    double millis = LatencySamples.inTurns(100, 100, joinTwo).get(0).median();
    table.row("decision until a grouped answer", "ms", millis);
    decisions.forEach(decision -> decision.put("duplicate", null));
    core.post("/dedup/decisions", decisions);
    return millis;
  }

  private void weigh(long stockHeap) throws IOException {
    BenchmarkSearches.grouped(doublet.core(), collection.query(0));
    long heap = doublet.liveHeap();
    table.row("live heap, against stock", "MB", heap / 1e6, stockHeap / 1e6);
    table.row("extra heap a record", "B", (heap - stockHeap) / (double) collection.size());
  }

  private void lookUpAuthors() {
    IntConsumer lookUp =
        round -> {
          String name = collection.author(round);
          if (doublet.core().get("/dedup/authors", "name", name).path("authors").isEmpty()) {
            throw new IllegalStateException("No author is named " + name);
          }
        };
    LatencySamples times = LatencySamples.inTurns(30, 60, lookUp).get(0);
    table.row("author lookup, median", "ms", times.median());
    table.row("author lookup, p95", "ms", times.p95());
  }

  private void restart() {
    doublet.stop();
    double millis =
        LatencySamples.millis(
            () -> {
              doublet.start();
              BenchmarkSearches.grouped(doublet.core(), collection.query(0));
            });
    table.row("JVM start until a grouped answer", "s", millis / 1000);
  }
}
