package org.doublet.tools.venue;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.doublet.score.feature.VenueTable;
import org.doublet.venue.PaperGroups;
import org.doublet.venue.VenueResolver;
import org.doublet.venue.VenueWeights;

/** Prints independent against joint resolution, with weights that never saw the collection. */
public final class VenueBenchmark {
  /** One collection's errors. */
  record Result(
      String collection,
      VenueErrors venuesAlone,
      VenueErrors venuesJointly,
      VenueErrors papersAlone,
      VenueErrors papersJointly,
      long acrossSpellings) {}

  private VenueBenchmark() {}

  public static void main(String[] args) {
    print(run(VenueCollection.loadAll()));
  }

  static List<Result> run(List<VenueCollection> all) {
    return all.stream().map(collection -> measure(collection, all)).toList();
  }

  static void print(List<Result> results) {
    printTable("Venues", results, Result::venuesAlone, Result::venuesJointly);
    printTable("Papers", results, Result::papersAlone, Result::papersJointly);
    System.out.println("\nWrong paper pairs whose records have two different venue spellings:");
    results.forEach(
        result -> System.out.println(result.collection() + ": " + result.acrossSpellings()));
  }

  private static Result measure(VenueCollection collection, List<VenueCollection> all) {
    VenueWeights weights =
        VenueTraining.train(all.stream().filter(other -> !other.equals(collection)).toList());
    VenueResolver resolver = collection.resolver(weights);
    VenueTable joint = resolver.resolveJointly(collection::paperGroups);
    return new Result(
        collection.papers.name(),
        collection.venueErrors(resolver.resolve(PaperGroups.NONE)),
        collection.venueErrors(joint),
        collection.paperErrors(VenueTable.EMPTY),
        collection.paperErrors(joint),
        collection.wrongPairsAcrossSpellings());
  }

  private static void printTable(
      String title,
      List<Result> results,
      Function<Result, VenueErrors> independent,
      Function<Result, VenueErrors> joint) {
    System.out.printf(
        "%n| %s | Wrong pairs | Fewer by | Pair F1 | Fused | Split |%n|---|---|---|---|---|---|%n",
        title);
    for (Result result : results) {
      VenueErrors before = independent.apply(result);
      VenueErrors after = joint.apply(result);
      System.out.printf(
          Locale.ROOT,
          "| %s | %,d -> %,d | %.1f%% | %.4f -> %.4f | %d -> %d | %d -> %d |%n",
          result.collection(),
          before.pairs(),
          after.pairs(),
          100.0 * (before.pairs() - after.pairs()) / Math.max(1, before.pairs()),
          before.pairF1(),
          after.pairF1(),
          before.fused(),
          after.fused(),
          before.split(),
          after.split());
    }
  }
}
