package org.doublet.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.doublet.tools.data.Dataset;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Ends mvn verify by naming the tests that it skipped, and why. A test that lacks labelled data
 * says so by the word "labelled" in the message of its assumption.
 */
final class SkippedTests {
  private SkippedTests() {}

  /** Takes the build's folder and its start, before which reports are an earlier build's. */
  public static void main(String[] args) throws Exception {
    System.out.print(summary(Path.of(args[0]), Instant.parse(args[1])));
  }

  static String summary(Path target, Instant start)
      throws IOException, ParserConfigurationException, SAXException {
    SortedMap<String, SortedSet<String>> byHeading = new TreeMap<>();
    try (Stream<Path> files = Files.walk(target, 2)) {
      for (Path report : files.filter(SkippedTests::isReport).toList()) {
        if (!Files.getLastModifiedTime(report).toInstant().isBefore(start)) {
          read(report, byHeading);
        }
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

  private static boolean isReport(Path file) {
    return file.getFileName().toString().matches("TEST-.*\\.xml");
  }

  private static void read(Path report, SortedMap<String, SortedSet<String>> byHeading)
      throws IOException, ParserConfigurationException, SAXException {
    NodeList skips =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(report.toFile())
            .getElementsByTagName("skipped");
    for (int i = 0; i < skips.getLength(); i++) {
      Element skip = (Element) skips.item(i);
      byHeading
          .computeIfAbsent(heading(skip), heading -> new TreeSet<>())
          .add(name((Element) skip.getParentNode()));
    }
  }

  private static String heading(Element skip) {
    String message = skip.getAttribute("message") + "\n" + skip.getTextContent();
    String reason = message.strip().lines().findFirst().orElse("no reason given");
    if (reason.contains("labelled")) {
      return "Skipped for lack of labelled data in %s (docs/figures/accuracy.md says where it is published):"
          .formatted(Dataset.root());
    }
    return "Skipped (%s):"
        .formatted(reason.replaceFirst("^\\S+Exception: (Assumption failed: )?", ""));
  }

  /** Without parameters, so that a test with many cases is named once. */
  private static String name(Element test) {
    String type = test.getAttribute("classname").replaceFirst(".*\\.", "");
    String method = test.getAttribute("name").replaceFirst("[(\\[].*", "");
    return method.isEmpty() ? type : type + "." + method;
  }
}
