package org.doublet.tools.venue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.doublet.group.Grouping;
import org.doublet.group.MemoryCorpus;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;
import org.doublet.profile.PreparedRecord;
import org.doublet.score.feature.VenueTable;
import org.doublet.text.VenueNormaliser;
import org.doublet.tools.accuracy.CrossValidation;
import org.doublet.tools.accuracy.LabelledCollection;
import org.doublet.tools.accuracy.ModelRecipe;
import org.doublet.tools.data.GroupingFigures;
import org.doublet.venue.PaperGroups;
import org.doublet.venue.SpellingIndex;
import org.doublet.venue.TypedVenue;
import org.doublet.venue.VenuePair;
import org.doublet.venue.VenueResolver;
import org.doublet.venue.VenueWeights;

/** A collection with venue labels, whose papers are scored only by models that never saw them. */
final class VenueCollection {
  private static final List<String> NAMES =
      List.of("cora", "dblp-acm", "stroke", "haematology", "digital-work");

  final LabelledCollection papers;
  final List<PreparedRecord> records;
  final SpellingIndex spellings;

  /** The labelled venue of each record that has one, by id. */
  final Map<String, String> venues;

  /** The papers' links and groups without any venue table. */
  final ScoredLinks plainLinks;

  final Grouping plainGrouping;

  private final CrossValidation folds;
  private final MemoryCorpus corpus;
  private final Map<String, String> venuesBySpelling = new HashMap<>();

  private VenueCollection(LabelledCollection papers, CrossValidation folds) {
    this.papers = papers;
    this.folds = folds;
    records = papers.prepared();
    corpus = new MemoryCorpus(papers.profile(), records);
    venues = readLabels(papers.name());
    spellings = SpellingIndex.of(forms(papers), corpus);
    records.stream()
        .filter(record -> venues.containsKey(record.id()))
        .forEach(record -> venuesBySpelling.putIfAbsent(record.venue(), venues.get(record.id())));
    ThresholdedScorer judge = judge(VenueTable.EMPTY);
    plainLinks = ScoredLinks.of(corpus, judge);
    plainGrouping = Grouping.of(corpus, plainLinks, judge, List.of());
  }

  static List<VenueCollection> loadAll() {
    Map<ModelRecipe, CrossValidation> folds = new EnumMap<>(ModelRecipe.class);
    return NAMES.stream()
        .map(
            name ->
                new VenueCollection(
                    LabelledCollection.load(name),
                    folds.computeIfAbsent(ModelRecipe.of(name), CrossValidation::of)))
        .toList();
  }

  ThresholdedScorer judge(VenueTable table) {
    return folds.map(model -> model.withVenues(table)).judge(papers);
  }

  Grouping group(VenueTable table) {
    if (table.equals(VenueTable.EMPTY)) {
      return plainGrouping;
    }
    ThresholdedScorer judge = judge(table);
    return Grouping.of(corpus, ScoredLinks.of(corpus, judge), judge, List.of());
  }

  PaperGroups paperGroups(VenueTable table) {
    return PaperGroups.of(corpus, group(table));
  }

  VenueResolver resolver(VenueWeights weights) {
    return new VenueResolver(spellings, weights, List.of(), () -> {});
  }

  /** Whether a pair is of one venue; empty when a spelling has no label. */
  Optional<Boolean> label(VenuePair pair) {
    String a = venuesBySpelling.get(pair.a());
    String b = venuesBySpelling.get(pair.b());
    return a == null || b == null ? Optional.empty() : Optional.of(a.equals(b));
  }

  /** A venue's pairs grow with the square of its spellings, and its weight must not. */
  double weight(VenuePair pair) {
    int a = Collections.frequency(venuesBySpelling.values(), venuesBySpelling.get(pair.a()));
    int b = Collections.frequency(venuesBySpelling.values(), venuesBySpelling.get(pair.b()));
    return Math.min(1, 2.0 / Math.min(a, b));
  }

  VenueErrors venueErrors(VenueTable table) {
    Map<String, String> found = new HashMap<>();
    records.forEach(
        record ->
            table
                .venueOf(record.venue())
                .ifPresent(venue -> found.put(record.id(), venue.spellings().get(0))));
    return VenueErrors.of(GroupingFigures.of(venues, found));
  }

  VenueErrors paperErrors(VenueTable table) {
    return VenueErrors.of(GroupingFigures.of(papers.gold(), group(table).ids(corpus)));
  }

  /**
   * The wrong pairs without a table whose records spell a venue differently: all a table scores.
   */
  long wrongPairsAcrossSpellings() {
    List<String> works = records.stream().map(record -> papers.groupOf(record.id())).toList();
    long count = 0;
    for (int a = 0; a < records.size(); a++) {
      for (int b = 0; b < a; b++) {
        if (plainGrouping.areTogether(a, b) != works.get(a).equals(works.get(b))) {
          String first = records.get(a).venue();
          String second = records.get(b).venue();
          count += first.isEmpty() || second.isEmpty() || first.equals(second) ? 0 : 1;
        }
      }
    }
    return count;
  }

  private static List<TypedVenue> forms(LabelledCollection papers) {
    Map<String, Long> counts = new TreeMap<>();
    papers
        .records()
        .forEach(
            record -> record.values("venue").forEach(typed -> counts.merge(typed, 1L, Long::sum)));
    return counts.entrySet().stream()
        .map(
            form ->
                new TypedVenue(
                    VenueNormaliser.normalise(form.getKey()), form.getKey(), form.getValue()))
        .filter(form -> !form.spelling().isEmpty())
        .toList();
  }

  private static Map<String, String> readLabels(String name) {
    try (InputStream file =
        VenueCollection.class.getResourceAsStream("/venue-labels/" + name + ".csv")) {
      return new String(file.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split(","))
          .collect(Collectors.toMap(cells -> cells[0], cells -> cells[1]));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
