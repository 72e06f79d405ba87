package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.doublet.marc.MarcFixture;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.marc4j.marc.Record;

class MarcIndexingTest {
  private static final LocalSolr SOLR = LocalSolr.start();

  @AfterAll
  static void stop() {
    SOLR.close();
  }

  @Test
  void oneLineOfProfileGroupsEverySerialisationAndCountsBrokenRecords() {
    Http core =
        core(
            "raw",
            "<bool name='defaults'>false</bool><lst name='fields'><str name='full_t'>marc</str></lst>");
    List<Map<String, String>> records = new ArrayList<>();
    for (String text : MarcFixture.serialisations(census("$pNorth Ridge"))) {
      records.add(Map.of("id", "r" + records.size(), "full_t", text));
    }
    records.add(Map.of("id", "haven", "full_t", MarcFixture.json(census("$pNorth Haven"))));
    records.add(Map.of("id", "broken", "full_t", "00123nam a22 and no more"));
    core.index(records);

    JsonNode status = core.awaitSettled();
    assertThat(groups(core)).containsExactly(List.of("r0", "r1", "r2", "r3", "r4"));
    assertThat(status.path("records").asInt()).isEqualTo(7);
    assertThat(status.path("brokenMarc").asInt()).isEqualTo(1);
    assertThat(status.path("unkeyed").asInt()).isZero();
  }

  @Test
  void marcGivesWhatTheMappedFieldsLack() {
    Http core = SOLR.createCore("mapped");
    core.index(
        List.of(
            mapped("a", census("$nVol. 1")),
            mapped("b", census("$nVolume I")),
            mapped("c", census("$nVol. 2")),
            Map.of("id", "native", "title", "港町の年中行事", "year", "1988", "authors", "浜田夕子/著"),
            Map.of(
                "id",
                "romanised",
                "marc",
                MarcFixture.json(
                    MarcFixture.book(
                        "100 $aHamada, Yūko.",
                        "245 $aMinatomachi no nenjū gyōji",
                        "260 $cShōwa 63 [1988]",
                        "880 $6100-01$a浜田夕子",
                        "880 $6245-02$a港町の年中行事")))));

    assertThat(groups(core))
        .containsExactlyInAnyOrder(List.of("a", "b"), List.of("native", "romanised"));
  }

  @Test
  void aProfileCanKeepPrintAndOnlineApart() {
    List<Map<String, String>> records =
        List.of(mapped("print", census("")), mapped("online", census("", "338 $aonline resource")));
    Http joined = SOLR.createCore("joined");
    Http apart = core("apart", "<bool name='separateOnline'>true</bool>");
    joined.index(records);
    apart.index(records);

    assertThat(groups(joined)).hasSize(1);
    assertThat(groups(apart)).isEmpty();
  }

  @Test
  void aPairKeptApartIsNeverSaidToAgree() {
    Http core = SOLR.createCore("strict");
    core.post("/dedup/models", Map.of("edit", "general", "threshold", 1, "activate", true));
    Map<String, String> record =
        Map.of("title", "Stone bridges", "authors", "Kerrow, Ann", "year", "1994");

    JsonNode result =
        core.post("/dedup/compare", List.of(Map.of("a", record, "b", record))).at("/results/0");
    assertThat(result.path("score").asDouble()).isGreaterThan(0.5);
    assertThat(result.path("duplicate").asBoolean()).isFalse();
    assertThat(result.findValue("reason").asText()).doesNotContain("agree");
  }

  private static Record census(String part, String... more) {
    Stream<String> lines =
        Stream.of(
            "110 $aValdoria.$bBureau of Statistics.",
            "245 $aCensus of population." + part,
            "260 $aOrrin :$bState Printer,$c1992.",
            "300 $a310 p.");
    return MarcFixture.book(Stream.concat(lines, Stream.of(more)).toArray(String[]::new));
  }

  private static Map<String, String> mapped(String id, Record record) {
    return Map.of(
        "id",
        id,
        "title",
        "Census of population",
        "year",
        "1992",
        "marc",
        MarcFixture.json(record));
  }

  private static Http core(String name, String profile) {
    return SOLR.createCore(
        name, Configset.standard().withDedupSettings("<lst name='profile'>" + profile + "</lst>"));
  }

  private static List<List<String>> groups(Http core) {
    core.awaitSettled();
    List<List<String>> groups = new ArrayList<>();
    core.get("/dedup/groups")
        .path("groups")
        .forEach(group -> groups.add(Json.texts(group).stream().sorted().toList()));
    return groups;
  }
}
