package org.doublet.tools;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;
import org.doublet.tools.data.Dataset;

/**
 * Ends mvn verify by naming the tests that it skipped, and why. A test that lacks labelled data
 * says so by the word "labelled" in the message of its assumption.
 */
final class SkippedTests {
  private final Path log;

  SkippedTests(Path buildFolder) {
    log = buildFolder.resolve("skipped-tests.tsv");
  }

  /**
   * Takes the build's folder and the time of its start, since the log also holds earlier builds.
   */
  public static void main(String[] args) throws IOException {
    System.out.print(new SkippedTests(Path.of(args[0])).since(Instant.parse(args[1])));
  }

  /** Appends a whole line at once, because test JVMs run side by side. */
  void add(String test, String reason) {
    String line = Instant.now() + "\t" + test + "\t" + StringUtils.normalizeSpace(reason) + "\n";
    try {
      Files.writeString(log, line, CREATE, APPEND);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String since(Instant start) throws IOException {
    if (!Files.exists(log)) {
      return "";
    }
    SortedMap<String, SortedSet<String>> byHeading = new TreeMap<>();
    for (String line : Files.readAllLines(log)) {
      String[] cells = line.split("\t", -1);
      if (!Instant.parse(cells[0]).isBefore(start)) {
        byHeading.computeIfAbsent(heading(cells[2]), heading -> new TreeSet<>()).add(cells[1]);
      }
    }
    StringBuilder summary = new StringBuilder();
    byHeading.forEach(
        (heading, tests) -> {
          summary.append(heading).append('\n');
          tests.forEach(test -> summary.append("  ").append(test).append('\n'));
        });
    return summary.toString();
  }

  private static String heading(String reason) {
    if (reason.contains("labelled")) {
      return "Skipped for lack of labelled data in "
          + Dataset.root()
          + " (docs/figures/accuracy.md says where it is published):";
    }
    return "Skipped (" + reason.replaceFirst("^Assumption failed: ", "") + "):";
  }
}
