package org.doublet.tools.solr;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpHeaders;

/** An HTTP response, whatever its status. */
public record Reply(int status, HttpHeaders headers, String body) {
  /** The body as JSON. */
  public JsonNode json() {
    return Json.parse(body);
  }

  /** Solr's error message, or the whole body where it holds none. */
  public String error() {
    return body.startsWith("{") ? json().path("error").path("msg").asText(body) : body;
  }

  /** The first value of a header, or "". */
  public String header(String name) {
    return headers.firstValue(name).orElse("");
  }

  /** This reply if it is a success; otherwise throws with the status and the body. */
  public Reply orThrow() {
    if (status / 100 != 2) {
      throw new IllegalStateException("Solr answered " + status + ": " + body);
    }
    return this;
  }
}
