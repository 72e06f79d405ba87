package org.doublet.tools.speed;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.solr.Http;

/** The headline: a catalogue with whole MARC records, searched as a front end searches it. */
final class CatalogueTrial {
  static final Dataset SOURCE = Dataset.named("hathi");

  private static final int WARM_UP_RECORDS = 10_000;
  private static final int WARM_UP = 2000;
  private static final int ROUNDS = 600;
  private static final int BROAD_SHARE = 8;

  private static final String REQUEST =
      "/select?rows=20&fl=*,score&facet=true&facet.limit=30&facet.mincount=1&facet.field="
          + String.join("&facet.field=", RepeatedCatalogue.FACETS);

  /** As in the recipes for front ends. */
  private static final String DEDUP =
      "&dedup=auto&dedup.merge.fl=building_ss&dedup.ids=member_ids&dedup.versions=0";

  private final RepeatedCatalogue catalogue;
  private final BenchmarkedCore doublet;
  private final BenchmarkedCore stock;
  private final MarkdownTable table;

  CatalogueTrial(
      RepeatedCatalogue catalogue,
      BenchmarkedCore doublet,
      BenchmarkedCore stock,
      MarkdownTable table) {
    this.catalogue = catalogue;
    this.doublet = doublet;
    this.stock = stock;
    this.table = table;
  }

  void run(MarcSpelling spelling) throws IOException {
    if (!doublet.isIndexed() || !stock.isIndexed()) {
      index(spelling);
    }
    table.row(
        "results, against records",
        "",
        BenchmarkSearches.numFound(BenchmarkSearches.grouped(doublet.core(), "*:*")),
        catalogue.size());
    table.row("segments, against stock", "", doublet.countSegments(), stock.countSegments());
    race("one or two words", "", 1, catalogue::query);
    race("a new search of nearly everything", "", BROAD_SHARE, round -> "*:* -unheard" + round);
    BenchmarkSearches.grouped(doublet.core(), "*:*", "dedup.level", "work");
    race(
        "one or two words, by work",
        "&dedup.level=work",
        2,
        round -> catalogue.query(WARM_UP + ROUNDS + round));
  }

  private void index(MarcSpelling spelling) throws IOException {
    int size = catalogue.size();
    // These are the next repeat's records, so no link that they leave behind is of use.
    RecordFeed warmUp =
        new RecordFeed(
            Math.min(size, WARM_UP_RECORDS),
            (from, to) -> catalogue.documents(2 * size + from, 2 * size + to, spelling));
    RecordFeed feed = new RecordFeed(size, (from, to) -> catalogue.documents(from, to, spelling));
    stock.warmUp(warmUp, core -> BenchmarkSearches.plain(core, "*:*"));
    double theirs = stock.index(feed, 1) + LatencySamples.millis(stock.core()::commit) / 1000;
    doublet.warmUp(warmUp, core -> BenchmarkSearches.grouped(core, "*:*"));
    double keying = doublet.index(feed, 1);
    double grouping =
        LatencySamples.millis(
                () -> {
                  doublet.core().commit();
                  BenchmarkSearches.awaitSettled(doublet.core());
                })
            / 1000;
    table.row(
        "indexing until settled, against stock", "/s", size / (keying + grouping), size / theirs);
    table.row("of that grouping, against all", "s", grouping, keying + grouping);
  }

  private void race(String what, String more, int share, IntFunction<String> query) {
    List<String> queries =
        IntStream.range(0, (WARM_UP + ROUNDS) / share + 1).mapToObj(query).toList();
    List<LatencySamples> times =
        LatencySamples.inTurns(
            WARM_UP / share,
            ROUNDS / share,
            round -> search(doublet.core(), REQUEST + DEDUP + more, queries.get(round)),
            round -> search(stock.core(), REQUEST, queries.get(round)));
    table.row(what + ", against plain", "ms", times.get(0).median(), times.get(1).median());
  }

  /** The answer is not parsed, which would add the same time to both sides. */
  private static void search(Http core, String request, String query) {
    if (core.tryGet(request, "q", query).orThrow().body().contains("\"approximate\":true")) {
      throw new IllegalStateException("The answer to '" + query + "' is approximate");
    }
  }
}
