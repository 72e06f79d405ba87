package org.doublet.solr.learn;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.doublet.text.TextCleaner;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.LocalSolr;
import org.doublet.work.WorkModel;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** A curator settles doubtful works at the desk, and the model learns the house's view. */
class WorkLearningTest {
  @AutoClose private static final LocalSolr SOLR = LocalSolr.start();

  private static final List<String> WORDS =
      TextCleaner.words(
          "harbour lantern meadow orchard quarry saddle thimble valley willow anvil barley candle"
              + " dolphin ember falcon garden heron island jasper kettle");

  /** For each word, two anonymous books of one two-word title: too little for the shipped model. */
  private static Http library(String name) {
    Http core = SOLR.createCore(name);
    List<Map<String, String>> books = new ArrayList<>();
    for (int i = 0; i < WORDS.size(); i++) {
      String title = WORDS.get(i) + " of " + WORDS.get((i + 7) % WORDS.size()) + "ton";
      books.add(book("a" + i, title, "1950", "Corbel Press"));
      books.add(book("b" + i, title, "1990", "Tern Books"));
    }
    books.add(book("dune", "Sand planet", "1965", "Corbel Press"));
    books.add(book("sequel", "Sand planet messiah", "1969", "Corbel Press"));
    core.index(books);
    return core;
  }

  private static Map<String, String> book(String id, String title, String year, String publisher) {
    return Map.of("id", id, "title", title, "year", year, "publisher", publisher, "type", "Book");
  }

  private static int works(Http core) {
    return core.select("q", "*:*", "dedup", "true", "dedup.level", "work", "rows", "0")
        .at("/response/numFound")
        .asInt();
  }

  @Test
  void doubtfulWorksReachTheDeskAndTheirDecisionsTeachTheModel() {
    Http core = library("learning");
    assertThat(works(core)).isEqualTo(42);
    JsonNode desk = core.get("/dedup/review", "level", "work", "reason", "doubtful");
    assertThat(desk.path("numFound").asInt()).isEqualTo(20);
    assertThat(core.tryPost("/dedup/train", Map.of("level", "work")).error())
        .contains("needs 10 decisions on works");

    for (int i = 0; i < 12; i++) {
      JsonNode pair = desk.path("pairs").get(i);
      core.post(
          "/dedup/decisions",
          Map.of("a", pair.at("/a/id").asText(), "b", pair.at("/b/id").asText(), "duplicate", true),
          "level",
          "work");
    }
    assertThat(core.get("/dedup/review", "dedup.level", "work", "reason", "doubtful").path("pairs"))
        .hasSize(8);
    assertThat(works(core)).isEqualTo(30);

    JsonNode job = core.post("/dedup/train", Map.of("level", "work"), "wait", "true");
    assertThat(job.path("activated").asBoolean()).as("%s", job).isTrue();
    assertThat(job.at("/report/before/missed").asInt()).isEqualTo(12);
    assertThat(job.at("/report/after/missed").asInt()).isZero();
    assertThat(works(core)).isEqualTo(22);
    assertThat(core.select("q", "*:*", "dedup", "true").at("/response/numFound").asInt())
        .isEqualTo(42);
    assertThat(core.get("/dedup/review", "level", "work", "list", "risky").path("pairs"))
        .hasSize(8);

    core.post(
        "/dedup/models",
        Map.of("edit", job.path("model").asText(), "threshold", 0.95, "activate", true));
    SOLR.restart();
    assertThat(works(core)).isEqualTo(22);
    core.post("/dedup/models", Map.of("activate", "general"));
    assertThat(works(core)).isEqualTo(30);
  }

  @Test
  void aBrokenModelOfWorksIsRefused() {
    Http core = library("refusing");
    ObjectNode file = (ObjectNode) core.get("/dedup/models/download");
    ObjectNode works = (ObjectNode) WorkModel.shipped().toJson();
    works.withObject("/objections").put("other-colour", "final");
    file.set("works", works);
    assertThat(core.tryPost("/dedup/models", Map.of("upload", file)).error())
        .contains("other-colour");
    assertThat(
            core.tryPost("/dedup/train", Map.of("level", "work", "learner", "evolutionary"))
                .error())
        .contains("must be forest");
  }
}
