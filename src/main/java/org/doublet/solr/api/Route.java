package org.doublet.solr.api;

import java.io.IOException;

/**
 * One handler below {@code /dedup}.
 *
 * @param method {@code GET} or {@code POST}
 * @param path such as {@code /feedback} or {@code /authors/similar}
 */
public record Route(String method, String path, Access access, Handler handler) {

  /** Answers a call. {@link IllegalArgumentException} becomes a 400 with its message. */
  public interface Handler {
    void handle(Call call) throws IOException;
  }

  public static Route get(String path, Access access, Handler handler) {
    return new Route("GET", path, access, handler);
  }

  public static Route post(String path, Access access, Handler handler) {
    return new Route("POST", path, access, handler);
  }
}
