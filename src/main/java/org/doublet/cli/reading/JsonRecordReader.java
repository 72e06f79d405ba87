package org.doublet.cli.reading;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Finds the records in JSON Lines, in arrays, and in the envelopes of web services. */
public final class JsonRecordReader {
  /** Reads JSON as people write it, and keeps the digits of its numbers. */
  public static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  /** Where services put their records. These lists are streamed. */
  private static final Set<String> LISTS = Set.of("items", "results", "docs", "records");

  /** The other names that plainly mean a list of records. Their envelope is read whole. */
  private static final Pattern OTHER_LISTS =
      Pattern.compile(
          "(?i)data|result|entries|rows|list|hits|works|publications|papers|articles|books"
              + "|references|documents|items|results|docs|records");

  private static final Set<String> ENVELOPES = Set.of("message", "response");

  private final JsonParser parser;
  private final FileSummary summary;
  private final Consumer<RawRecord> records;
  private int count;

  private JsonRecordReader(JsonParser parser, FileSummary summary, Consumer<RawRecord> records) {
    this.parser = parser;
    this.summary = summary;
    this.records = records;
  }

  static void read(InputBytes input, FileSummary summary, Consumer<RawRecord> records)
      throws IOException {
    try (JsonParser parser = MAPPER.createParser(input.text())) {
      JsonRecordReader reader = new JsonRecordReader(parser, summary, records);
      while (parser.nextToken() != null) {
        reader.readValue();
      }
    } catch (JsonProcessingException e) {
      String problem = String.valueOf(e.getOriginalMessage()).replaceAll("\\[Source: [^;]*; ", "[");
      throw e.getLocation() == null
          ? new IllegalArgumentException(problem, e)
          : RawRecord.fault(e.getLocation().getLineNr(), problem);
    }
  }

  private void readValue() throws IOException {
    long line = parser.currentTokenLocation().getLineNr();
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        readValue();
      }
    } else if (parser.currentToken() == JsonToken.START_OBJECT) {
      boolean alone = parser.getParsingContext().getParent().inRoot();
      Optional<JsonNode> object = readObject();
      if (object.isPresent()) {
        JsonNode value = unwrapped(object.get());
        Optional<JsonNode> list = wrapped(value);
        if (list.isPresent()) {
          list.get().forEach(one -> emit(line, one));
        } else {
          emit(line, value, alone);
        }
      }
    } else {
      emit(line, MAPPER.readTree(parser));
    }
  }

  /** The object at the parser, or nothing if it was an envelope, whose records have been read. */
  private Optional<JsonNode> readObject() throws IOException {
    long line = parser.currentTokenLocation().getLineNr();
    ObjectNode object = MAPPER.createObjectNode();
    boolean envelope = false;
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      JsonToken token = parser.nextToken();
      if (token == JsonToken.START_ARRAY && LISTS.contains(name) && !isRecord(object)) {
        envelope |= readList(object, name);
      } else if (token == JsonToken.START_OBJECT && ENVELOPES.contains(name) && !isRecord(object)) {
        Optional<JsonNode> inner = readObject();
        envelope |= inner.isEmpty();
        object.set(name, inner.orElse(null));
      } else {
        object.set(name, MAPPER.readTree(parser));
      }
    }
    boolean emptyPage =
        LISTS.stream().map(object::path).anyMatch(list -> list.isArray() && list.isEmpty());
    if (envelope && isRecord(object)) {
      summary.warn("Objects with a title that were read as a list of records", "line " + line);
    }
    return envelope || (emptyPage && !isRecord(object)) ? Optional.empty() : Optional.of(object);
  }

  /** Reads an array as records if it starts with one, and otherwise into the object. */
  private boolean readList(ObjectNode object, String name) throws IOException {
    boolean ofRecords = false;
    object.putArray(name);
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      long line = parser.currentTokenLocation().getLineNr();
      JsonNode element = MAPPER.readTree(parser);
      if (!ofRecords && isRecord(element)) {
        ofRecords = true;
        object.remove(name).forEach(untitled -> emit(line, untitled));
      }
      if (ofRecords) {
        emit(line, element);
      } else {
        object.withArrayProperty(name).add(element);
      }
    }
    return ofRecords;
  }

  /** The one record that a service was asked for. */
  private static JsonNode unwrapped(JsonNode object) {
    for (String name : List.of("message", "data")) {
      if (object.has(name) && !isRecord(object) && isRecord(object.path(name))) {
        return object.path(name);
      }
    }
    return object;
  }

  /** An object that describes a publication is no envelope, whatever lists it holds. */
  private static Optional<JsonNode> wrapped(JsonNode value) {
    if (isRecord(value)
        || value.properties().stream()
            .anyMatch(part -> FieldNames.common(part.getKey()).matches("authors|doi|year|isbn"))) {
      return Optional.empty();
    }
    List<JsonNode> lists =
        value.properties().stream()
            .flatMap(
                part ->
                    OTHER_LISTS.matcher(part.getKey()).matches()
                            && isRecord(part.getValue().path(0))
                        ? Stream.of(part.getValue())
                        : wrapped(part.getValue()).stream())
            .toList();
    if (lists.size() > 1) {
      throw new IllegalArgumentException("This JSON has several lists of records: give it one");
    }
    return lists.stream().findFirst();
  }

  private static boolean isDataCite(JsonNode value) {
    return value.path("titles").path(0).has("title");
  }

  /** Crossref's JSON is much like CSL, but has lists of titles. */
  private static boolean isCsl(JsonNode value) {
    return !value.path("title").isArray()
        && !value.has("authors")
        && !value.has("year")
        && (value.path("issued").isObject()
            || value.has("container-title")
            || value.path("author").path(0).has("family")
            || (value.has("id")
                && value.path("type").asText().matches("[a-z_-]+")
                && value.has("title")
                && !value.has("display_name")));
  }

  private static boolean isRecord(JsonNode value) {
    return value.has("title")
        || isMarc(value)
        || value.has("marc")
        || isDataCite(value)
        || isDataCite(value.path("attributes"))
        || (value.has("display_name") && value.has("publication_year"))
        || value.properties().stream()
            .map(Map.Entry::getKey)
            .anyMatch(name -> FieldNames.common(name).equals("title"));
  }

  private static boolean isMarc(JsonNode value) {
    return value.has("fields")
        && (value.has("leader") || value.path("fields").findValue("subfields") != null);
  }

  private void emit(long line, JsonNode value) {
    emit(line, value, false);
  }

  /** Passes on a record, which may stand alone, as those of JSON Lines do. */
  private void emit(long line, JsonNode value, boolean alone) {
    count++;
    if (value == null || !value.isObject()) {
      throw RawRecord.fault(
          line,
          "Record %d is not a JSON object: %s"
              .formatted(count, StringUtils.abbreviate("" + value, 60)));
    }
    if (isMarc(value)) {
      summary.origin("MARC-in-JSON");
      records.accept(MarcParts.record(line, MarcParts.of(value), summary));
    } else {
      OriginalForm form =
          alone ? OriginalForm.JSON_LINES : isCsl(value) ? OriginalForm.CSL : OriginalForm.NONE;
      List<RecordPart> parts =
          form == OriginalForm.NONE ? List.of() : List.of(RecordPart.syntax(value.toString()));
      JsonNode fields = isDataCite(value.path("attributes")) ? value.path("attributes") : value;
      records.accept(JsonFlattener.flatten(line, fields, form, parts));
    }
  }
}
