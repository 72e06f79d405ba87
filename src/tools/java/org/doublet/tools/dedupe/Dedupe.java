package org.doublet.tools.dedupe;

import java.io.IOException;
import java.io.PrintStream;
import org.doublet.cli.collection.FileCollection;
import org.doublet.cli.collection.InputOptions;
import org.doublet.cli.dedupe.DedupeCommand;
import org.doublet.tools.demo.TrialHome;
import org.doublet.tools.demo.TrialSolr;
import org.doublet.tools.solr.SolrProcess;

/** Writes the records of some files again with each publication once, and a report. */
public final class Dedupe {
  private static final String CALL =
      "mvn -q -Drun=\"dedupe FILE... --out OUT --report REPORT.csv [OPTIONS]\"";

  /** A run is over before the optimising compiler has paid for itself. */
  private static final SolrProcess.Options SHORT_RUN =
      SolrProcess.Options.defaults().withJvmFlags("-XX:TieredStopAtLevel=1", "-XX:+UseParallelGC");

  private Dedupe() {}

  public static void main(String[] args) throws IOException {
    run(System.out, args);
  }

  /** Only a home needs Solr, which holds its decisions, votes, choices and models. */
  static void run(PrintStream out, String... args) throws IOException {
    DedupeCommand command = new DedupeCommand(CALL, out, args);
    InputOptions options = command.options();
    if (options.home().isEmpty()) {
      command.run();
      return;
    }
    try (TrialHome home = TrialHome.open(options.home());
        FileCollection collection = home.read(options.files(), options.encoding(), out);
        TrialSolr solr = TrialSolr.start(home, SHORT_RUN, options.model(), out)) {
      solr.index(collection);
      command.finish(
          collection,
          HomeGroups.find(solr, collection, command.level(), command.decisions(collection)));
    }
  }
}
