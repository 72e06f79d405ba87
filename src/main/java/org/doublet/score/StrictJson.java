package org.doublet.score;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a JSON object. Whatever is wrong with it is refused in a message that names the place. */
public final class StrictJson {
  private final JsonNode json;
  private final String path;

  private StrictJson(JsonNode json, String path, String description) {
    if (!json.isObject()) {
      throw new IllegalArgumentException(description + " must be a JSON object");
    }
    this.json = json;
    this.path = path;
  }

  /** Starts at a top-level object, which messages call by the description. */
  public static StrictJson of(JsonNode json, String description) {
    return new StrictJson(json, "", description);
  }

  /** Refuses any other key, since a misspelt setting would otherwise go unnoticed. */
  public StrictJson only(String... known) {
    for (String key : keys()) {
      if (!List.of(known).contains(key)) {
        throw wrong(key, "is unknown; expected one of " + String.join(", ", known));
      }
    }
    return this;
  }

  /** The object's keys, in their order. */
  public List<String> keys() {
    List<String> keys = new ArrayList<>();
    json.fieldNames().forEachRemaining(keys::add);
    return keys;
  }

  /** Whether the key has a value other than null. */
  public boolean has(String key) {
    return json.hasNonNull(key);
  }

  /** The value as it stands, or a missing node. */
  public JsonNode raw(String key) {
    return json.path(key);
  }

  /** A required object. */
  public StrictJson object(String key) {
    return new StrictJson(json.path(key), path + key + ".", "'" + path + key + "'");
  }

  /** An optional object. */
  StrictJson objectOrEmpty(String key) {
    return has(key) ? object(key) : of(JsonNodeFactory.instance.objectNode(), key);
  }

  /** A required number within the range. */
  public double number(String key, double min, double max) {
    JsonNode value = json.path(key);
    if (value.isNumber() && value.doubleValue() >= min && value.doubleValue() <= max) {
      return value.doubleValue();
    }
    throw wrong(key, "must be a number from " + plain(min) + " to " + plain(max));
  }

  /** An optional number within the range. */
  public double number(String key, double min, double max, double fallback) {
    return has(key) ? number(key, min, max) : fallback;
  }

  /** An optional whole number within the range. */
  public long whole(String key, long min, long max, long fallback) {
    JsonNode value = json.path(key);
    if (!has(key)) {
      return fallback;
    }
    boolean isLong = value.isIntegralNumber() && value.canConvertToLong();
    if (isLong && value.longValue() >= min && value.longValue() <= max) {
      return value.longValue();
    }
    throw wrong(key, "must be a whole number from " + min + " to " + max);
  }

  /** A required string. */
  public String text(String key) {
    if (!json.path(key).isTextual()) {
      throw wrong(key, "must be a string");
    }
    return json.get(key).textValue();
  }

  /** A required boolean. */
  public boolean flag(String key) {
    if (!json.path(key).isBoolean()) {
      throw wrong(key, "must be true or false");
    }
    return json.get(key).booleanValue();
  }

  /** An optional boolean. */
  public boolean flag(String key, boolean fallback) {
    return has(key) ? flag(key) : fallback;
  }

  /** An optional string. */
  public Optional<String> optionalText(String key) {
    return has(key) ? Optional.of(text(key)) : Optional.empty();
  }

  /** A list of strings, empty when absent. */
  public List<String> texts(String key) {
    List<String> texts = new ArrayList<>();
    json.path(key).forEach(item -> texts.add(item.textValue()));
    if (has(key) && (!json.get(key).isArray() || texts.contains(null))) {
      throw wrong(key, "must be a list of strings");
    }
    return texts;
  }

  /** An optional constant, spelt as by {@link #spelling}. */
  public <E extends Enum<E>> E choice(String key, E fallback) {
    return has(key) ? constant(key, text(key), fallback.getDeclaringClass()) : fallback;
  }

  /** A list of constants, empty when absent. */
  public <E extends Enum<E>> Set<E> choices(String key, Class<E> type) {
    Set<E> chosen = EnumSet.noneOf(type);
    texts(key).forEach(text -> chosen.add(constant(key, text, type)));
    return chosen;
  }

  /** How JSON spells a constant: {@code IF_BETTER} is {@code if-better}. */
  public static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Reads a value with another reader, and adds the place to its complaints. */
  public <T> T read(String key, Function<JsonNode, T> reader) {
    try {
      return reader.apply(json.path(key));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("in '" + path + key + "': " + e.getMessage(), e);
    }
  }

  /** The complaint about one key. */
  public IllegalArgumentException wrong(String key, String complaint) {
    return new IllegalArgumentException("'" + path + key + "' " + complaint);
  }

  private <E extends Enum<E>> E constant(String key, String text, Class<E> type) {
    List<String> known = Stream.of(type.getEnumConstants()).map(StrictJson::spelling).toList();
    if (!known.contains(text)) {
      throw wrong(key, "must be one of " + String.join(", ", known) + ", not '" + text + "'");
    }
    return type.getEnumConstants()[known.indexOf(text)];
  }

  private static String plain(double number) {
    return number == (long) number ? Long.toString((long) number) : Double.toString(number);
  }
}
