package org.doublet.solr.author;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.doublet.solr.author.AuthorFixture.COMPILER_WRITER;
import static org.doublet.solr.author.AuthorFixture.GLACIOLOGIST;
import static org.doublet.solr.author.AuthorFixture.ODD_ID;
import static org.doublet.solr.author.AuthorFixture.decide;
import static org.doublet.solr.author.AuthorFixture.id;
import static org.doublet.solr.author.AuthorFixture.people;
import static org.doublet.solr.author.AuthorFixture.records;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.doublet.tools.solr.Reply;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuthorsTest {
  private static final String PATH = "/dedup/authors";
  private static LocalSolr solr;
  private static Http core;

  @BeforeAll
  static void start() {
    solr = LocalSolr.start();
    core = solr.createCore("library");
    core.index(AuthorFixture.RECORDS);
  }

  @AfterAll
  static void stop() {
    solr.close();
  }

  @AfterEach
  void retractAll() {
    core.get(PATH + "/decisions")
        .findValuesAsText("decision")
        .forEach(id -> decide(core, Map.of("retract", id)));
  }

  private static JsonNode ask(String... params) {
    return core.get(PATH, params);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Wei Wang", "wang, wei", "W. Wang", "Wang W", "Wang Wei"})
  void anyFormOfANameListsItsPeople(String name) {
    assertThat(people(core, name)).containsExactly(GLACIOLOGIST, COMPILER_WRITER);
  }

  @Test
  void aPersonIsDescribedWithEachPaperCountedOnce() {
    JsonNode person = ask("author", id(core, "Wei Wang", "g2")).at("/authors/0");

    assertThat(person.path("name").asText()).isEqualTo("Wei Wang");
    assertThat(Json.texts(person.path("names"))).contains("Wei Wang", "W. Wang");
    assertThat(person.path("papers").asInt()).isEqualTo(3);
    assertThat(person.path("firstYear").asInt()).isEqualTo(2001);
    assertThat(person.path("lastYear").asInt()).isEqualTo(2006);
    assertThat(Json.texts(person.path("affiliations"))).containsExactly("Polar Institute, Tromso");
    assertThat(Json.texts(person.path("coauthors")))
        .containsExactly("Ada Okonkwo", "Piet Vermeulen");
    assertThat(Json.texts(person.path("topics"))).startsWith("glacier", "meltwater");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "har",
        "Hartigan, Wi",
        "hartigan w",
        "william hart",
        "W. Harti",
        "Willi",
        "William Hatrigan"
      })
  void halfTypedNamesAreCompleted(String typed) {
    JsonNode first = ask("suggest", typed).at("/suggestions/0");

    assertThat(first.path("name").asText()).isEqualTo("William Hartigan");
    assertThat(first.path("count").asInt()).isEqualTo(2);
  }

  @Test
  void aNameThatNobodyHasGetsCloseSpellings() {
    JsonNode reply = ask("name", "Omar Hadad");

    assertThat(reply.path("authors")).isEmpty();
    assertThat(reply.path("suggestions").findValuesAsText("name")).containsExactly("Omar Haddad");
  }

  @Test
  void duplicatesIncludeSlipsAndNicknamesUntilACuratorSaysNo() {
    JsonNode reply = ask("duplicates", "William Hartigan");

    assertThat(records(reply)).containsExactly(List.of("w4"), List.of("w3"));
    assertThat(reply.at("/authors/0/confidence").asDouble()).isGreaterThan(0.5);
    assertThat(reply.at("/authors/1/confidence").asDouble()).isBetween(0.1, 0.5);

    decide(
        core,
        Map.of(
            "separate",
            List.of(reply.at("/subject/author").asText(), reply.at("/authors/0/author").asText())));

    assertThat(records(ask("name", "William Hartigan", "duplicates", "true")))
        .containsExactly(List.of("w3"));
  }

  @Test
  void aProfileNeedNotBeIndexed() {
    JsonNode reply =
        ask(
            "duplicates",
            "Wei Wang",
            "coauthor",
            "R. Carvalho",
            "title",
            "Lazy functional arrays",
            "year",
            "1991");

    assertThat(reply.path("subject").has("author")).isFalse();
    assertThat(records(reply)).startsWith(COMPILER_WRITER);
    assertThat(reply.at("/authors/0/confidence").asDouble()).isGreaterThan(0.5);
    assertThat(
            ask("similar", "Nobody Known", "title", "Glacier meltwater", "rows", "3")
                .path("authors")
                .findValuesAsText("name"))
        .containsExactlyInAnyOrder("Wei Wang", "Ada Okonkwo", "Piet Vermeulen");
  }

  @Test
  void similarAuthorsAreOthersInTheSameField() {
    JsonNode reply = ask("similar", id(core, "Wei Wang", "c1"), "rows", "2");

    assertThat(reply.path("authors").findValuesAsText("name"))
        .containsExactlyInAnyOrder("Rui Carvalho", "Ines Thorvald");
  }

  @Test
  void twoAuthorsAreComparedSideBySide() {
    JsonNode reply = ask("compare", "William Hartigan", "with", id(core, "Wei Wang", "c1"));

    assertThat(records(reply)).containsExactly(List.of("w1", "w2"), COMPILER_WRITER);
    assertThat(Json.texts(reply.at("/shared/venues"))).containsExactly("PLDI");
    assertThat(reply.at("/shared/coauthors")).isEmpty();
    assertThat(reply.path("confidence").asDouble()).isLessThan(0.1);
  }

  @Test
  void aSearchCanBeRestrictedToOnePerson() {
    String person = id(core, "Wei Wang", "g1");

    assertThat(Json.ids(core.select("q", "*:*", "dedup.author", person)))
        .containsExactlyInAnyOrderElementsOf(GLACIOLOGIST);
    assertThat(Json.ids(core.select("q", "meltwater", "fq", "source:open", "dedup.author", person)))
        .containsExactlyInAnyOrder("g1", "g2");
    assertThat(Json.ids(core.select("q", "*:*", "dedup", "true", "dedup.author", person)))
        .hasSize(3);
    assertThat(core.tryGet("/select", "q", "*:*", "dedup.author", "wang_wei@none").status())
        .isEqualTo(400);
  }

  @Test
  void filtersBoundAllThatIsShown() {
    JsonNode reply = ask("name", "Wei Wang", "fq", "source:open");

    assertThat(records(reply)).containsExactly(COMPILER_WRITER, List.of("g1", "g2"));
    assertThat(reply.path("authors").toString()).doesNotContain("W. Wang", "crevasse", "2006");
    assertThat(ask("suggest", "wang", "fq", "source:open").findValuesAsText("count"))
        .containsExactly("4");
    assertThat(records(ask("similar", "Ada Okonkwo", "fq", "source:open")).toString())
        .contains("g2")
        .doesNotContain("copy");
    assertThat(core.tryGet(PATH, "author", "wang_w@g1-copy", "fq", "source:open").status())
        .isEqualTo(400);
  }

  @Test
  void neitherDebugOutputNorDecisionsNameAFilteredRecord() {
    JsonNode search =
        core.select(
            "q",
            "*:*",
            "fq",
            "source:open",
            "dedup.author",
            "wang_wei@g1",
            "debug",
            "query",
            "echoParams",
            "all");
    decide(core, Map.of("separate", List.of("wang_wei@g1", "wang_wei@c1")));
    String open = decide(core, Map.of("join", List.of("hartigan_william@w1", "hartigan_bill@w3")));

    assertThat(search.toString()).contains("g2").doesNotContain("g1-copy");
    assertThat(core.get(PATH + "/decisions", "fq", "source:open").findValuesAsText("decision"))
        .containsExactly(open);
  }

  @Test
  void aJoinAcrossNamesHoldsForNewPapersAndThroughAReindex() {
    decide(
        core,
        Map.of(
            "join", List.of(id(core, "William Hartigan", "w1"), id(core, "Bill Hartigan", "w3"))));
    core.deleteAll();
    solr.reload("library");
    core.index(AuthorFixture.RECORDS);
    core.index(
        List.of(
            AuthorFixture.ice(
                "w5",
                "Garbage collection on ice",
                1999,
                "Bill Hartigan; Omar Haddad; Lena Sjoberg")));

    assertThat(people(core, "Bill Hartigan")).containsExactly(List.of("w1", "w2", "w3", "w5"));

    core.delete("w5");

    assertThat(people(core, "William Hartigan")).containsExactly(List.of("w1", "w2", "w3"));
  }

  @Test
  void aSplitMovesAllCopiesAndYieldsToALaterJoinOrARetraction() {
    List<List<String>> split =
        List.of(COMPILER_WRITER, List.of("g2", ODD_ID), List.of("g1", "g1-copy"));
    String decision =
        decide(core, Map.of("split", id(core, "Wei Wang", "g2"), "records", List.of("g1")));

    assertThat(people(core, "Wei Wang")).isEqualTo(split);

    String join =
        decide(
            core, Map.of("join", List.of(id(core, "Wei Wang", "g1"), id(core, "Wei Wang", "g2"))));

    assertThat(people(core, "Wei Wang")).containsExactly(GLACIOLOGIST, COMPILER_WRITER);
    assertThat(core.get(PATH + "/decisions").findValuesAsText("decision"))
        .containsExactly(join, decision);

    decide(core, Map.of("retract", join));

    assertThat(people(core, "Wei Wang")).isEqualTo(split);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"join": ["wang_wei@g1"]}                            | two or more
          {"join": ["wang_wei@g1", "wang_wei@w1"]}             | unknown author id
          {"join": "wang_wei@g1"}                              | list of ids
          {"separate": ["wang_wei@g1", "wang_wei@g2"]}         | use split
          {"split": "wang_wei@c1", "records": ["g1"]}          | is not by author
          {"split": "wang_wei@c1", "records": ["c1", "c2"]}    | must leave
          {"retract": "nothing"}                               | unknown decision
          {"merge": []}                                        | exactly one of
          """)
  void aBadDecisionNamesItsCauseAndRejectsTheBatch(String bad, String cause) {
    Reply reply =
        core.tryPost(PATH, "[{\"join\": [\"wang_wei@g1\", \"wang_wei@c1\"]}, " + bad + "]");

    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.error()).contains(cause);
    assertThat(core.get(PATH + "/decisions").path("numFound").asInt()).isZero();
  }

  @Test
  void oddQuestionsGetAnAnswerOrA400() {
    assertThat(core.tryGet(PATH).error()).contains("give one of");
    for (String odd :
        List.of(
            "",
            "*",
            "?",
            "a:b (",
            "{!lucene}x y",
            "${x} y",
            "王伟",
            "OR",
            "_@_",
            "a@",
            "x, ",
            ", x",
            "x".repeat(400))) {
      for (String question :
          List.of("name", "suggest", "duplicates", "similar", "compare", "author")) {
        Reply reply =
            core.tryGet(
                PATH,
                question,
                odd,
                "with",
                odd,
                "venue",
                "OR",
                "title",
                odd,
                "expandMacros",
                "false");
        assertThat(reply.status()).as("%s=%s: %s", question, odd, reply.body()).isIn(200, 400);
      }
      assertThat(
              core.tryGet(PATH, "similar", "Ada Okonkwo", "venue", odd, "expandMacros", "false")
                  .status())
          .as(odd)
          .isEqualTo(200);
    }
  }

  @Test
  void theLastOfThousandsOfAuthorsIsFound() {
    String crowd =
        IntStream.range(0, 3000).mapToObj(i -> "Ann Member" + i).collect(Collectors.joining("; "));
    core.index(List.of(AuthorFixture.ice("big", "A new boson", 2012, crowd + "; Zoe Zwicky")));

    assertThat(people(core, "Z. Zwicky")).containsExactly(List.of("big"));

    core.delete("big");
  }

  @Test
  void aCrowdedNameIsResolvedInPartsAndSaysSo() {
    Http crowded = solr.createCore("crowded");
    crowded.add(AuthorFixture.RECORDS);
    crowded.index(
        IntStream.rangeClosed(0, AuthorDirectory.MOST_RECORDS)
            .mapToObj(i -> Map.of("id", "x" + i, "authors", "Wu Wang", "title", "Note " + i))
            .toList());

    JsonNode reply = crowded.get(PATH, "name", "Wei Wang");

    assertThat(reply.path("complete").asBoolean()).isFalse();
    assertThat(reply.path("limit").asText()).contains("2000");
    assertThat(records(reply)).containsExactly(COMPILER_WRITER, List.of("g1", "g2"));
    assertThat(records(crowded.get(PATH, "duplicates", "wang_wei@g2")))
        .startsWith(List.of("g1-copy", ODD_ID));

    JsonNode cut = crowded.get(PATH, "name", "Wu Wang");

    assertThat(cut.path("limit").asText()).contains("first 10000");
    assertThat(records(cut).stream().mapToInt(List::size).sum())
        .isEqualTo(AuthorDirectory.MOST_RECORDS);
  }

  @Test
  void theAdminsFiltersAndFieldListApply() {
    String defaults = "<lst name=\"defaults\">";
    String limits =
        "<lst name='invariants'><str name='fl'>id,authors,title</str><str name='fq'>source:open</str></lst>";
    Http guarded =
        solr.createCore(
            "guarded",
            Configset.standard()
                .editSolrconfig(xml -> xml.replaceFirst(defaults, limits + defaults)));
    guarded.index(AuthorFixture.RECORDS);

    JsonNode reply = guarded.get(PATH, "name", "Wei Wang");

    assertThat(records(reply)).containsExactly(COMPILER_WRITER, List.of("g1", "g2"));
    assertThat(reply.path("authors").toString())
        .contains("glacier")
        .doesNotContain("Tromso", "PLDI", "firstYear");
  }

  @Test
  void aMissingModelFileFailsAtLoad() {
    Configset config =
        Configset.standard()
            .withDedupSettings("<lst name='authors'><str name='model'>none.gz</str></lst>");

    assertThatThrownBy(() -> solr.createCore("broken", config))
        .hasMessageContaining("authors.model");
  }
}
