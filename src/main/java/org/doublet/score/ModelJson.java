package org.doublet.score;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.doublet.input.InputReader;
import org.doublet.legacy.models.ReleasedVetoes;
import org.doublet.score.feature.VenueTable;

/** The model file. */
final class ModelJson {
  private static final int FORMAT = 2;
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private ModelJson() {}

  static Model read(String text) {
    InputReader json = InputReader.json(parse(text), "A model");
    long format = json.whole("format", 1, Integer.MAX_VALUE, 0);
    if (format == 0 || format > FORMAT) {
      throw json.wrong(
          "format",
          format == 0
              ? "is missing: this is not a model file"
              : "is " + format + ", but this version of Doublet reads formats up to " + FORMAT);
    }
    if (format == 1) {
      ReleasedVetoes.name(json.raw("scorer"));
    }
    json.only("format", "name", "threshold", "doubt", "scorer", "venues", "seenLabels", "works");
    return new Model(
            json.text("name"),
            json.number("threshold", 0, 1),
            json.number("doubt", 0, 1),
            ScoringMethod.fromJson(json.object("scorer")),
            json.has("venues") ? json.read("venues", VenueTable::fromJson) : VenueTable.EMPTY,
            SeenLabels.fromJson(json, "seenLabels"))
        .withWorks(json.has("works") ? Optional.of(json.raw("works")) : Optional.empty());
  }

  static String write(Model model) {
    ObjectNode json =
        MAPPER
            .createObjectNode()
            .put("format", FORMAT)
            .put("name", model.name())
            .put("threshold", model.threshold())
            .put("doubt", model.doubt())
            .set("scorer", model.scoring().toJson());
    if (!model.venues().equals(VenueTable.EMPTY)) {
      json.set("venues", model.venues().toJson());
    }
    if (!model.seenLabels().byPair().isEmpty()) {
      model.seenLabels().entries().forEach(json.putArray("seenLabels")::add);
    }
    model.works().ifPresent(works -> json.set("works", works));
    try {
      return MAPPER.writer(new Layout()).writeValueAsString(json) + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonNode parse(String text) {
    try {
      return MAPPER.readTree(text);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("The model is not JSON: " + e.getOriginalMessage(), e);
    }
  }

  /** One setting a line, and one tree or venue a line: what lies inside a list is not indented. */
  private static final class Layout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    private int objects;
    private int lists;

    @Override
    public void writeStartObject(JsonGenerator out) throws IOException {
      out.writeRaw('{');
      objects++;
    }

    @Override
    public void beforeObjectEntries(JsonGenerator out) throws IOException {
      breakLine(out, lists == 0);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
      out.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
      out.writeRaw(',');
      breakLine(out, lists == 0);
    }

    @Override
    public void writeEndObject(JsonGenerator out, int entries) throws IOException {
      objects--;
      breakLine(out, lists == 0 && entries > 0);
      out.writeRaw('}');
    }

    @Override
    public void writeStartArray(JsonGenerator out) throws IOException {
      out.writeRaw('[');
      lists++;
    }

    @Override
    public void beforeArrayValues(JsonGenerator out) throws IOException {
      breakLine(out, lists == 1);
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
      out.writeRaw(',');
      breakLine(out, lists == 1);
    }

    @Override
    public void writeEndArray(JsonGenerator out, int values) throws IOException {
      lists--;
      breakLine(out, lists == 0 && values > 0);
      out.writeRaw(']');
    }

    private void breakLine(JsonGenerator out, boolean wanted) throws IOException {
      if (wanted) {
        out.writeRaw("\n" + "  ".repeat(objects + lists));
      }
    }
  }
}
