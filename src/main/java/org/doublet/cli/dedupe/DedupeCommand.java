package org.doublet.cli.dedupe;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doublet.cli.collection.CommandArguments;
import org.doublet.cli.collection.FileCollection;
import org.doublet.cli.collection.IdRegister;
import org.doublet.cli.collection.InputOptions;
import org.doublet.cli.collection.ProgressLine;
import org.doublet.cli.collection.TypedPaths;
import org.doublet.cli.writing.KeptRecord;
import org.doublet.cli.writing.OutputFormat;
import org.doublet.cli.writing.WritingNotes;
import org.doublet.crowd.file.DecisionFile;
import org.doublet.input.EnumLabels;
import org.doublet.work.GroupingLevel;

/** Writes the records of some files again with each publication once, and a report. */
public final class DedupeCommand {
  private static final String USAGE =
      """
        --out OUT        each publication once, as .ris, .bib, .csv, .jsonl, .json (CSL), .mrc or .xml (MARC)
        --report FILE    a CSV file with a row for each record that was read
        --removed FILE   the records that were removed, in any format that --out takes
        --doubtful FILE  a CSV sheet of the pairs in doubt: answer yes or no in its column "duplicate"
        --decisions FILE such a sheet, or any CSV with the columns a, b and duplicate; may be repeated
        --level LEVEL    edition (default), or work to join editions, media and versions too
        --solr-fields    give .csv and .jsonl the fields of solr-config, even if the input has that format
      """
          + InputOptions.USAGE;

  private final PrintStream out;
  private final InputOptions options;
  private final GroupingLevel level;
  private final boolean solrFields;
  private final List<DecisionFile.Row> decisions;

  /** The files to write, by option. */
  private final Map<String, Path> targets = new LinkedHashMap<>();

  private final Map<String, OutputFormat> formats = new LinkedHashMap<>();

  /**
   * Checks the arguments, so that a mistake shows before the work.
   *
   * @param call how the command is called, for its usage text
   */
  public DedupeCommand(String call, PrintStream out, String... args) throws IOException {
    this.out = out;
    CommandArguments arguments = new CommandArguments(usage(call), args);
    options = InputOptions.of(arguments);
    if (options.files().isEmpty()) {
      throw arguments.complaint("Name at least one FILE");
    }
    if (!arguments.has("out")) {
      throw arguments.complaint("Name the result with --out");
    }
    String named = arguments.text("level").orElse("edition");
    level =
        EnumLabels.parse(GroupingLevel.class, named)
            .orElseThrow(() -> arguments.complaint("--level takes edition or work, not " + named));
    solrFields = arguments.has("solr-fields");
    List<Path> sheets = Stream.of(arguments.all("decisions")).map(TypedPaths::path).toList();
    for (Path sheet : sheets) {
      if (!Files.isRegularFile(sheet)) {
        throw new IllegalArgumentException("There is no file " + sheet.toAbsolutePath());
      }
    }
    List<Path> inputs = Stream.concat(options.files().stream(), sheets.stream()).toList();
    for (String option : List.of("out", "report", "removed", "doubtful")) {
      for (String name : arguments.text(option).stream().toList()) {
        addTarget(option, name, inputs);
      }
    }
    decisions = DoubtSheet.read(sheets, options.encoding());
  }

  public static String usage(String call) {
    return "Usage: " + call + "\n" + USAGE;
  }

  private void addTarget(String option, String name, List<Path> inputs) throws IOException {
    if (option.equals("out") || option.equals("removed")) {
      formats.put(option, OutputFormat.of("--" + option, name));
    }
    Path file = DraftFile.target("--" + option, TypedPaths.path(name), inputs);
    targets.forEach(
        (other, known) -> {
          if (known.equals(file)) {
            throw new IllegalArgumentException(
                "--%s and --%s name the same file".formatted(other, option));
          }
        });
    if (option.equals("doubtful") && DoubtSheet.hasAnswers(file)) {
      throw new IllegalArgumentException(
          "--doubtful would overwrite the answers in "
              + name
              + ": pass it to --decisions, and choose another name");
    }
    targets.put(option, file);
  }

  public InputOptions options() {
    return options;
  }

  public GroupingLevel level() {
    return level;
  }

  /** The given decisions on this collection's records. Warns of the others. */
  public List<DecisionFile.Row> decisions(FileCollection collection) {
    return DoubtSheet.applicable(decisions, collection, out);
  }

  /** Does all the work in this process. */
  public void run() throws IOException {
    if (options.home().isPresent()) {
      throw new IllegalArgumentException(
          "A home is a Solr's, so --home needs the checkout: mvn -q -Drun=\"dedupe ... --home DIR\"."
              + " Here, use --doubtful and --decisions. The console exports its decisions as such a file.");
    }
    // Another processor loads the engine while this one reads.
    CompletableFuture<?> unused =
        CompletableFuture.runAsync(() -> LocalGroups.warmUp(options.model()));
    try (FileCollection collection =
        FileCollection.read(options.files(), options.encoding(), new IdRegister(), out)) {
      finish(
          collection,
          LocalGroups.find(collection, options.model(), level, decisions(collection), out));
    }
  }

  /** Writes the files, and says what was done. */
  public void finish(FileCollection collection, FoundGroups found) throws IOException {
    found.warnings().forEach(warning -> DedupeSummary.print(warning, out));
    KeptRecords kept = new KeptRecords(collection, found);
    WritingNotes notes = new WritingNotes();
    Map<String, DraftFile> drafts = new LinkedHashMap<>();
    try (ProgressLine progress = new ProgressLine(out, "Writing")) {
      List<Runnable> jobs = new ArrayList<>();
      for (Map.Entry<String, Path> target : targets.entrySet()) {
        DraftFile draft = new DraftFile(target.getValue());
        drafts.put(target.getKey(), draft);
        Iterable<KeptRecord> counted =
            Iterables.transform(kept.kept(), record -> counted(record, progress));
        jobs.add(
            () -> write(target.getKey(), draft.writer(), collection, found, kept, counted, notes));
      }
      runAll(jobs);
      // No file appears until all are complete.
      for (DraftFile draft : drafts.values()) {
        draft.publish();
      }
    } finally {
      for (DraftFile draft : drafts.values()) {
        draft.close();
      }
    }
    DedupeSummary.print(collection, kept, out);
    out.println();
    notes.sentences().forEach(note -> out.println(FileCollection.wrapped(note)));
    out.println(
        DedupeSummary.doubts(found.doubtful().size()) + " and kept apart." + howToReview(found));
    out.println(
        "Wrote "
            + targets.values().stream().map(Path::toString).collect(Collectors.joining(" and ")));
  }

  private static KeptRecord counted(KeptRecord record, ProgressLine progress) {
    progress.add(1);
    return record;
  }

  private void write(
      String option,
      Writer file,
      FileCollection collection,
      FoundGroups found,
      KeptRecords kept,
      Iterable<KeptRecord> records,
      WritingNotes notes) {
    try (file) {
      OutputFormat format = formats.getOrDefault(option, OutputFormat.CSV);
      switch (option) {
        case "out" -> format.writer(collection, solrFields, notes).write(records, file);
        case "removed" ->
            format.writer(collection, solrFields, new WritingNotes()).write(kept.removed(), file);
        case "report" -> DedupeReport.write(collection, kept, file);
        default -> DoubtSheet.write(found.doubtful(), collection, file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each job has its own file, so they can share the processors. */
  private static void runAll(List<Runnable> jobs) {
    try {
      CompletableFuture.allOf(
              jobs.stream()
                  .map(job -> CompletableFuture.runAsync(job, task -> new Thread(task).start()))
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private String howToReview(FoundGroups found) {
    if (found.doubtful().isEmpty()) {
      return "";
    } else if (targets.containsKey("doubtful")) {
      return " Answer them in the sheet, and run again with --decisions SHEET.";
    }
    return options
        .home()
        .map(home -> " To review them, run: mvn -q -Drun=\"demo --home " + home + "\"")
        .orElse(" To review them, add --doubtful SHEET.csv.");
  }
}
