package org.doublet.tools.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.file.PathUtils;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.SolrHome;
import org.doublet.tools.solr.SolrProcess;

/** One core in a Solr JVM of its own with a 2 GB heap. Its home is kept, to be used again. */
final class BenchmarkedCore implements AutoCloseable {
  private static final String CORE = "speed";
  private static final Pattern TOTAL_BYTES = Pattern.compile("Total +\\d+ +(\\d+)");

  private final SolrProcess solr;
  private final Path indexedMark;

  /** Starts on the complete index of an earlier run if there is one to reuse, else on none. */
  BenchmarkedCore(Path folder, Configset config, boolean reuse, String... jvmFlags)
      throws IOException {
    this(folder, config, SolrHome.PACKAGED_JAR, reuse, jvmFlags);
  }

  BenchmarkedCore(Path folder, Configset config, Path jar, boolean reuse, String... jvmFlags)
      throws IOException {
    indexedMark = folder.resolve("indexed");
    if (Files.exists(folder) && !(reuse && isIndexed())) {
      PathUtils.deleteDirectory(folder);
    }
    config.writeTo(folder.resolve(CORE).resolve("conf"));
    solr =
        SolrProcess.start(
            SolrHome.at(folder).withFile(CORE + "/core.properties", "").withPluginIn(CORE, jar),
            SolrProcess.Options.defaults()
                .withJvmFlags("-Xms2g", "-Xmx2g", "-XX:+UseG1GC", "-XX:+ExitOnOutOfMemoryError")
                .withJvmFlags(jvmFlags));
  }

  Http core() {
    return solr.core(CORE);
  }

  boolean isIndexed() {
    return Files.exists(indexedMark);
  }

  /** Lets the JVM compile its hot code, which would otherwise burden the small sizes most. */
  void warmUp(RecordFeed feed, Consumer<Http> search) {
    feed.sendTo(core());
    core().commit();
    search.accept(core());
    core().deleteAll();
    search.accept(core());
  }

  /** Indexes, and returns the seconds that it took. */
  double index(RecordFeed feed, int connections) throws IOException {
    double seconds = LatencySamples.millis(() -> feed.sendTo(core(), connections)) / 1000;
    Files.writeString(indexedMark, "");
    return seconds;
  }

  int countSegments() {
    return core().get("/admin/segments").required("segments").size();
  }

  void stop() {
    solr.stop();
  }

  void start() {
    solr.restart();
  }

  /** Deletes the links that a stopped plugin has saved, so that it must score everything again. */
  void forgetLinks() throws IOException {
    Path saved = solr.home().path().resolve(CORE).resolve("data").resolve("doublet");
    if (Files.exists(saved)) {
      PathUtils.deleteDirectory(saved);
    }
  }

  /** The bytes of all live objects after a full collection. */
  long liveHeap() throws IOException {
    Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
    Process process =
        new ProcessBuilder(jcmd.toString(), "" + solr.pid(), "GC.class_histogram")
            .redirectErrorStream(true)
            .start();
    String histogram = new String(process.getInputStream().readAllBytes(), UTF_8);
    Files.writeString(solr.home().path().resolve("heap.txt"), histogram);
    Matcher total = TOTAL_BYTES.matcher(histogram);
    if (!total.find()) {
      throw new IllegalStateException("jcmd gave no heap histogram: " + histogram);
    }
    return Long.parseLong(total.group(1));
  }

  @Override
  public void close() {
    solr.close();
  }
}
