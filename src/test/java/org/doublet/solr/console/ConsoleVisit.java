package org.doublet.solr.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.doublet.tools.solr.Http;

/** A first look at the console, for tests of other packages. */
public final class ConsoleVisit {
  private ConsoleVisit() {}

  /** Opens it in a browser, and expects a text without any error of script or policy. */
  public static void shows(Http core, String text) {
    try (HeadlessBrowser browser = HeadlessBrowser.start()) {
      browser.open(core.url() + "/dedup/ui");
      browser.see("main", text);
      assertThat(browser.errors()).isEmpty();
    }
  }
}
