package org.doublet.solr.records;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.RequestParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.RequestHandlerBase;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.SolrReturnFields;
import org.apache.solr.util.SolrPluginUtils;
import org.doublet.solr.node.LocalRequests;
import org.jspecify.annotations.Nullable;

/** What the admin's request handlers let one caller see. */
final class CallerFilters {
  static final CallerFilters NONE =
      new CallerFilters(new ModifiableSolrParams(), List.of(), null, field -> true);

  private static final Pattern REFERENCE = Pattern.compile("\\$([\\w.-]+)");

  /** Parameters that decide how a filter is read. */
  private static final List<String> CONTEXT = List.of("df", "q.op", "TZ", "NOW");

  /** Parameters that a filter's reference must not bring along, as they steer the search. */
  private static final Pattern STEERING =
      Pattern.compile("shard.*|isShard|collection|distrib.*|_route_|useParams|expandMacros");

  private final SolrParams context;
  private final List<String> filters;
  private final String @Nullable [] fields;
  private final Predicate<String> shown;

  private CallerFilters(
      SolrParams context,
      List<String> filters,
      String @Nullable [] fields,
      Predicate<String> shown) {
    this.context = context;
    this.filters = filters;
    this.fields = fields;
    this.shown = shown;
  }

  /**
   * The caller's own filters, and those that the named handlers append or fix for a request with
   * these parameters, through parameter sets and macros too.
   */
  static CallerFilters of(SolrCore core, List<String> handlers, SolrParams sent) {
    Set<String> filters = new LinkedHashSet<>();
    String[] fields = null;
    ModifiableSolrParams params = new ModifiableSolrParams(sent);
    params.remove(ShardParams.IS_SHARD);
    for (String name : handlers) {
      if (core.getRequestHandler(name) instanceof RequestHandlerBase handler) {
        filters.addAll(values(params, CommonParams.FQ));
        // Blanks keep a handler's defaults out: a searcher could replace those anyway.
        params.set(CommonParams.FQ, "").set(CommonParams.FL, "");
        params = withSettingsOf(handler, core, params);
        filters.addAll(values(params, CommonParams.FQ));
        if (!"".equals(params.get(CommonParams.FL))) {
          fields = params.getParams(CommonParams.FL);
        }
      }
    }
    filters.removeIf(String::isBlank);
    try (SolrQueryRequest request = LocalRequests.as(null, core, params)) {
      Predicate<String> shown = new SolrReturnFields(fields, request)::wantsField;
      return new CallerFilters(contextOf(filters, params), List.copyOf(filters), fields, shown);
    }
  }

  boolean isFiltered() {
    return !filters.isEmpty();
  }

  boolean shows(String field) {
    return shown.test(field);
  }

  private static ModifiableSolrParams withSettingsOf(
      RequestHandlerBase handler, SolrCore core, SolrParams params) {
    try (SolrQueryRequest request = LocalRequests.as(null, core, params)) {
      PluginInfo info = handler.getPluginInfo();
      if (info != null && info.attributes.containsKey(RequestParams.USEPARAM)) {
        request
            .getContext()
            .put(RequestParams.USEPARAM, info.attributes.get(RequestParams.USEPARAM));
      }
      SolrPluginUtils.setDefaults(
          request,
          section(handler, "defaults"),
          section(handler, "appends"),
          section(handler, "invariants"));
      return new ModifiableSolrParams(request.getParams());
    }
  }

  private static @Nullable SolrParams section(RequestHandlerBase handler, String name) {
    NamedList<?> args = handler.getInitArgs();
    return args != null && args.get(name) instanceof NamedList<?> list ? list.toSolrParams() : null;
  }

  /** The parameters that the filters depend on. */
  private static SolrParams contextOf(Collection<String> filters, SolrParams params) {
    ModifiableSolrParams context = new ModifiableSolrParams();
    CONTEXT.forEach(name -> context.set(name, params.getParams(name)));
    Deque<String> texts = new ArrayDeque<>(filters);
    while (!texts.isEmpty()) {
      Matcher reference = REFERENCE.matcher(texts.pop());
      while (reference.find()) {
        String name = reference.group(1);
        if (context.get(name) == null
            && params.get(name) != null
            && !STEERING.matcher(name).matches()) {
          context.set(name, params.getParams(name));
          texts.addAll(values(params, name));
        }
      }
    }
    return context;
  }

  private static List<String> values(SolrParams params, String name) {
    String[] values = params.getParams(name);
    return values == null ? List.of() : List.of(values);
  }

  /** Confines a search to what the caller may see. */
  void confine(ModifiableSolrParams search, String uniqueKey) {
    Set<String> all = new LinkedHashSet<>(values(search, CommonParams.FQ));
    all.addAll(filters);
    boolean scored = values(search, CommonParams.FL).stream().anyMatch(fl -> fl.contains("score"));
    context.forEach(parameter -> search.set(parameter.getKey(), parameter.getValue()));
    search.remove(CommonParams.FQ);
    all.forEach(filter -> search.add(CommonParams.FQ, filter));
    if (fields != null) {
      search
          .set(CommonParams.FL, fields)
          .add(CommonParams.FL, uniqueKey + (scored ? ",score" : ""));
    }
  }
}
