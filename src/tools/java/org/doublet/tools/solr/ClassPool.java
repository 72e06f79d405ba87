package org.doublet.tools.solr;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The classes of a class path and of the JDK, as outlines. */
final class ClassPool implements AutoCloseable {
  private final URLClassLoader files;
  private final Map<String, Optional<ClassOutline>> read = new HashMap<>();

  ClassPool(List<Path> classPath) {
    URL[] urls = classPath.stream().map(p -> Unchecked.get(p.toUri()::toURL)).toArray(URL[]::new);
    files = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
  }

  Optional<ClassOutline> find(String name) {
    return read.computeIfAbsent(name, unused -> Unchecked.get(() -> outline(name)));
  }

  private Optional<ClassOutline> outline(String name) throws IOException {
    try (InputStream in = files.getResourceAsStream(name + ".class")) {
      return in == null
          ? Optional.empty()
          : Optional.of(new ClassOutline(in.readAllBytes(), false));
    }
  }

  /** A class and all that it inherits from, in the order in which the JVM looks for a member. */
  List<ClassOutline> lineage(String name) {
    Set<ClassOutline> all = new LinkedHashSet<>();
    collect(name, all);
    return List.copyOf(all);
  }

  private void collect(String name, Set<ClassOutline> all) {
    find(name).filter(all::add).ifPresent(type -> type.parents.forEach(p -> collect(p, all)));
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
