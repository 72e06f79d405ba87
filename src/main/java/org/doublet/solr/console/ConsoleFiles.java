package org.doublet.solr.console;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** The console's files in the jar. Nothing else on the class path can be read through it. */
final class ConsoleFiles {
  static final String PAGE = "index.html";

  /** A jar's folders cannot be listed through every class loader, so a test keeps this complete. */
  static final List<String> NAMES =
      List.of(
          "boot.js",
          "icon.svg",
          PAGE,
          "main.js",
          "audit/findings.js",
          "audit/view.js",
          "authors/person.js",
          "authors/related.js",
          "authors/view.js",
          "check/view.js",
          "common/address.js",
          "common/api.js",
          "common/comparison.js",
          "common/controls.js",
          "common/differences.js",
          "common/directory.js",
          "common/dom.js",
          "common/format.js",
          "common/jobs.js",
          "common/merged.js",
          "common/promotion.js",
          "common/records.js",
          "common/session.js",
          "common/states.js",
          "common/status.js",
          "common/toast.js",
          "common/typeahead.js",
          "common/verdicts.js",
          "review/answer-bar.js",
          "review/desk.js",
          "review/disputed.js",
          "review/history.js",
          "review/instructions.js",
          "review/pair-filters.js",
          "review/pair-list.js",
          "review/pair.js",
          "review/sheet.js",
          "review/tasks.js",
          "review/values.js",
          "review/view.js",
          "search/editions.js",
          "search/look-alikes.js",
          "search/pin.js",
          "search/query.js",
          "search/refinements.js",
          "search/result.js",
          "search/versions.js",
          "search/view.js",
          "search/years.js",
          "style/audit.css",
          "style/controls.css",
          "style/page.css",
          "style/records.css",
          "style/review.css",
          "style/tune.css",
          "tune/curve.js",
          "tune/histogram.js",
          "tune/models.js",
          "tune/plot.js",
          "tune/preview.js",
          "tune/training.js",
          "tune/view.js",
          "tune/voters.js",
          "tune/workbench.js",
          "venues/related.js",
          "venues/venue.js",
          "venues/view.js");

  private ConsoleFiles() {}

  static byte[] read(String name) throws IOException {
    if (!NAMES.contains(name)) {
      throw new IllegalArgumentException("The console has no file named '" + name + "'");
    }
    try (InputStream content = ConsoleFiles.class.getResourceAsStream(name)) {
      return content.readAllBytes();
    }
  }

  static String contentType(String name) {
    String type =
        switch (name.substring(name.lastIndexOf('.'))) {
          case ".html" -> "text/html";
          case ".css" -> "text/css";
          case ".svg" -> "image/svg+xml";
          default -> "text/javascript";
        };
    return type + "; charset=utf-8";
  }
}
