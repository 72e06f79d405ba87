package org.doublet.tools.speed;

import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalCloud;

/** Query latency on three shards, one to a node, with all nodes in the benchmark's own JVM. */
final class CloudTrial {
  private static final int SHARDS = 3;
  private static final String NAME = "speed";
  private static final int WARM_UP = 800;
  private static final int ROUNDS = 400;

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
      SearchRaces races = new SearchRaces(collection, solr, solr, table, WARM_UP, ROUNDS);
      races.withoutFacets();
      races.withFacets();
    }
  }
}
