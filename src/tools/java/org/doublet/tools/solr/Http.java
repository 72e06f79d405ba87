package org.doublet.tools.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * An immutable, thread-safe client for one address: a Solr node, a core or a collection.
 *
 * <p>Paths start with a slash. Parameters are names and values in turn. A body that is a string is
 * sent as it is, and any other is written as JSON. Methods named {@code try...} and {@link #send}
 * return any status; the others throw {@link IllegalStateException} unless it is a success.
 */
public final class Http {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private static final Duration PATIENCE = Duration.ofMinutes(15);
  private static final int LONGEST_QUERY_STRING = 4000;
  private static final int BATCH = 1000;

  private final String url;
  private final Map<String, String> headers;

  public Http(String url) {
    this(url, Map.of());
  }

  private Http(String url, Map<String, String> headers) {
    this.url = url;
    this.headers = headers;
  }

  public String url() {
    return url;
  }

  /** A client for a path below this one. */
  public Http at(String path) {
    return new Http(url + path, headers);
  }

  /** A client that uses Basic authentication. */
  public Http as(String user, String password) {
    byte[] credentials = (user + ":" + password).getBytes(UTF_8);
    return withHeader("Authorization", "Basic " + Base64.getEncoder().encodeToString(credentials));
  }

  /** A client that sends no credentials or other extra headers. */
  public Http anonymous() {
    return new Http(url);
  }

  public Http withHeader(String name, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(name, value);
    return new Http(url, Map.copyOf(more));
  }

  public JsonNode get(String path, String... params) {
    return tryGet(path, params).orThrow().json();
  }

  public JsonNode post(String path, Object body, String... params) {
    return tryPost(path, body, params).orThrow().json();
  }

  public Reply tryGet(String path, String... params) {
    return send("GET", path, "", new byte[0], params);
  }

  public Reply tryPost(String path, Object body, String... params) {
    String json = body instanceof String text ? text : Json.write(body);
    return send("POST", path, "application/json", json.getBytes(UTF_8), params);
  }

  /** Sends any request; an empty content type is left out. */
  public Reply send(String method, String path, String contentType, byte[] body, String... params) {
    String query = params.length == 0 ? "" : (path.contains("?") ? "&" : "?") + encode(params);
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + path + query))
            .timeout(PATIENCE)
            .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
    headers.forEach(request::header);
    if (!contentType.isEmpty()) {
      request.setHeader("Content-Type", contentType);
    }
    try {
      HttpResponse<String> response =
          CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
      return new Reply(response.statusCode(), response.headers(), response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(method + " " + url + path, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted during " + method + " " + url + path, e);
    }
  }

  /** Searches, by a form post if the parameters are too long for an address. */
  public JsonNode select(String... params) {
    String form = encode(params);
    if (form.length() <= LONGEST_QUERY_STRING) {
      return get("/select", params);
    }
    return send("POST", "/select", "application/x-www-form-urlencoded", form.getBytes(UTF_8))
        .orThrow()
        .json();
  }

  /** Adds documents (maps or JSON nodes) in batches, without committing. */
  public void add(List<?> documents) {
    for (int from = 0; from < documents.size(); from += BATCH) {
      post("/update", documents.subList(from, Math.min(from + BATCH, documents.size())));
    }
  }

  /** Adds documents and commits. */
  public void index(List<?> documents) {
    add(documents);
    commit();
  }

  /** Adds a JSON array of documents and commits. */
  public void index(String documents) {
    post("/update", documents, "commit", "true");
  }

  public void commit() {
    post("/update", "{\"commit\":{}}");
  }

  /** Deletes records and commits. */
  public void delete(String... ids) {
    post("/update", Map.of("delete", List.of(ids)), "commit", "true");
  }

  /** Deletes every record and commits. */
  public void deleteAll() {
    post("/update", Map.of("delete", Map.of("query", "*:*")), "commit", "true");
  }

  /** Waits up to two minutes until the groups reflect all changes, and returns the status. */
  public JsonNode awaitSettled() {
    return awaitSettled(Duration.ofMinutes(2));
  }

  public JsonNode awaitSettled(Duration limit) {
    Await.until(
        "settled groups at " + url, limit, () -> get("/dedup/status").path("settled").asBoolean());
    return get("/dedup/status");
  }

  private static String encode(String... params) {
    if (params.length % 2 != 0) {
      throw new IllegalArgumentException("A parameter has no value: " + List.of(params));
    }
    StringJoiner query = new StringJoiner("&");
    for (int i = 0; i < params.length; i += 2) {
      query.add(
          URLEncoder.encode(params[i], UTF_8) + "=" + URLEncoder.encode(params[i + 1], UTF_8));
    }
    return query.toString();
  }
}
