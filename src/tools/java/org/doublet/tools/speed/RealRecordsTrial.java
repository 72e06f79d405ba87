package org.doublet.tools.speed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.SolrHome;

/** Indexing and grouping from cold on public bibliographies and a library catalogue. */
final class RealRecordsTrial {
  /** After one that warms up. */
  private static final int ROUNDS = 3;

  private static final Dataset HATHI = Dataset.named("hathi");
  private static final Dataset GLOTTOLOG = Dataset.named("glottolog");

  /** Median seconds. */
  private record Times(double indexing, double grouping) {}

  private RealRecordsTrial() {}

  static boolean hasRecords() {
    return HATHI.exists() && GLOTTOLOG.exists();
  }

  /**
   * @param release the built checkout of another release, to compare grouping with
   */
  static void run(Path folder, Optional<Path> release, MarkdownTable table, String... jvmFlags)
      throws IOException {
    List<JsonNode> records =
        Stream.of(GLOTTOLOG, HATHI).flatMap(each -> each.documents().stream()).toList();
    table.begin(String.format(Locale.ROOT, "%,d real records", records.size()));
    try (BenchmarkedCore stock =
            new BenchmarkedCore(folder.resolve("stock"), BenchmarkConfigs.stock(), false);
        BenchmarkedCore doublet =
            new BenchmarkedCore(
                folder.resolve("doublet"), BenchmarkConfigs.doublet(), false, jvmFlags);
        BenchmarkedCore other =
            release.isEmpty() ? null : coreOf(release.get(), folder.resolve("release"))) {
      List<Times> times =
          race(records, stock, other == null ? List.of(doublet) : List.of(doublet, other));
      int size = records.size();
      table.row(
          "indexing, against no processor",
          "/s",
          size / times.get(1).indexing(),
          size / times.get(0).indexing());
      double micros = 1e6 / size;
      if (other == null) {
        table.row("grouping from cold, a record", "µs", micros * times.get(1).grouping());
      } else {
        table.row(
            "indexing, against the other release",
            "/s",
            size / times.get(1).indexing(),
            size / times.get(2).indexing());
        table.row(
            "grouping from cold, a record, against the other release",
            "µs",
            micros * times.get(1).grouping(),
            micros * times.get(2).grouping());
      }
      List<JsonNode> withMarc = withMarc();
      times = race(withMarc, stock, List.of(doublet));
      table.row(
          "indexing hathi with raw MARC, against no processor",
          "/s",
          withMarc.size() / times.get(1).indexing(),
          withMarc.size() / times.get(0).indexing());
    }
  }

  private static BenchmarkedCore coreOf(Path release, Path folder) throws IOException {
    Configset config =
        Configset.read(release.resolve("solr-config"))
            .addToSchema("<dynamicField name=\"*\" type=\"text\" multiValued=\"true\"/>")
            .withoutInSolrconfig("//autoSoftCommit");
    return new BenchmarkedCore(folder, config, release.resolve(SolrHome.PACKAGED_JAR), false);
  }

  private static List<JsonNode> withMarc() {
    Map<String, String> marc = new HashMap<>();
    for (JsonNode record : Dataset.jsonLines(HATHI.folder().resolve("marc.jsonl"))) {
      marc.put(record.findValue("001").asText(), record.toString());
    }
    List<JsonNode> records = HATHI.documents();
    records.forEach(
        record -> ((ObjectNode) record).put("marc", marc.get(record.get("id").asText())));
    return records;
  }

  /** The times of stock Solr, and then of each plugin. */
  private static List<Times> race(
      List<JsonNode> records, BenchmarkedCore stock, List<BenchmarkedCore> plugins) {
    RecordFeed feed = new RecordFeed(records);
    List<Http> cores =
        Stream.concat(Stream.of(stock), plugins.stream()).map(BenchmarkedCore::core).toList();
    double[][] indexing = new double[cores.size()][ROUNDS];
    double[][] grouping = new double[cores.size()][ROUNDS];
    for (int round = -1; round < ROUNDS; round++) {
      for (int who = 0; who < cores.size(); who++) {
        Http core = cores.get(who);
        Runnable answer = who == 0 ? () -> {} : () -> BenchmarkSearches.grouped(core, "language");
        indexing[who][Math.max(0, round)] = LatencySamples.millis(() -> feed.sendTo(core));
        grouping[who][Math.max(0, round)] =
            LatencySamples.millis(
                () -> {
                  core.post("/update", "[]", "softCommit", "true");
                  answer.run();
                });
        // Grouping no records makes the plugin forget its links.
        core.deleteAll();
        answer.run();
      }
    }
    return IntStream.range(0, cores.size())
        .mapToObj(
            who ->
                new Times(
                    new LatencySamples(indexing[who]).median() / 1000,
                    new LatencySamples(grouping[who]).median() / 1000))
        .toList();
  }
}
