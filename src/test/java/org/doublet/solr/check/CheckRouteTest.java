package org.doublet.solr.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.doublet.tools.data.Dataset;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalCloud;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The check on two shards, of records among which one source has several faults. */
class CheckRouteTest {
  private static final String ISBN = "978-3-16-148410-0";
  private static LocalCloud cloud;
  private static Http books;

  @BeforeAll
  static void index() {
    cloud = LocalCloud.start(1);
    books = cloud.createCollection("books", 2, 1);
    List<Object> records = new ArrayList<>(Dataset.example().documents());
    for (int row = 1; row <= 60; row++) {
      records.add(
          Map.of(
              "id",
              "feed-" + row,
              "source",
              "feed",
              "title",
              "Bulletin " + UUID.nameUUIDFromBytes(new byte[] {(byte) row}),
              "issue",
              "" + row,
              "isbn",
              ISBN,
              "link_s",
              "https://doi.org/10.5555/b" + row));
    }
    books.index(records);
    books.awaitSettled();
  }

  @AfterAll
  static void stop() {
    cloud.close();
  }

  @Test
  void warnsWithExamplesAndKeepsToItsSample() {
    JsonNode reply = books.get("/dedup/check");
    assertThat(reply.get("warnings").findValuesAsText("field"))
        .containsExactlyInAnyOrder("issue", "isbn", "link_s");
    reply
        .get("warnings")
        .forEach(
            warning ->
                assertThat(Json.texts(warning.get("examples")))
                    .hasSize(5)
                    .allMatch(id -> id.startsWith("feed-")));
    assertThat(reply.at("/fields/0/field").asText()).isEqualTo("title");
    assertThat(reply.at("/fields/0/filled").asDouble()).isEqualTo(1);
    assertThat(reply.at("/fields/0/agreement").asDouble()).isGreaterThan(0.8);

    JsonNode small = books.get("/dedup/check", "sample", "3");
    assertThat(small.get("sampled").asInt()).isEqualTo(3);
    assertThat(small.get("warnings").toString()).contains("60 records", ISBN);
    assertThat(books.tryGet("/dedup/check", "sample", "0").error()).contains("sample must be");
  }

  @Test
  void saysNothingOfFilteredRecords() {
    JsonNode reply = books.get("/dedup/check", "fq", "-source:feed");
    assertThat(reply.get("sampled").asInt()).isEqualTo(Dataset.example().documents().size());
    assertThat(reply.get("warnings")).isEmpty();
    JsonNode none = books.get("/dedup/check", "fq", "source:none");
    assertThat(none.get("sampled").asInt()).isZero();
    assertThat(none.at("/fields/0/filled").isNull()).isTrue();
  }

  @Test
  void saysNothingOfHiddenFields() {
    String df = "<str name=\"df\">title</str>";
    Configset hiding =
        Configset.standard()
            .editSolrconfig(
                xml ->
                    xml.replace(
                        df,
                        df
                            + "</lst><lst name='invariants'><str name='fl'>id,title,authors,year</str>"));
    cloud.upload("books", hiding);
    cloud.admin("RELOAD", "name", "books");
    try {
      JsonNode reply = books.get("/dedup/check");
      assertThat(reply.get("fields").findValuesAsText("field"))
          .containsExactly("title", "authors", "year");
      assertThat(reply.get("warnings")).isEmpty();
    } finally {
      cloud.upload("books", Configset.standard());
      cloud.admin("RELOAD", "name", "books");
      books.awaitSettled();
    }
  }
}
