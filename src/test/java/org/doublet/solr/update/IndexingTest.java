package org.doublet.solr.update;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doublet.solr.search.RandomLibrary;
import org.doublet.tools.solr.Await;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class IndexingTest {
  private static final String ROSE_BIBKEY = "9ba38341ae099d005cf5aa5afafe686b";
  private static final String PROCESSOR =
      "<processor class=\"org.doublet.solr.DedupProcessorFactory\"/>";

  @AutoClose private static final LocalSolr SOLR = LocalSolr.start();

  private static Map<String, Object> rose(String id) {
    return new HashMap<>(
        Map.of(
            "id",
            id,
            "title",
            "Le nom de la rose",
            "authors",
            List.of("Umberto Eco"),
            "year",
            "1982",
            "publisher",
            "Grasset"));
  }

  private static String bibkey(Http core, String id) {
    return core.select("q", "id:" + id).at("/response/docs/0/dedup_bibkey").asText();
  }

  private static int results(Http core) {
    return core.select("q", "*:*", "dedup", "true").at("/response/numFound").asInt();
  }

  private static Configset profile(String xml) {
    return Configset.standard().withDedupSettings("<lst name=\"profile\">" + xml + "</lst>");
  }

  @Test
  void atomicUpdatesNestedRecordsAndEmptyRecordsAreKeyed() {
    Http core = SOLR.createCore("plain");
    core.index(
        List.of(
            rose("a"),
            rose("b"),
            Map.of("id", "empty"),
            Map.of("id", "blank", "title", "UNKNOWN")));
    assertThat(bibkey(core, "a")).isEqualTo(ROSE_BIBKEY);
    assertThat(results(core)).isEqualTo(3);

    core.index(List.of(Map.of("id", "b", "title", Map.of("set", "Le pendule de Foucault"))));
    assertThat(bibkey(core, "b")).isNotEqualTo(ROSE_BIBKEY).hasSize(32);
    assertThat(results(core)).isEqualTo(4);

    core.index(List.of(Map.of("id", "shelf", "books", List.of(rose("child")))));
    assertThat(bibkey(core, "child")).isEqualTo(ROSE_BIBKEY);
    assertThat(results(core)).isEqualTo(5);
    assertThat(core.awaitSettled().get("unkeyed").asInt()).isZero();
  }

  @Test
  void noHugeValueStopsARecord() {
    Http core = SOLR.createCore("huge");
    Map<String, Object> record = new HashMap<>(Map.of("id", "huge"));
    core.get("/dedup/status")
        .at("/profile/fields")
        .fieldNames()
        .forEachRemaining(field -> record.put(field, "é9".repeat(40_000)));
    assertThat(record).containsKeys("title", "year", "doi", "source");
    core.index(List.of(record));
    assertThat(core.awaitSettled().get("unkeyed").asInt()).isZero();
    assertThat(results(core)).isEqualTo(1);
  }

  @Test
  void numberDateCopiedAndInPlaceFieldsAreKeyed() {
    Configset typed =
        profile(
                "<lst name=\"fields\"><str name=\"printed\">year</str><str name=\"issued_dt\">year</str><str name=\"heading\">year</str></lst>")
            .addToSchema(
                "<field name=\"printed\" type=\"int\" indexed=\"false\" stored=\"false\"/>")
            .addToSchema(
                "<field name=\"heading\" type=\"text\" stored=\"false\"/><copyField source=\"name_t\" dest=\"heading\"/>")
            .addToSchema("<field name=\"fulltext\" type=\"text\" stored=\"false\"/>");
    Http core = SOLR.createCore("typed", typed);
    core.index(
        """
        [{"id":"int","title":"Le nom de la rose","authors":["U. Eco"],"printed":1982},
         {"id":"date","title":"Le nom de la rose","authors":["Eco, Umberto"],"issued_dt":"1982-03-01T00:00:00Z"},
         {"id":"fixed","title":"Le nom de la rose","authors":["U. Eco"],"printed":1928}]
        """);
    core.index("[{\"id\":\"fixed\",\"printed\":{\"set\":1982}}]");
    core.index(
        "[{\"id\":\"copied\",\"title\":\"Le nom de la rose\",\"authors\":\"U. Eco\",\"name_t\":\"1982\"}]");
    assertThat(Stream.of("int", "date", "fixed", "copied").map(id -> bibkey(core, id)))
        .containsOnly(ROSE_BIBKEY);

    core.add(List.of(Map.of("id", "scanned", "printed", 1, "fulltext", "abbey")));
    assertThat(core.tryPost("/update", "[{\"id\":\"scanned\",\"printed\":{\"set\":2}}]").error())
        .contains("fulltext", "whole record");
  }

  @Test
  void recordsFromBeforeThePluginOrAnotherProfileStandAloneUntilRekeyed() {
    Http core =
        SOLR.createCore(
            "older", Configset.standard().editSolrconfig(xml -> xml.replace(PROCESSOR, "")));
    core.index(List.of(rose("a"), rose("b")));
    assertThat(core.tryPost("/dedup/rekey", "{}", "wait", "true").error())
        .contains("DedupProcessorFactory");
    Configset remapped = profile("<lst name=\"fields\"><str name=\"label_s\">edition</str></lst>");
    for (Configset config : List.of(Configset.standard(), remapped)) {
      SOLR.reload("older", config);
      JsonNode status = core.awaitSettled();
      assertThat(status.get("unkeyed").asInt()).isEqualTo(2);
      assertThat(status.get("staleKeys").asInt()).isEqualTo(config == remapped ? 2 : 0);
      assertThat(status.get("advice").asText()).contains("/dedup/rekey");
      assertThat(results(core)).isEqualTo(2);

      assertThat(core.post("/dedup/rekey", "{}", "wait", "true").get("rekeyed").asInt())
          .isEqualTo(2);
      assertThat(results(core)).isEqualTo(1);
      assertThat(core.select("q", "id:b").at("/response/docs/0/publisher").asText())
          .isEqualTo("Grasset");
    }
  }

  @Test
  void rekeyingRefusesToLoseAnUnstoredField() {
    Configset config =
        Configset.standard()
            .addToSchema("<field name=\"fulltext\" type=\"text\" stored=\"false\"/>");
    Http core =
        SOLR.createCore("unstored", config.editSolrconfig(xml -> xml.replace(PROCESSOR, "")));
    core.index("[{\"id\":\"a\",\"title\":\"Rose\",\"fulltext\":\"abbey\"}]");
    SOLR.reload("unstored", config);
    assertThat(core.tryPost("/dedup/rekey", "{}", "wait", "true").error()).contains("fulltext");
    assertThat(Json.ids(core.select("q", "fulltext:abbey"))).containsExactly("a");
  }

  @Test
  void rekeyingKeepsDefaultedValuesAndAsksAboutCopies() {
    String defaulting =
        "<processor class=\"solr.DefaultValueUpdateProcessorFactory\"><str name=\"fieldName\">source</str><str name=\"value\">public</str></processor>";
    Configset config =
        Configset.standard()
            .addToSchema(
                "<field name=\"all\" type=\"text\" stored=\"false\" multiValued=\"true\"/><copyField source=\"title\" dest=\"all\"/>")
            .editSolrconfig(
                xml ->
                    xml.replace(
                        "<processor class=\"solr.LogUpdateProcessorFactory\"/>", defaulting));
    Http core =
        SOLR.createCore("defaulted", config.editSolrconfig(xml -> xml.replace(PROCESSOR, "")));
    core.index("[{\"id\":\"a\",\"title\":\"Rose\",\"source\":\"staff\"}]");
    SOLR.reload("defaulted", config);
    assertThat(core.tryPost("/dedup/rekey", "{}", "wait", "true").error())
        .contains("[all]", "copiedOnly");
    assertThat(
            core.post("/dedup/rekey", "{}", "wait", "true", "copiedOnly", "true")
                .get("rekeyed")
                .asInt())
        .isEqualTo(1);
    assertThat(Json.ids(core.select("q", "+all:rose +source:staff"))).containsExactly("a");
  }

  @Test
  void aWrongConfigFailsAtCoreLoadAndNamesTheSetting() {
    String distributed = "<processor class=\"solr.DistributedUpdateProcessorFactory\"/>";
    Map<String, Configset> wrong =
        Map.of(
            "profile.fields.headline",
                profile("<lst name=\"fields\"><str name=\"headline\">title</str></lst>"),
            "profile.head", profile("<str name=\"head\">nosuch asc</str>"),
            "'profil'", Configset.standard().withDedupSettings("<lst name=\"profil\"/>"),
            "must stand after",
                Configset.standard().editSolrconfig(xml -> xml.replace(distributed, "")),
            "dedup_features",
                Configset.standard()
                    .editSchema(
                        xml -> xml.replace("org.doublet.solr.DedupField", "solr.StrField")));
    wrong.forEach(
        (named, config) ->
            assertThatThrownBy(() -> SOLR.createCore("wrong" + Math.abs(named.hashCode()), config))
                .hasMessageContaining(named));
  }

  @Test
  void aRestartScoresNoPairAgain() {
    try (LocalSolr own = LocalSolr.start()) {
      Http core = own.createCore("restart");
      RandomLibrary library = new RandomLibrary(2, 300);
      core.index(IntStream.range(0, 5000).mapToObj(i -> library.record("r" + i)).toList());
      int before = results(core);
      Path links = own.home().path().resolve("restart/data/doublet/links");
      Await.until("links are saved", Duration.ofSeconds(30), () -> Files.exists(links));
      own.restart();
      assertThat(results(own.core("restart"))).isEqualTo(before).isLessThan(1000);
      assertThat(own.core("restart").awaitSettled().get("pairsScored").asInt()).isZero();
    }
  }
}
