package org.doublet.cli.writing;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.google.common.collect.Iterables;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.doublet.cli.reading.DocumentFields;
import org.doublet.cli.reading.JsonRecordReader;
import org.doublet.cli.reading.RecordPart;

/** A JSON object as parts: for each key, its value's words, and its JSON as the text. */
final class JsonParts {
  private JsonParts() {}

  static List<RecordPart> of(JsonNode object) {
    List<RecordPart> parts = new ArrayList<>();
    object.properties().forEach(field -> parts.add(part(field.getKey(), field.getValue())));
    return parts;
  }

  static RecordPart part(String name, JsonNode value) {
    String words = value.isNull() ? "" : value.isEmpty() ? value.asText() : value.toString();
    return new RecordPart(name, words, value.toString(), DocumentFields.namedBy(name));
  }

  static JsonNode parse(String json) {
    try {
      return JsonRecordReader.MAPPER.readTree(json);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text(List<RecordPart> parts) {
    return parts.stream()
        .map(part -> TextNode.valueOf(part.name()) + ":" + part.text())
        .collect(Collectors.joining(",", "{", "}"));
  }

  static void put(List<RecordPart> parts, RecordPart part) {
    int namesake = PartJoiner.lastIndex(parts, part.name());
    if (namesake < 0) {
      parts.add(part);
    } else {
      parts.set(namesake, part);
    }
  }

  /** Joins lists, objects and texts. False for values that are of other or of different kinds. */
  static boolean join(List<RecordPart> parts, RecordPart part, String gap) {
    int namesake = PartJoiner.lastIndex(parts, part.name());
    if (namesake < 0 || parts.get(namesake).value().isBlank()) {
      put(parts, part);
      return true;
    }
    JsonNode known = parse(parts.get(namesake).text());
    JsonNode more = parse(part.text());
    boolean whole = true;
    if (known instanceof ArrayNode list) {
      for (JsonNode item : more.isArray() ? more : List.of(more)) {
        if (!Iterables.contains(list, item)) {
          list.add(item);
        }
      }
    } else if (known instanceof ObjectNode object && more.isObject()) {
      more.properties().forEach(field -> object.putIfAbsent(field.getKey(), field.getValue()));
      whole = more.properties().stream().allMatch(f -> f.getValue().equals(object.get(f.getKey())));
    } else if (known.isTextual() && more.isTextual()) {
      known = TextNode.valueOf(JoinedText.of(part.name(), known.asText(), more.asText(), gap));
    } else {
      return known.equals(more);
    }
    parts.set(namesake, part(part.name(), known));
    return whole;
  }
}
