package org.doublet.tools.venue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;
import org.doublet.profile.PreparedRecord;
import org.doublet.score.feature.VenueTable;
import org.doublet.tools.venue.LogisticFit.Row;
import org.doublet.venue.VenuePair;
import org.doublet.venue.VenueWeights;

/** Fits each kind of pairwise weight on its own, given those fitted before it. */
final class VenueTraining {
  // The priors: flawless names are one venue, each flaw speaks against, each shared paper for.
  private static final double FLAWLESS = 4;
  private static final double FLAW = -2;
  private static final double SUPPORT = 1;

  /** A shift that makes any pair certain, unless a veto holds it down. */
  private static final double OVERWHELMING = 40;

  private static final double SUREST = 1 - 1e-6;

  private VenueTraining() {}

  static VenueWeights train(List<VenueCollection> collections) {
    double[] names =
        fit(collections, collection -> VenuePair.byNames(collection.spellings), FLAWLESS, FLAW);
    VenueWeights byNames = VenueWeights.of(names, new double[0], 0);
    double[] papers =
        fit(
            collections,
            collection ->
                VenuePair.byPapers(
                    collection.spellings, collection.paperGroups(VenueTable.EMPTY), byNames),
            FLAWLESS,
            SUPPORT);
    VenueWeights unshifted = VenueWeights.of(names, papers, 0);
    List<Row> paperPairs =
        collections.stream()
            .flatMap(collection -> paperPairs(collection, unshifted).stream())
            .toList();

    return VenueWeights.of(names, papers, LogisticFit.of(paperPairs, -SUPPORT, 0)[0]);
  }

  private static double[] fit(
      List<VenueCollection> collections,
      Function<VenueCollection, List<VenuePair>> pairs,
      double bias,
      double weight) {
    List<Row> rows = new ArrayList<>();
    for (VenueCollection collection : collections) {
      for (VenuePair pair : pairs.apply(collection)) {
        collection
            .label(pair)
            .ifPresent(
                same -> rows.add(Row.withBias(pair.features(), same, collection.weight(pair))));
      }
    }
    return LogisticFit.of(rows, bias, weight);
  }

  /**
   * The linked papers of different venues whose score a shift can move, under the table that the
   * resolver makes.
   */
  private static List<Row> paperPairs(VenueCollection collection, VenueWeights unshifted) {
    VenueTable table =
        collection.resolver(unshifted).resolve(collection.paperGroups(VenueTable.EMPTY));
    VenueTable shifted = new VenueTable(table.venues(), 0, OVERWHELMING);
    ThresholdedScorer plain = collection.judge(table);
    ThresholdedScorer certain = collection.judge(shifted);
    ScoredLinks links = collection.plainLinks;
    Map<Set<String>, List<Row>> byWorks = new LinkedHashMap<>();
    for (int link = 0; link < links.size(); link++) {
      PreparedRecord a = collection.records.get(links.first(link));
      PreparedRecord b = collection.records.get(links.second(link));
      if (shifted.shift(a.venue(), b.venue()) != 0
          && certain.isDuplicate(certain.scorer().applyAsDouble(a, b))) {
        double score = Math.min(SUREST, plain.scorer().applyAsDouble(a, b));

        Set<String> works =
            Set.copyOf(
                List.of(collection.papers.groupOf(a.id()), collection.papers.groupOf(b.id())));
        byWorks
            .computeIfAbsent(works, unused -> new ArrayList<>())
            .add(
                new Row(
                    new ArrayRealVector(1, 1.0),
                    Math.log(score / (1 - score)),
                    works.size() == 1,
                    1));
      }
    }
    // A hundred citations of each of two works are one piece of evidence, not ten thousand.
    return byWorks.values().stream()
        .flatMap(
            rows ->
                rows.stream()
                    .map(
                        row -> new Row(row.values(), row.offset(), row.label(), 1.0 / rows.size())))
        .toList();
  }
}
