package org.doublet.tools.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A stock Solr in a JVM of its own. Its class path holds neither the plugin nor the libraries that
 * the plugin bundles: install the packaged jar through {@link SolrHome}.
 */
public final class SolrProcess extends SolrNode {
  /** How to run the JVM. Port 0 takes any free one. */
  public record Options(String solrVersion, Path javaHome, List<String> jvmFlags, int port) {
    /** The Solr that the plugin is built against, on this JVM's Java and a free port. */
    public static Options defaults() {
      Path javaHome = Path.of(System.getProperty("java.home"));
      return new Options(StockSolr.builtAgainst(), javaHome, List.of(), 0);
    }

    public Options withSolrVersion(String version) {
      return new Options(version, javaHome, jvmFlags, port);
    }

    public Options withJavaHome(Path home) {
      return new Options(solrVersion, home, jvmFlags, port);
    }

    /** Adds flags after those given so far. */
    public Options withJvmFlags(String... flags) {
      List<String> all = Stream.concat(jvmFlags.stream(), Stream.of(flags)).toList();
      return new Options(solrVersion, javaHome, all, port);
    }

    public Options withPort(int number) {
      return new Options(solrVersion, javaHome, jvmFlags, number);
    }
  }

  private static final Duration START_LIMIT = Duration.ofMinutes(5);
  private static final int STOP_SECONDS = 60;

  private final Options options;
  private int port;
  private Process process;

  private SolrProcess(SolrHome home, Options options) {
    super(home);
    this.options = options;
    port = options.port();
    process = Unchecked.get(this::launch);
  }

  public static SolrProcess start(SolrHome home) {
    return start(home, Options.defaults());
  }

  /** Starts the JVM and returns once the cores in the home have loaded. */
  public static SolrProcess start(SolrHome home, Options options) {
    SolrProcess solr = new SolrProcess(home, options);
    try {
      solr.awaitPort();
    } catch (RuntimeException e) {
      solr.close();
      throw e;
    }
    return solr;
  }

  @Override
  public int port() {
    return port;
  }

  public long pid() {
    return process.pid();
  }

  /** All that the JVM has printed, over every start. */
  public String log() {
    return new String(Unchecked.get(() -> Files.readAllBytes(file("solr.log"))), UTF_8);
  }

  /** Ends the JVM at once, as kill -9 does. */
  public void kill() {
    process.destroyForcibly();
    awaitExit();
  }

  /** Blocks until the JVM has ended. */
  public void awaitExit() {
    Unchecked.run(process::waitFor);
  }

  @Override
  public void stop() {
    if (process.isAlive()) {
      Unchecked.run(process.getOutputStream()::close);
      if (!Unchecked.get(() -> process.waitFor(STOP_SECONDS, TimeUnit.SECONDS))) {
        kill();
      }
    }
  }

  @Override
  public void restart() {
    stop();
    process = Unchecked.get(this::launch);
    awaitPort();
  }

  private Process launch() throws IOException {
    Files.deleteIfExists(file(StockJetty.PORT_FILE));
    String bootClass = StockJetty.class.getName();
    copyToBootFolder(bootClass.replace('.', '/') + ".class");
    copyToBootFolder("log4j2.xml");
    StringJoiner classPath = new StringJoiner(File.pathSeparator).add(file("boot").toString());
    StockSolr.classPath(options.solrVersion()).forEach(jar -> classPath.add(jar.toString()));

    List<String> command = new ArrayList<>();
    command.add(options.javaHome().resolve("bin").resolve("java").toString());
    command.add("-Dsolr.solr.home=" + home().path());
    command.add("-Djava.io.tmpdir=" + Files.createDirectories(file("tmp")));
    command.add("-Dsolr.install.dir=" + file("boot"));
    command.add("-Dsolr.log.level=warn");
    command.addAll(options.jvmFlags());
    command.addAll(List.of(bootClass, home().path().toString(), "" + port));
    ProcessBuilder builder = new ProcessBuilder(command).directory(home().path().toFile());
    builder.environment().put("CLASSPATH", classPath.toString());
    return builder
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.appendTo(file("solr.log").toFile()))
        .start();
  }

  private void copyToBootFolder(String resource) throws IOException {
    Path target = file("boot").resolve(resource);
    Files.createDirectories(target.getParent());
    try (InputStream in = SolrProcess.class.getResourceAsStream("/" + resource)) {
      Files.copy(in, target, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private void awaitPort() {
    Path portFile = file(StockJetty.PORT_FILE);
    Await.until("Solr to start", START_LIMIT, () -> Files.exists(portFile) || !process.isAlive());
    if (!process.isAlive()) {
      throw new IllegalStateException("Solr did not start:\n" + log());
    }
    port = Integer.parseInt(Unchecked.get(() -> Files.readString(portFile)));
  }

  private Path file(String name) {
    return home().path().resolve(name);
  }
}
