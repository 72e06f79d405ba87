package org.doublet.solr.author;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;

/** Invented records: two people called Wei Wang, their colleagues, and a misspelt William. */
final class AuthorFixture {
  /** An id with everything that a query or a list could trip over. */
  static final String ODD_ID = "g3 \"a,b\"/c@d:*";

  static final List<String> GLACIOLOGIST = List.of("g1", "g1-copy", "g2", ODD_ID);
  static final List<String> COMPILER_WRITER = List.of("c1", "c2");

  static final List<Map<String, Object>> RECORDS =
      List.of(
          ice(
              "g1",
              "Glacier retreat and meltwater in Patagonia",
              2001,
              "Wei Wang; Ada Okonkwo; Piet Vermeulen"),
          with(
              ice(
                  "g1-copy",
                  "Glacier retreat and meltwater in Patagonia.",
                  2001,
                  "Wang, W.; Okonkwo, A.; Vermeulen, P."),
              "source",
              "secret"),
          with(
              ice(
                  "g2",
                  "Meltwater channels beneath a surging glacier",
                  2003,
                  "Ada Okonkwo; Wei Wang; Piet Vermeulen"),
              "affiliation",
              "Polar Institute, Tromso"),
          with(
              ice(
                  ODD_ID,
                  "Crevasse patterns of a calving glacier",
                  2006,
                  "Wang W; Vermeulen P; Okonkwo A"),
              "source",
              "secret"),
          code(
              "c1",
              "Register allocation for lazy functional languages",
              1988,
              "Wei Wang; Rui Carvalho; Ines Thorvald"),
          code(
              "c2",
              "Strictness analysis of lazy functional programs",
              1990,
              "Ines Thorvald; Rui Carvalho; WANG, Wei"),
          code(
              "w1",
              "Garbage collection without pauses",
              1995,
              "William Hartigan; Omar Haddad; Lena Sjoberg"),
          code(
              "w2",
              "Generational garbage collection revisited",
              1996,
              "William Hartigan; Omar Haddad; Lena Sjoberg"),
          code(
              "w3",
              "Tuning a concurrent garbage collector",
              1997,
              "Bill Hartigan; Omar Haddad; Lena Sjoberg"),
          code(
              "w4",
              "Write barriers for garbage collection",
              1998,
              "William Hartigen; Omar Haddad; Lena Sjoberg"));

  private AuthorFixture() {}

  static Map<String, Object> ice(String id, String title, int year, String authors) {
    return Map.of(
        "id",
        id,
        "title",
        title,
        "year",
        year,
        "authors",
        List.of(authors.split("; ")),
        "venue",
        "Journal of Glaciology",
        "source",
        "open");
  }

  private static Map<String, Object> code(String id, String title, int year, String authors) {
    return with(ice(id, title, year, authors), "venue", "PLDI");
  }

  static Map<String, Object> with(Map<String, Object> record, String field, Object value) {
    Map<String, Object> changed = new HashMap<>(record);
    changed.put(field, value);
    return changed;
  }

  /** The records of each person behind a name. */
  static List<List<String>> people(Http solr, String name) {
    return records(solr.get("/dedup/authors", "name", name));
  }

  static List<List<String>> records(JsonNode reply) {
    return reply.path("authors").findValues("records").stream().map(Json::texts).toList();
  }

  /** The id of the person behind a name who has a record. */
  static String id(Http solr, String name, String record) {
    for (JsonNode author : solr.get("/dedup/authors", "name", name).path("authors")) {
      if (Json.texts(author.path("records")).contains(record)) {
        return author.path("author").asText();
      }
    }
    throw new AssertionError("no " + name + " has " + record);
  }

  /** Posts one decision and returns its id. */
  static String decide(Http solr, Map<String, Object> decision) {
    return solr.post("/dedup/authors", List.of(decision)).at("/decisions/0").asText();
  }
}
