package org.doublet.solr.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.console.ConsoleFixture.article;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** What the console's search finds, and how its results are narrowed and parted. */
class ConsoleSearchTest {
  @RegisterExtension static final ConsoleFixture CONSOLE = new ConsoleFixture();

  private final Http core = CONSOLE.core();

  @Test
  void findsWhatPeoplePaste() {
    String title = "TO BREW OR NOT TO BREW? Yeast (1/2) - a \"wild\" guess: C++ & more";
    Map<String, Object> record = article("pasted", "x", title);
    record.putAll(
        Map.of(
            "year",
            "c1953 Apr",
            "doi",
            "https://doi.org/10.1002/(SICI)1097<3:AB>2.0;2-#",
            "isbn",
            List.of("0-306-40615-2 (pbk.)")));
    core.index(List.of(record));
    HeadlessBrowser page = CONSOLE.open("search");
    for (String typed :
        List.of(
            title,
            title.toUpperCase(Locale.ROOT),
            "Quill 1953",
            "Quill et al. (1953)",
            "10.1002/(sici)1097<3:ab>2.0;2-#",
            "9780306406157",
            "ISBN 0306406152",
            "0-306-40615-2 (pbk.)",
            "0306406152 : alk. paper",
            "Quill and Marsh 1953",
            "Quill AND 1953",
            "Nobody OR Quill",
            "NOBODY OR QUILL",
            "Quill 1952 OR 1953",
            "Quill NOT Nobody",
            "source:x brew*")) {
      search(page, typed);
      assertThat(page.texts(".lead code")).as(typed).containsExactly("pasted");
    }
    for (String typed :
        List.of(
            "Quill 1954",
            "Quill NOT 1953",
            "Quill Nobody OR Noone",
            "10.1002/(sici)1097",
            "9780306406164")) {
      search(page, typed);
      assertThat(page.texts(".state h3")).as(typed).containsExactly("Nothing matches");
    }
    search(page, "Watson OR Einstein");
    assertThat(String.join(" ", page.texts(".result"))).contains("Watson", "Einstein");
    search(page, "Cancer statistics, 2019");
    page.see(".lead .title", "2019");
    core.delete("pasted");
  }

  @Test
  void sortsByTheYearWithinAText() {
    List<String> years = List.of("Oct 1850", "c1899", "(1970),", "21/10/2004", "2010-01-02");
    core.index(
        years.stream().map(year -> Map.of("id", year, "title", "Almanac", "year", year)).toList());
    HeadlessBrowser page = CONSOLE.open("search?q=almanac&all=true");
    page.pick("Sort", "Oldest first");
    assertThat(page.texts(".lead code")).isEqualTo(years);
    page.pick("Sort", "Newest first");
    assertThat(page.texts(".lead code")).startsWith("2010-01-02").endsWith("Oct 1850");
    core.delete(years.toArray(String[]::new));
  }

  @Test
  void eachFacetCountIsWhatItsClickGives() {
    HeadlessBrowser page = CONSOLE.open("search");

    for (String choice : List.of("Source/index", "Year/1950–", "Year/1953")) {
      String[] parts = choice.split("/");
      String option =
          (String)
              page.script(
                  "return [...document.querySelectorAll('option')].find(o => o.text.includes(arguments[0])).text",
                  parts[1]);
      page.pick(parts[0], option);
      assertThat(option).endsWith("(" + page.texts("[aria-pressed=true] b").get(0) + ")");
    }
    assertThat(page.texts(".lead .chip"))
        .as("versions from other sources")
        .contains("index", "publisher");
    page.click("label", "Only those with duplicates");
    assertThat(page.texts("[aria-pressed=true] b"))
        .containsExactly(core.get("/dedup/groups").get("numFound").asText());
  }

  @Test
  void aHeadIsSplitOffAndTheRestStayTogether() {
    core.index(
        Stream.of("h1", "h2", "h3").map(id -> article(id, id, "On the keeping of yeast")).toList());
    HeadlessBrowser page = CONSOLE.open("search?q=yeast");
    page.click("3 versions");
    page.click(".versions li:first-child button", "Split off");
    assertThat(page.texts(".lead code")).containsExactly("h1");
    page.see("button", "2 versions");
    page.click("Undo");
    page.see("button", "3 versions");
    core.delete("h1", "h2", "h3");
  }

  @Test
  void aWorksEditionsAreListedPartedAndJoined() {
    HeadlessBrowser page = CONSOLE.open("search?q=umberto+eco");
    assertThat(page.texts(".result")).hasSize(5);
    page.click("Works");
    page.click("4 editions");
    assertThat(page.texts(".editions .chip.good"))
        .startsWith("Leads the work")
        .contains("Another language");
    page.see(".editions", "1 more copy");

    page.click(".editions li:last-child button", "Not this work");
    page.see("button", "3 editions");
    assertThat(page.texts(".result")).hasSize(3);
    page.click("Undo");
    page.click("List all 6 records");
    page.see(".notice", "All versions of");
    assertThat(page.texts(".result")).hasSize(6);

    CONSOLE.open("search?q=hallmarks&level=work");
    page.click("Missed an edition?");
    page.click("Pin this record");
    page.click("Same work as the pinned record");
    page.see("button", "2 editions");
    page.click("Editions");
    assertThat(page.texts(".result")).hasSize(2);
  }

  @Test
  void aRetractionShowsUnderAnUnmarkedHead() {
    HeadlessBrowser page = CONSOLE.open("search?record=bibtex-29");
    assertThat(page.texts(".lead .chip.bad")).containsExactly("Retracted");
    page.click("2 versions");
    assertThat(page.texts(".versions li:has(.chip.bad) code")).containsExactly("publisher-83");
  }

  @Test
  void offersOnlyWhatTheSchemaCanDo() {
    Configset config =
        Configset.standard()
            .addToSchema("<field name='shelved' type='string' indexed='false'/>")
            .withDedupSettings(
                "<lst name='profile'><lst name='fields'><str name='dates_txt'>year</str><str name='origin_t'>source</str><str name='shelved'>doi</str></lst></lst>");
    Http plain = CONSOLE.solr().createCore("plain", config);
    plain.index(
        List.of(
            Map.of(
                "id",
                "a",
                "title",
                "Emma",
                "dates_txt",
                List.of("1815", "1816"),
                "origin_t",
                "Main hall"),
            Map.of("id", "b", "title", "Emma", "dates_txt", "1996")));
    HeadlessBrowser page = CONSOLE.browser();
    page.open(plain.url() + "/dedup/ui#search?q=emma+1815");
    assertThat(page.texts(".lead code")).containsExactly("a");
    assertThat(page.texts(".filters .field > span")).containsExactly("Year");
    search(page, "10.1000/none");
    page.see(".state", "Nothing matches");
  }

  private static void search(HeadlessBrowser page, String text) {
    page.type("input", Keys.chord(Keys.CONTROL, "a"), text, Keys.ENTER);
  }
}
