package org.doublet.solr.search;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.doublet.tools.solr.Http;
import org.doublet.tools.solr.Json;

/** Reads all pages of a search. */
public final class PageReader {
  private PageReader() {}

  /** The response for each page, by cursorMark or by start. */
  public static List<JsonNode> pages(Http core, int rows, boolean cursor, String... params) {
    List<JsonNode> pages = new ArrayList<>();
    String mark = "*";
    do {
      String position = cursor ? mark : String.valueOf(pages.size() * rows);
      JsonNode page =
          core.select(
              with(
                  params, "rows", String.valueOf(rows), cursor ? "cursorMark" : "start", position));
      mark = page.path("nextCursorMark").asText();
      pages.add(page);
    } while (!Json.ids(pages.get(pages.size() - 1)).isEmpty());
    return pages;
  }

  public static String[] with(String[] params, String... more) {
    return Stream.concat(Arrays.stream(params), Arrays.stream(more)).toArray(String[]::new);
  }
}
