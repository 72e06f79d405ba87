package org.doublet.solr.records;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.Principal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.NotFoundRequestHandler;
import org.apache.solr.handler.RequestHandlerBase;
import org.apache.solr.handler.component.DebugComponent;
import org.apache.solr.handler.component.ExpandComponent;
import org.apache.solr.handler.component.FacetComponent;
import org.apache.solr.handler.component.HighlightComponent;
import org.apache.solr.handler.component.MoreLikeThisComponent;
import org.apache.solr.handler.component.QueryElevationComponent;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.handler.component.SearchComponent;
import org.apache.solr.handler.component.SearchHandler;
import org.apache.solr.handler.component.SpellCheckComponent;
import org.apache.solr.handler.component.StatsComponent;
import org.apache.solr.handler.component.SuggestComponent;
import org.apache.solr.handler.component.TermsComponent;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrQueryRequestBase;
import org.apache.solr.request.SolrRequestHandler;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.search.CollapsingQParserPlugin;
import org.apache.solr.search.DisMaxQParserPlugin;
import org.apache.solr.search.ExtendedDismaxQParserPlugin;
import org.apache.solr.search.QParserPlugin;
import org.apache.solr.search.QueryParsing;
import org.apache.solr.search.SimpleQParserPlugin;
import org.apache.solr.search.SolrReturnFields;
import org.apache.solr.search.WrappedQuery;
import org.apache.solr.search.facet.FacetModule;
import org.apache.solr.servlet.HttpSolrCall;
import org.doublet.solr.api.Route;
import org.doublet.solr.compat.SolrCalls;
import org.jspecify.annotations.Nullable;

/**
 * Finds a caller's boundary. Solr prepares the caller's search for everything as the admin's search
 * handler would, and whatever then narrows that search is the boundary. The search is never run.
 */
final class HandlerProbe {
  // Spelled oddly, to tell them from values that the admin fixed.
  private static final String ALL_RECORDS = " *:* ";
  private static final String ALL_FIELDS = "*,*";

  /** A caller's parameters that shape a reply, or that could switch the preparation off. */
  private static final Pattern SHAPING =
      Pattern.compile("shard.*|isShard|distrib.*|query|start|rows|sort|rq|cursorMark|group");

  private static final Pattern OWN_BUT_NO_FILTER = Pattern.compile("dedup\\.(?!(venue|author)$).*");
  private static final List<String> ROUTING =
      List.of(ShardParams.SHARDS, ShardParams._ROUTE_, "collection");

  /** These restrict nothing, and preparing some of them builds dictionaries. */
  private static final Set<Class<?>> BYSTANDERS =
      Set.of(
          DebugComponent.class,
          ExpandComponent.class,
          FacetComponent.class,
          FacetModule.class,
          HighlightComponent.class,
          MoreLikeThisComponent.class,
          QueryElevationComponent.class,
          SpellCheckComponent.class,
          StatsComponent.class,
          SuggestComponent.class,
          TermsComponent.class);

  /** These restrict nothing either, but may read the search for everything as words. */
  private static final Set<Class<?>> WORD_PARSERS =
      Set.of(
          DisMaxQParserPlugin.class, ExtendedDismaxQParserPlugin.class, SimpleQParserPlugin.class);

  private final SolrQueryRequest caller;
  private final SolrCore core;
  private final String name;
  private final SearchHandler handler;

  /**
   * @param plain stands in where the core has no such handler
   */
  HandlerProbe(SolrQueryRequest caller, String name, SearchHandler plain) {
    this.caller = caller;
    this.name = name;
    core = caller.getCore();
    SolrRequestHandler named = core.getRequestHandler(name);
    if (named == null || named instanceof NotFoundRequestHandler) {
      handler = plain;
    } else if (named.getClass() == SearchHandler.class) {
      handler = (SearchHandler) named;
    } else {
      throw refusal("its class is " + named.getClass().getName() + ", not solr.SearchHandler");
    }
  }

  /** The boundary of a caller who sent these parameters. It holds until their request ends. */
  CallerBoundary boundary(SolrParams sent) {
    ModifiableSolrParams params = new ModifiableSolrParams(sent);
    params.getParameterNames().removeIf(SHAPING.asMatchPredicate());
    List<String> filters = new ArrayList<>(values(params, CommonParams.FQ));
    params = withSettingsOf((RequestHandlerBase) core.getRequestHandler(Route.ROOT), params);
    filters.addAll(values(params, CommonParams.FQ));
    List<String> routeFields = fixedFields(params);
    // Solr has turned these into plain parameters.
    params.getParameterNames().removeIf(key -> key.equals("json") || key.startsWith("json."));

    params = asSearch(params);
    filters.addAll(values(params, CommonParams.FQ));
    params.set(
        CommonParams.FQ,
        filters.stream().filter(fq -> !fq.isBlank()).distinct().toArray(String[]::new));

    ResponseBuilder search = prepare(params);
    List<String> fields = fixedFields(search.req.getParams());
    Predicate<String> shown = search.rsp.getReturnFields()::wantsField;
    for (List<String> fixed : List.of(routeFields, fields)) {
      shown = shown.and(new SolrReturnFields(fixed.toArray(String[]::new), search.req)::wantsField);
    }
    return new CallerBoundary(
        restrictions(search),
        fields.isEmpty() ? routeFields : fields,
        shown,
        withChanges(sent, params, search.req.getParams()));
  }

  /** The parameters of a search for everything, once the search handler has had its say. */
  private ModifiableSolrParams asSearch(SolrParams sent) {
    ModifiableSolrParams params =
        withSettingsOf(
            handler,
            new ModifiableSolrParams(sent).set(QueryParsing.DEFTYPE, QParserPlugin.DEFAULT_QTYPE));
    if (!ALL_RECORDS.equals(params.get(CommonParams.Q))) {
      // The admin's own q is meant for the handler's own parser.
      params = withSettingsOf(handler, sent);
    } else {
      QParserPlugin parser = core.getQueryPlugin(params.get(QueryParsing.DEFTYPE));
      if (parser != null && WORD_PARSERS.contains(parser.getClass())) {
        params.remove(QueryParsing.DEFTYPE);
      }
    }
    for (String routing : ROUTING) {
      if (values(params, routing).stream()
          .anyMatch(
              to -> !to.isEmpty() && !to.equals(core.getCoreDescriptor().getCollectionName()))) {
        throw refusal("it fixes the parameter " + routing);
      }
      params.remove(routing);
    }
    params.getParameterNames().removeIf(OWN_BUT_NO_FILTER.asMatchPredicate());
    return params.set("dedup", false).set(CommonParams.DISTRIB, false);
  }

  private ModifiableSolrParams withSettingsOf(RequestHandlerBase owner, SolrParams sent) {
    // These keep the handler's defaults out, which every search can replace.
    ModifiableSolrParams params =
        new ModifiableSolrParams(sent)
            .set(CommonParams.Q, ALL_RECORDS)
            .set(CommonParams.FQ, "")
            .set(CommonParams.FL, ALL_FIELDS);
    ROUTING.forEach(routing -> params.set(routing, ""));
    try (SolrQueryRequest request = new ProbeRequest(params)) {
      return HandlerSettings.apply(owner, handler, request);
    }
  }

  private ResponseBuilder prepare(SolrParams params) {
    SolrQueryRequest request = new ProbeRequest(params);
    // A filter may hold on to the request that it was parsed for.
    SolrCalls.closeAfterResponse(request::close);
    SolrQueryResponse response = new SolrQueryResponse();
    response.addResponseHeader(new SimpleOrderedMap<>());
    SolrRequestInfo info = new SolrRequestInfo(request, response);
    SolrRequestInfo.setRequestInfo(info);
    try {
      ResponseBuilder search = new ResponseBuilder(request, response, handler.getComponents());
      info.setResponseBuilder(search);
      for (SearchComponent component : search.components) {
        if (!BYSTANDERS.contains(component.getClass())) {
          component.prepare(search);
        }
      }
      if (response.getException() != null) {
        throw refusal("a component failed with " + response.getException());
      }
      return search;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      SolrRequestInfo.clearRequestInfo();
    }
  }

  private List<Query> restrictions(ResponseBuilder search) {
    Query query = search.getQuery();
    if (query == null) {
      throw refusal("it prepares no query");
    }
    if (query instanceof MatchNoDocsQuery
        && !ALL_RECORDS.equals(search.req.getParams().get(CommonParams.Q))) {
      throw refusal("its fixed q is empty without a searcher's parameters");
    }
    List<Query> restrictions = new ArrayList<>();
    if (!(query instanceof MatchAllDocsQuery)) {
      restrictions.add(query);
    }
    for (Query filter : Objects.requireNonNullElse(search.getFilters(), List.<Query>of())) {
      if (filter == null) {
        throw refusal("one of its filters is empty without a searcher's parameters");
      }
      Query bare = filter instanceof WrappedQuery wrapped ? wrapped.getWrappedQuery() : filter;
      // Which record a collapse shows depends on the search, so it keeps none from the caller.
      if (!(bare instanceof CollapsingQParserPlugin.CollapsingPostFilter)) {
        restrictions.add(filter);
      }
    }
    return List.copyOf(restrictions);
  }

  /** Components may have taken parameters from the HTTP request, which the shards never see. */
  private static SolrParams withChanges(SolrParams sent, SolrParams before, SolrParams after) {
    ModifiableSolrParams relayed = new ModifiableSolrParams(sent);
    after.forEach(
        parameter -> {
          String key = parameter.getKey();
          if (key.equals(CommonParams.FQ)) {
            values(after, key).stream()
                .filter(fq -> !values(before, key).contains(fq))
                .forEach(fq -> relayed.add(key, fq));
          } else if (!Arrays.equals(parameter.getValue(), before.getParams(key))) {
            relayed.set(key, parameter.getValue());
          }
        });
    String query = after.get(CommonParams.Q);
    if (query != null && !query.equals(before.get(CommonParams.Q))) {
      relayed.add(CommonParams.FQ, query);
    }
    return relayed;
  }

  private static List<String> fixedFields(SolrParams params) {
    List<String> fields = values(params, CommonParams.FL);
    return fields.contains(ALL_FIELDS) ? List.of() : fields;
  }

  static List<String> values(SolrParams params, String name) {
    String[] values = params.getParams(name);
    return values == null ? List.of() : List.of(values);
  }

  private SolrException refusal(String reason) {
    return new SolrException(
        SolrException.ErrorCode.FORBIDDEN,
        "Doublet cannot tell which records %s lets you see, since %s. The admin can name a handler with plain filters in access.searchHandler"
            .formatted(name, reason));
  }

  /** Shows components the caller's user and HTTP request. */
  private final class ProbeRequest extends SolrQueryRequestBase {
    ProbeRequest(SolrParams params) {
      super(caller.getCore(), new ModifiableSolrParams(params));
      getContext().put(CommonParams.PATH, name);
      for (String key : List.of("httpRequest", "httpMethod", "webapp")) {
        getContext().computeIfAbsent(key, caller.getContext()::get);
      }
    }

    @Override
    public @Nullable Principal getUserPrincipal() {
      return caller.getUserPrincipal();
    }

    @Override
    public @Nullable HttpSolrCall getHttpSolrCall() {
      return caller.getHttpSolrCall();
    }
  }
}
