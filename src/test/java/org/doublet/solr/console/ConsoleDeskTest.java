package org.doublet.solr.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.console.ConsoleFixture.article;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.doublet.tools.solr.Http;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A curator who works alone, in a real browser. */
class ConsoleDeskTest {
  @RegisterExtension static final ConsoleFixture CONSOLE = new ConsoleFixture();

  private static final String BAR =
      "return JSON.stringify([...document.querySelectorAll('.answers button')].map(b => b.getBoundingClientRect()))";

  private final Http core = CONSOLE.core();

  @Test
  void answersAreDecisionsAndEarlierVotesArePromoted() {
    Map<String, Object> late = article("t2", "y", "On the keeping of yeast");
    late.putAll(Map.of("pages", "20-31", "abstract", "Long words. ".repeat(300)));
    core.index(List.of(article("t1", "x", "On the keeping of yeast"), late));
    core.post(
        "/dedup/feedback", Map.of("a", "t1", "b", "t2", "duplicate", true, "voter", "passer-by"));
    CONSOLE.browser().usePhone();
    HeadlessBrowser page = CONSOLE.open("review");
    page.see(".task", "keeping of yeast");
    assertThat(page.texts(".task tbody th")).startsWith("Pages", "Abstract", "Title");
    assertThat(page.texts(".standing").get(0))
        .containsPattern("Score 0\\.\\d\\d")
        .contains("apart now");
    Object bar = page.script(BAR);
    assertThat(
            page.script(
                "return document.body.getBoundingClientRect().bottom <= document.querySelector('.answers').getBoundingClientRect().top"))
        .isEqualTo(true);

    page.click("Same");
    assertThat(decisionsOn("t1")).containsExactly("true");
    assertThat(page.script(BAR)).isEqualTo(bar);
    page.click("Undo");
    assertThat(decisionsOn("t1")).isEmpty();

    page.pick("An answer is", "A vote");
    page.click("Different");
    assertThat(decisionsOn("t1")).isEmpty();
    page.pick("An answer is", "A curator’s decision");
    page.click("Make them decisions");
    assertThat(decisionsOn("t1")).containsExactly("false");
    core.delete("t1", "t2");
  }

  @Test
  void pairsAreFilteredDecidedInBulkAndUndoneFromTheHistory() {
    List<String> titles = List.of("Alpine flowers", "Baking bread", "Chess openings");
    core.index(
        titles.stream()
            .map(
                title ->
                    Map.of("id", title, "title", title, "isbn", "9783161484100", "source", "shop"))
            .toList());
    HeadlessBrowser page = CONSOLE.open("review?queue=doubtful");
    page.pick("Source", "shop (3)");
    page.pick("Reason", "Same identifier, different look (3)");
    page.press("a");
    page.click(".pair label", "Baking");
    page.see(".selection", "2 of 3 selected");
    page.click(".answers button", "Different");
    assertThat(page.texts(".pair .title")).containsExactly("Baking bread");
    page.press("z");
    assertThat(page.texts(".pair")).hasSize(3);
    page.press("a");
    page.press("s");
    page.see(".state", "No pair passes");

    page.click("History");
    page.see(".batch", "undone");
    page.see(".batch:first-child", "3 same");
    page.click(".batch button", "Undo");
    page.see(".toast", "3 decisions undone");
    assertThat(decisionsOn("Baking bread")).isEmpty();
    core.delete(titles.toArray(String[]::new));
  }

  @Test
  void objectionsAreNamedInTheListAndInAnExplanation() {
    Map<String, Object> second = article("e2", "press", "On the malting of barley");
    Map<String, Object> third = article("e3", "press", "On the malting of barley");
    second.put("edition", "2nd");
    third.put("edition", "3rd");
    core.index(List.of(second, third));
    HeadlessBrowser page = CONSOLE.open("review?queue=doubtful&source=press");
    page.see(".pair", "Objection: other-edition");
    core.post("/dedup/decisions", Map.of("a", "e2", "b", "e3", "duplicate", true));
    CONSOLE.open("search?q=malting").click("2 versions");
    page.click(".why summary", "Score");
    page.see(".why", "Objections: other-edition");
    core.delete("e2", "e3");
  }

  @Test
  void doubtfulWorksAreDecidedAtTheirLevel() {
    core.index(
        """
        [{"id": "w1", "title": "Ballads of Harrowfen", "year": "1950", "publisher": "Corbel", "source": "attic"},
         {"id": "w2", "title": "Ballads of Harrowfen", "year": "1990", "publisher": "Tern", "source": "attic"}]
        """);
    HeadlessBrowser page = CONSOLE.open("review?queue=doubtful&source=attic");
    page.pick("Level", "Works");
    page.see(".pair", "Harrowfen");
    page.press("a");
    page.press("s");
    page.see(".state", "No pair passes");
    assertThat(core.get("/dedup/decisions", "id", "w1", "level", "work").path("decisions"))
        .hasSize(1);
    core.delete("w1", "w2");
  }

  @Test
  void checkShowsAFaultWithLinksToItsRecords() {
    HeadlessBrowser page = CONSOLE.open("check");
    page.see(".notice", "No faults found");
    List<String> ids = IntStream.range(0, 6).mapToObj(i -> "link-" + i).toList();
    core.index(
        ids.stream().map(id -> Map.of("id", id, "title", id, "url_s", "10.5555/" + id)).toList());
    CONSOLE.open("check").see(".warning", "look like DOIs");
    page.click(".warning a", "link-");
    assertThat(page.texts(".lead .title")).hasSize(1).isSubsetOf(ids);
    core.delete(ids.toArray(String[]::new));
  }

  private List<String> decisionsOn(String id) {
    return core.get("/dedup/decisions", "id", id).findValuesAsText("duplicate");
  }
}
