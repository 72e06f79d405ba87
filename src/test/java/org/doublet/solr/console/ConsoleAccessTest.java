package org.doublet.solr.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalSolr;
import org.doublet.tools.solr.SolrHome;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The console behind Basic authentication, as each user of the sample security.json. */
class ConsoleAccessTest {
  private static final String PASSWORD = "change-me";
  private static HeadlessBrowser browser;
  private static LocalSolr solr;
  private static Http core;

  @BeforeAll
  static void start() throws IOException {
    browser = HeadlessBrowser.start();
    String security = Files.readString(Path.of("solr-config", "security.json"));
    solr = LocalSolr.start(SolrHome.temporary().withSecurity(security, "admin", PASSWORD));
    core = solr.createCore("c");
    core.index(
        List.of(
            ConsoleFixture.article("a", "x", "On the keeping of yeast"),
            ConsoleFixture.article("b", "y", "On the keeping of yeast")));
    core.awaitSettled();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
    if (solr != null) {
      solr.close();
    }
  }

  /** A browser keeps a password until it closes, so each user gets a new one. */
  private static void signIn(String user, String path) {
    browser.close();
    browser = HeadlessBrowser.start();
    browser.open(core.url().replace("://", "://" + user + ":" + PASSWORD + "@") + path);
  }

  @Test
  void readerSearchesAndIsToldWhatTheyMayNotDo() {
    signIn("reader", "/dedup/ui/");
    browser.click("2 versions");
    browser.click("Split off");
    browser.see(".toast", "lacks the right");
    for (String tab : List.of("Review", "Check", "Tune")) {
      browser.click(tab);
      browser.see(".state", "You do not have access");
    }
    browser.click("Venues");
    browser.see(".entry", "Annals of Brewing");
    assertThat(browser.texts("button")).doesNotContain("Resolve venues");
    assertThat(browser.errors()).allMatch(error -> error.contains("403"));
  }

  @Test
  void voterReportsUnderTheirOwnNameWithoutRegrouping() {
    signIn("voter", "/dedup/ui");
    browser.click("2 versions");
    browser.click("Split off");
    browser.see(".toast", "counts once other voters agree");
    assertThat(core.get("/dedup/feedback").at("/votes/0/voter").asText()).isEqualTo("voter");
    assertThat(core.get("/dedup/groups").get("groups")).hasSize(1);
    browser.click("Review");
    browser.see(".field", "Signed in as");
    assertThat(browser.texts("a")).doesNotContain("Disputed");
  }

  @Test
  void curatorGetsTheQueuesAndTuning() {
    signIn("curator", "/dedup/ui#review");
    browser.click("Disputed");
    browser.see(".state", "No disputes");
    browser.click("Tune");
    browser.see("h2", "Threshold and weights");
    assertThat(browser.errors()).isEmpty();
  }
}
