package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.ShelfFixture.assertRefused;

import java.util.List;
import java.util.Map;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Search handlers at the edge of what can be evaluated. {@link PermissionsTest} has the usual ones.
 */
class BoundaryTest {
  private static final String NAME = "edge";
  private static final String ALL = "[[\"a1\",\"a2\"]]";

  @AutoClose private static final LocalSolr SOLR = LocalSolr.start();

  @BeforeAll
  static void fill() {
    SOLR.createCore(NAME).index(ShelfFixture.records());
  }

  private static Http with(String section, String settings) {
    Configset bare =
        Configset.standard()
            .editSolrconfig(xml -> xml.replaceFirst("(?s)<lst name=\"defaults\">.*?</lst>", ""));
    String xml = "<lst name='%s'>%s</lst>".formatted(section, settings);
    SOLR.reload(NAME, ShelfFixture.withHandlerSettings(bare, "/select", xml));
    return SOLR.core(NAME);
  }

  private static String groups(Http core, String... params) {
    return core.get("/dedup/groups", params).required("groups").toString();
  }

  @Test
  void whatEverySearchCanReplaceOrOnlyShapesRestrictsNothing() {
    Http core =
        with(
            "defaults",
            """
            <str name="q">id:b</str><str name="fq">id:b</str><str name="fl">id</str>
            <str name="defType">dismax</str><str name="qf">title</str><str name="dedup">true</str>
            """);
    assertThat(groups(core)).isEqualTo(ALL);
    assertThat(core.get("/dedup/authors", "name", "Ken Thompson").path("authors")).hasSize(1);
    core =
        with(
            "invariants",
            """
            <str name="defType">dismax</str><str name="qf">title</str><str name="dedup">true</str>
            <str name="fq">{!collapse field=year}</str><str name="dedup.venue.facet">true</str>
            """);
    assertThat(groups(core)).isEqualTo(ALL);
    assertThat(core.post("/dedup/compare", Map.of("a", "a1", "b", "a2")).path("results"))
        .hasSize(1);
  }

  @Test
  void aCallerCannotSwitchThePreparationOff() {
    Http core = with("defaults", "<str name='json.filter'>\"-id:a2\"</str>");
    for (String off : List.of("query=false", "fq=*:*", "q=id:a2", "distrib=true", "rows=5")) {
      assertThat(groups(core, off.split("="))).as(off).isEqualTo("[]");
    }
    assertThat(core.tryGet("/dedup/groups", "json", "{params:{query:false}}").body())
        .doesNotContain("a2");
    assertThat(
            core.post(
                    "/dedup/shard",
                    "",
                    "q",
                    "id:a1",
                    "mlt",
                    "true",
                    "mlt.fl",
                    "title",
                    "mlt.mintf",
                    "1",
                    "mlt.mindf",
                    "1")
                .toString())
        .contains("a1")
        .doesNotContain("a2");
    assertRefused(core.tryPost("/dedup/shard", "", "q", "*:*", "fl", "*,[child]"), 400);
  }

  @Test
  void aFixedVenueIsARestriction() {
    assertThat(groups(with("invariants", "<str name='dedup.venue'>Nature</str>"))).isEqualTo("[]");
  }

  @Test
  void whatCannotBeEvaluatedIsRefused() {
    Http core = with("invariants", "<str name='q'>{!edismax qf=title v=$words}</str>");
    assertRefused(core.tryGet("/dedup/groups"), 403, "/select", "fixed q", "access.searchHandler");
    assertThat(groups(core, "words", "*:*")).isEqualTo(ALL);
    assertThat(Json.ids(core.select("words", "trust"))).containsExactly("c");

    core = with("invariants", "<str name='_route_'>tenant!</str>");
    assertRefused(core.tryGet("/dedup/groups"), 403, "_route_");

    SOLR.reload(
        NAME,
        Configset.standard()
            .withDedupSettings("<lst name='access'><str name='searchHandler'>/get</str></lst>"));
    assertRefused(core.tryGet("/dedup/groups"), 403, "RealTimeGetHandler");
    core.get("/dedup/status");
  }
}
