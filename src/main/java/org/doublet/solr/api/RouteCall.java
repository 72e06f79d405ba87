package org.doublet.solr.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.apache.solr.common.params.SolrParams;

/** One request to a route, and its reply. */
public interface RouteCall {
  /** The parameters as sent, then the handler's defaults, with macros expanded. */
  SolrParams params();

  /** A whole number parameter; a value outside the range is a 400 that names it. */
  int intParam(String name, int fallback, int min, int max);

  /** The body, within the size limit. */
  byte[] body();

  /** The body as JSON, within the size and nesting limits. */
  JsonNode json();

  /** The body as a list, within the batch limit. A single object is a list of one. */
  List<JsonNode> batch();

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
