package org.doublet.solr.author;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalSolr;
import org.junit.jupiter.api.Test;

class ExampleAuthorsTest {
  @Test
  void theExampleCollectionShowsNamesakesAndSpellings() {
    try (LocalSolr solr = LocalSolr.start()) {
      Http core = solr.createCore("example");
      core.index(Dataset.example().documents());

      JsonNode morris = core.get("/dedup/authors", "name", "Robert Morris").path("authors");
      JsonNode codd = core.get("/dedup/authors", "name", "Codd, E.").path("authors");

      assertThat(morris).hasSize(2);
      assertThat(Json.texts(morris.at("/0/topics"))).contains("chord").doesNotContain("password");
      assertThat(Json.texts(codd.at("/0/names")))
          .contains("E. F. Codd", "Edgar F. Codd", "Edgar Frank Codd");
    }
  }
}
