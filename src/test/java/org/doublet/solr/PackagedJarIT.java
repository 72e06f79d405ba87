package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.SolrHome;
import org.doublet.tools.solr.SolrProcess;
import org.doublet.tools.solr.StockSolr;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jar that users copy, in a core's lib folder of a Solr that has nothing else of ours. */
class PackagedJarIT {
  private static final Pattern PROVIDED =
      Pattern.compile("<artifactId>(.*)</artifactId>\\s*<version>.*\\s*<scope>provided<");

  private static SolrProcess solr;
  private static Http core;

  @BeforeAll
  static void start() {
    solr =
        SolrProcess.start(
            SolrHome.temporary().withPluginIn("papers"),
            SolrProcess.Options.defaults().withJvmFlags("-XX:TieredStopAtLevel=1"));
    core = solr.createCore("papers");
    core.index(Dataset.example().documents());
  }

  @AfterAll
  static void stop() {
    solr.close();
  }

  @Test
  void coreWithoutTheJarCannotFindThePlugin() {
    assertThatThrownBy(() -> solr.createCore("bare")).hasMessageContaining("org.doublet");
  }

  @Test
  void jarHoldsOnlyOurPackagesAndOpt4jAndSolrHoldsNoneOfThem() throws IOException {
    assertThat(JarFiles.entries(JarFiles.PLUGIN))
        .filteredOn(name -> name.endsWith(".class"))
        .allMatch(name -> name.matches("org/(doublet/(?!tools/)|opt4j/).*"));
    for (Path library : StockSolr.classPath(StockSolr.builtAgainst())) {
      assertThat(JarFiles.entries(library))
          .noneMatch(
              name ->
                  name.matches(
                      "(org/(doublet|opt4j|apache/commons/(text|csv))|com/google/inject)/.*"));
    }
  }

  @Test
  void pomDeclaresSolrsLibrariesAtTheVersionsThatSolrShips() throws IOException {
    Map<String, String> shipped = versions(StockSolr.classPath(StockSolr.builtAgainst()));
    Map<String, String> declared = new HashMap<>();
    Matcher provided = PROVIDED.matcher(Files.readString(Path.of("pom.xml")));
    Map<String, String> resolved = versions(JarFiles.libraries());
    while (provided.find()) {
      declared.put(provided.group(1), resolved.get(provided.group(1)));
    }
    // Only the compiler reads these annotations.
    declared.remove("jspecify");

    assertThat(declared).containsKey("lucene-core");
    assertThat(shipped).containsAllEntriesOf(declared);
  }

  /** By artifact, from the folders of a Maven repository. */
  private static Map<String, String> versions(List<Path> jars) {
    Map<String, String> versions = new HashMap<>();
    for (Path jar : jars) {
      Path folder = jar.getParent();
      versions.put(folder.getParent().getFileName().toString(), folder.getFileName().toString());
    }
    return versions;
  }

  @Test
  void groupsAndMerges() {
    JsonNode reply = core.select("q", "title:\"random forests\"", "dedup", "true");

    assertThat(reply.at("/response/numFound").asInt()).isEqualTo(1);
    assertThat(reply.at("/dedup/numRecords").asInt()).isEqualTo(3);
    assertThat(reply.at("/response/docs/0/doi").asText()).isEqualTo("10.1023/A:1010933404324");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"learner\":\"forest\"}",
        "{\"learner\":\"evolutionary\",\"algorithm\":\"nsga2\",\"generations\":5}",
        "{\"learner\":\"evolutionary\",\"algorithm\":\"spea2\",\"generations\":5}"
      })
  void trains(String settings) {
    ObjectNode request = (ObjectNode) Json.parse(settings);
    request.put("activate", "never").putPOJO("pairs", neighbouringPairs());

    JsonNode job = core.post("/dedup/train", request, "wait", "true");

    assertThat(job.path("state").asText()).as(job.toString()).isEqualTo("done");
    assertThat(job.at("/report/new/f1").asDouble()).isGreaterThan(0.8);
    assertThat(core.get("/dedup/models").path("models").findValuesAsText("name"))
        .contains(job.path("model").asText());
  }

  /** The example lists copies and look-alikes together, so neighbours give both classes. */
  private static List<Map<String, Object>> neighbouringPairs() {
    Map<String, String> gold = Dataset.example().gold();
    List<String> ids = List.copyOf(gold.keySet());
    List<Map<String, Object>> pairs = new ArrayList<>();
    for (int i = 1; i < ids.size(); i++) {
      String a = ids.get(i - 1);
      String b = ids.get(i);
      pairs.add(Map.of("a", a, "b", b, "duplicate", gold.get(a).equals(gold.get(b))));
    }
    return pairs;
  }
}
