package org.doublet.solr.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.SearchHandler;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.json.RequestUtil;
import org.apache.solr.search.CollapsingQParserPlugin;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.doublet.input.InputReader;
import org.doublet.solr.node.LocalRequests;
import org.doublet.solr.records.HandlerSettings;

/**
 * Tells the filters that only pick results, as a click on a facet does, from those that are a
 * boundary for the results' members too. In any doubt a filter is a boundary.
 */
public final class Refinements {
  private record Refinement(String text, Query filter) {}

  private final List<String> fields;

  /** Takes the component's {@code access} settings. */
  public Refinements(Map<String, Object> access) {
    fields = InputReader.settings("access", access).texts("refinements");
  }

  /** Those of a search's filters that members must pass. */
  List<Query> boundary(ResponseBuilder search, List<Query> filters) {
    List<Query> boundary = new ArrayList<>(filters);
    // Solr's collapse chooses among results; it says nothing of who may see a record.
    boundary.removeIf(CollapsingQParserPlugin.CollapsingPostFilter.class::isInstance);
    // One each: an equal filter from the handler or a component stays.
    find(search).forEach(refinement -> boundary.remove(refinement.filter));
    return boundary;
  }

  /** A search's refinements as it spells them, since its shards cannot tell who added a filter. */
  String[] forShards(ResponseBuilder search) {
    return find(search).stream().map(Refinement::text).toArray(String[]::new);
  }

  private List<Refinement> find(ResponseBuilder search) {
    List<String> inForce = filtersIn(search.req.getParams());
    Optional<SearchHandler> handler =
        fields.isEmpty() || inForce.isEmpty() ? Optional.empty() : SearchRequests.handlerOf(search);
    if (handler.isEmpty()) {
      return List.of();
    }
    ModifiableSolrParams sent = sent(search, handler.get());
    List<String> callers = filtersIn(sent);
    inForce.removeAll(ownFilters(search, handler.get(), sent));
    List<String> candidates =
        SearchRequests.isShard(search)
            ? SearchRequests.values(sent, ShardProtocol.REFINEMENTS)
            : List.copyOf(callers);
    List<Refinement> found = new ArrayList<>();
    for (String text : candidates) {
      if (callers.remove(text) && inForce.remove(text)) {
        parse(text, search.req)
            .filter(filter -> FilterFields.areAll(filter, this::refines))
            .ifPresent(filter -> found.add(new Refinement(text, filter)));
      }
    }
    return found;
  }

  private boolean refines(String field) {
    return fields.stream().anyMatch(glob -> FilenameUtils.wildcardMatch(field, glob));
  }

  private static List<String> filtersIn(SolrParams params) {
    List<String> filters = new ArrayList<>(SearchRequests.values(params, CommonParams.FQ));
    filters.removeIf(String::isBlank);
    return filters;
  }

  /** The request's own parameters, with those of its JSON. */
  private static ModifiableSolrParams sent(ResponseBuilder search, SearchHandler handler) {
    try (SolrQueryRequest probe = probe(search, search.req.getOriginalParams())) {
      RequestUtil.processParams(handler, probe, null, null, null);
      return new ModifiableSolrParams(probe.getParams());
    }
  }

  /** The filters that the same request would get if it sent none. */
  private static List<String> ownFilters(
      ResponseBuilder search, SearchHandler handler, SolrParams sent) {
    ModifiableSolrParams bare = new ModifiableSolrParams(sent);
    Stream.of(CommonParams.FQ, CommonParams.JSON, "json.filter", ShardParams.IS_SHARD)
        .forEach(bare::remove);
    try (SolrQueryRequest probe = probe(search, bare)) {
      return filtersIn(HandlerSettings.apply(handler, handler, probe));
    }
  }

  private static SolrQueryRequest probe(ResponseBuilder search, SolrParams params) {
    return LocalRequests.as(search.req.getUserPrincipal(), search.req.getCore(), params);
  }

  private static Optional<Query> parse(String text, SolrQueryRequest request) {
    try {
      QParser parser = QParser.getParser(text, request);
      parser.setIsFilter(true);
      return Optional.ofNullable(parser.getQuery());
    } catch (SyntaxError e) {
      throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, e);
    }
  }
}
