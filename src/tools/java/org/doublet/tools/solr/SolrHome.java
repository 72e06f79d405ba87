package org.doublet.tools.solr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.UnaryOperator;
import org.apache.commons.io.file.PathUtils;

/** The folder that a Solr node runs in, to be prepared before the node starts. */
public final class SolrHome implements AutoCloseable {
  public static final Path PACKAGED_JAR = Path.of("target", "solr-doublet.jar");

  private static final String SOLR_XML =
      """
      <solr>
        <str name="allowPaths">${solr.allowPaths:}</str>
        <str name="allowUrls">${solr.allowUrls:}</str>
      </solr>
      """;

  // Jersey warns of unused providers through the JDK's logging, which holds its loggers weakly.
  private static final java.util.logging.Logger JERSEY =
      java.util.logging.Logger.getLogger("org.glassfish.jersey");

  static {
    JERSEY.setLevel(java.util.logging.Level.SEVERE);
  }

  private final Path path;
  private final boolean temporary;
  private UnaryOperator<Http> logIn = UnaryOperator.identity();

  private SolrHome(Path path, boolean temporary) {
    this.path = path.toAbsolutePath().normalize();
    this.temporary = temporary;
    withFile("solr.xml", SOLR_XML);
  }

  /** A new home, which is deleted on closing. */
  public static SolrHome temporary() {
    return new SolrHome(
        Unchecked.get(() -> Files.createTempDirectory("doublet-").toRealPath()), true);
  }

  /** A home that outlives its node, and may hold cores already. */
  public static SolrHome at(Path path) {
    return new SolrHome(path, false);
  }

  public Path path() {
    return path;
  }

  public SolrHome withFile(String name, String text) {
    write(path.resolve(name), text);
    return this;
  }

  /** Turns security on. The node's own clients then log in as this administrator. */
  public SolrHome withSecurity(String securityJson, String admin, String password) {
    logIn = http -> http.as(admin, password);
    return withFile("security.json", securityJson);
  }

  /** Copies the packaged jar into the lib folder that all cores share. */
  public SolrHome withSharedPlugin() {
    return installPlugin(path.resolve("lib"), PACKAGED_JAR);
  }

  /** Copies the packaged jar into the lib folder of one core, which need not exist yet. */
  public SolrHome withPluginIn(String core) {
    return withPluginIn(core, PACKAGED_JAR);
  }

  /** The same for the jar of another build. */
  public SolrHome withPluginIn(String core, Path jar) {
    return installPlugin(path.resolve(core).resolve("lib"), jar);
  }

  private SolrHome installPlugin(Path lib, Path jar) {
    if (!Files.exists(jar)) {
      throw new IllegalStateException(jar + " is missing: run mvn package");
    }
    Unchecked.run(
        () -> {
          Path target = Files.createDirectories(lib).resolve(jar.getFileName());
          Files.copy(jar, target, StandardCopyOption.REPLACE_EXISTING);
        });
    return this;
  }

  Http client(int port) {
    return logIn.apply(new Http("http://127.0.0.1:" + port + "/solr"));
  }

  static void write(Path file, String text) {
    Unchecked.run(
        () -> {
          Files.createDirectories(file.getParent());
          Files.writeString(file, text);
        });
  }

  @Override
  public void close() {
    if (temporary && Files.exists(path)) {
      Unchecked.run(() -> PathUtils.deleteDirectory(path));
    }
  }
}
