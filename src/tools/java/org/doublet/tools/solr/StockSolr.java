package org.doublet.tools.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The jars of a Solr release, with nothing of this project's. */
public final class StockSolr {
  private StockSolr() {}

  /** The version that the plugin is built against. */
  public static String builtAgainst() {
    return org.apache.solr.client.api.util.SolrVersion.LATEST_STRING;
  }

  /** The class path of a release. The first call for a version runs Maven, which may download. */
  public static synchronized List<Path> classPath(String version) {
    Path list = Path.of("target", "stock-solr", version + ".classpath").toAbsolutePath();
    return Unchecked.get(
        () -> {
          if (!Files.exists(list)) {
            // Test JVMs run side by side, and none may read a half-written list.
            Path draft = list.resolveSibling(version + "." + ProcessHandle.current().pid());
            resolve(version, draft);
            Files.move(draft, list, StandardCopyOption.ATOMIC_MOVE);
          }
          return Stream.of(Files.readString(list).strip().split(File.pathSeparator))
              .map(Path::of)
              .toList();
        });
  }

  /** The class path of a distribution, without its optional modules. */
  public static List<Path> classPath(Path distribution) {
    return Unchecked.get(
        () -> {
          try (Stream<Path> files = Files.walk(distribution.resolve("server"))) {
            return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
          }
        });
  }

  private static void resolve(String version, Path list) throws IOException, InterruptedException {
    String script = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    String mavenHome = System.getProperty("maven.home");
    List<String> command = new ArrayList<>();
    command.add(mavenHome == null ? script : Path.of(mavenHome, "bin", script).toString());
    command.addAll(List.of("-B", "-q", "-f", "src/build/stock-solr.xml"));
    command.addAll(List.of("-Dsolr.version=" + version, "-Dmdep.outputFile=" + list));
    String repository = System.getProperty("maven.repo.local");
    if (repository != null) {
      command.add("-Dmaven.repo.local=" + repository);
    }
    Process maven = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(maven.getInputStream().readAllBytes(), UTF_8);
    if (maven.waitFor() != 0) {
      throw new IllegalStateException("Maven cannot resolve Solr " + version + ":\n" + output);
    }
  }
}
