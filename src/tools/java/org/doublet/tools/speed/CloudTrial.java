package org.doublet.tools.speed;

import java.util.List;
import java.util.stream.IntStream;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalCloud;

/** Query latency on three shards, one to a node, with all nodes in the benchmark's own JVM. */
final class CloudTrial {
  private static final int SHARDS = 3;
  private static final String NAME = "speed";
  private static final int WARM_UP = 400;
  private static final int ROUNDS = 300;

  private CloudTrial() {}

  static void run(SyntheticCollection collection, MarkdownTable table) {
    try (LocalCloud cloud = LocalCloud.start(SHARDS)) {
      Http solr =
          cloud.createCollection(NAME, BenchmarkConfigs.doublet(), "numShards", "" + SHARDS);
      new RecordFeed(collection, collection.size()).sendTo(solr);
      solr.commit();
      for (int node = 0; node < SHARDS; node++) {
        BenchmarkSearches.awaitSettled(cloud.collection(NAME, node));
      }
      long groups = BenchmarkSearches.numFound(BenchmarkSearches.grouped(solr, "*:*"));
      table.row("groups found, against true groups", "", groups, collection.countWorks());
      List<String> queries =
          IntStream.range(0, WARM_UP + ROUNDS).mapToObj(collection::query).toList();
      List<LatencySamples> times =
          LatencySamples.inTurns(
              WARM_UP,
              ROUNDS,
              round -> BenchmarkSearches.grouped(solr, queries.get(round)),
              round -> BenchmarkSearches.plain(solr, queries.get(round)));
      LatencySamples ours = times.get(0);
      LatencySamples plain = times.get(1);
      table.row("two words, median, against plain search", "ms", ours.median(), plain.median());
      table.row("two words, p95, against plain search", "ms", ours.p95(), plain.p95());
    }
  }
}
