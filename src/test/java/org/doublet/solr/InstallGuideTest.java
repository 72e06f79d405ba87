package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Pastes the snippets of the install guide into cores that exist without the plugin. */
class InstallGuideTest {
  private static final String SOLRCONFIG =
      """
      <config>
        <luceneMatchVersion>9.8</luceneMatchVersion>
        <schemaFactory class="ClassicIndexSchemaFactory"/>
        <updateHandler class="solr.DirectUpdateHandler2"><updateLog/></updateHandler>
        <requestHandler name="/select" class="solr.SearchHandler"></requestHandler>
      </config>
      """;

  private static LocalSolr solr;

  @BeforeAll
  static void start() {
    solr = LocalSolr.start();
  }

  @AfterAll
  static void stop() {
    solr.close();
  }

  /** A core's config with the given fields; a name that ends in + is multi-valued. */
  private static Configset existing(String fields) {
    StringBuilder schema = new StringBuilder("<schema name='old' version='1.6'>");
    schema.append(
        """
        <uniqueKey>id</uniqueKey>
        <fieldType name="string" class="solr.StrField"/>
        <fieldType name="long" class="solr.LongPointField" docValues="true"/>
        <field name="id" type="string"/>
        <field name="_version_" type="long"/>
        <field name="allfields" type="string" stored="false"/>
        """);
    for (String field : fields.split("\\s+")) {
      schema.append(
          "<%s name='%s' type='string' multiValued='%s'/>"
              .formatted(
                  field.contains("*") ? "dynamicField" : "field",
                  field.replace("+", ""),
                  field.endsWith("+")));
    }
    return Configset.of(SOLRCONFIG, schema + "</schema>");
  }

  private static Configset installed(Configset existing) throws IOException {
    List<String> config = InstallGuide.blocks("3. Add to solrconfig.xml");
    return ShelfFixture.withHandlerSettings(existing, "/select", config.get(1))
        .addToSolrconfig(config.get(0))
        .addToSchema(InstallGuide.recipe("schema"));
  }

  @Test
  void oldRecordsStandAloneUntilTheyAreKeyed() throws IOException {
    Configset before = existing("title authors+ year venue source");
    Http core = solr.createCore("plain", before);
    core.index(ShelfFixture.records());
    solr.reload("plain", installed(before));
    assertThat(ShelfFixture.works(core)).isEqualTo(4);
    assertThat(core.awaitSettled().path("unkeyed").asInt()).isEqualTo(4);

    core.post("/dedup/rekey", "{}", "wait", "true");
    assertThat(ShelfFixture.works(core)).isEqualTo(3);
    assertThat(core.get("/dedup/authors", "name", "Ken Thompson").path("authors")).hasSize(1);
  }

  @Test
  void takenOutAgainItLeavesAWorkingCore() throws IOException {
    Configset before = existing("title authors+ year venue source");
    Http core = solr.createCore("left", installed(before));
    core.index(ShelfFixture.records());
    String kept =
        InstallGuide.recipe("schema")
            .lines()
            .filter(line -> line.matches(".* name=\"dedup_(bibkey|string)\".*"))
            .collect(Collectors.joining());
    solr.reload("left", before.addToSchema(kept));

    core.index("[{\"id\":\"a1\",\"year\":{\"set\":\"1971\"}}]");
    core.post("/update", "{\"optimize\":{}}");

    assertThat(Json.ids(core.select("q", "year:1971 AND authors:*Codd"))).containsExactly("a1");
    assertThat(ShelfFixture.works(core)).isEqualTo(4);
  }

  @Test
  void rekeyingDoesNotDropUnstoredFields() throws IOException {
    Configset before = existing("title");
    Http core = solr.createCore("unstored", before);
    core.index("[{\"id\":\"a\",\"title\":\"Emma\",\"allfields\":\"Highbury\"}]");
    solr.reload("unstored", installed(before));
    ShelfFixture.assertRefused(
        core.tryPost("/dedup/rekey", "{}", "wait", "true"), 400, "allfields");
    assertThat(Json.ids(core.select("q", "allfields:Highbury"))).containsExactly("a");
  }

  @Test
  void theApisInstallIntoAManagedSchema() throws IOException {
    Configset before =
        existing("title authors+ year venue source")
            .editSolrconfig(text -> text.replace("ClassicIndex", "ManagedIndex"));
    Http core = solr.createCore("managed", before);
    List<String> requests = InstallGuide.blocks("With the Schema and Config APIs");
    core.post("/schema", requests.get(0));
    core.post("/config", requests.get(1));
    Path solrconfig = solr.home().path().resolve("managed/conf/solrconfig.xml");
    String chain = InstallGuide.blocks("3. Add to solrconfig.xml").get(0).split("\n\n", 2)[1];
    Files.writeString(
        solrconfig, Files.readString(solrconfig).replace("</config>", chain + "</config>"));
    solr.reload("managed");
    core.index(ShelfFixture.records());
    assertThat(ShelfFixture.works(core)).isEqualTo(3);
  }

  /**
   * The parts of Solr's configset _default that guess fields, with the guide's line in its chain.
   */
  private static Configset schemaless() {
    return existing("*_s")
        .editSolrconfig(text -> text.replace("ClassicIndex", "ManagedIndex"))
        .addToSchema("<fieldType name='strings' class='solr.StrField' multiValued='true'/>")
        .addToSolrconfig(
            """
            <updateProcessor class="solr.AddSchemaFieldsUpdateProcessorFactory" name="add-schema-fields">
              <str name="defaultFieldType">strings</str>
            </updateProcessor>
            <updateRequestProcessorChain name="add-unknown-fields-to-the-schema"
                default="${update.autoCreateFields:true}" processor="add-schema-fields">
              <processor class="solr.LogUpdateProcessorFactory"/>
              <processor class="solr.DistributedUpdateProcessorFactory"/>
              <!-- keying -->
              <processor class="solr.RunUpdateProcessorFactory"/>
            </updateRequestProcessorChain>
            """);
  }

  @Test
  void anEmptySchemalessCoreLoadsAndKeysWithOrWithoutGuessing() throws IOException {
    Http core = solr.createCore("schemaless", schemaless());
    List<String> requests = InstallGuide.blocks("With the Schema and Config APIs");
    core.post("/schema", requests.get(0));
    core.post("/config", requests.get(1));
    Path solrconfig = solr.home().path().resolve("schemaless/conf/solrconfig.xml");
    Files.writeString(
        solrconfig,
        Files.readString(solrconfig)
            .replace(
                "<!-- keying -->", "<processor class='org.doublet.solr.DedupProcessorFactory'/>"));
    solr.reload("schemaless");
    assertThat(ShelfFixture.works(core)).isZero();
    assertThat(core.get("/dedup/authors", "name", "Ken Thompson").path("authors")).isEmpty();
    core.index(ShelfFixture.records());
    assertThat(ShelfFixture.works(core)).isEqualTo(3);
    assertThat(core.get("/dedup/status").at("/profile/fields").has("title")).isTrue();
    assertThat(core.get("/dedup/authors", "name", "Ken Thompson").path("authors")).hasSize(1);

    core.post("/config", "{\"set-user-property\":{\"update.autoCreateFields\":\"false\"}}");
    core.post(
        "/config",
        """
        {"update-searchcomponent": {"name": "dedup", "class": "org.doublet.solr.DedupComponent",
          "profile": {"fields": {"yet_to_come": "none"}}}}""");
    solr.reload("schemaless");
    ShelfFixture.assertRefused(
        core.tryPost("/update", "[{\"id\":\"x\",\"novel\":1}]"), 400, "novel");
    core.index(ShelfFixture.records("a3", "a4", "b2", "c2"));
    assertThat(core.awaitSettled().path("unkeyed").asInt()).isZero();
    assertThat(ShelfFixture.works(core)).isEqualTo(3);
  }
}
