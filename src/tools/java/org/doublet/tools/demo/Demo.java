package org.doublet.tools.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.doublet.score.Model;
import org.doublet.tools.ToolArguments;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.SolrHome;
import org.doublet.tools.solr.SolrProcess;
import org.doublet.tools.solr.StockSolr;

/** Starts a stock Solr with the packaged jar, indexes a file, shows a search and keeps serving. */
public final class Demo {
  private static final String USAGE =
      """
      Usage: mvn -q -Drun="demo [FILE] [OPTIONS]"
      FILE holds records as JSON, JSON Lines or CSV. Without it, the example collection is served.
        --port N         the port on 127.0.0.1 (default 8983, or a free one if that is taken)
        --model NAME     articles (default), citations or books
        --query WORDS    the search to print
        --encoding NAME  the code page of a file that is not Unicode, such as windows-1252""";
  private static final String CORE = "publications";
  private static final int USUAL_PORT = 8983;
  private static final String OTHER_COLUMNS =
      """
      <fieldType name="stored_only" class="solr.StrField" indexed="false" docValues="false"/>
      <dynamicField name="%s*" type="stored_only" stored="true"/>"""
          .formatted(Columns.OTHER);

  private final ToolArguments arguments;
  private final PrintStream out;
  private final int port;
  private final Upload upload;

  /** Checks the arguments and the file, so that a mistake shows before Solr starts. */
  Demo(PrintStream out, String... args) {
    this.out = out;
    arguments = new ToolArguments(USAGE, args);
    port = arguments.number("port", isFree(USUAL_PORT) ? USUAL_PORT : 0, 0, 65_535);
    if (!isFree(port)) {
      throw new IllegalArgumentException(
          "Port " + port + " is not free: choose another with --port");
    }
    arguments.text("model").ifPresent(Model::shipped);
    upload = RecordFile.read(file(), arguments.text("encoding").map(this::charset).orElse(null));
  }

  public static void main(String[] args) {
    Demo demo = new Demo(System.out, args);
    try (SolrProcess solr = demo.startSolr()) {
      Runtime.getRuntime().addShutdownHook(new Thread(solr::close));
      demo.show(solr);
      solr.awaitExit();
      System.out.println("Solr has stopped.");
    }
  }

  SolrProcess startSolr() {
    out.println("Starting Solr " + StockSolr.builtAgainst() + " with target/solr-doublet.jar");
    SolrHome home = SolrHome.temporary().withPluginIn(CORE);
    return SolrProcess.start(home, SolrProcess.Options.defaults().withPort(port));
  }

  void show(SolrProcess solr) {
    Http core = solr.createCore(CORE, Configset.standard().addToSchema(OTHER_COLUMNS));
    arguments.text("model").ifPresent(name -> core.post("/dedup/models", Map.of("activate", name)));
    out.printf("Indexing %d records from %s%n", upload.documents().size(), file());
    upload.notes().forEach(note -> out.println("  " + note));
    core.index(upload.documents());
    boolean example = arguments.operands().isEmpty();
    if (example) {
      core.post("/dedup/venues", Map.of("resolve", true), "wait", "true");
    }
    core.awaitSettled(Duration.ofHours(1));
    JsonNode all = core.select("q", "*:*", "rows", "0", "dedup", "true");
    out.printf("They are %d publications.%n", all.at("/response/numFound").asLong());

    String query =
        arguments
            .text("query")
            .orElseGet(() -> example ? "deep learning" : SampleSearch.suggest(core));
    SampleSearch.print(core, query, out);
    out.printf("%nConsole: %s/dedup/ui%n", core.url());
    out.printf("Search:  %s/select?q=*:*&dedup=true%n", core.url());
    out.printf("Groups:  %s/dedup/groups%n", core.url());
    out.println("Ctrl-C stops Solr, and discards its index and any feedback.");
  }

  /** Maven splits the arguments at spaces, so several operands are one file's name. */
  private Path file() {
    List<String> operands = arguments.operands();
    if (operands.isEmpty()) {
      return Dataset.example().folder().resolve("records.jsonl");
    }
    String name = String.join(" ", operands);
    // The shell leaves a tilde alone inside the quotes of -Drun.
    return name.startsWith("~/")
        ? Path.of(System.getProperty("user.home"), name.substring(2))
        : Path.of(name);
  }

  private Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw arguments.complaint("There is no encoding named " + name);
    }
  }

  private static boolean isFree(int port) {
    try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      return socket.isBound();
    } catch (IOException taken) {
      return false;
    }
  }
}
