package org.doublet.solr.api;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.doublet.profile.PreparedRecord;
import org.doublet.profile.SourceRecord;

/**
 * One part of the plugin. A core makes each part once, while it loads: a constructor may read the
 * profile and settings, and throws {@link IllegalArgumentException} naming a wrong one, but must
 * not use the store or the other parts yet.
 */
public interface PluginPart extends AutoCloseable {
  List<Route> routes();

  /** Called once on a background thread, when the core and the store are ready. */
  default void start() {}

  /** Adds to the reply of {@code /dedup/status}. */
  default void report(Map<String, Object> status) {}

  /**
   * Adds terms to a record being indexed, as (field, value). A field named {@code dedup_*} is a
   * multi-valued indexed string; one named {@code dedup_dv_*} also has doc values. Hot path.
   */
  default void index(
      SourceRecord source, PreparedRecord record, BiConsumer<String, String> terms) {}

  /**
   * The filters that a search's parameters ask of this part. It must cost nothing when there are
   * none.
   */
  default List<Query> searchFilters(SolrQueryRequest request) {
    return List.of();
  }

  /**
   * Sees every search, on the coordinator and on shards, after the query is parsed and with or
   * without {@code dedup=true}. It must cost nothing unless the request asks for this part.
   */
  default void prepareSearch(ResponseBuilder search) throws IOException {}

  /** Sees every search once its response is whole (never on a shard). Same rule on cost. */
  default void finishSearch(ResponseBuilder search) throws IOException {}

  /**
   * Changes the merged values of one result, also of a result without duplicates. Called only when
   * {@link #rewritesResults} says so.
   *
   * @param values by schema field name, holding only the fields that the request may see
   */
  default void rewriteResult(SolrParams params, Map<String, List<Object>> values) {}

  default boolean rewritesResults(SolrParams params) {
    return false;
  }

  @Override
  default void close() {}
}
