package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.client.solrj.impl.Http2SolrClient;
import org.apache.solr.common.params.MapSolrParams;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalCloud;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** With {@code dedup=auto} in the defaults of /select, Solr's own jobs still see every record. */
class SolrJobsTest {
  private static final int WORKS = 20;
  private static final int RECORDS = 3 * WORKS;

  @AutoClose private static final LocalCloud CLOUD = LocalCloud.start(2);
  private static Http books;

  @BeforeAll
  static void fill() {
    Configset auto =
        Configset.standard()
            .editSolrconfig(
                xml ->
                    xml.replace(
                        "<str name=\"df\">title</str>",
                        "<str name='df'>title</str><str name='dedup'>auto</str>"));
    books = CLOUD.createCollection("books", auto, "numShards", "2");
    books.index(
        IntStream.range(0, RECORDS).mapToObj(i -> ShelfFixture.invented("r" + i, i / 3)).toList());
    IntStream.range(0, 2).forEach(node -> CLOUD.collection("books", node).awaitSettled());
  }

  private static List<JsonNode> stream(String expression) {
    JsonNode tuples = books.get("/stream", "expr", expression).at("/result-set/docs");
    assertThat(tuples.findValues("EXCEPTION")).isEmpty();
    return IntStream.range(0, tuples.size() - 1).mapToObj(tuples::get).toList();
  }

  private static int found(Http collection, String... params) {
    return collection.select(params).at("/response/numFound").asInt();
  }

  @Test
  void usersAreStillServedGroups() throws IOException, SolrServerException {
    assertThat(found(books, "q", "*:*")).isEqualTo(WORKS);
    // A node without a replica passes the request on.
    Http proxy = CLOUD.collection("books", CLOUD.addNode());
    for (Http node : List.of(books, proxy)) {
      try (Http2SolrClient solrj = new Http2SolrClient.Builder(node.url()).build()) {
        assertThat(solrj.query(new MapSolrParams(Map.of("q", "*:*"))).getResults().getNumFound())
            .isEqualTo(WORKS);
      }
    }
  }

  @Test
  void streamsSeeEveryRecordUnlessTheyAskForGroups() {
    String all = "books, q=\"*:*\", fl=\"id\", rows=\"100\"";
    assertThat(stream("search(%s, sort=\"id asc\")".formatted(all))).hasSize(RECORDS);
    assertThat(stream("search(%s, sort=\"id asc\", qt=\"/export\")".formatted(all)))
        .hasSize(RECORDS);
    assertThat(stream("random(%s)".formatted(all))).hasSize(RECORDS);
    assertThat(stream("stats(books, q=\"*:*\", count(*))").get(0).get("count(*)").asInt())
        .isEqualTo(RECORDS);
    assertThat(
            stream("facet(books, q=\"*:*\", buckets=\"source\", count(*))")
                .get(0)
                .get("count(*)")
                .asInt())
        .isEqualTo(RECORDS);
    assertThat(stream("search(%s, sort=\"id asc\", dedup=\"auto\")".formatted(all))).hasSize(WORKS);
  }

  @Test
  void subqueriesAndJoinsSeeEveryRecord() {
    JsonNode result = books.select("q", "*:*", "rows", "1", "fl", "all:[subquery]", "all.q", "*:*");
    assertThat(result.at("/response/numFound").asInt()).isEqualTo(WORKS);
    assertThat(result.at("/response/docs/0/all/numFound").asInt()).isEqualTo(RECORDS);
    String join = "{!join method=crossCollection fromIndex=books from=id to=id v='*:*'}";
    assertThat(found(books, "q", join, "dedup", "false")).isEqualTo(RECORDS);
  }

  @Test
  void aPingDoesNotDependOnGroups() {
    assertThat(books.get("/admin/ping", "dedup.level", "nonsense").get("status").asText())
        .isEqualTo("OK");
  }

  @Test
  void reindexingCopiesEveryRecord() {
    // Solr keeps its checkpoints in a collection with this configset.
    CLOUD.upload("_default", Configset.standard().withoutPlugin());
    JsonNode reply =
        CLOUD.admin(
            "REINDEXCOLLECTION", "name", "books", "target", "copy", "fl", "id,title,authors,year");

    assertThat(reply.at("/reindexStatus/state").asText()).as("%s", reply).isEqualTo("finished");
    assertThat(found(CLOUD.collection("copy", 0), "q", "*:*", "dedup", "false")).isEqualTo(RECORDS);
    assertThat(reply.at("/reindexStatus/inputDocs").asInt()).isEqualTo(RECORDS);
    assertThat(reply.at("/reindexStatus/processedDocs").asInt()).isEqualTo(RECORDS);
  }
}
