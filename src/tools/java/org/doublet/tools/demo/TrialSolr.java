package org.doublet.tools.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import org.doublet.check.MappingReport;
import org.doublet.cli.collection.FileCollection;
import org.doublet.cli.collection.ProgressLine;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.SolrHome;
import org.doublet.tools.solr.SolrProcess;
import org.doublet.tools.solr.StockSolr;

/** A stock Solr with the packaged jar and one core, for a user's records. */
public final class TrialSolr implements AutoCloseable {
  /** The field that holds a record's number in its {@link FileCollection}. */
  public static final String INPUT_ORDER = "input_order";

  static final String CORE = "publications";

  private static final int BATCH_CHARS = 500_000;
  private static final String ORDER_FIELD =
      """
      <field name="%s" type="int" indexed="false" stored="false" useDocValuesAsStored="false"/>"""
          .formatted(INPUT_ORDER);

  private final SolrProcess solr;
  private final PrintStream out;

  private TrialSolr(SolrProcess solr, PrintStream out) {
    this.solr = solr;
    this.out = out;
  }

  /** A home's core gets this checkout's jar and configuration. Solr stops when this JVM does. */
  public static TrialSolr start(
      TrialHome home, SolrProcess.Options options, Optional<String> model, PrintStream out) {
    out.println("Starting Solr " + StockSolr.builtAgainst() + " with target/solr-doublet.jar");
    Configset config = Configset.standard().addToSchema(ORDER_FIELD);
    boolean exists = home.hasRecords();
    SolrHome folder = home.solrHome().withPluginIn(CORE);
    config.writeTo(folder.path().resolve(CORE).resolve("conf"));
    TrialSolr trial = new TrialSolr(SolrProcess.start(folder, options), out);
    Runtime.getRuntime().addShutdownHook(new Thread(trial::close));
    if (!exists) {
      trial.solr.createCore(CORE, config);
    }
    model.ifPresent(name -> trial.core().post("/dedup/models", Map.of("activate", name)));
    return trial;
  }

  public Http core() {
    return solr.core(CORE);
  }

  /** Replaces all records. Feedback stays, as it is kept apart from them. */
  public void index(FileCollection collection) {
    out.printf("Indexing %d records%n", collection.size());
    core().post("/update", Map.of("delete", Map.of("query", "*:*")));
    BatchSender sender = new BatchSender();
    try (ProgressLine progress = new ProgressLine(out, "Indexing")) {
      int record = 0;
      for (Map<String, Object> document : collection.documents()) {
        document.put(INPUT_ORDER, record++);
        sender.add(Json.write(document));
        progress.add(1);
      }
      sender.finish();
    }
    core().commit();
  }

  /** Waits for the groups, and returns the status. */
  public JsonNode awaitGroups() {
    return core().awaitSettled(Duration.ofHours(1));
  }

  /** What the plugin makes of the fields. */
  public JsonNode check() {
    return core().get("/dedup/check");
  }

  public static List<MappingReport.Warning> warnings(JsonNode check) {
    List<MappingReport.Warning> warnings = new ArrayList<>();
    for (JsonNode warning : check.path("warnings")) {
      warnings.add(
          new MappingReport.Warning(
              warning.path("field").asText(),
              warning.path("message").asText(),
              Json.texts(warning.path("examples"))));
    }
    return warnings;
  }

  /** Blocks until Solr has ended. */
  public void awaitExit() {
    solr.awaitExit();
  }

  @Override
  public void close() {
    solr.close();
  }

  /** Keeps two requests under way, since Solr indexes each in one thread. */
  private final class BatchSender {
    private StringJoiner batch = new StringJoiner(",", "[", "]");
    private CompletableFuture<?> older = CompletableFuture.completedFuture(null);
    private CompletableFuture<?> newer = older;

    void add(String document) {
      if (batch.add(document).length() >= BATCH_CHARS) {
        send();
      }
    }

    void finish() {
      send();
      CompletableFuture.allOf(older, newer).join();
    }

    private void send() {
      String body = batch.toString();
      batch = new StringJoiner(",", "[", "]");
      older.join();
      older = newer;
      newer =
          CompletableFuture.runAsync(
              () -> core().post("/update", body), task -> new Thread(task).start());
    }
  }
}
