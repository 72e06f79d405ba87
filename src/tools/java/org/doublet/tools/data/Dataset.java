package org.doublet.tools.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.doublet.profile.SourceRecord;
import org.doublet.tools.solr.Json;

/** A labelled collection: a folder with records.jsonl and gold.csv. Each call reads the files. */
public record Dataset(Path folder) {
  private static final CSVFormat WITH_HEADER =
      CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).build();

  /** Where the public collections are, if anywhere. The property doublet.datasets moves it. */
  public static Path root() {
    return Path.of(System.getProperty("doublet.datasets", "../shared/datasets"));
  }

  /** One of the public collections, such as "cora". */
  public static Dataset named(String name) {
    return new Dataset(root().resolve(name));
  }

  /** The project's own example collection. */
  public static Dataset example() {
    return new Dataset(Path.of("example-collection"));
  }

  /** Reads any JSON Lines file, or else its namesake that ends in ".gz". */
  public static List<JsonNode> jsonLines(Path file) {
    Path packed = Path.of(file + ".gz");
    try (BufferedReader in =
        Files.exists(file) || !Files.exists(packed)
            ? Files.newBufferedReader(file)
            : new BufferedReader(
                new InputStreamReader(new GZIPInputStream(Files.newInputStream(packed)), UTF_8))) {
      return in.lines().filter(line -> !line.isBlank()).map(Json::parse).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A Solr document as the engine sees it, under the given id. */
  public static SourceRecord toRecord(String id, JsonNode document) {
    Map<String, List<String>> fields = new LinkedHashMap<>();
    document
        .properties()
        .forEach(field -> fields.put(field.getKey(), Json.texts(field.getValue())));
    fields.remove("id");
    return new SourceRecord(id, fields);
  }

  public boolean exists() {
    return Files.isDirectory(folder);
  }

  public String name() {
    return folder.getFileName().toString();
  }

  /** The records as Solr documents. */
  public List<JsonNode> documents() {
    return jsonLines(folder.resolve("records.jsonl"));
  }

  /** Documents that hold only an id and a MARC record; none if there is no marc.jsonl.gz. */
  public List<JsonNode> marcDocuments() {
    if (!Files.exists(folder.resolve("marc.jsonl.gz"))) {
      return List.of();
    }
    return jsonLines(folder.resolve("marc.jsonl")).stream()
        .<JsonNode>map(
            marc ->
                JsonNodeFactory.instance
                    .objectNode()
                    .put("id", marc.findValue("001").asText())
                    .put("marc", marc.toString()))
        .toList();
  }

  public List<SourceRecord> records() {
    return documents().stream().map(doc -> toRecord(doc.path("id").asText(), doc)).toList();
  }

  /** The gold group of each id, in the order of the file. */
  public Map<String, String> gold() {
    return groupsIn("gold.csv");
  }

  /** The work of each id, for the collections that have a works.csv. */
  public Map<String, String> works() {
    return groupsIn("works.csv");
  }

  private Map<String, String> groupsIn(String file) {
    Map<String, String> gold = new LinkedHashMap<>();
    rows(file).forEach(row -> gold.put(row.get("id"), row.get("group")));
    return gold;
  }

  /** For author data: by ambiguous name, the person who bears it on each paper. */
  public Map<String, Map<String, String>> goldByName() {
    Map<String, Map<String, String>> gold = new TreeMap<>();
    for (CSVRecord row : rows("gold.csv")) {
      gold.computeIfAbsent(row.get("name"), name -> new LinkedHashMap<>())
          .put(row.get("id"), row.get("group"));
    }
    return gold;
  }

  private List<CSVRecord> rows(String file) {
    try (CSVParser parser = CSVParser.parse(folder.resolve(file), UTF_8, WITH_HEADER)) {
      return parser.getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
