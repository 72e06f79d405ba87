package org.doublet.tools.work;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.doublet.profile.FoldedPerson;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.profile.Role;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.venue.LogisticFit;
import org.doublet.work.RetitlingFeatures;
import org.doublet.work.RetitlingModel;

/**
 * Pairs of papers with a shared author and unequal titles. Those of one work are medRxiv's
 * preprints with their articles; those of two are one team's different papers, there and in
 * literature searches.
 */
final class RetitlingExamples {
  static final int FOLDS = 5;

  private static final List<String> SEARCHES = List.of("stroke", "haematology", "digital-work");

  /** The pairs are few, so each counts for more against the prior. */
  private static final double WEIGHT = 10;

  /**
   * An assumption: for each retitled preprint, a collection has this many other papers of one team
   * with like titles.
   */
  private static final double SIBLINGS_PER_VERSION = 10;

  /** A pair, with the folds of its two works. */
  record Example(List<Double> features, boolean sameWork, int fold, int otherFold) {}

  private final Profile profile = Profile.bibliographic();
  private final RetitlingFeatures features = new RetitlingFeatures(profile);
  private final List<Example> examples = new ArrayList<>();

  RetitlingExamples() {
    Dataset preprints = Dataset.named("medrxiv");
    add(preprints, preprints.works(), record -> true);
    for (String name : SEARCHES) {
      // Their labels part a meeting abstract or conference paper from its article.
      add(
          Dataset.named(name),
          Dataset.named(name).gold(),
          record ->
              !record.text(Role.VOLUME).isEmpty()
                  && record.pages().length() > 2
                  && !record.supplement());
    }
  }

  static int foldOf(String work) {
    return Math.floorMod(work.hashCode(), FOLDS);
  }

  private void add(Dataset dataset, Map<String, String> works, Predicate<PreparedRecord> wanted) {
    Map<String, String> editions = dataset.gold();
    Set<String> seen = new HashSet<>();
    Map<String, List<PreparedRecord>> bySurname = new HashMap<>();
    for (PreparedRecord record :
        dataset.records().stream().map(profile::prepare).filter(wanted).toList()) {
      if (!seen.add(editions.get(record.id()))) {
        continue;
      }
      List<String> surnames =
          record.creators().stream().map(FoldedPerson::surname).distinct().toList();
      surnames.stream()
          .flatMap(name -> bySurname.getOrDefault(name, List.of()).stream())
          .distinct()
          .filter(other -> !other.title().text().equals(record.title().text()))
          .forEach(other -> add(record, other, works.get(record.id()), works.get(other.id())));
      surnames.forEach(
          name -> bySurname.computeIfAbsent(name, unused -> new ArrayList<>()).add(record));
    }
  }

  private void add(PreparedRecord a, PreparedRecord b, String work, String otherWork) {
    features
        .of(a, b)
        .ifPresent(
            values ->
                examples.add(
                    new Example(values, work.equals(otherWork), foldOf(work), foldOf(otherWork))));
  }

  List<Example> all() {
    return examples;
  }

  /** Fits a model to the pairs whose works both lie in the given folds. */
  RetitlingModel fit(IntPredicate folds) {
    List<Example> known =
        examples.stream()
            .filter(example -> folds.test(example.fold()) && folds.test(example.otherFold()))
            .toList();
    List<Example> versions = known.stream().filter(Example::sameWork).toList();
    double share = SIBLINGS_PER_VERSION * versions.size() / (known.size() - versions.size());
    List<LogisticFit.Row> rows = new ArrayList<>();
    for (Example example : known) {
      rows.add(
          LogisticFit.Row.withBias(
              example.features(),
              example.sameWork(),
              example.sameWork() ? WEIGHT : WEIGHT * share));
      if (!example.sameWork()) {
        // Few of these are by just the same team, so a model would trust the authors too much. Each
        // counts again with the authors of a retitled paper.
        List<Double> byOneTeam =
            new ArrayList<>(versions.get(rows.size() % versions.size()).features());
        for (int i = 0; i < RetitlingFeatures.OF_AUTHORS; i++) {
          byOneTeam.set(i, example.features().get(i));
        }
        rows.add(LogisticFit.Row.withBias(byOneTeam, false, WEIGHT * share));
      }
    }
    return new RetitlingModel(Arrays.stream(LogisticFit.of(rows, 0, 0)).boxed().toList());
  }
}
