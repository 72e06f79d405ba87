package org.doublet.solr.venue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.venue.VenueRecords.FULL;
import static org.doublet.solr.venue.VenueRecords.LOOK_ALIKE;
import static org.doublet.solr.venue.VenueRecords.MEETING;
import static org.doublet.solr.venue.VenueRecords.SHORT;
import static org.doublet.solr.venue.VenueRecords.facet;
import static org.doublet.solr.venue.VenueRecords.found;

import com.fasterxml.jackson.databind.JsonNode;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalCloud;
import org.junit.jupiter.api.Test;

class VenuesCloudTest {
  @Test
  void whatOneNodeResolvesOrDecidesIsExactOnTheOther() {
    try (LocalCloud cloud = LocalCloud.start(2)) {
      cloud.createCollection("papers", 3, 1);
      Http first = cloud.collection("papers", 0);
      Http second = cloud.collection("papers", 1);
      first.index(VenueRecords.all());
      first.awaitSettled();

      VenueRecords.resolve(first);
      second.awaitSettled();

      assertThat(second.get("/dedup/venues").path("venues").findValuesAsText("records"))
          .containsExactly("16", "12", "3");
      assertThat(facet(second)).containsExactly(FULL + "=16", MEETING + "=12", LOOK_ALIKE + "=3");
      assertThat(
              facet(
                  second,
                  "dedup",
                  "true",
                  "facet",
                  "true",
                  "facet.field",
                  "source",
                  "facet.limit",
                  "1"))
          .containsExactly(FULL + "=12", MEETING + "=6", LOOK_ALIKE + "=3");
      assertThat(found(second, "dedup.venue", MEETING)).isEqualTo(12);
      JsonNode merged =
          second.select(
              "q",
              "*:*",
              "rows",
              "20",
              "sort",
              "source desc",
              "dedup",
              "true",
              "dedup.venue",
              SHORT,
              "dedup.venue.canonical",
              "true");
      assertThat(merged.at("/response/docs").findValuesAsText("venue"))
          .hasSize(12)
          .containsOnly(FULL);
      assertThat(merged.at("/dedup/groups")).hasSize(4);

      VenueRecords.decide(second, FULL, SHORT, false);

      assertThat(found(first, "dedup.venue", SHORT)).isEqualTo(4);
      JsonNode apart = first.select("q", "*:*", "dedup", "true", "dedup.venue", SHORT);
      assertThat(apart.at("/response/numFound").asInt()).isEqualTo(4);
      assertThat(apart.at("/dedup/groups")).as("versions outside the filter").isEmpty();
      assertThat(facet(first)).contains(FULL + "=12", SHORT + "=4");
    }
  }
}
