package org.doublet.tools.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.doublet.cli.collection.FileCollection;
import org.doublet.cli.collection.InputOptions;
import org.doublet.cli.dedupe.DedupeSummary;
import org.doublet.tools.ToolArguments;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.SolrProcess;

/** Starts a stock Solr with the packaged jar, indexes files, shows a search and keeps serving. */
public final class Demo implements AutoCloseable {
  private static final String USAGE =
      """
      Usage: mvn -q -Drun="demo [FILE...] [OPTIONS]"
      Without a FILE, it serves what the home holds, or else the example collection.
        --port N         the port on 127.0.0.1 (default 8983, or a free one if that is taken)
        --query WORDS    the search to print
      """
          + InputOptions.USAGE;
  private static final int USUAL_PORT = 8983;

  private final ToolArguments arguments;
  private final InputOptions options;
  private final PrintStream out;
  private final int port;
  private final TrialHome home;
  private final boolean example;

  /** Checks the arguments, and takes hold of the home. */
  Demo(PrintStream out, String... args) {
    this.out = out;
    arguments = new ToolArguments(USAGE, args);
    port = arguments.number("port", isFree(USUAL_PORT) ? USUAL_PORT : 0, 0, 65_535);
    options = InputOptions.of(arguments);
    home = TrialHome.open(options.home());
    if (!isFree(port)) {
      home.close();
      throw new IllegalArgumentException(
          "Port " + port + " is not free: choose another with --port");
    }
    example = options.files().isEmpty() && !home.hasRecords();
  }

  public static void main(String[] args) {
    try (Demo demo = new Demo(System.out, args);
        TrialSolr solr = demo.startSolr()) {
      demo.show(solr);
      solr.awaitExit();
      System.out.println("Solr has stopped.");
    }
  }

  /** Reads the files first, so that a mistake shows before Solr starts. */
  TrialSolr startSolr() {
    List<Path> files =
        example ? List.of(Dataset.example().folder().resolve("records.jsonl")) : options.files();
    SolrProcess.Options process = SolrProcess.Options.defaults().withPort(port);
    if (files.isEmpty()) {
      return TrialSolr.start(home, process, options.model(), out);
    }
    try (FileCollection collection = home.read(files, options.encoding(), out)) {
      TrialSolr solr = TrialSolr.start(home, process, options.model(), out);
      solr.index(collection);
      return solr;
    }
  }

  void show(TrialSolr solr) {
    Http core = solr.core();
    if (example) {
      core.post("/dedup/venues", Map.of("resolve", true), "wait", "true");
    }
    long records = solr.awaitGroups().path("records").asLong();
    JsonNode all = core.select("q", "*:*", "rows", "0", "dedup", "true");
    out.printf(
        "The %d records are %d publications. %s.%n",
        records,
        all.at("/response/numFound").asLong(),
        DedupeSummary.doubts(core.get("/dedup/review", "rows", "0").path("numFound").asLong()));
    JsonNode check = solr.check();
    FieldTable.print(check, out);
    TrialSolr.warnings(check).forEach(warning -> DedupeSummary.print(warning, out));

    String query =
        arguments
            .text("query")
            .orElseGet(() -> example ? "deep learning" : SampleSearch.suggest(core));
    SampleSearch.print(core, query, out);
    out.printf("%nConsole: %s/dedup/ui%n", core.url());
    out.printf("Search:  %s/select?q=*:*&dedup=true%n", core.url());
    out.printf("Groups:  %s/dedup/groups%n", core.url());
    out.println(
        options
            .home()
            .map(folder -> "Ctrl-C stops Solr. Its index and all feedback stay in " + folder + ".")
            .orElse(
                "Ctrl-C stops Solr, and discards its index and any feedback: --home DIR keeps them."));
  }

  @Override
  public void close() {
    home.close();
  }

  private static boolean isFree(int port) {
    try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      return socket.isBound();
    } catch (IOException taken) {
      return false;
    }
  }
}
