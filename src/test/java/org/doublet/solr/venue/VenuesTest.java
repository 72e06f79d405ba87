package org.doublet.solr.venue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.venue.VenueRecords.FULL;
import static org.doublet.solr.venue.VenueRecords.LOOK_ALIKE;
import static org.doublet.solr.venue.VenueRecords.MEETING;
import static org.doublet.solr.venue.VenueRecords.MEETING_IN_FULL;
import static org.doublet.solr.venue.VenueRecords.SHORT;
import static org.doublet.solr.venue.VenueRecords.decide;
import static org.doublet.solr.venue.VenueRecords.facet;
import static org.doublet.solr.venue.VenueRecords.found;
import static org.doublet.solr.venue.VenueRecords.resolve;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.solr.Await;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.doublet.tools.solr.Reply;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class VenuesTest {
  private static LocalSolr solr;

  /** Resolved once, and never changed. */
  private static Http resolved;

  @BeforeAll
  static void start() {
    solr = LocalSolr.start();
    resolved = indexed("resolved");
    resolve(resolved);
  }

  @AfterAll
  static void stop() {
    solr.close();
  }

  private static Http indexed(String name) {
    Http core = solr.createCore(name);
    core.index(VenueRecords.all());
    return core;
  }

  private static List<String> names(JsonNode listing) {
    return listing.path("venues").findValuesAsText("name");
  }

  @Test
  void listsVenuesWithTheirSpellingsAsTyped() {
    JsonNode listing = resolved.get("/dedup/venues");

    assertThat(listing.path("resolved").asBoolean()).isTrue();
    assertThat(listing.path("numFound").asInt()).isEqualTo(3);
    assertThat(listing.at("/venues/0/name").asText()).isEqualTo(FULL);
    assertThat(Json.texts(listing.at("/venues/0/names"))).containsExactly(FULL, SHORT);
    assertThat(Json.texts(listing.at("/venues/0/counts"))).containsExactly("12", "4");
    assertThat(Json.texts(listing.at("/venues/1/names"))).containsExactly(MEETING_IN_FULL, MEETING);
  }

  @Test
  void pagesSearchesAndFiltersTheList() {
    assertThat(names(resolved.get("/dedup/venues", "start", "2", "rows", "1")))
        .containsExactly(LOOK_ALIKE);
    assertThat(names(resolved.get("/dedup/venues", "q", "lett PHY"))).containsExactly(FULL);
    assertThat(names(resolved.get("/dedup/venues", "venue", SHORT))).containsExactly(FULL);
    assertThat(Json.texts(resolved.get("/dedup/venues", "fq", "source:b").at("/venues/1/names")))
        .containsExactly(SHORT);
  }

  @Test
  void theListNamesNothingFromBehindAFilter() {
    assertThat(resolved.get("/dedup/venues", "fq", "source:b").toString())
        .contains(SHORT)
        .doesNotContainIgnoringCase(FULL);
    assertThat(names(resolved.get("/dedup/venues", "fq", "source:b", "q", "letters"))).isEmpty();
    assertThat(names(resolved.get("/dedup/venues/similar", "fq", "source:b", "venue", LOOK_ALIKE)))
        .containsExactly(SHORT);
  }

  @Test
  void theListIsRefusedWhereTheAdminHidesTheVenueField() {
    String select = "<requestHandler name=\"/select\" class=\"solr.SearchHandler\">";
    String hiding = select + "<lst name=\"invariants\"><str name=\"fl\">id,title</str></lst>";
    Http core =
        solr.createCore(
            "hidden", Configset.standard().editSolrconfig(xml -> xml.replace(select, hiding)));

    assertThat(core.tryGet("/dedup/venues").status()).isEqualTo(403);
    assertThat(core.tryGet("/dedup/venues/similar", "venue", FULL).status()).isEqualTo(403);
  }

  @Test
  void findsSimilarVenuesAlsoForAnUnknownName() {
    assertThat(names(resolved.get("/dedup/venues/similar", "venue", FULL)))
        .containsExactly(LOOK_ALIKE);
    JsonNode best =
        resolved.get("/dedup/venues/similar", "venue", "Physical Rev Lett").at("/venues/0");
    assertThat(best.path("name").asText()).isEqualTo(FULL);
    assertThat(best.path("confidence").asDouble()).isGreaterThan(0.5);
  }

  @Test
  void filtersByAnyNameOfAVenue() {
    String id = resolved.get("/dedup/venues").at("/venues/0/venue").asText();

    assertThat(found(resolved, "dedup.venue", id)).isEqualTo(16);
    assertThat(found(resolved, "dedup.venue", SHORT, "dedup", "true")).isEqualTo(12);
    assertThat(found(resolved, "dedup.venue", SHORT, "fq", "source:b")).isEqualTo(4);
    assertThat(found(resolved, "dedup.venue", MEETING, "dedup.venue", LOOK_ALIKE)).isEqualTo(15);
    assertThat(found(resolved, "dedup.venue", "{!lucene}*:* \"")).isZero();
    assertThat(found(resolved, "dedup.venue", "")).isEqualTo(32);
  }

  @Test
  void facetsRecordsOrGroups() {
    assertThat(facet(resolved)).containsExactly(FULL + "=16", MEETING + "=12", LOOK_ALIKE + "=3");
    assertThat(facet(resolved, "dedup", "true", "dedup.venue.facet.limit", "2"))
        .containsExactly(FULL + "=12", MEETING + "=6");
  }

  @Test
  void theFacetAndOtherFacetsLeaveEachOtherAlone() {
    String[] others = {
      "facet",
      "true",
      "facet.field",
      "source",
      "facet.prefix",
      "b",
      "facet.limit",
      "1",
      "facet.mincount",
      "5",
      "facet.missing",
      "true"
    };
    assertThat(facet(resolved, others)).isEqualTo(facet(resolved));

    JsonNode both =
        resolved.select(
            "q", "*:*", "facet", "true", "facet.field", "source", "dedup.venue.facet", "true");
    JsonNode plain = resolved.select("q", "*:*", "facet", "true", "facet.field", "source");
    assertThat(both.path("facet_counts")).isEqualTo(plain.path("facet_counts"));
    assertThat(plain.has("venueFacet")).isFalse();
    assertThat(
            resolved
                .select("q", "*:*", "facet.field", "no_such", "dedup.venue.facet", "true")
                .has("facet_counts"))
        .isFalse();
  }

  @Test
  void showsTheCanonicalNameOnlyOnRequest() {
    JsonNode typed = resolved.select("q", "*:*", "fq", "id:b0", "dedup", "true");
    JsonNode canonical =
        resolved.select(
            "q", "*:*", "fq", "id:b0", "dedup", "true", "dedup.venue.canonical", "true");

    assertThat(typed.at("/response/docs/0/venue").asText()).isEqualTo(SHORT);
    assertThat(typed.at("/response/docs/0").toString()).doesNotContain("dedup_venue", "dedup_dv");
    assertThat(canonical.at("/response/docs/0/venue").asText()).isEqualTo(FULL);
  }

  @Test
  void theTableIsAModelVersionThatScoresPapers() {
    Http core = indexed("versions");
    Map<String, Object> sparse =
        Map.of("title", "Indexing moving objects", "authors", List.of("Ada Quill"));
    Map<String, Object> a = new HashMap<>(sparse);
    Map<String, Object> b = new HashMap<>(sparse);
    a.put("venue", MEETING);
    b.put("venue", MEETING_IN_FULL);
    DoubleSupplier score =
        () ->
            core.post("/dedup/compare", List.of(Map.of("a", a, "b", b)))
                .at("/results/0/score")
                .asDouble();
    double before = score.getAsDouble();

    JsonNode stored =
        core.post("/dedup/venues", "{\"resolve\": true, \"activate\": false}", "wait", "true");
    assertThat(facet(core)).hasSize(5);
    core.post("/dedup/models", Map.of("activate", stored.path("model").asText()));
    assertThat(facet(core)).hasSize(3);
    assertThat(score.getAsDouble()).isGreaterThan(before);

    String job = core.post("/dedup/venues", "{\"resolve\": true}").path("job").asText();
    Await.until(
        "the job " + job,
        Duration.ofMinutes(1),
        () -> core.get("/dedup/venues/jobs").at("/jobs/0/state").asText().equals("done"));
    assertThat(core.get("/dedup/venues/jobs").at("/jobs/0/model")).isEqualTo(stored.path("model"));

    core.post("/dedup/models", "{\"rollback\": true}");
    assertThat(facet(core)).hasSize(5);
  }

  @Test
  void curatorsChangeTheNextQueryAndTheirWorkLasts() {
    Http core = indexed("curated");
    resolve(core);

    decide(core, MEETING, MEETING_IN_FULL, false);
    decide(core, SHORT, LOOK_ALIKE, true);
    core.post("/dedup/venues/names", List.of(Map.of("venue", SHORT, "name", "PRL")));
    List<String> curated = List.of("PRL=19", MEETING_IN_FULL + "=6", MEETING + "=6");
    assertThat(facet(core)).isEqualTo(curated);
    assertThat(found(core, "dedup.venue", "PRL")).isEqualTo(19);

    solr.reload("curated");
    core.deleteAll();
    core.index(VenueRecords.all());
    resolve(core);
    assertThat(facet(core)).isEqualTo(curated);

    decide(core, FULL, SHORT, true);
    assertThat(decide(core, FULL, LOOK_ALIKE, false).path("contradictions")).hasSize(1);

    JsonNode decisions = core.get("/dedup/venues/decisions").path("decisions");
    assertThat(core.post("/dedup/venues/decisions", decisions).path("accepted").asInt())
        .isEqualTo(4);
    decisions.forEach(
        decision -> decide(core, decision.path("b").asText(), decision.path("a").asText(), null));
    core.post("/dedup/venues/names", "[{\"venue\": \"PRL\", \"name\": null}]");
    resolve(core);
    assertThat(facet(core)).isEqualTo(facet(resolved));
    assertThat(core.get("/dedup/venues/names").path("names")).isEmpty();
  }

  @Test
  void anEmptyCoreResolvesAndOddVenuesAreIndexed() {
    Http core = solr.createCore("odd");
    assertThat(resolve(core).path("venues")).isEmpty();

    String odd = "A|B, \"C\" ${x} {!tag}\n<b>Überblick</b>";
    core.index(
        List.of(
            VenueRecords.record(1, "a", odd), VenueRecords.record(2, "a", "long ".repeat(5000))));
    core.index("[{\"id\": \"a1\", \"year\": {\"set\": \"2002\"}}]");

    JsonNode venue = resolve(core).at("/venues/0");
    assertThat(Json.texts(venue.path("names"))).containsExactly(odd);
    assertThat(found(core, "dedup.venue", venue.path("venue").asText())).isEqualTo(1);
    assertThat(facet(core)).hasSize(2);
  }

  @Test
  void theExampleCollectionShowsVenues() {
    Http core = solr.createCore("example");
    core.index(Dataset.example().documents());
    resolve(core);

    assertThat(Json.texts(core.get("/dedup/venues", "venue", "CACM").at("/venues/0/names")))
        .contains("Communications of the ACM", "Comm. ACM", "Commun. {ACM}");
  }

  @Test
  void badInputNamesItsCauseAndStoresNothing() {
    String good = "{\"a\": \"%s\", \"b\": \"%s\", \"same\": true}".formatted(FULL, LOOK_ALIKE);
    String decisions = "/dedup/venues/decisions";

    assertRefused(
        resolved.tryPost(decisions, "[" + good + "," + good.replace(FULL, "Nowhere") + "]"),
        "Nowhere");
    assertRefused(
        resolved.tryPost(decisions, good.replace(FULL, "PHYSICAL REVIEW.")), "one spelling");
    assertRefused(resolved.tryPost(decisions, good.replace("true", "\"yes\"")), "same");
    assertRefused(resolved.tryPost(decisions, "[7]"), "must be a JSON object");
    assertRefused(resolved.tryPost("/dedup/venues/names", Map.of("venue", FULL)), "'name'");
    assertRefused(resolved.tryPost("/dedup/venues", "{\"reslove\": true}"), "reslove");
    assertRefused(resolved.tryPost("/dedup/venues", "{}"), "resolve");
    assertRefused(resolved.tryPost("/dedup/venues", "{\"cancel\": \"nothing\"}"), "nothing");
    assertRefused(resolved.tryGet("/dedup/venues", "rows", "-1"), "rows");
    assertRefused(resolved.tryGet("/dedup/venues/similar"), "venue");
    assertRefused(
        resolved.tryGet("/select", "q", "*:*", "dedup.venue.facet", "maybe"), "dedup.venue.facet");
    assertThat(resolved.get(decisions).path("decisions")).isEmpty();
  }

  private static void assertRefused(Reply reply, String cause) {
    assertThat(reply.status()).isEqualTo(400);
    assertThat(reply.error()).contains(cause);
  }
}
