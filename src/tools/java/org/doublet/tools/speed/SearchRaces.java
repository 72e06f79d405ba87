package org.doublet.tools.speed;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.doublet.tools.solr.Http;

/** The searches that are timed, each against the same search without {@code dedup}. */
final class SearchRaces {
  private static final String[] SORTED = {"sort", "year desc"};
  private static final String[] FACETS = {
    "facet",
    "true",
    "facet.limit",
    "20",
    "facet.mincount",
    "1",
    "facet.field",
    "{!ex=source}source",
    "facet.field",
    "year",
    "facet.field",
    SyntheticCollection.SUBJECT_FIELD
  };

  /** It keeps nine records in ten. */
  private static final String[] FILTERED = {"fq", "{!tag=source}-source:(index-0 index-1)"};

  private final Http doublet;
  private final Http stock;
  private final MarkdownTable table;
  private final List<String> queries;
  private final int warmUp;
  private final int rounds;

  /** The numbers of rounds are for two words; broad searches take a share of them. */
  SearchRaces(
      SyntheticCollection collection,
      Http doublet,
      Http stock,
      MarkdownTable table,
      int warmUp,
      int rounds) {
    this.doublet = doublet;
    this.stock = stock;
    this.table = table;
    this.warmUp = warmUp;
    this.rounds = rounds;
    queries = IntStream.range(0, warmUp + rounds).mapToObj(collection::query).toList();
  }

  /** Only on one core is collapse with expand a fair rival: on shards it leaves duplicates. */
  void againstCollapse() {
    raceCollapse("two words", 1, queries::get);
    raceCollapse("new broad sorted", 20, broad("rival"), SORTED);
  }

  void withoutFacets() {
    race("two words", 2, round -> queries.get(queries.size() - 1 - round));
    race("new broad sorted", 10, broad("bare"), SORTED);
  }

  void withFacets() {
    for (String kind : List.of("head", "any")) {
      String[] facets = BenchmarkSearches.with(FACETS, "dedup.facet", kind);
      // Words that the other kind has just searched for would be cached.
      int first = kind.equals("head") ? 0 : queries.size() / 2;
      race("two words, " + kind + " facets", 2, round -> queries.get(first + round), facets);
      race(
          "repeated match-all, " + kind + " facets",
          10,
          round -> "*:*",
          BenchmarkSearches.with(facets, FILTERED));
      race(
          "new broad sorted, " + kind + " facets",
          20,
          broad(kind),
          BenchmarkSearches.with(facets, SORTED));
    }
  }

  /** All records but those with a made-up word, so that no cache has seen the search. */
  private static IntFunction<String> broad(String name) {
    return round -> "*:* -" + name + round;
  }

  private void raceCollapse(String what, int share, IntFunction<String> query, String... more) {
    List<LatencySamples> times =
        LatencySamples.inTurns(
            warmUp / share,
            rounds / share,
            round -> BenchmarkSearches.grouped(doublet, query.apply(round), more),
            round -> BenchmarkSearches.collapsed(stock, query.apply(round), more));
    LatencySamples ours = times.get(0);
    LatencySamples collapse = times.get(1);
    table.row(what + ", median, against collapse", "ms", ours.median(), collapse.median());
    table.row(what + ", p95, against collapse", "ms", ours.p95(), collapse.p95());
  }

  private void race(String what, int share, IntFunction<String> query, String... more) {
    List<LatencySamples> times =
        LatencySamples.inTurns(
            warmUp / share,
            rounds / share,
            round -> BenchmarkSearches.grouped(doublet, query.apply(round), more),
            round -> BenchmarkSearches.plain(stock, query.apply(round), more));
    table.row(what + ", against plain", "ms", times.get(0).median(), times.get(1).median());
  }
}
