package org.doublet.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Reads the packaged jar and the libraries that it was built from. */
final class JarFiles {
  static final Path PLUGIN = Path.of("target", "solr-doublet.jar");

  private JarFiles() {}

  /** The libraries that Maven resolved for this build. */
  static List<Path> libraries() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(path -> path.endsWith(".jar"))
        .map(Path::of)
        .toList();
  }

  static List<String> entries(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      return file.stream().map(JarEntry::getName).toList();
    }
  }

  static String text(Path jar, String name) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      assertThat(file.getEntry(name)).as("%s in %s", name, jar).isNotNull();
      return new String(file.getInputStream(file.getEntry(name)).readAllBytes(), UTF_8);
    }
  }
}
