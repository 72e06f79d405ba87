package org.doublet.tools.speed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.doublet.input.EnumLabels;
import org.doublet.tools.ToolArguments;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.solr.StockSolr;

/** Measures the packaged plugin against stock Solr, and prints the figures as tables. */
public final class Speed {
  private static final String USAGE =
      """
      Usage: mvn -q -Drun="speed [OPTIONS]"
        --catalogue N   records with whole MARC (default 500000)
        --marc A,B      how they store it: some of json, iso, xml (default all)
        --sizes N,N     invented records on one core (default 100000,1000000)
        --cloud-size N  records on three shards (default 400000)
        --parts A,B     some of catalogue, cold, query, facets, commit, decision, load, heap,
                        authors, restart, cloud, real
        --release DIR   a built checkout of another release, to compare with on real records
        --reuse         start from the indexes that an earlier run left in target/speed
        --seed N        picks the collection and the queries (default 1)
        --jvm=FLAG      a flag for the plugin's JVM, which runs in its folder under target/speed;
                        repeat it for more. For a profile: --jvm=-XX:StartFlightRecording""";
  private static final int SMALLEST = 1000;
  private static final int LARGEST = 10_000_000;

  private final ToolArguments arguments;
  private final MarkdownTable table = new MarkdownTable(System.out);
  private final Set<SpeedMeasurement> parts;
  private final int seed;

  private Speed(ToolArguments arguments) {
    this.arguments = arguments;
    parts = chosen("parts", SpeedMeasurement.class);
    seed = arguments.number("seed", 1, 0, Integer.MAX_VALUE);
  }

  public static void main(String[] args) throws IOException {
    new Speed(new ToolArguments(USAGE, args)).run();
  }

  private void run() throws IOException {
    List<Integer> sizes =
        arguments.numbers("sizes", List.of(100_000, 1_000_000), SMALLEST, LARGEST);
    int catalogueSize = arguments.number("catalogue", 500_000, SMALLEST, LARGEST);
    Set<MarcSpelling> spellings = chosen("marc", MarcSpelling.class);
    int cloudSize = arguments.number("cloud-size", 400_000, SMALLEST, LARGEST);
    System.out.printf(
        "Solr %s, Java %s, %d cores, 2 GB heap, seed %d%n",
        StockSolr.builtAgainst(),
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        seed);
    if (parts.contains(SpeedMeasurement.CATALOGUE) && CatalogueTrial.SOURCE.exists()) {
      RepeatedCatalogue catalogue =
          new RepeatedCatalogue(CatalogueTrial.SOURCE, catalogueSize, seed);
      for (MarcSpelling spelling : spellings) {
        runOnCatalogue(catalogue, spelling);
      }
    } else if (parts.contains(SpeedMeasurement.CATALOGUE)) {
      System.out.println("No catalogue: " + Dataset.root() + " lacks hathi");
    }
    if (!Set.of(SpeedMeasurement.CATALOGUE, SpeedMeasurement.CLOUD, SpeedMeasurement.REAL)
        .containsAll(parts)) {
      TreeMap<Integer, CoreTrial.Growth> growth = new TreeMap<>();
      for (int size : sizes) {
        growth.put(size, runOnOneCore(size));
      }
      if (growth.size() > 1) {
        printGrowth(growth.firstEntry(), growth.lastEntry());
      }
    }
    if (parts.contains(SpeedMeasurement.CLOUD)) {
      table.begin(String.format(Locale.ROOT, "%,d records on three shards", cloudSize));
      CloudTrial.run(new SyntheticCollection(cloudSize, seed), table);
    }
    if (parts.contains(SpeedMeasurement.REAL) && RealRecordsTrial.hasRecords()) {
      RealRecordsTrial.run(
          Path.of("target", "speed", "real"),
          arguments.text("release").map(Path::of),
          table,
          arguments.all("jvm"));
    } else if (parts.contains(SpeedMeasurement.REAL)) {
      System.out.println("No real records: " + Dataset.root() + " lacks glottolog or hathi");
    }
  }

  private void runOnCatalogue(RepeatedCatalogue catalogue, MarcSpelling spelling)
      throws IOException {
    String name = "catalogue-" + catalogue.size() + "-" + EnumLabels.of(spelling);
    table.begin(
        String.format(
            Locale.ROOT, "%,d catalogue records, MARC as %s", catalogue.size(), spelling));
    try (BenchmarkedCore stock = stock(name);
        BenchmarkedCore doublet = doublet(name)) {
      new CatalogueTrial(catalogue, doublet, stock, table).run(spelling);
    }
  }

  private CoreTrial.Growth runOnOneCore(int size) throws IOException {
    table.begin(String.format(Locale.ROOT, "%,d records on one core", size));
    try (BenchmarkedCore stock = stock(size + "-" + seed);
        BenchmarkedCore doublet = doublet(size + "-" + seed)) {
      return new CoreTrial(new SyntheticCollection(size, seed), doublet, stock, table).run(parts);
    }
  }

  private BenchmarkedCore stock(String folder) throws IOException {
    return new BenchmarkedCore(
        Path.of("target", "speed", folder, "stock"),
        BenchmarkConfigs.stock(),
        arguments.has("reuse"));
  }

  private BenchmarkedCore doublet(String folder) throws IOException {
    return new BenchmarkedCore(
        Path.of("target", "speed", folder, "doublet"),
        BenchmarkConfigs.doublet(),
        arguments.has("reuse"),
        arguments.all("jvm"));
  }

  private void printGrowth(
      Map.Entry<Integer, CoreTrial.Growth> small, Map.Entry<Integer, CoreTrial.Growth> large) {
    table.begin(
        String.format(Locale.ROOT, "%,d against %,d records", large.getKey(), small.getKey()));
    printGrowth("indexing time", large.getValue().indexing(), small.getValue().indexing());
    printGrowth("grouping time", large.getValue().grouping(), small.getValue().grouping());
    printGrowth(
        "the plugin's share of a commit",
        large.getValue().commit().share(),
        small.getValue().commit().share());
    printGrowth(
        "regrouping after a commit",
        large.getValue().commit().regrouping(),
        small.getValue().commit().regrouping());
    printGrowth("a decision", large.getValue().decision(), small.getValue().decision());
  }

  private void printGrowth(String what, double large, double small) {
    if (!Double.isNaN(large + small)) {
      table.row(what, "ms", large, small);
    }
  }

  /** Those that an option lists, or all. */
  private <T extends Enum<T>> Set<T> chosen(String option, Class<T> type) {
    Optional<String> names = arguments.text(option);
    if (names.isEmpty()) {
      return EnumSet.allOf(type);
    }
    Set<T> chosen = EnumSet.noneOf(type);
    for (String name : names.get().split(",", -1)) {
      try {
        chosen.add(Enum.valueOf(type, name.toUpperCase(Locale.ROOT)));
      } catch (IllegalArgumentException e) {
        throw arguments.complaint("--" + option + " knows no " + name);
      }
    }
    return chosen;
  }
}
