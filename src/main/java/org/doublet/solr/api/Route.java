package org.doublet.solr.api;

import java.io.IOException;

/**
 * One handler below {@code /dedup}.
 *
 * @param method {@code GET} or {@code POST}
 * @param path such as {@code /feedback} or {@code /authors/similar}
 */
public record Route(String method, String path, AccessLevel access, Handler handler) {
  /** The name of the request handler that all routes are below. */
  public static final String ROOT = "/dedup";

  private static final String INTERNAL = "/internal";

  /** Answers a call. {@link IllegalArgumentException} becomes a 400 with its message. */
  public interface Handler {
    void handle(RouteCall call) throws IOException;
  }

  public static Route get(String path, AccessLevel access, Handler handler) {
    return new Route("GET", path, access, handler);
  }

  public static Route post(String path, AccessLevel access, Handler handler) {
    return new Route("POST", path, access, handler);
  }

  /** A route that only other nodes post to, at {@link #internalPath}. */
  public static Route internal(String path, Handler handler) {
    return post(INTERNAL + path, AccessLevel.ADMIN, handler);
  }

  /** Where an internal route is, below the URL of a core. */
  public static String internalPath(String path) {
    return ROOT + INTERNAL + path;
  }

  public boolean isInternal() {
    return path.startsWith(INTERNAL + "/");
  }
}
