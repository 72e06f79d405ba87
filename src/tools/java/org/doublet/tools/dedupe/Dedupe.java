package org.doublet.tools.dedupe;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Optional;
import org.doublet.tools.ToolArguments;
import org.doublet.tools.solr.SolrProcess;
import org.doublet.tools.upload.TrialHome;
import org.doublet.tools.upload.TrialSolr;
import org.doublet.tools.upload.TypedPaths;
import org.doublet.tools.upload.Upload;
import org.doublet.tools.upload.UploadOptions;

/** Writes the records of some files again with each publication once, and a report. */
public final class Dedupe {
  private static final String USAGE =
      """
      Usage: mvn -q -Drun="dedupe FILE... --out OUT --report REPORT.csv [OPTIONS]"
        --out OUT        one merged record for each publication, as .jsonl, .csv, .ris or .bib
        --report FILE    a CSV file with a row for each record that was read
        --level LEVEL    edition (default), or work to join editions, media and versions too
      """
          + UploadOptions.USAGE;

  /** A run is over before the optimising compiler has paid for itself. */
  private static final SolrProcess.Options SHORT_RUN =
      SolrProcess.Options.defaults().withJvmFlags("-XX:TieredStopAtLevel=1", "-XX:+UseParallelGC");

  private final PrintStream out;
  private final UploadOptions options;
  private final Path result;
  private final Optional<Path> report;
  private final OutputFormat format;
  private final String level;

  /** Checks the arguments, so that a mistake shows before the work. */
  Dedupe(PrintStream out, String... args) throws IOException {
    this.out = out;
    ToolArguments arguments = new ToolArguments(USAGE, args);
    options = UploadOptions.of(arguments);
    if (options.files().isEmpty()) {
      throw arguments.complaint("Name at least one FILE");
    }
    String name =
        arguments.text("out").orElseThrow(() -> arguments.complaint("Name the result with --out"));
    format = OutputFormat.of(name);
    level = arguments.text("level").orElse("edition");
    if (!level.equals("edition") && !level.equals("work")) {
      throw arguments.complaint("--level takes edition or work, not " + level);
    }
    result = DraftFile.target("--out", TypedPaths.path(name), options.files());
    Optional<Path> named = arguments.text("report").map(TypedPaths::path);
    report =
        named.isEmpty()
            ? named
            : Optional.of(DraftFile.target("--report", named.get(), options.files()));
    if (report.equals(Optional.of(result))) {
      throw new IllegalArgumentException("--out and --report name the same file");
    }
  }

  public static void main(String[] args) throws IOException {
    new Dedupe(System.out, args).run();
  }

  void run() throws IOException {
    try (TrialHome home = TrialHome.open(options.home());
        Upload upload = home.read(options.files(), options.encoding(), out);
        TrialSolr solr = TrialSolr.start(home, SHORT_RUN, options.model(), out)) {
      solr.index(upload);
      solr.awaitGroups();
      solr.printWarnings(solr.check());
      KeptRecords kept = new KeptRecords(solr.core(), upload, level);
      write(upload, kept);
      DedupeSummary.print(upload, kept, out);
      out.printf(
          "%n%s and kept apart. To review such pairs, %s%n", solr.doubtfulPairs(), howToReview());
    }
    out.println("Wrote " + result + report.map(file -> " and " + file).orElse(""));
  }

  /** Neither file appears until both are complete. */
  private void write(Upload upload, KeptRecords kept) throws IOException {
    try (DraftFile records = new DraftFile(result);
        DraftFile rows = report.isEmpty() ? null : new DraftFile(report.get())) {
      RecordWriter writer = format.writer(records.writer(), upload);
      kept.forEachMerged(writer, out);
      records.writer().close();
      if (rows != null) {
        DedupeReport.write(upload, kept, rows.writer());
        rows.publish();
      }
      records.publish();
    }
  }

  private String howToReview() {
    return options
        .home()
        .map(home -> "run: mvn -q -Drun=\"demo --home " + home + "\"")
        .orElse("give --home DIR to dedupe and then to demo.");
  }
}
