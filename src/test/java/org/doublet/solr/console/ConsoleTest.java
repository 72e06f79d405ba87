package org.doublet.solr.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.console.ConsoleFixture.MARKUP;
import static org.doublet.solr.console.ConsoleFixture.article;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

/** The console's main flows, in a real browser against a real Solr. */
class ConsoleTest {
  @RegisterExtension static final ConsoleFixture CONSOLE = new ConsoleFixture();

  private static final String ODD_ID = "a \"b\", c/d ${e} OR *:*\\";

  private final Http core = CONSOLE.core();

  @Test
  void loadsUnderSolrsPolicyWithAndWithoutATrailingSlash() {
    HeadlessBrowser page = CONSOLE.browser();
    for (String path : List.of("/dedup/ui", "/dedup/ui/")) {
      assertThat(core.tryGet(path).header("Content-Security-Policy"))
          .contains("default-src 'none'", "script-src 'self';");
      page.open(core.url() + path);
      assertThat(page.texts(".result")).hasSize(10);
      assertThat(
              page.script("return getComputedStyle(document.querySelector('.masthead')).display"))
          .isEqualTo("flex");
    }
  }

  @Test
  void searchShowsMarkupAsTextAndExplainsSplitsAndMergesAGroup() {
    Map<String, Object> fuller = article(ODD_ID, "<i>feed</i>", MARKUP);
    fuller.put("abstract", "What yeast does when nobody is looking.");
    fuller.put("venue", "Ann. Brewing");
    core.index(List.of(article("markup", "catalogue", MARKUP), fuller));
    HeadlessBrowser page = CONSOLE.open("search");
    page.type("input", "zymurgy", Keys.ENTER);
    assertThat(page.texts(".lead .title")).containsExactly(MARKUP);
    page.click("Records");
    assertThat(page.texts(".lead .title")).containsExactly(MARKUP, MARKUP);
    page.back();
    page.click("2 versions");
    page.see("[data-field=abstract] .chip", "<i>feed</i>");
    page.click("Score");
    page.see(".similarities", "Title");
    assertNoMarkupRan(page);

    page.click(".merged [data-field=venue] summary", "1 other value");
    String other = page.texts("[data-field=venue] .others li > span").get(0);
    page.click("Use this");
    page.see("[data-field=venue] .value", other);

    page.click("Split off");
    assertThat(page.texts(".result")).hasSize(2);
    page.click("Missed a duplicate?");
    page.click("Same publication");
    assertThat(page.texts(".result")).hasSize(1);
    page.click("Undo");
    page.see(".toast", "Undone");
    assertThat(
            core.get("/dedup/decisions", "id", ODD_ID, "expandMacros", "false")
                .findValuesAsText("duplicate"))
        .containsExactly("false");
    page.click("Same publication");
    page.click("List all 2 versions");
    page.see(".notice", MARKUP);
    assertThat(page.texts(".lead code")).containsExactlyInAnyOrder("markup", ODD_ID);
    assertNoMarkupRan(page);
    core.delete("markup", ODD_ID);
  }

  @Test
  void pinnedRecordIsJoinedToOneFoundByAnotherSearch() {
    core.index(
        List.of(
            Map.of("id", "de", "title", "Der Zauberberg"),
            Map.of("id", "en", "title", "Magic mountain")));
    HeadlessBrowser page = CONSOLE.open("search?q=zauberberg");
    page.click("Missed a duplicate?");
    page.click("Pin this record");
    page.type("input", Keys.chord(Keys.CONTROL, "a"), "magic mountain", Keys.ENTER);
    page.click("Same as the pinned record");
    page.see("button", "2 versions");
    core.delete("de", "en");
  }

  @Test
  void reviewMarksDifferencesAndTakesAnswersAndUndoFromTheKeyboard() {
    core.index(
        List.of(
            article("r1", "x", MARKUP + " of barley"), article("r2", "y", MARKUP + " of wheat")));
    // Pairs with votes are handed out first, the nearest to completion leading.
    vote("r1", "r2", true, false, true, false);
    HeadlessBrowser page = CONSOLE.open("review");
    page.pick("An answer is", "A vote");
    page.see(".task", MARKUP);
    assertThat(page.texts(".task mark")).containsExactlyInAnyOrder("barley", "wheat");
    assertThat(
            page.script(
                "return getComputedStyle(document.querySelector('.task mark')).textDecorationLine"))
        .isEqualTo("underline");
    assertNoMarkupRan(page);

    String voter = voterOn(page);
    for (Map.Entry<String, String> key :
        Map.of("s", "true", "d", "false", "u", "unsure").entrySet()) {
      page.press(key.getKey());
      page.see(".tally", "1 vote from you");
      assertThat(answersOf(voter)).containsExactly(key.getValue());
      page.press("z");
      page.see(".tally", "0 votes from you");
      page.see(".task", "barley");
      assertThat(answersOf(voter)).isEmpty();
    }

    page.press("s");
    page.see(".tally", "1 vote from you");
    page.click("Disputed");
    page.see(".task", "3 same, 2 different");
    page.press("d");
    page.see(".state", "No disputes");
    assertThat(core.get("/dedup/decisions", "id", "r1").at("/decisions/0/duplicate").asText())
        .isEqualTo("false");
    core.delete("r1", "r2");
  }

  @Test
  void oneAgainstSeveralTakesAnAnswerForEachCandidate() {
    List<String> grains = List.of("rye", "oats", "millet", "spelt");
    core.index(
        grains.stream().map(grain -> Map.of("id", grain, "title", "Malting " + grain)).toList());
    grains.subList(1, 4).forEach(grain -> vote("rye", grain, true, false, true, false));
    HeadlessBrowser page = CONSOLE.open("review");

    page.pick("An answer is", "A vote");
    page.pick("Show", "One against several");
    page.see(".task h2", "candidate 1 of 3");
    page.click(".answers button", "Same");
    page.see(".task h2", "candidate 2 of 3");
    page.press("n");
    page.see(".tally", "3 votes from you");
    assertThat(answersOf(voterOn(page))).containsExactly("true", "false", "false");
    core.delete(grains.toArray(String[]::new));
  }

  @Test
  void tunePreviewsActivatesAndRollsBackEditedWeights() {
    HeadlessBrowser page = CONSOLE.open("tune");
    page.see("svg", "Score");
    page.pick("Model", "weighted");
    page.type("[aria-label=Threshold]", Keys.HOME);
    page.click("Preview");
    page.see("[aria-label=Preview]", "would be folded away");
    page.type("[aria-label=Venue]", Keys.HOME);
    page.click("Save and activate");
    JsonNode active = core.get("/dedup/models/download", "name", activeModel());
    assertThat(active.get("threshold").asDouble()).isEqualTo(0.01);
    assertThat(active.at("/scorer/weights/venue").asDouble(-1)).isZero();
    page.click("Roll back to articles");
    assertThat(activeModel()).isEqualTo("articles");

    String edited = active.get("name").asText();
    page.click("button[aria-label='Delete " + edited + "']", "Delete");
    assertThat(core.get("/dedup/models").get("models").findValuesAsText("name")).contains(edited);
    page.click("Delete for good");
    assertThat(core.get("/dedup/models").get("models").findValuesAsText("name"))
        .doesNotContain(edited);
  }

  @Test
  void tuneTrainsOnDecisionsAndBlocksAVoter() {
    List<Map<String, Object>> decisions = new ArrayList<>();
    JsonNode groups = core.get("/dedup/groups", "rows", "30").get("groups");
    for (int i = 1; i < groups.size(); i++) {
      decisions.add(
          Map.of("a", groups.get(i).get(0), "b", groups.get(i).get(1), "duplicate", true));
      decisions.add(
          Map.of("a", groups.get(i).get(0), "b", groups.get(i - 1).get(0), "duplicate", false));
    }
    core.post("/dedup/decisions", decisions);
    vote(groups.at("/0/0").asText(), groups.at("/0/1").asText(), true);
    HeadlessBrowser page = CONSOLE.open("tune");
    page.see(".figures", "precision");
    page.pick("Activate", "Never");
    page.click(".card button", "Train");
    page.see("[aria-label=Training]", "saved, but not activated");
    page.see("[aria-label=Models]", "trained from articles");
    page.click("button[aria-label='Block w0']", "Block");
    page.see("[aria-label=Voters]", "blocked");
    page.click("Unblock");
    assertThat(core.get("/dedup/voters").findValuesAsText("standing")).containsOnly("active");
  }

  @Test
  void authorsAreSuggestedComparedJoinedAndSplit() {
    HeadlessBrowser page = CONSOLE.open("authors");
    page.type("input", "Robert Morr");
    page.see("[role=option]", "Robert Morris");
    page.press(Keys.DOWN, Keys.ENTER);
    int people = page.texts(".entry").size();
    assertThat(people).isGreaterThan(1);
    page.click("Similar authors");
    page.see(".match", "similarity");
    page.click("Likely duplicates");
    page.click(".match summary", "R");
    page.see(".comparison", "Co-authors");
    page.click("Join");
    assertThat(page.texts(".entry")).hasSize(people - 1);

    page.click(".records summary", "");
    page.see(".records", "Tick the papers");
    page.type(".records input", Keys.SPACE);
    page.click("Split off");
    assertThat(page.texts(".entry")).hasSize(people);
    page.click("Search these papers");
    page.see(".result", "Morris");
  }

  @Test
  void venuesAreResolvedSplitAndJoined() {
    HeadlessBrowser page = CONSOLE.open("venues");
    page.click("Resolve venues");
    page.see(".toast", "resolved into");
    page.type("input", "cacm");
    page.click("[role=option]", "Communications of the ACM");
    page.click("button[aria-label='Split off CACM']", "Split off");
    assertThat(page.texts(".list .wrap"))
        .contains("Communications of the ACM")
        .doesNotContain("CACM");
    page.type(".card input", "cacm", Keys.ENTER);
    page.click("Join");
    assertThat(page.texts(".list .wrap")).contains("Communications of the ACM", "CACM");
    page.click("Search this venue");
    page.see(".result", "ACM");
    core.post("/dedup/models", Map.of("activate", "articles"));
  }

  @Test
  void worksWithAnotherKeyAndAProfileWithoutTitles() {
    Configset config =
        Configset.standard()
            .editSchema(
                schema -> schema.replace(">id<", ">ref<").replace("name=\"id\"", "name=\"ref\""))
            .editSchema(schema -> schema.replace("name=\"title\"", "name=\"unmapped\""))
            .withDedupSettings(
                """
         <lst name="profile"><lst name="fields"><str name="headline_t">text</str></lst></lst>
         """);
    Http news = CONSOLE.solr().createCore("news", config);
    news.index(
        List.of(
            Map.of("ref", "n1", "headline_t", "Ferry sinks"),
            Map.of("ref", "n2", "headline_t", "Boat lost")));
    news.post("/dedup/decisions", Map.of("a", "n1", "b", "n2", "duplicate", true));
    HeadlessBrowser page = CONSOLE.browser();
    page.open(news.url() + "/dedup/ui#search?q=ferry");
    page.click("2 versions");
    assertThat(page.texts(".versions .title")).containsExactly("Ferry sinks", "Boat lost");
    page.click("Split off");
    assertThat(page.texts(".lead code")).containsExactly("n1");
  }

  @Test
  void everySectionFitsAPhone() {
    CONSOLE.browser().usePhone();
    for (String place :
        List.of(
            "search",
            "review",
            "review?queue=doubtful",
            "review?queue=risky",
            "review?queue=values",
            "review?queue=history",
            "check",
            "tune",
            "authors?name=Hinton",
            "venues")) {
      HeadlessBrowser page = CONSOLE.open(place);
      assertThat(page.texts(".failure")).as(place).isEmpty();
      assertThat(page.script("return document.documentElement.scrollWidth"))
          .as(place)
          .isEqualTo(375L);
    }
  }

  @Test
  void emptyResultsAndALostConnectionAreExplained() {
    HeadlessBrowser page = CONSOLE.open("search?q=xqzzy");
    page.see(".state", "Nothing matches");
    page.devTools("Network.enable", Map.of());
    page.devTools("Network.setBlockedURLs", Map.of("urls", List.of("*/select*")));
    page.click("a", "Search");
    page.see(".failure", "Solr did not answer");
    page.devTools("Network.setBlockedURLs", Map.of("urls", List.of()));
    page.click("Try again");
    assertThat(page.texts(".result")).hasSize(10);
    assertThat(page.errors()).allMatch(error -> error.contains("/select"));
  }

  private void vote(String a, String b, boolean... answers) {
    for (int i = 0; i < answers.length; i++) {
      core.post(
          "/dedup/feedback", Map.of("a", a, "b", b, "duplicate", answers[i], "voter", "w" + i));
    }
  }

  private List<String> answersOf(String voter) {
    return core.get("/dedup/feedback", "voter", voter).findValuesAsText("duplicate");
  }

  private static String voterOn(HeadlessBrowser page) {
    return (String) page.script("return document.querySelector('.field input').value");
  }

  private String activeModel() {
    return core.get("/dedup/models").get("active").asText();
  }

  private static void assertNoMarkupRan(HeadlessBrowser page) {
    assertThat(
            page.script(
                "return document.querySelectorAll('main :is(img, script, i, .title *)').length"))
        .isEqualTo(0L);
    assertThat((String) page.script("return document.title")).endsWith("Doublet");
  }
}
