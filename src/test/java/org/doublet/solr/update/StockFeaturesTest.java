package org.doublet.solr.update;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.doublet.solr.search.RandomLibrary;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Solr's own features, on an index that holds the plugin's fields. */
class StockFeaturesTest {
  private static final String PROCESSOR =
      "<processor class=\"org.doublet.solr.DedupProcessorFactory\"/>";
  private static final String ROSES =
      """
      [{"id":"1","title":"Le nom de la rose","authors":["Umberto Eco"],"year":"1982","venue":"Lire","note_t":"worn"},
       {"id":"2","title":"Le nom de la rose","authors":["Eco, Umberto"],"year":"1982","venue":"Lire"}]
      """;

  @AutoClose private static final LocalSolr SOLR = LocalSolr.start();

  private static int results(Http core) {
    return core.select("q", "*:*", "dedup", "true").at("/response/numFound").asInt();
  }

  private static Configset withoutKeying(Configset config) {
    return config.editSolrconfig(xml -> xml.replace(PROCESSOR, ""));
  }

  @Test
  void theFeaturesShowNowhereAndBreakNoAdminTool() {
    Http core = SOLR.createCore("tools");
    core.post("/update", ROSES);
    assertThat(core.get("/get", "id", "1").get("doc").fieldNames())
        .toIterable()
        .filteredOn(name -> name.startsWith("dedup_"))
        .containsExactly("dedup_bibkey");
    assertThat(core.get("/get", "id", "1", "fl", "dedup_features").get("doc")).isEmpty();

    RandomLibrary library = new RandomLibrary(1, 300);
    core.index(IntStream.range(0, 300).mapToObj(i -> library.record("r" + i)).toList());
    assertThat(
            core.select("q", "id:1", "fl", "dedup_features,dedup_a*,dedup_dv_*")
                .at("/response/docs/0"))
        .isEmpty();

    assertThat(core.get("/admin/luke", "id", "1").at("/doc/solr").has("dedup_features")).isFalse();
    IndexInspection.check(core);
    JsonNode terms =
        core.get("/terms", "terms.fl", "dedup_features", "terms.limit", "-1", "json.nl", "map");
    assertThat(terms.at("/terms/dedup_features").fieldNames())
        .toIterable()
        .hasSizeGreaterThan(300)
        .allMatch(term -> term.matches("([0-9a-f]{12})?"));
  }

  @Test
  void lukeWorksWhereverAConfigDeclaresIt() {
    Http core =
        SOLR.createCore(
            "declared",
            Configset.standard()
                .addToSolrconfig(
                    """
                    <requestHandler name="/admin/luke" class="org.apache.solr.handler.admin.LukeRequestHandler"/>
                    <requestHandler name="/fields" class="solr.LukeRequestHandler" startup="lazy">
                      <lst name="defaults"><str name="fl">dedup_features</str></lst>
                    </requestHandler>"""));
    core.index(ROSES);

    IndexInspection.check(core);
    assertThat(core.get("/fields").at("/fields/dedup_features/topTerms")).isNotEmpty();
  }

  @Test
  void aFieldThatAsksForItsDocValueStillLoadsAndShowsNothing() {
    Http core =
        SOLR.createCore(
            "asking",
            Configset.standard()
                .editSchema(
                    xml ->
                        xml.replace(
                            "type=\"dedup_features\"",
                            "type=\"dedup_features\" useDocValuesAsStored=\"true\"")));
    core.post("/update", ROSES);
    assertThat(core.get("/get", "id", "1").at("/doc/dedup_features").asText()).isEmpty();
  }

  @Test
  void aCatchAllCopiesOnlyTheRecordsOwnValues() {
    Configset config =
        Configset.standard()
            .addToSchema(
                """
                <field name="_text_" type="text" multiValued="true"/>
                <field name="hash" type="string"/>
                <dynamicField name="*_str" type="string" docValues="true" multiValued="true"/>
                <copyField source="*" dest="_text_"/>
                <copyField source="*" dest="*_str"/>
                <copyField source="dedup_bibkey" dest="hash"/>
                """);
    Http core = SOLR.createCore("catchall", config);
    core.index(ROSES);
    core.index("[{\"id\":\"3\",\"parts\":[{\"id\":\"4\",\"title\":\"Postille\"}]}]");
    assertThat(Json.ids(core.select("q", "_text_:b"))).isEmpty();
    assertThat(Json.ids(core.select("q", "_text_:postille"))).containsExactly("4");
    JsonNode record = core.select("q", "id:1").at("/response/docs/0");
    assertThat(Json.texts(record.get("_text_")))
        .filteredOn(value -> !value.matches("\\d+"))
        .containsExactlyInAnyOrder("Le nom de la rose", "Umberto Eco", "Lire", "worn");
    assertThat(record.get("hash")).isNotNull().isEqualTo(record.get("dedup_bibkey"));
    assertThat(record.fieldNames())
        .toIterable()
        .contains("title_str")
        .noneMatch(name -> name.matches("dedup_.*_str"));
    assertThat(results(core)).isEqualTo(3);
  }

  @Test
  void noRewriteDoublesWhatAPatternCopies() {
    Configset config =
        Configset.standard()
            .withDedupSettings(
                "<lst name='profile'><lst name='fields'><str name='printed'>volume</str></lst></lst>")
            .addToSchema(
                """
                <field name="printed" type="int" indexed="false" stored="false"/>
                <copyField source="*_t" dest="*_ss"/>
                """);
    Http core = SOLR.createCore("patterns", withoutKeying(config));
    core.index(ROSES);
    core.index("[{\"id\":\"3\",\"printed\":1,\"note_t\":\"new\",\"shelf_ss\":[\"A\"]}]");
    SOLR.reload("patterns", config);
    assertThat(core.tryPost("/dedup/rekey", "{}", "wait", "true").error())
        .contains("[note_ss]", "copiedOnly");
    core.post("/dedup/rekey", "{}", "wait", "true", "copiedOnly", "true");
    assertThat(results(core)).isEqualTo(2);
    assertThat(core.tryPost("/update", "[{\"id\":\"3\",\"printed\":{\"set\":2}}]").error())
        .contains("note_ss", "whole record");
    assertThat(
            core.select("q", "id:(1 3)", "fl", "note_ss,shelf_ss", "sort", "id asc")
                .at("/response/docs"))
        .isEqualTo(
            Json.parse("[{\"note_ss\":[\"worn\"]},{\"note_ss\":[\"new\"],\"shelf_ss\":[\"A\"]}]"));
  }

  @Test
  void nestedRecordsWithoutIdsAreKeyed() {
    Http core =
        SOLR.createCore(
            "nested",
            Configset.standard()
                .editSchema(xml -> xml.replace("required=\"true\"", "required=\"false\"")));
    Map<String, Object> chapter = Map.of("title", "Laudes", "note", Map.of("title", "Vêpres"));
    core.index(
        List.of(Map.of("id", "book", "chapters", List.of(chapter, Map.of("title", "Nuit")))));
    assertThat(Json.ids(core.select("q", "*:*")))
        .containsExactlyInAnyOrder(
            "book", "book/chapters#0", "book/chapters#0/note#", "book/chapters#1");
    core.index("[{\"id\":\"box\",\"_childDocuments_\":[{\"title\":\"Map\"},{\"title\":\"Map\"}]}]");
    JsonNode status = core.awaitSettled();
    assertThat(status.get("records").asInt()).isEqualTo(7);
    assertThat(status.get("unkeyed").asInt()).isZero();
    assertThat(status.get("duplicates").asInt()).isZero();
  }
}
