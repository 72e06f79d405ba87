package org.doublet.cli.collection;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** File names as they arrive through -Drun, whose quotes keep the shell from expanding them. */
public final class TypedPaths {
  private TypedPaths() {}

  public static Path path(String name) {
    return name.startsWith("~/")
        ? Path.of(System.getProperty("user.home"), name.substring(2))
        : Path.of(name);
  }

  /** Maven splits the arguments at spaces, so several operands may be one file's name. */
  public static List<Path> files(List<String> operands) {
    List<Path> files = new ArrayList<>();
    int from = 0;
    while (from < operands.size()) {
      int to = operands.size();
      while (to > from + 1 && matches(String.join(" ", operands.subList(from, to))).isEmpty()) {
        to--;
      }
      String name = String.join(" ", operands.subList(from, to));
      List<Path> found = matches(name);
      if (found.isEmpty()) {
        throw new IllegalArgumentException(
            Files.isDirectory(path(name))
                ? name + " is a folder: name its files, as in " + Path.of(name) + "/*.ris"
                : "There is no file " + path(name).toAbsolutePath());
      }
      files.addAll(found);
      from = to;
    }
    refuseRepeats(files);
    return files;
  }

  private static List<Path> matches(String name) {
    Path path = path(name);
    if (Files.isRegularFile(path)) {
      return List.of(path);
    }
    Path folder = path.getParent() == null ? Path.of("") : path.getParent();
    List<Path> found = new ArrayList<>();
    if (("" + path.getFileName()).contains("*") && Files.isDirectory(folder)) {
      String glob = path.getFileName().toString().replaceAll("[\\[\\]{}\\\\]", "\\\\$0");
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
        files.forEach(found::add);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return found.stream()
        .filter(file -> Files.isRegularFile(file) && !file.getFileName().toString().startsWith("."))
        .sorted()
        .toList();
  }

  private static void refuseRepeats(List<Path> files) {
    Set<Path> seen = new HashSet<>();
    for (Path file : files) {
      try {
        if (!seen.add(file.toRealPath())) {
          throw new IllegalArgumentException(file + " is given twice");
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
