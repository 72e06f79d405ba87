package org.doublet.solr.author;

import static org.assertj.core.api.Assertions.assertThat;
import static org.doublet.solr.author.AuthorFixture.COMPILER_WRITER;
import static org.doublet.solr.author.AuthorFixture.GLACIOLOGIST;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalCloud;
import org.junit.jupiter.api.Test;

class AuthorsCloudTest {
  @Test
  void peopleSpanShardsAndDecisionsReachEveryNode() {
    try (LocalCloud cloud = LocalCloud.start(2)) {
      cloud.createCollection("library", 3, 1).index(AuthorFixture.RECORDS);
      Http first = cloud.collection("library", 0);
      Http second = cloud.collection("library", 1);
      first.awaitSettled();
      second.awaitSettled();

      JsonNode reply = first.get("/dedup/authors", "name", "Wei Wang");
      String person = reply.at("/authors/0/author").asText();

      assertThat(AuthorFixture.records(reply)).containsExactly(GLACIOLOGIST, COMPILER_WRITER);
      assertThat(reply.at("/authors/0/papers").asInt()).isEqualTo(3);
      assertThat(second.get("/dedup/authors", "name", "Wei Wang").path("authors"))
          .isEqualTo(reply.path("authors"));
      assertThat(second.get("/dedup/authors", "suggest", "wei wa").findValuesAsText("count"))
          .containsExactly("4");
      assertThat(
              AuthorFixture.records(second.get("/dedup/authors", "duplicates", "William Hartigan")))
          .containsExactly(List.of("w4"), List.of("w3"));
      assertThat(Json.ids(second.select("q", "*:*", "dedup.author", person)))
          .containsExactlyInAnyOrderElementsOf(GLACIOLOGIST);

      AuthorFixture.decide(
          first, Map.of("join", List.of(person, reply.at("/authors/1/author").asText())));

      assertThat(AuthorFixture.people(second, "Wei Wang")).hasSize(1);
      assertThat(
              second
                  .select("q", "*:*", "dedup", "true", "dedup.author", person)
                  .at("/response/numFound")
                  .asInt())
          .isEqualTo(5);
    }
  }
}
