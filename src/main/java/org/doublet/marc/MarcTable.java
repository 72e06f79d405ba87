package org.doublet.marc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** Reads a table of this package's resources, whose columns are parted by two or more spaces. */
final class MarcTable {
  private MarcTable() {}

  static List<List<String>> rows(String name) {
    try (InputStream in = Objects.requireNonNull(MarcTable.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> List.of(line.split(" {2,}", -1)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
