package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.doublet.solr.console.ConsoleVisit;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.OfficialSolr;
import org.doublet.tools.solr.SolrHome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Someone with only the bundle and an official Solr pastes the README's commands, and goes on. */
class ReleaseBundleIT {
  private static final String CORE = "publications";

  @TempDir private Path folder;

  @Test
  void onSolr9AndThenItsHomeUnderSolr10() throws IOException {
    ReleaseFixture.require(9);
    ReleaseFixture.require(10);
    SolrHome home = SolrHome.temporary();
    try (OfficialSolr nine = new OfficialSolr(9, home)) {
      Http core = pasteTheReadme(nine);
      InstalledJarIT.useEveryPart(core);
      assertThat(
              nine.http()
                  .get("/admin/metrics", "prefix", "QUERY.dedup")
                  .findValues("QUERY.dedup.groups"))
          .map(JsonNode::asInt)
          .containsExactly(core.get("/dedup/status").required("groups").asInt());
      core.post("/dedup/train", ShelfFixture.training("forest", 60), "wait", "true");
      List<JsonNode> before = humanWork(core);
      core.add(List.of(ShelfFixture.invented("uncommitted", 1)));
      ReleaseFixture.assertLinked(nine);
      nine.stop();
      openUnderSolr10(home.path(), before);
    }
  }

  private static void openUnderSolr10(Path home, List<JsonNode> before) {
    try (OfficialSolr ten = new OfficialSolr(10, SolrHome.at(home))) {
      ten.withPlugin(JarFiles.PLUGIN).start("--user-managed");
      Http same = ten.core(CORE);
      ShelfFixture.await(
          "the update log's replay",
          () -> same.tryGet("/select", "q", "id:uncommitted").body().contains("Ada"));
      assertThat(same.awaitSettled().required("unkeyed").asInt()).isZero();
      assertThat(humanWork(same)).isEqualTo(before);
      same.post("/dedup/models", Map.of("activate", "general"));
      ShelfFixture.decide(same, "a1", "a2", true);
      assertThat(ShelfFixture.count(same, "decisions")).isGreaterThan(before.get(0).size());
      ReleaseFixture.assertLinked(ten);
      ConsoleVisit.shows(same, "Reflections on trusting trust");
    }
  }

  @Test
  void onSolr10() throws IOException {
    ReleaseFixture.require(10);
    try (OfficialSolr solr = new OfficialSolr(10, SolrHome.temporary())) {
      Http core = pasteTheReadme(solr);
      InstalledJarIT.useEveryPart(core);
      int groups = core.awaitSettled().required("groups").asInt();
      assertThat(solr.http().tryGet("/admin/metrics", "wt", "prometheus").body().lines())
          .anyMatch(
              line -> line.matches("solr_core_dedup_groups\\{.*publications.*} " + groups + ".0"))
          .anyMatch(line -> line.matches("solr_core_dedup_search_times_ms_count\\{.*} [1-9].*"));
      ReleaseFixture.assertLinked(solr);
      ConsoleVisit.shows(core, "Reflections on trusting trust");
    }
  }

  private Http pasteTheReadme(OfficialSolr solr) throws IOException {
    Path bundle = ReleaseFixture.unpack(folder);
    String printed =
        solr.run(bundle, ReleaseFixture.commands(bundle.resolve("README.md"), "Doublet"));

    assertThat(printed.replaceAll("\\s", ""))
        .contains("\"numFound\":1,", "\"numRecords\":3", "10.1023/A:1010933404324")
        .doesNotContain("approximate");
    Http core = solr.core(CORE);
    assertThat(core.awaitSettled().required("version").asText())
        .isEqualTo(ReleaseFixture.version())
        .matches("\\d+\\.\\d+\\.\\d+");
    JsonNode works = core.select("q", "rose", "dedup", "true", "dedup.level", "work");
    assertThat(works.at("/response/numFound").asInt())
        .isLessThan(core.select("q", "rose", "dedup", "true").at("/response/numFound").asInt());
    return core;
  }

  private static List<JsonNode> humanWork(Http core) {
    core.awaitSettled();
    return List.of(
        core.get("/dedup/decisions").required("decisions"),
        core.get("/dedup/feedback").required("votes"),
        core.get("/dedup/models").required("active"),
        core.get("/dedup/groups").required("groups"));
  }
}
