package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.LocalCloud;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** {@code withinSource} and {@code standAlone}, on shards and at both levels. */
class GroupingLimitsTest {
  private static final List<String> LEVELS = List.of("edition", "work");

  private static LocalCloud cloud;

  @BeforeAll
  static void start() {
    cloud = LocalCloud.start(1);
  }

  @AfterAll
  static void stop() {
    cloud.close();
  }

  @Test
  void aGroupHoldsOneRecordOfEachSourceOrPrefix() {
    Http books = collection("within", "<bool name='withinSource'>false</bool>");
    books.index(
        List.of(
            book("a1", "source", "east"),
            book("a2", "source", "east"),
            book("north.1"),
            book("north.2"),
            book("south.1")));

    LEVELS.forEach(
        level ->
            assertThat(groups(books, level))
                .containsExactlyInAnyOrder(
                    List.of("a1", "north.1", "south.1"), List.of("a2", "north.2")));
  }

  @Test
  void aRecordThatStandsAloneIsGroupedOnlyByADecision() {
    Http books =
        collection(
            "alone",
            "<lst name='standAlone'><str name='collection'>Archives</str>"
                + "<str name='source'>vault</str></lst>");
    books.index(
        List.of(
            book("1"),
            book("2", "collection", "Stacks"),
            book("3", "collection", "archives"),
            book("4", "collection", "Archives"),
            book("5", "source", "vault")));
    LEVELS.forEach(level -> assertThat(groups(books, level)).containsExactly(List.of("1", "2")));

    books.post("/dedup/decisions", Map.of("a", "3", "b", "4", "duplicate", true));
    books.index(List.of(Map.of("id", "2", "collection", Map.of("set", "Archives"))));

    LEVELS.forEach(level -> assertThat(groups(books, level)).containsExactly(List.of("3", "4")));
  }

  private static Http collection(String name, String settings) {
    Configset config =
        Configset.standard()
            .addToSchema("<field name='collection' type='string' multiValued='true'/>")
            .withDedupSettings("<lst name='profile'>" + settings + "</lst>");
    return cloud.createCollection(name, config, "numShards", "2");
  }

  private static List<List<String>> groups(Http books, String level) {
    books.awaitSettled();
    List<List<String>> groups = new ArrayList<>();
    for (JsonNode group : books.get("/dedup/groups", "level", level).get("groups")) {
      groups.add(Json.texts(group));
    }
    return groups;
  }

  private static Map<String, String> book(String id, String... more) {
    Map<String, String> book =
        new HashMap<>(
            Map.of(
                "id", id,
                "title", "Drainage of the northern fens",
                "authors", "Storr, Hugo",
                "year", "1962",
                "publisher", "Fen Press",
                "pages", "214 p."));
    if (more.length > 0) {
      book.put(more[0], more[1]);
    }
    return book;
  }
}
