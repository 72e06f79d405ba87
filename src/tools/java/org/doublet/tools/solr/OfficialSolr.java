package org.doublet.tools.solr;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;

/**
 * A node of an official distribution, run by its {@code bin/solr}. It works on a copy of the
 * distribution, and on free ports of loopback.
 */
public final class OfficialSolr extends SolrNode {
  private static final int LIMIT_MINUTES = 4;

  /** The stop port is this far below Solr's, and its own ZooKeeper as far above. */
  private static final int PORT_GAP = 1000;

  private final int major;
  private final Path folder;
  private final int port = freePort();
  private String options = "";

  /** Prepares a node of Solr 9 or 10 on a home, which gets that release's solr.xml. */
  public OfficialSolr(int major, SolrHome home) {
    super(home);
    this.major = major;
    folder = home.path().resolve(".solr-" + major);
    Path original = distribution(major).orElseThrow();
    Unchecked.run(
        () -> {
          for (String part : List.of("bin", "server")) {
            Path copy = Files.createDirectories(folder.resolve(part));
            PathUtils.copyDirectory(
                original.resolve(part), copy, StandardCopyOption.COPY_ATTRIBUTES);
          }
          Files.createDirectories(folder.resolve("lib"));
          for (String file : List.of("solr.xml", "zoo.cfg")) {
            home.withFile(file, Files.readString(original.resolve("server/solr").resolve(file)));
          }
        });
  }

  /** The distribution that the environment names in SOLR9_DIR or SOLR10_DIR. */
  public static Optional<Path> distribution(int major) {
    return Optional.ofNullable(System.getenv("SOLR" + major + "_DIR")).map(Path::of);
  }

  /** Puts a jar where the README does, over an earlier one. */
  public OfficialSolr withPlugin(Path jar) {
    Path target = folder.resolve("lib/solr-doublet.jar");
    Unchecked.run(() -> Files.copy(jar, target, StandardCopyOption.REPLACE_EXISTING));
    return this;
  }

  /** Runs {@code bin/solr start} with options, and waits until Solr answers. */
  public OfficialSolr start(String withOptions) {
    options = withOptions;
    run(home().path(), "\"$SOLR/bin/solr\" start " + options);
    return this;
  }

  /**
   * Runs commands as the manual gives them, for {@code $SOLR} on port 8983, and returns what they
   * print. Throws if one fails.
   */
  public String run(Path directory, String commands) {
    String script = commands.replace("8983", "" + port);
    if (System.getProperty("user.name").equals("root")) {
      script = script.replace("solr\" start", "solr\" start --force");
    }
    ProcessBuilder shell = new ProcessBuilder("bash", "-ec", script).directory(directory.toFile());
    Map<String, String> settings = shell.environment();
    String java = System.getenv("SOLR" + major + "_JAVA_HOME");
    settings.keySet().removeIf(name -> name.startsWith("SOLR") || name.equals("ZK_HOST"));
    settings.put("SOLR", folder.toString());
    settings.put("SOLR_JAVA_HOME", java == null ? System.getProperty("java.home") : java);
    settings.put("SOLR_HOME", home().path().toString());
    settings.put("SOLR_PID_DIR", folder.toString());
    settings.put("SOLR_LOGS_DIR", folder.resolve("logs").toString());
    settings.put(major == 9 ? "SOLR_PORT" : "SOLR_PORT_LISTEN", "" + port);
    settings.put("SOLR_ULIMIT_CHECKS", "false");
    // These JVMs are short-lived, so the optimising compiler costs more time than it saves.
    settings.put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1");
    return Unchecked.get(() -> await(shell));
  }

  private String await(ProcessBuilder shell) throws IOException, InterruptedException {
    Path output = Files.createTempFile(folder, "output", ".txt");
    Process process = shell.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    process.getOutputStream().close();
    if (!process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES) || process.exitValue() != 0) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new IllegalStateException(shell.command() + " failed:\n" + Files.readString(output));
    }
    return Files.readString(output);
  }

  @Override
  public int port() {
    return port;
  }

  /** The log since the last start. */
  public String log() {
    return Unchecked.get(() -> Files.readString(folder.resolve("logs/solr.log")));
  }

  /** Ends the JVM at once, as kill -9 does. */
  @Override
  public void stop() {
    Path pidFile = folder.resolve("solr-" + port + ".pid");
    if (Files.exists(pidFile)) {
      long pid = Long.parseLong(Unchecked.get(() -> Files.readString(pidFile)).strip());
      ProcessHandle.of(pid).ifPresent(ProcessHandle::destroyForcibly);
      Await.until("Solr to end", Duration.ofMinutes(1), () -> isFree(port));
      Unchecked.run(() -> Files.delete(pidFile));
    }
  }

  @Override
  public void restart() {
    stop();
    start(options);
  }

  /** Below the ports that the system hands out, so that no client takes one meanwhile. */
  private static int freePort() {
    return IntStream.generate(() -> ThreadLocalRandom.current().nextInt(12_000, 30_000))
        .filter(port -> isFree(port - PORT_GAP) && isFree(port) && isFree(port + PORT_GAP))
        .findFirst()
        .orElseThrow();
  }

  private static boolean isFree(int port) {
    try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      return socket.isBound();
    } catch (IOException taken) {
      return false;
    }
  }
}
