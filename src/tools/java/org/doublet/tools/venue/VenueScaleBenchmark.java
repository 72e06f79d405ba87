package org.doublet.tools.venue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalSolr;

/** Times the venue handlers over HTTP on 100,000 records, each with a spelling of its own. */
public final class VenueScaleBenchmark {
  private static final int JOURNALS = 50_000;

  private VenueScaleBenchmark() {}

  public static void main(String[] args) {
    Random random = new Random(1);
    List<String> spellings = InventedVenues.spellings(JOURNALS, random);
    List<Map<String, String>> records =
        IntStream.range(0, spellings.size())
            .mapToObj(
                i ->
                    Map.of(
                        "id",
                        "" + i,
                        "title",
                        InventedVenues.words(4, random),
                        "venue",
                        spellings.get(i)))
            .toList();
    try (LocalSolr solr = LocalSolr.start()) {
      Http core = solr.createCore("venues");
      core.index(records);
      core.awaitSettled();
      time("resolve", 1, () -> core.post("/dedup/venues", "{\"resolve\": true}", "wait", "true"));
      System.out.printf(
          Locale.ROOT,
          "%,d venues found for %,d journals%n",
          core.get("/dedup/venues").path("numFound").asInt(),
          spellings.stream().filter(name -> name.startsWith("Journal")).distinct().count());
      core.awaitSettled();
      String one = spellings.get(0);
      time("plain search", 5, () -> core.select("q", "*:*"));
      time("filter", 5, () -> core.select("q", "*:*", "dedup.venue", one));
      time("facet on all records", 5, () -> core.select("q", "*:*", "dedup.venue.facet", "true"));
      time("list", 5, () -> core.get("/dedup/venues", "q", one));
      time("similar", 3, () -> core.get("/dedup/venues/similar", "venue", one));
      time(
          "join",
          3,
          () ->
              core.post(
                  "/dedup/venues/decisions",
                  Map.of("a", one, "b", spellings.get(2), "same", true)));
    }
  }

  private static void time(String what, int runs, Runnable request) {
    long[] nanos = new long[runs];
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      request.run();
      nanos[run] = System.nanoTime() - start;
    }
    Arrays.sort(nanos);
    System.out.printf(Locale.ROOT, "%-22s %,8d ms%n", what, nanos[runs / 2] / 1_000_000);
  }
}
