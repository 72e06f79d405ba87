package org.doublet.solr.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.solr.common.params.SolrParams;
import org.doublet.input.InputReader;

/** One request to a route, and its reply. */
public interface RouteCall {
  String CSV = "text/csv; charset=utf-8";

  /** The forms of a reply. */
  enum Format {
    JSON,
    CSV
  }

  /** The parameters as sent, then the handler's defaults, with macros expanded. */
  SolrParams params();

  /** The parameters, checked as they are read. */
  default InputReader options() {
    return InputReader.parameters(params()::get);
  }

  /** The first item of a list that the call asks for. */
  default int start() {
    return options().whole("start", 0, Integer.MAX_VALUE, 0);
  }

  /** How many items of a list the call asks for. */
  default int rows(int fallback, int most) {
    return options().whole("rows", 0, most, fallback);
  }

  /** Replies with {@code numFound}, and returns the page of a list that the call asks for. */
  default <T> List<T> page(List<T> all, int defaultRows, int mostRows) {
    List<T> page = all.stream().skip(start()).limit(rows(defaultRows, mostRows)).toList();
    reply("numFound", all.size());
    return page;
  }

  /** Whether {@code format} or {@code wt} asks for CSV. */
  default boolean wantsCsv() {
    return options().choice("format", "csv".equals(params().get("wt")) ? Format.CSV : Format.JSON)
        == Format.CSV;
  }

  /** The body, within the size limit. */
  byte[] body();

  /** The body as JSON, within the size and nesting limits. */
  JsonNode json();

  /** The body as a list, within the batch limit. A single object is a list of one. */
  List<JsonNode> batch();

  /** The objects of the {@link #batch}, whose errors say which they are. */
  default List<InputReader> entries() {
    List<JsonNode> batch = batch();
    return IntStream.range(0, batch.size())
        .mapToObj(i -> InputReader.entry(batch.get(i), "Entry " + (i + 1)))
        .toList();
  }

  /** Refuses a batch in another format than JSON that is past the batch limit. */
  void checkBatchSize(int items);

  /** The authenticated user, when authentication is on. */
  Optional<String> user();

  /** The records as this caller may see them: behind the admin's filters and the request's fq. */
  RecordReader records();

  /** Adds maps, lists, strings, numbers, booleans, bytes or JSON nodes to the reply. */
  void reply(String name, Object value);

  /** Replies with a file instead. */
  void replyRaw(String contentType, byte[] content);
}
