package org.doublet.tools.work;

import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doublet.group.DisjointSets;
import org.doublet.group.MemoryCorpus;
import org.doublet.group.ScoredLinks;
import org.doublet.group.ThresholdedScorer;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.Profile;
import org.doublet.tools.data.Dataset;
import org.doublet.work.WorkModel;
import org.doublet.work.WorkScorer;
import org.doublet.work.Works;
import org.jspecify.annotations.Nullable;

/** Labelled records in memory, with the pairs that their keys bring together. */
final class WorkCollection {
  static final Profile PROFILE = Profile.bibliographic();
  private static final Map<String, WorkCollection> LOADED = new HashMap<>();

  final List<PreparedRecord> records;

  /** By id: the work, or for a collection without works the publication. */
  final Map<String, String> gold;

  private final MemoryCorpus corpus;
  private Works.@Nullable Editions editions;

  private WorkCollection(Dataset dataset) {
    records = dataset.records().parallelStream().map(PROFILE::prepare).toList();
    gold = Files.exists(dataset.folder().resolve("works.csv")) ? dataset.works() : dataset.gold();
    corpus = new MemoryCorpus(PROFILE, records);
  }

  static synchronized WorkCollection named(String name) {
    return LOADED.computeIfAbsent(name, unused -> new WorkCollection(Dataset.named(name)));
  }

  String workOf(PreparedRecord record) {
    return Objects.requireNonNull(gold.get(record.id()));
  }

  /** Each pair that would be scored, in a fixed order. */
  List<List<PreparedRecord>> candidates() {
    ScoredLinks all = ScoredLinks.of(corpus, new ThresholdedScorer((a, b) -> 1, 1, 0.5, 0.5));
    return IntStream.range(0, all.size())
        .mapToLong(link -> (long) all.first(link) << 32 | all.second(link))
        .sorted()
        .mapToObj(pair -> List.of(records.get((int) (pair >>> 32)), records.get((int) pair)))
        .toList();
  }

  /** The record recall of a judge that is always right about the pairs that it is shown. */
  double keyRecall() {
    Map<String, Integer> docs = new HashMap<>();
    records.forEach(record -> docs.put(record.id(), docs.size()));
    DisjointSets joined = new DisjointSets(records.size());
    for (List<PreparedRecord> pair : candidates()) {
      if (workOf(pair.get(0)).equals(workOf(pair.get(1)))) {
        joined.join(
            Objects.requireNonNull(docs.get(pair.get(0).id())),
            Objects.requireNonNull(docs.get(pair.get(1).id())));
      }
    }
    long found = records.size() - docs.values().stream().map(joined::root).distinct().count();
    return (double) found / (records.size() - Set.copyOf(gold.values()).size());
  }

  Works.Editions editions() {
    if (editions == null) {
      editions = WorksInMemory.editions(corpus);
    }
    return editions;
  }

  List<List<String>> works(WorkModel model) {
    return WorksInMemory.works(editions(), new WorkScorer(PROFILE, model)).grouping().ids(corpus);
  }

  /** Each record's key of main title and first surname, which front ends group works by. */
  Map<String, String> authorAndTitleKeys() {
    return records.stream()
        .collect(
            Collectors.toMap(
                PreparedRecord::id, record -> record.title().main() + "|" + record.firstSurname()));
  }
}
