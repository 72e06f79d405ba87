package org.doublet.tools.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.doublet.tools.solr.Await;
import org.doublet.tools.solr.Configset;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;
import org.doublet.tools.solr.SolrHome;
import org.doublet.tools.solr.SolrProcess;

/**
 * Has a release's jar write a Solr home for the upgrade test. The archive holds the cores as a kill
 * left them, and in {@code expected.json} the records and what that release said about them.
 */
public final class UpgradeHome {
  private static final String BOOKS =
      """
      <lst name="profile">
        <lst name="fields">
          <str name="heading_t">title</str>
          <str name="rest_t">subtitle</str>
          <str name="shelfmark_s">identifier</str>
          <lst name="subject_ss"><str name="merge">union</str></lst>
          <lst name="binding_s"><str name="kind">exact</str></lst>
        </lst>
        <str name="model">books</str>
        <arr name="preferredSources"><str>main</str></arr>
      </lst>
      """;
  private static final String STORIES =
      """
      <lst name="profile">
        <lst name="fields">
          <str name="newspaper_s">exact</str>
          <str name="date_s">exact</str>
          <str name="headline_t">text</str>
        </lst>
        <arr name="keys"><str>newspaper_s+date_s</str></arr>
        <lst name="rules"><double name="headline_t">0.9</double></lst>
      </lst>
      """;
  private static final List<String> LISTS =
      List.of(
          "/dedup/groups",
          "/dedup/feedback?values=true",
          "/dedup/decisions?values=true",
          "/dedup/voters",
          "/dedup/choices",
          "/dedup/authors/decisions",
          "/dedup/venues/decisions",
          "/dedup/venues/names");

  private UpgradeHome() {}

  public static void main(String[] args) throws IOException {
    if (args.length != 3) {
      throw new IllegalArgumentException("Usage: upgrade-home RELEASE.jar ITS_SOLR_CONFIG OUT.zip");
    }
    SolrHome home = SolrHome.temporary();
    Files.copy(
        Path.of(args[0]), Files.createDirectory(home.path().resolve("lib")).resolve("plugin.jar"));
    Configset config = Configset.read(Path.of(args[1]));
    try (SolrProcess solr = SolrProcess.start(home)) {
      Map<String, Object> expected = new LinkedHashMap<>();
      expected.put("papers", papers(solr.createCore("papers", config)));
      expected.put("catalogue", catalogue(solr.createCore("catalogue", config)));
      expected.put("books", books(solr.createCore("books", config.withDedupSettings(BOOKS))));
      expected.put(
          "stories", stories(solr.createCore("stories", config.withDedupSettings(STORIES))));
      Path links = home.path().resolve("stories/data/doublet/links");
      Await.until("saved links", Duration.ofMinutes(1), () -> Files.exists(links));
      // This record is only in the update log.
      solr.core("stories").add(List.of(Map.of("id", "uncommitted", "headline_t", "Late news")));
      solr.kill();
      home.withFile("expected.json", Json.write(expected));
      pack(home.path(), Path.of(args[2]));
    }
  }

  private static Map<String, Object> papers(Http core) {
    List<Map<String, Object>> records = InventedShelves.papers();
    core.index(records);
    core.awaitSettled();
    core.post("/dedup/crowd", Map.of("leaseSeconds", 77, "retrainAfter", 500, "tasks", "B2"));
    for (String voter : List.of("ann", "bo", "Ярослав", "careless")) {
      for (int work = 0; work < 4; work++) {
        Map<String, Object> vote = new LinkedHashMap<>(pair("p", work, work));
        vote.putAll(Map.of("voter", voter, "duplicate", !voter.equals("careless")));
        core.post("/dedup/feedback", vote);
      }
    }
    core.post(
        "/dedup/feedback",
        """
        [{"a":"p0a","b":"p0b","voter":"bo","duplicate":"unsure"},
         {"a":"p1a","b":"p1b","voter":"bo","duplicate":null}]
        """);
    core.post("/dedup/voters", Map.of("voter", "careless", "blocked", true));
    List<Map<String, Object>> decisions = new ArrayList<>();
    for (int work = 4; work < 24; work++) {
      decisions.add(pair("p", work, work));
      decisions.add(pair("p", work, work + 1));
    }
    core.post("/dedup/decisions", decisions);
    core.post("/dedup/train?wait=true", Map.of("name", "trained", "activate", "always"));
    core.post(
        "/dedup/train?wait=true",
        Map.of(
            "name", "evolved", "learner", "evolutionary", "generations", 5, "activate", "never"));
    core.post("/dedup/models", Map.of("edit", "weighted", "name", "deleted", "threshold", 0.6));
    core.post("/dedup/models", Map.of("delete", "deleted"));
    core.post(
        "/dedup/models",
        Map.of("edit", "weighted", "name", "edited", "weights", Map.of("venue", 0.2)));
    // Decisions against the evidence, which show in the groups.
    core.post(
        "/dedup/decisions",
        """
        [{"a":"p24a","b":"p24b","duplicate":false}, {"a":"p26a","b":"p27a","duplicate":true},
         {"a":"p28a","b":"p28b","duplicate":true,"gold":true}]
        """);
    core.post("/dedup/choices", Map.of("id", "p3b", "field", "pages"));
    core.post("/dedup/authors", Map.of("join", List.of(author(core, 100), author(core, 101))));
    core.post("/dedup/authors", Map.of("separate", List.of(author(core, 2), author(core, 3))));
    core.post("/dedup/authors", Map.of("join", List.of(author(core, 102), author(core, 103))));
    core.post(
        "/dedup/authors", Map.of("split", author(core, 102), "records", List.of("p3a", "p3b")));
    core.post(
        "/dedup/venues/decisions",
        """
        [{"a":"Journal of Tidal Studies","b":"J. Tidal Stud.","same":true},
         {"a":"Journal of Tidal Studies","b":"Annals of Orchard Science","same":false}]
        """);
    core.post("/dedup/venues/names", Map.of("venue", "J. Tidal Stud.", "name", "Tidal Studies"));
    core.post("/dedup/venues?wait=true", Map.of("resolve", true));
    return observe(core, "p", records, "/select?q=id:p3a&fl=id,pages&dedup=true");
  }

  private static Map<String, Object> catalogue(Http core) {
    List<Map<String, Object>> records = InventedShelves.catalogue();
    core.index(records);
    List<Map<String, Object>> decisions = new ArrayList<>();
    for (int work = 11; work < 23; work++) {
      decisions.add(pair("m", work, work));
      decisions.add(pair("m", work, work + 1));
      decisions.add(Map.of("a", "m" + work + "a", "b", "m" + work + "c", "duplicate", false));
    }
    core.post("/dedup/decisions", decisions);
    core.post(
        "/dedup/train?wait=true", Map.of("from", "general", "name", "local", "activate", "always"));
    // Both are against the evidence, so they show in the works.
    core.post(
        "/dedup/decisions",
        """
        [{"a":"m2a","b":"m2c","duplicate":false,"level":"work"},
         {"a":"m3a","b":"m4a","duplicate":true,"level":"work"}]
        """);
    return observe(core, "m", records, "/dedup/groups?dedup.level=work");
  }

  private static Map<String, Object> books(Http core) {
    List<Map<String, Object>> records = InventedShelves.books();
    core.index(records);
    core.post("/dedup/decisions", List.of(pair("b", 0, 0), pair("b", 0, 1)));
    core.post("/dedup/models", Map.of("edit", "books", "name", "strict", "threshold", 0.7));
    core.post(
        "/dedup/models",
        Map.of(
            "edit",
            "weighted",
            "name",
            "own",
            "weights",
            Map.of("shelfmark_s", 2),
            "activate",
            true));
    return observe(core, "b", records, "/select?q=id:b1a&fl=id,subject_ss&dedup=true");
  }

  private static Map<String, Object> stories(Http core) {
    List<Map<String, Object>> records = InventedShelves.stories();
    core.index(records);
    return observe(core, "s", records, "/select?q=id:s1a&fl=id&dedup=true");
  }

  private static Map<String, Object> pair(String shelf, int work, int other) {
    return Map.of("a", shelf + work + "a", "b", shelf + other + "b", "duplicate", work == other);
  }

  private static String author(Http core, int person) {
    return core.get("/dedup/authors", "name", InventedShelves.name(person, 0))
        .requiredAt("/authors/0/author")
        .asText();
  }

  /** What a later release must repeat: replies by path, and each stored model's scores. */
  private static Map<String, Object> observe(
      Http core, String shelf, List<Map<String, Object>> records, String search) {
    List<Map<String, Object>> pairs = new ArrayList<>();
    for (int work = 0; work < 11; work++) {
      for (int other = work; other <= work + 1; other++) {
        pairs.add(Map.of("a", shelf + work + "a", "b", shelf + other + "b"));
      }
      String third = shelf + work + "c";
      if (records.stream().anyMatch(record -> third.equals(record.get("id")))) {
        pairs.add(Map.of("a", shelf + work + "a", "b", third));
      }
    }
    JsonNode models = core.get("/dedup/models");
    Map<String, List<Double>> scores = new LinkedHashMap<>();
    List<JsonNode> stored = new ArrayList<>();
    for (JsonNode model : models.required("models")) {
      if (model.has("created")) {
        String name = model.required("name").asText();
        core.post("/dedup/models", Map.of("activate", name));
        List<Double> given = new ArrayList<>();
        core.post("/dedup/compare", pairs)
            .required("results")
            .forEach(result -> given.add(result.required("score").asDouble()));
        scores.put(name, given);
        stored.add(((ObjectNode) model).without("active"));
      }
    }
    core.post("/dedup/models", Map.of("activate", models.required("active")));
    core.awaitSettled();
    Map<String, JsonNode> replies = new LinkedHashMap<>();
    LISTS.forEach(
        path -> replies.put(path, ((ObjectNode) core.get(path)).without("responseHeader")));
    replies.put(search, ((ObjectNode) core.get(search)).retain("response", "groups"));
    replies.put("/dedup/crowd", ((ObjectNode) core.get("/dedup/crowd")).retain("settings"));
    replies.put(
        "/dedup/models", ((ObjectNode) core.get("/dedup/models")).retain("active", "history"));
    return Map.of(
        "records", records, "replies", replies, "models", stored, "pairs", pairs, "scores", scores);
  }

  private static void pack(Path home, Path archive) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive));
        Stream<Path> files = Files.walk(home)) {
      zip.setLevel(9);
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String name = home.relativize(file).toString().replace('\\', '/');
        if (name.matches("expected.json|\\w+/(core.properties|conf/\\w+.xml|data/.*(?<!lock))")) {
          zip.putNextEntry(new ZipEntry(name));
          Files.copy(file, zip);
        }
      }
    }
  }
}
