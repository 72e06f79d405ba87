package org.doublet.solr.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DatabindException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.function.IntConsumer;
import org.doublet.solr.http.RequestLimits.Limit;

/** Parses a request body. It is measured first, since a tree takes many times its text's room. */
final class JsonBody {
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
              JsonFactory.builder()
                  // Names chosen by a client must not fill a table that outlives its request.
                  .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxStringLength(Integer.MAX_VALUE)
                          .maxNestingDepth(Integer.MAX_VALUE)
                          .build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  /** The heap that one value of a tree takes beside its text, with some room for the route. */
  static final int BYTES_PER_VALUE = 100;

  private JsonBody() {}

  /**
   * Returns the tree of a body within the limits.
   *
   * @param reserve told the number of values before they are built
   */
  static JsonNode parse(byte[] body, RequestLimits limits, IntConsumer reserve) {
    try {
      int values = measure(body, limits);
      if (values == 0) {
        throw new ClientError(
            ClientError.BAD_REQUEST, "The body is empty: this request needs JSON");
      }
      reserve.accept(values);
      return MAPPER.readTree(body);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String place =
          at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
      String cause =
          e instanceof DatabindException
              ? "more follows the first value; put several in one [list]"
              : e.getOriginalMessage()
                  .replaceFirst("(?s) \\((for \\w+ starting|start marker) at.*", "");
      throw new ClientError(
          ClientError.BAD_REQUEST, "The body is not valid JSON" + place + ": " + cause);
    } catch (IOException e) {
      throw new ClientError(
          ClientError.BAD_REQUEST, "The body is not valid JSON: " + e.getMessage());
    }
  }

  private static int measure(byte[] body, RequestLimits limits) throws IOException {
    int values = 0;
    int depth = 0;
    try (JsonParser in = MAPPER.createParser(body)) {
      for (JsonToken token = in.nextToken(); token != null; token = in.nextToken()) {
        if (token.isStructEnd()) {
          depth--;
        } else if (token != JsonToken.FIELD_NAME && ++values > limits.of(Limit.JSON_VALUES)) {
          throw limits.exceeded(Limit.JSON_VALUES, ClientError.TOO_LARGE, "Too many JSON values");
        } else if (token.isStructStart() && ++depth > limits.of(Limit.JSON_DEPTH)) {
          throw limits.exceeded(
              Limit.JSON_DEPTH, ClientError.BAD_REQUEST, "JSON nesting is too deep");
        } else if (token == JsonToken.VALUE_STRING
            && in.getTextLength() > limits.of(Limit.FIELD_LENGTH)) {
          throw limits.exceeded(
              Limit.FIELD_LENGTH, ClientError.TOO_LARGE, "A value has too many characters");
        }
      }
    }
    return values;
  }
}
