package org.doublet.tools.solr;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;

/** JSON in and out, without checked exceptions. */
public final class Json {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private Json() {}

  public static JsonNode parse(String text) {
    try {
      return MAPPER.readTree(text);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("Not JSON: " + text, e);
    }
  }

  /** Writes maps, lists, records and JSON nodes. */
  public static String write(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** The elements of an array as text; a single value as a list of one; nothing if missing. */
  public static List<String> texts(JsonNode node) {
    if (node.isValueNode()) {
      return node.isNull() ? List.of() : List.of(node.asText());
    }
    List<String> texts = new ArrayList<>();
    node.forEach(element -> texts.add(element.asText()));
    return texts;
  }

  /** The ids of the documents in a search response, in order. */
  public static List<String> ids(JsonNode searchResponse) {
    List<String> ids = new ArrayList<>();
    searchResponse.at("/response/docs").forEach(doc -> ids.add(doc.path("id").asText()));
    return ids;
  }
}
