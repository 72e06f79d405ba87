package org.doublet.solr.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.core.PluginBag;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.SearchHandler;
import org.apache.solr.request.SolrRequestHandler;
import org.apache.solr.request.SolrRequestInfo;

/** Small things that the parts of a search do with requests. */
final class SearchRequests {
  private SearchRequests() {}

  static SolrException bad(String message) {
    return new SolrException(SolrException.ErrorCode.BAD_REQUEST, message);
  }

  static boolean isShard(ResponseBuilder search) {
    return search.req.getParams().getBool(ShardParams.IS_SHARD, false);
  }

  /** The handler that runs a search, whose path need not name it. The likely names come first. */
  @SuppressWarnings("ReferenceEquality") // A search runs on its handler's very list.
  static Optional<SearchHandler> handlerOf(ResponseBuilder search) {
    PluginBag<SolrRequestHandler> handlers = search.req.getCore().getRequestHandlers();
    return Stream.concat(
            Stream.of(
                Objects.toString(search.req.getContext().get(CommonParams.PATH), ""),
                search.req.getOriginalParams().get(CommonParams.QT, "")),
            handlers.keySet().stream())
        .filter(handlers::isLoaded)
        .map(handlers::get)
        .filter(SearchHandler.class::isInstance)
        .map(SearchHandler.class::cast)
        .filter(handler -> handler.getComponents() == search.components)
        .findFirst();
  }

  static List<Query> filters(ResponseBuilder search) {
    return search.getFilters() == null
        ? List.of()
        : search.getFilters().stream().filter(Objects::nonNull).toList();
  }

  static void addFilter(ResponseBuilder search, Query filter) {
    List<Query> filters = new ArrayList<>(filters(search));
    filters.add(filter);
    search.setFilters(filters);
  }

  static List<String> values(SolrParams params, String name) {
    return Stream.ofNullable(params.getParams(name))
        .flatMap(Arrays::stream)
        .filter(Objects::nonNull)
        .toList();
  }

  /** The items of a parameter that may be repeated, or list several. */
  static List<String> listed(SolrParams params, String name, String separator) {
    return values(params, name).stream()
        .flatMap(Pattern.compile(separator)::splitAsStream)
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** Feedback changes an answer without a commit, which Solr's cache validators know nothing of. */
  static void forbidHttpCaching() {
    SolrRequestInfo current = SolrRequestInfo.getRequestInfo();
    if (current != null && current.getRsp() != null) {
      current.getRsp().setHttpCaching(false);
    }
  }
}
