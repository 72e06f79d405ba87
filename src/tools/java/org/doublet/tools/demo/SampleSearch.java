package org.doublet.tools.demo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;

/** Prints one search without and with dedup. */
final class SampleSearch {
  private static final int QUERY_WORDS = 4;

  private SampleSearch() {}

  /** A query that finds some duplicates, if the core has any. */
  static String suggest(Http core) {
    for (JsonNode group : core.get("/dedup/groups", "rows", "20").path("groups")) {
      JsonNode found = core.select("q", "{!term f=id v=$id}", "id", group.path(0).asText());
      String words =
          Stream.of(found.at("/response/docs/0/title").asText().split("\\s+"))
              .filter(word -> word.matches("\\p{L}{4,}"))
              .limit(QUERY_WORDS)
              .collect(Collectors.joining(" "))
              .toLowerCase(Locale.ROOT);
      if (!words.isEmpty()) {
        return words;
      }
    }
    return "*:*";
  }

  static void print(Http core, String query, PrintStream out) {
    for (boolean dedup : List.of(false, true)) {
      JsonNode reply = core.select("q", query, "q.op", "AND", "dedup", "" + dedup);
      out.printf(
          "%nSearch for \"%s\" %s: %d found%n",
          query,
          dedup ? "with dedup=true" : "without dedup",
          reply.at("/response/numFound").asLong());
      for (JsonNode doc : reply.at("/response/docs")) {
        JsonNode group = reply.at("/dedup/groups").path(doc.path("id").asText());
        String versions = group.isMissingNode() ? "" : group.path("size").asInt() + " versions";
        String line =
            "  "
                + cell(doc, "title", 44)
                + cell(doc, "authors", 26)
                + cell(doc, "year", 11)
                + versions;
        out.println(line.stripTrailing());
      }
    }
  }

  private static String cell(JsonNode doc, String field, int width) {
    String text = String.join("; ", Json.texts(doc.path(field))).replaceAll("[\\s\\p{Cc}]+", " ");
    return StringUtils.rightPad(StringUtils.abbreviate(text, width), width + 2);
  }
}
