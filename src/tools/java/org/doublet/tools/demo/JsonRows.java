package org.doublet.tools.demo;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the records in JSON Lines, in a JSON array, or in an object that wraps such an array. */
final class JsonRows {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .build();

  private JsonRows() {}

  static List<Map<String, List<String>>> read(String text) {
    List<JsonNode> values = new ArrayList<>();
    try (JsonParser parser = MAPPER.createParser(text)) {
      while (parser.nextToken() != null) {
        values.add(MAPPER.readTree(parser));
      }
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : "Line " + e.getLocation().getLineNr() + ": ";
      throw new IllegalArgumentException(line + e.getOriginalMessage(), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (values.size() == 1) {
      values.set(0, wrapped(values.get(0)).orElse(values.get(0)));
    }
    List<Map<String, List<String>>> rows = new ArrayList<>();
    for (JsonNode value : values) {
      for (JsonNode record : value.isArray() ? value : List.of(value)) {
        rows.add(row(record, rows.size() + 1));
      }
    }
    return rows;
  }

  /** The array of records inside an envelope such as Solr's response. */
  private static Optional<JsonNode> wrapped(JsonNode value) {
    if (value.isArray()) {
      return Optional.of(value).filter(array -> hasTitle(array.path(0)));
    }
    if (hasTitle(value)) {
      return Optional.empty();
    }
    return value.properties().stream()
        .flatMap(part -> wrapped(part.getValue()).stream())
        .findFirst();
  }

  private static boolean hasTitle(JsonNode record) {
    return Columns.known(record.properties().stream().map(Map.Entry::getKey).toList())
        .containsValue("title");
  }

  private static Map<String, List<String>> row(JsonNode record, int number) {
    if (!record.isObject()) {
      throw new IllegalArgumentException("Record " + number + " is not a JSON object: " + record);
    }
    Map<String, List<String>> row = new LinkedHashMap<>();
    record.properties().forEach(field -> row.put(field.getKey(), texts(field.getValue())));
    return row;
  }

  private static List<String> texts(JsonNode value) {
    List<String> texts = new ArrayList<>();
    if (value.isContainerNode()) {
      value.forEach(part -> texts.addAll(texts(part)));
    } else if (!value.isNull()) {
      texts.add(value.isNumber() ? value.decimalValue().toPlainString() : value.asText());
    }
    return value.isObject() ? List.of(name(value).orElse(String.join(" ", texts))) : texts;
  }

  /** A person or a venue given as an object, as CSL and most web APIs do. */
  private static Optional<String> name(JsonNode object) {
    if (object.hasNonNull("family")) {
      String given = object.hasNonNull("given") ? ", " + object.get("given").asText() : "";
      return Optional.of(object.get("family").asText() + given);
    }
    return Optional.ofNullable(object.path("name").textValue());
  }
}
