package org.doublet.solr.http;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.security.PermissionNameProvider;
import org.apache.solr.servlet.HttpSolrCall;
import org.doublet.input.InputReader;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.RecordReader;
import org.doublet.solr.api.Route;
import org.doublet.solr.compat.SolrCalls;
import org.doublet.solr.records.SolrRecordReader;

/** Finds the route of a request, says which permission it needs, and runs it. */
public final class RequestRouter {
  /** One for all the cores that share this jar, as they share the heap. */
  private static final HeapBudget HEAP = new HeapBudget(Runtime.getRuntime().maxMemory() / 3);

  private static final List<String> BODY_PARAMETERS =
      List.of("stream.body", "stream.file", "stream.url");

  private final SolrCore core;
  private final RequestLimits limits;
  private final boolean readersMayVote;
  private final SolrRecordReader records;
  private final String searchHandler;

  /** By path, then by method. */
  private final Map<String, Map<String, Route>> routes = new TreeMap<>();

  /** Throws {@link IllegalArgumentException} naming a wrong setting. */
  public RequestRouter(
      SolrCore core, List<PluginPart> features, Function<String, Map<String, Object>> settings) {
    this.core = core;
    limits = new RequestLimits(settings.apply("limits"));
    InputReader access = InputReader.settings("access", settings.apply("access"));
    access.only("readersMayVote", "refinements", "searchHandler");
    readersMayVote = access.flag("readersMayVote", false);
    searchHandler = access.optionalText("searchHandler").orElse("/select");
    if (!searchHandler.equals("/select") && !core.getRequestHandlers().contains(searchHandler)) {
      throw new IllegalArgumentException(
          "access.searchHandler names no request handler: " + searchHandler);
    }

    records = new SolrRecordReader(core);
    add(Route.get("", AccessLevel.READ, call -> call.reply("routes", publicRoutes())));
    records.shardRoutes().forEach(this::add);
    features.forEach(part -> part.routes().forEach(this::add));
  }

  private void add(Route route) {
    Map<String, Route> methods =
        routes.computeIfAbsent(Route.ROOT + route.path(), path -> new TreeMap<>());
    if (methods.put(route.method(), route) != null) {
      throw new IllegalStateException("Two routes for " + route.method() + " " + route.path());
    }
  }

  /** The Solr permission that governs a request, unless a rule for its path does. */
  public PermissionNameProvider.Name permission(String method, String path) {
    // A request without a route only gets an error.
    AccessLevel access = find(method, path).map(Route::access).orElse(AccessLevel.READ);
    return access == AccessLevel.READ || (access == AccessLevel.VOTE && readersMayVote)
        ? PermissionNameProvider.Name.READ_PERM
        : PermissionNameProvider.Name.UPDATE_PERM;
  }

  public void handle(SolrQueryRequest request, SolrQueryResponse response) throws IOException {
    try {
      route(request, response);
    } finally {
      // A route that has CSV replies with a file. Solr's own writer would drop all but documents.
      if ("csv".equals(request.getParams().get(CommonParams.WT))) {
        request.setParams(
            new ModifiableSolrParams(request.getParams()).set(CommonParams.WT, "json"));
      }
    }
  }

  private void route(SolrQueryRequest request, SolrQueryResponse response) throws IOException {
    // Replies change with feedback, which Solr's cache validators know nothing of.
    response.setHttpCaching(false);
    response.setHttpHeader("X-Content-Type-Options", "nosniff");
    String method = Objects.toString(request.getContext().get("httpMethod"), "GET");
    String path = Objects.toString(request.getContext().get(CommonParams.PATH), "");
    Route route = find(method, path).orElseThrow(() -> noRoute(method, path, response));
    checkSender(route, request);
    if (isBetweenNodes(route)) {
      // The sender has already applied this handler's defaults, or must do without them.
      request.setParams(request.getOriginalParams());
    }
    try (HeapBudget.Share heap = HEAP.new Share()) {
      Supplier<RecordReader> view = () -> records.seenBy(request, searchHandler);
      route.handler().handle(new HttpCall(request, response, limits, heap, view));
    } catch (IllegalArgumentException e) {
      throw new SolrException(SolrException.ErrorCode.BAD_REQUEST, e.getMessage(), e);
    }
  }

  private Optional<Route> find(String method, String path) {
    return Optional.ofNullable(methodsOf(path).get(method.equals("HEAD") ? "GET" : method));
  }

  private Map<String, Route> methodsOf(String path) {
    return routes.getOrDefault(path.replaceFirst("/+$", ""), Map.of());
  }

  private ClientError noRoute(String method, String path, SolrQueryResponse response) {
    String allowed = String.join(", ", methodsOf(path).keySet());
    if (allowed.isEmpty()) {
      return new ClientError(
          ClientError.NOT_FOUND,
          "There is no " + path + ". There are: " + String.join(", ", publicRoutes()));
    }
    response.setHttpHeader("Allow", allowed);
    return new ClientError(
        ClientError.WRONG_METHOD, path + " takes " + allowed + ", not " + method);
  }

  /** The routes that people call: not those between nodes, nor the files of the console. */
  private List<String> publicRoutes() {
    return routes.values().stream()
        .flatMap(methods -> methods.values().stream())
        .filter(route -> !route.path().matches("|/ui/.*") && !isBetweenNodes(route))
        .map(route -> route.method() + " " + Route.ROOT + route.path())
        .toList();
  }

  private static boolean isBetweenNodes(Route route) {
    return route.isInternal() || route.path().equals(SolrRecordReader.SHARD_ROUTE);
  }

  /** Refuses the roundabout ways to a route, by which a link or a search could change things. */
  private void checkSender(Route route, SolrQueryRequest request) {
    SolrParams params = request.getParams();
    for (String name : BODY_PARAMETERS) {
      if (params.get(name) != null) {
        throw new ClientError(
            ClientError.BAD_REQUEST, name + " is not accepted: POST the body itself");
      }
    }
    HttpSolrCall http = request.getHttpSolrCall();
    boolean unauthorized =
        http == null
            && route.access() != AccessLevel.READ
            && core.getCoreContainer().getAuthorizationPlugin() != null;
    boolean relayed = params.get(ShardParams.IS_SHARD) != null && !isBetweenNodes(route);
    if (unauthorized || relayed) {
      throw new ClientError(
          ClientError.FORBIDDEN, "Call this route directly, not from within a search");
    }
    if (http != null && route.method().equals("POST")) {
      if (CrossSiteCheck.isFormPost(name -> SolrCalls.header(http, name))) {
        throw new ClientError(
            ClientError.FORBIDDEN,
            "Cross-site form posts are refused. Send Content-Type: application/json or text/csv");
      }
    }
  }
}
