package org.doublet.solr.crowd;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.doublet.solr.api.RouteCall;

/** One object of a posted list, whose errors say which it is. */
public record Posted(String place, JsonNode json) {

  public static List<Posted> in(RouteCall call) {
    List<JsonNode> batch = call.batch();
    return IntStream.range(0, batch.size())
        .mapToObj(i -> new Posted("Entry " + (i + 1), batch.get(i)))
        .toList();
  }

  /** A member that must be present, though it may be null. */
  public JsonNode required(String name) {
    if (!json.has(name)) {
      throw error(json.isObject() ? "'" + name + "' is missing" : "expected a JSON object");
    }
    return json.get(name);
  }

  /** A string, or a whole number as numeric ids are written. */
  public String text(String name) {
    JsonNode value = required(name);
    if (!(value.isTextual() || value.isIntegralNumber()) || value.asText().isEmpty()) {
      throw error("'" + name + "' must be a string that is not empty, or a whole number");
    }
    return value.asText();
  }

  /** Empty when the member is absent or null. */
  public Optional<Boolean> flag(String name) {
    if (!json.hasNonNull(name)) {
      return Optional.empty();
    }
    if (!json.get(name).isBoolean()) {
      throw error("'" + name + "' must be true or false");
    }
    return Optional.of(json.get(name).booleanValue());
  }

  public IllegalArgumentException error(String problem) {
    return new IllegalArgumentException(place + ": " + problem);
  }
}
