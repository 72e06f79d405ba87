package org.doublet.solr.console;

import static org.assertj.core.api.Assertions.assertThat;

import org.doublet.solr.audit.AuditedLibrary;
import org.doublet.tools.solr.Http;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** An audit from its start to its sentence, in a real browser. */
class ConsoleAuditTest {
  @RegisterExtension static final ConsoleFixture CONSOLE = new ConsoleFixture();

  private final Http core = CONSOLE.core();

  @Test
  void keysAnswerAndUndoAndTheEndIsASentence() {
    core.deleteAll();
    core.index(AuditedLibrary.documents(90, 30));
    HeadlessBrowser page = CONSOLE.open("audit");
    page.pick("Sample", "50 pairs");
    page.click("Start audit");
    page.see(".estimate", "No answers yet on 120 hidden records");
    page.see(".task", "Are these the same publication?");
    assertThat(page.texts(".task").get(0)).doesNotContain("Score");

    String first = page.texts(".task .subject").get(0);
    page.press("d");
    page.see(".estimate", "1 of 50 answered · 1 wrong");
    page.press("u");
    page.press("z");
    page.press("z");
    page.see(".estimate", "0 of 50 answered");
    assertThat(page.texts(".task .subject")).containsExactly(first);
    assertThat(core.get("/dedup/decisions").get("decisions")).isEmpty();

    for (int i = 0; i < 50; i++) {
      page.press(page.texts(".task code").get(0).startsWith("book") ? "s" : "d");
    }
    page.see(".final .sentence", "of 120 hidden records are distinct works (");
    page.see(".findings", "from the source “archive” are wrong");
    page.see(".findings", "standAlone");

    page.usePhone();
    assertThat(page.script("return document.body.scrollWidth <= innerWidth")).isEqualTo(true);
    page.pick("Level", "Works");
    page.click("Start audit");
    page.see(".task", "Are these the same work?");
    page.click(".list a", "");
    page.see(".estimate", "50 of 50 answered");
  }
}
