package org.doublet.solr;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doublet.tools.solr.Await;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.Reply;

/** A few records, and ways to ask about them, for the tests of running the plugin in production. */
final class ShelfFixture {
  private ShelfFixture() {}

  /** Two copies of one paper, a1 and a2, and two other papers, b and c. */
  static List<Map<String, Object>> records() {
    return records("a1", "a2", "b", "c");
  }

  static List<Map<String, Object>> records(String copy, String twin, String second, String third) {
    return List.of(
        paper(copy, "A relational model of data for large shared data banks", "E. F. Codd", 1970),
        paper(twin, "A Relational Model of Data for Large Shared Data Banks", "Codd, E. F.", 1970),
        paper(second, "Time, clocks, and the ordering of events", "Leslie Lamport", 1978),
        paper(third, "Reflections on trusting trust", "Ken Thompson", 1984));
  }

  static Map<String, Object> paper(String id, String title, String author, int year) {
    return Map.of(
        "id",
        id,
        "title",
        title,
        "authors",
        List.of(author),
        "year",
        "" + year,
        "venue",
        "Communications of the ACM",
        "source",
        "open");
  }

  /** An invented paper whose words no other number's shares. */
  static Map<String, Object> invented(String id, int number) {
    Random random = new Random(number * 7919L);
    Supplier<String> word =
        () ->
            random
                .ints(7, 'a', 'z' + 1)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    String title = Stream.generate(word).limit(6).collect(Collectors.joining(" "));
    return paper(id, title, "Ada " + word.get(), 1950 + number % 70);
  }

  /** The body of a training request that brings its own pairs and activates the result. */
  static Map<String, Object> training(String learner, int pairs) {
    List<Map<String, Object>> labelled = new ArrayList<>();
    for (int i = 0; i < pairs; i++) {
      boolean duplicate = i % 2 == 0;
      labelled.add(
          Map.of(
              "a", invented("left" + i, i),
              "b", invented("right" + i, duplicate ? i : i + pairs),
              "duplicate", duplicate));
    }
    return Map.of("learner", learner, "activate", "always", "pairs", labelled);
  }

  static Map<String, Object> decision(String a, String b, boolean duplicate) {
    return Map.of("a", a, "b", b, "duplicate", duplicate);
  }

  static Map<String, Object> vote(String a, String b, String voter) {
    return Map.of("a", a, "b", b, "duplicate", true, "voter", voter);
  }

  static void decide(Http core, String a, String b, boolean duplicate) {
    core.post("/dedup/decisions", List.of(decision(a, b, duplicate)));
  }

  /** The number of results of a search for everything, with dedup. */
  static int works(Http core) {
    return core.select("q", "*:*", "dedup", "true").at("/response/numFound").asInt();
  }

  static int count(Http core, String list) {
    return core.get("/dedup/" + list).required("numFound").asInt();
  }

  static String activeModel(Http core) {
    return core.get("/dedup/models").required("active").asText();
  }

  /** Every route that the handler lists, such as "GET /dedup/status". */
  static List<String> routes(Http core) {
    return Json.texts(core.get("/dedup").required("routes"));
  }

  /** The paths that answer a GET. */
  static List<String> readings(Http core) {
    return routes(core).stream()
        .filter(r -> r.startsWith("GET "))
        .map(r -> r.substring(4))
        .toList();
  }

  static Reply call(Http core, String route) {
    String[] parts = route.split(" ", 2);
    return parts[0].equals("GET") ? core.tryGet(parts[1]) : core.tryPost(parts[1], "[]");
  }

  static void assertRefused(Reply reply, int status, String... words) {
    assertThat(reply.status()).as(reply.body()).isEqualTo(status);
    for (String word : words) {
      assertThat(reply.error()).contains(word);
    }
  }

  static void await(String what, BooleanSupplier condition) {
    Await.until(what, Duration.ofSeconds(60), condition);
  }

  /** Runs work on a thread of its own. */
  static CompletableFuture<Void> meanwhile(Runnable work) {
    return CompletableFuture.runAsync(work, job -> new Thread(job).start());
  }

  /** Gives a request handler of the standard config more settings. */
  static Configset withHandlerSettings(Configset config, String handler, String xml) {
    return config.editSolrconfig(
        text ->
            text.replaceFirst(
                "(?s)(<requestHandler name=\""
                    + handler
                    + "\"[^>]*?)(?:/>|>(.*?)</requestHandler>)",
                "$1>$2" + Matcher.quoteReplacement(xml) + "</requestHandler>"));
  }
}
