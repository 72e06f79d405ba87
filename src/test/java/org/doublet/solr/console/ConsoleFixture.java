package org.doublet.solr.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** One Solr and one browser for a test class. A test fails if the browser logged an error. */
final class ConsoleFixture implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
  static final String MARKUP =
      "<img src=x onerror=\"document.title='run'\"><script>document.title='run'</script> <b>Zymurgy</b> &amp; </p>";

  private HeadlessBrowser browser;
  private LocalSolr solr;
  private Http core;

  @Override
  public void beforeAll(ExtensionContext context) {
    browser = HeadlessBrowser.start();
    solr = LocalSolr.start();
    core = solr.createCore("publications");
    core.index(Dataset.example().documents());
    core.awaitSettled();
  }

  /** A record of an article whose copies differ only in id and source. */
  static Map<String, Object> article(String id, String source, String title) {
    return new HashMap<>(
        Map.of(
            "id",
            id,
            "source",
            source,
            "title",
            title,
            "authors",
            List.of("Ada Quill", "Bo Marsh"),
            "year",
            "1999",
            "venue",
            "Annals of Brewing",
            "volume",
            "7",
            "pages",
            "11-19"));
  }

  HeadlessBrowser browser() {
    return browser;
  }

  LocalSolr solr() {
    return solr;
  }

  Http core() {
    return core;
  }

  /** Opens the console at a place such as {@code search?q=emma}. */
  HeadlessBrowser open(String place) {
    browser.open(core.url() + "/dedup/ui#" + place);
    return browser;
  }

  @Override
  public void afterEach(ExtensionContext context) {
    browser.useLaptop();
    browser.script("localStorage.clear()");
    assertThat(browser.errors()).isEmpty();
  }

  @Override
  public void afterAll(ExtensionContext context) {
    if (browser != null) {
      browser.close();
    }
    if (solr != null) {
      solr.close();
    }
  }
}
