package org.doublet.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.lang3.Strings;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** Reads named values. Whatever is wrong with one is refused in a message that names its place. */
public final class InputReader {
  /** Only JSON has types. Settings and parameters spell every value as text. */
  private enum Syntax {
    JSON,
    SETTINGS,
    PARAMETERS
  }

  private final Syntax syntax;
  private final JsonNode json;
  private final Function<String, JsonNode> values;
  private final String place;
  private final String path;

  private InputReader(
      Syntax syntax, JsonNode json, Function<String, JsonNode> values, String place, String path) {
    this.syntax = syntax;
    this.json = json;
    this.values = values;
    this.place = place;
    this.path = path;
  }

  /** A JSON object, which messages call by the description. */
  public static InputReader json(JsonNode json, String description) {
    return ofObject(json, description, "");
  }

  /** One object of a JSON list. Every message starts with its place, such as "Entry 2". */
  public static InputReader entry(JsonNode json, String place) {
    return ofObject(json, place, place + ": ");
  }

  private static InputReader ofObject(JsonNode json, String description, String place) {
    if (!json.isObject()) {
      throw new IllegalArgumentException(description + " must be a JSON object");
    }
    return new InputReader(Syntax.JSON, json, json::path, place, "");
  }

  /** Nested maps and lists from a config. The path, such as "profile", starts each message. */
  public static InputReader settings(String path, Map<?, ?> settings) {
    JsonNode json = asText(settings);
    return new InputReader(Syntax.SETTINGS, json, json::path, "", path + ".");
  }

  /** A request's parameters. They have no {@link #keys}. */
  public static InputReader parameters(Function<String, @Nullable String> parameters) {
    return new InputReader(
        Syntax.PARAMETERS,
        MissingNode.getInstance(),
        key ->
            Objects.requireNonNullElse(
                TextNode.valueOf(parameters.apply(key)), MissingNode.getInstance()),
        "",
        "");
  }

  private static JsonNode asText(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      ObjectNode object = JsonNodeFactory.instance.objectNode();
      map.forEach((name, item) -> object.set(String.valueOf(name), asText(item)));
      return object;
    }
    return value instanceof List<?> list
        ? JsonNodeFactory.instance
            .arrayNode()
            .addAll(list.stream().map(InputReader::asText).toList())
        : TextNode.valueOf(Objects.toString(value, "").trim());
  }

  /** Refuses any other key, since a misspelt setting would otherwise go unnoticed. */
  public InputReader only(String... known) {
    for (String key : keys()) {
      if (!List.of(known).contains(key)) {
        throw wrong(
            key,
            (syntax == Syntax.JSON ? "is unknown" : "is not a setting")
                + "; use one of "
                + String.join(", ", known));
      }
    }
    return this;
  }

  /** The keys, in their order. */
  public List<String> keys() {
    List<String> keys = new ArrayList<>();
    json.fieldNames().forEachRemaining(keys::add);
    return keys;
  }

  /** Whether the key has a value other than null. */
  public boolean has(String key) {
    return !raw(key).isMissingNode() && !raw(key).isNull();
  }

  /** The value as it stands, or a missing node. */
  public JsonNode raw(String key) {
    return values.apply(key);
  }

  /** What an {@link #entry}'s messages start with. */
  public String place() {
    return place;
  }

  /** A value that must be present, though it may be null. */
  public JsonNode required(String key) {
    if (raw(key).isMissingNode()) {
      throw wrong(key, "is missing");
    }
    return raw(key);
  }

  /** A required object. */
  public InputReader object(String key) {
    if (!raw(key).isObject()) {
      throw wrong(
          key,
          syntax == Syntax.JSON ? "must be a JSON object" : "must be one <lst> of named settings");
    }
    return objectOrEmpty(key);
  }

  /** An optional object. */
  public InputReader objectOrEmpty(String key) {
    return has(key) && !raw(key).isObject()
        ? object(key)
        : new InputReader(syntax, raw(key), raw(key)::path, place, path + key + ".");
  }

  /** A required number within the range. */
  public double number(String key, double min, double max) {
    JsonNode value = raw(key);
    double number =
        syntax != Syntax.JSON
            ? NumberUtils.toDouble(text(key), Double.NaN)
            : value.isNumber() ? value.doubleValue() : Double.NaN;
    if (number >= min && number <= max) {
      return number;
    }
    throw expected(key, "a number from " + plain(min) + " to " + plain(max));
  }

  /** An optional number within the range. */
  public double number(String key, double min, double max, double fallback) {
    return has(key) ? number(key, min, max) : fallback;
  }

  /** An optional whole number within the range. */
  public int whole(String key, int min, int max, int fallback) {
    return (int) wholeLong(key, min, max, fallback);
  }

  /** An optional whole number within a range that may exceed an int's. */
  public long wholeLong(String key, long min, long max, long fallback) {
    if (!has(key)) {
      return fallback;
    }
    String digits = syntax != Syntax.JSON ? text(key).strip() : raw(key).toString();
    long number = NumberUtils.toLong(digits, 0);
    if (number == NumberUtils.toLong(digits, 1) && number >= min && number <= max) {
      return number;
    }
    throw expected(key, "a whole number from " + min + " to " + max);
  }

  /** A required string. A setting may not be empty. */
  public String text(String key) {
    return text(key, raw(key));
  }

  private String text(String key, JsonNode value) {
    if (!value.isTextual()) {
      throw wrong(
          key,
          syntax == Syntax.JSON
              ? "must be a string"
              : value.isMissingNode() ? "is missing" : "must be a single value");
    }
    if (syntax == Syntax.SETTINGS && value.textValue().isBlank()) {
      throw wrong(key, "is empty");
    }
    return value.textValue();
  }

  /** An optional string. */
  public Optional<String> optionalText(String key) {
    return has(key) ? Optional.of(text(key)) : Optional.empty();
  }

  /** A required id or name: a string, or a whole number as numeric ids are written. */
  public String id(String key) {
    JsonNode value = required(key);
    if (!(value.isTextual() || value.isIntegralNumber()) || value.asText().isEmpty()) {
      throw expected(key, "a string that is not empty, or a whole number");
    }
    return value.asText();
  }

  /** A list of strings, empty when absent. Outside JSON, one string may list them with commas. */
  public List<String> texts(String key) {
    JsonNode value = raw(key);
    if (syntax != Syntax.JSON && value.isTextual()) {
      return List.of(text(key).split("\\s*,\\s*"));
    }
    List<String> texts = new ArrayList<>();
    value.forEach(item -> texts.add(item.isTextual() ? text(key, item) : null));
    if (has(key) && (!value.isArray() || texts.contains(null))) {
      throw wrong(key, "must be a list of strings");
    }
    return List.copyOf(texts);
  }

  /** A required boolean. Parameters may spell it in any way that Solr's own do. */
  public boolean flag(String key) {
    String text = syntax == Syntax.JSON ? raw(key).toString() : text(key);
    boolean loose = syntax == Syntax.PARAMETERS;
    if (text.equals("true") || (loose && Strings.CS.startsWithAny(text, "true", "on", "yes"))) {
      return true;
    }
    if (text.equals("false")
        || (loose && (Strings.CS.startsWithAny(text, "false", "off") || text.equals("no")))) {
      return false;
    }
    throw expected(key, "true or false");
  }

  /** An optional boolean. */
  public boolean flag(String key, boolean fallback) {
    return has(key) ? flag(key) : fallback;
  }

  /** An optional constant. */
  public <E extends Enum<E>> Optional<E> optionalChoice(String key, Class<E> type) {
    return optionalText(key).map(text -> constant(key, text, type));
  }

  /** A constant, or the fallback when absent. */
  public <E extends Enum<E>> E choice(String key, E fallback) {
    return optionalChoice(key, fallback.getDeclaringClass()).orElse(fallback);
  }

  /** A list of constants, empty when absent. */
  public <E extends Enum<E>> Set<E> choices(String key, Class<E> type) {
    Set<E> chosen = EnumSet.noneOf(type);
    texts(key).forEach(text -> chosen.add(constant(key, text, type)));
    return chosen;
  }

  private <E extends Enum<E>> E constant(String key, String text, Class<E> type) {
    return EnumLabels.parse(type, text)
        .orElseThrow(
            () -> expected(key, "one of " + String.join(", ", EnumLabels.all(type)), text));
  }

  /** Reads a value with another reader, and adds the place to its complaints. */
  public <T> T read(String key, Function<JsonNode, T> reader) {
    try {
      return reader.apply(raw(key));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("in '" + path + key + "': " + e.getMessage(), e);
    }
  }

  /** The complaint about one key. */
  public IllegalArgumentException wrong(String key, String complaint) {
    return wrong((syntax == Syntax.JSON ? "'" + path + key + "'" : path + key) + " " + complaint);
  }

  /** The complaint about these values as a whole. */
  public IllegalArgumentException wrong(String complaint) {
    return new IllegalArgumentException(place + complaint);
  }

  private IllegalArgumentException expected(String key, String what) {
    return syntax == Syntax.JSON ? wrong(key, "must be " + what) : expected(key, what, text(key));
  }

  private IllegalArgumentException expected(String key, String what, String given) {
    return wrong(
        key,
        syntax == Syntax.SETTINGS
            ? "is '" + given + "'; use " + what
            : "must be " + what + ", not '" + given + "'");
  }

  private static String plain(double number) {
    return number == (long) number ? Long.toString((long) number) : Double.toString(number);
  }
}
