package org.doublet.cli.dedupe;

import java.io.PrintStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.doublet.api.Deduplicator;
import org.doublet.api.Duplicates;
import org.doublet.api.ExplainedPair;
import org.doublet.cli.collection.FileCollection;
import org.doublet.cli.collection.ProgressLine;
import org.doublet.cli.reading.DocumentFields;
import org.doublet.cli.reading.FileRecord;
import org.doublet.crowd.Answer;
import org.doublet.crowd.file.DecisionFile;
import org.doublet.merge.MergeAdvice;
import org.doublet.merge.MergeSettings;
import org.doublet.merge.Merger;
import org.doublet.profile.Profile;
import org.doublet.work.GroupingLevel;

/** Groups and merges a collection in this process, as solr-config would. */
final class LocalGroups {
  private static final Merger MERGER =
      new Merger(Profile.bibliographic(), MergeAdvice.NONE, new MergeSettings(List.of(), Set.of()));

  private LocalGroups() {}

  /** Loads the model, the word lists and the engine's classes. */
  static void warmUp(Optional<String> model) {
    Deduplicator deduplicator = new Deduplicator();
    model.ifPresent(deduplicator::model);
    deduplicator
        .group(
            Stream.of("a", "b")
                .map(id -> Map.of("id", id, "title", "Random forests", "authors", "Breiman, Leo"))
                .toList())
        .warnings();
  }

  static FoundGroups find(
      FileCollection collection,
      Optional<String> model,
      GroupingLevel level,
      List<DecisionFile.Row> decisions,
      PrintStream out) {
    Deduplicator deduplicator = new Deduplicator().level(level);
    model.ifPresent(deduplicator::model);
    decisions.forEach(
        row -> deduplicator.decide(row.a(), row.b(), row.answer() == Answer.SAME, row.level()));
    try (ProgressLine progress = new ProgressLine(out, "Preparing")) {
      Duplicates found = deduplicator.onStep(progress::begin).group(collection.documents());
      CompletableFuture<List<ExplainedPair>> doubtful =
          CompletableFuture.supplyAsync(found::doubtful);
      var warnings = found.warnings();
      return new FoundGroups(
          found.groups(), found::areCopies, doubtful.join(), warnings, LocalGroups::merge);
    }
  }

  private static Map<String, Object> merge(List<FileRecord> members) {
    Map<String, Object> merged = new LinkedHashMap<>(members.get(0).document());
    List<String> fields =
        DocumentFields.NAMED.stream().filter(field -> !field.equals("id")).toList();
    // As in Solr, the lower id wins a tie between two duplicates.
    List<Merger.Version> versions =
        Stream.concat(
                members.stream().limit(1),
                members.stream().skip(1).sorted(Comparator.comparing(FileRecord::id)))
            .map(LocalGroups::version)
            .toList();
    MERGER
        .merge(fields, versions, field -> false)
        .forEach(
            (field, choice) ->
                merged.put(
                    field,
                    DocumentFields.MULTI_VALUED.contains(field)
                        ? choice.values()
                        : choice.values().get(0)));
    return merged;
  }

  private static Merger.Version version(FileRecord record) {
    Map<String, Object> document = record.document();
    Map<String, List<Object>> values = new HashMap<>();
    document
        .keySet()
        .forEach(field -> values.put(field, List.copyOf(DocumentFields.values(document, field))));
    return new Merger.Version(record.id(), DocumentFields.text(document, "source"), values);
  }
}
