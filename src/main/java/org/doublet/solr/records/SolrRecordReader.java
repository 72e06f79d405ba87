package org.doublet.solr.records;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.security.Principal;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.SolrDocumentList;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.CursorMarkParams;
import org.apache.solr.common.params.MapSolrParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.RequestParams;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.SearchHandler;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.security.PKIAuthenticationPlugin;
import org.apache.solr.servlet.SolrRequestParsers;
import org.doublet.profile.SourceRecord;
import org.doublet.solr.api.AccessLevel;
import org.doublet.solr.api.RecordReader;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.node.LocalRequests;
import org.jspecify.annotations.Nullable;

/**
 * Reads records through a search handler of its own, so that the defaults of the admin's handlers
 * do not get in the way. In SolrCloud the shards are asked through two routes below /dedup.
 */
public final class SolrRecordReader implements RecordReader {
  /** Answers a shard's part of a caller's search, and applies the admin's filters itself. */
  public static final String SHARD_ROUTE = "/shard";

  private static final String UNFILTERED_ROUTE = "/records";

  /** Carries the caller's parameters to the shards, which need them to work out the filters. */
  private static final String CALLER = "dedup.caller";

  private static final int PAGE = 2000;
  private static final int LONGEST_SEPARATOR = 14;
  private static final Principal NODE = () -> PKIAuthenticationPlugin.NODE_IS_USER;

  private final SolrCore core;
  private final Supplier<SearchHandler> handler;
  private final @Nullable Principal user;
  private final CallerBoundary boundary;
  private final SolrParams routing;

  /** All records, unfiltered. */
  public SolrRecordReader(SolrCore core) {
    this(core, new PlainSearch(core));
  }

  private SolrRecordReader(SolrCore core, Supplier<SearchHandler> handler) {
    this(
        core,
        handler,
        NODE,
        CallerBoundary.NONE,
        new MapSolrParams(Map.of(ShardParams.SHARDS_QT, Route.internalPath(UNFILTERED_ROUTE))));
  }

  private SolrRecordReader(
      SolrCore core,
      Supplier<SearchHandler> handler,
      @Nullable Principal user,
      CallerBoundary boundary,
      SolrParams routing) {
    this.core = core;
    this.handler = handler;
    this.user = user;
    this.boundary = boundary;
    this.routing = routing;
  }

  /** The records behind a request's own filters, those of /dedup and those of a search handler. */
  public RecordReader seenBy(SolrQueryRequest request, String searchHandler) {
    CallerBoundary seen =
        new HandlerProbe(request, searchHandler, handler.get()).boundary(callerOf(request));
    String query = seen.relayed().toQueryString().replaceFirst("^\\?", "");
    return new SolrRecordReader(
        core,
        handler,
        request.getUserPrincipal(),
        seen,
        new MapSolrParams(Map.of(ShardParams.SHARDS_QT, Route.ROOT + SHARD_ROUTE, CALLER, query)));
  }

  /** Relayed parameters only add to those sent, which a proxy may have set for access control. */
  private static SolrParams callerOf(SolrQueryRequest request) {
    ModifiableSolrParams sent = new ModifiableSolrParams(request.getOriginalParams());
    String[] relayed = sent.remove(CALLER);
    if (relayed == null || !(Route.ROOT + SHARD_ROUTE).equals(request.getPath())) {
      return sent;
    }
    sent.remove("expandMacros");
    SolrParams caller = SolrRequestParsers.parseQueryString(relayed[0]);
    HandlerProbe.values(caller, CommonParams.FQ).forEach(fq -> sent.add(CommonParams.FQ, fq));
    return SolrParams.wrapDefaults(sent, caller);
  }

  /** The routes that shards answer on. */
  public List<Route> shardRoutes() {
    return List.of(
        Route.post(SHARD_ROUTE, AccessLevel.READ, call -> answerShard(call, call.records())),
        Route.internal(UNFILTERED_ROUTE, call -> answerShard(call, this)));
  }

  private static void answerShard(RouteCall call, RecordReader records) {
    ModifiableSolrParams params = new ModifiableSolrParams(call.params()).set("distrib", false);
    // Transformers such as [child] and [subquery] fetch records past the filters.
    params.getParameterNames().removeIf(name -> name.equals("json") || name.startsWith("json."));
    if (HandlerProbe.values(params, CommonParams.FL).stream().anyMatch(fl -> fl.contains("["))) {
      throw new IllegalArgumentException(
          "This route is for Solr's own use, and takes no transformers");
    }
    for (Map.Entry<String, Object> part : records.search(params)) {
      if (!part.getKey().equals("responseHeader")) {
        call.reply(part.getKey(), part.getValue());
      }
    }
  }

  @Override
  public Map<String, SourceRecord> get(Collection<String> ids) {
    Map<String, SourceRecord> found = new LinkedHashMap<>();
    fetch(ids, "*," + key().getName(), record -> found.put(record.id(), record));
    return found;
  }

  @Override
  public Set<String> visible(Collection<String> ids) {
    Set<String> found = new HashSet<>();
    fetch(ids, key().getName(), record -> found.add(record.id()));
    return found;
  }

  @Override
  public Set<String> hidden(Collection<String> ids) {
    if (!isFiltered()) {
      return Set.of();
    }
    Set<String> unseen = new HashSet<>(ids);
    unseen.removeAll(visible(ids));
    return new SolrRecordReader(core, handler).visible(unseen);
  }

  @Override
  public boolean isFiltered() {
    return !boundary.filters().isEmpty();
  }

  @Override
  public boolean shows(String field) {
    return field.equals(key().getName()) || boundary.shown().test(field);
  }

  private void fetch(Collection<String> ids, String fields, Consumer<SourceRecord> visitor) {
    for (Set<String> page : pages(ids.stream().distinct().filter(this::fitsKey).toList())) {
      String separator = ",";
      while (page.stream().anyMatch(holding(separator))) {
        separator = "," + UUID.randomUUID().toString().substring(0, 8) + ";";
      }
      SolrParams params =
          new ModifiableSolrParams()
              .set(
                  CommonParams.Q,
                  "{!terms cache=false f=$reader.key separator=$reader.by v=$reader.ids}")
              .set("reader.key", key().getName())
              .set("reader.by", separator)
              .set("reader.ids", String.join(separator, page))
              .set(CommonParams.FL, fields)
              .set(CommonParams.ROWS, page.size())
              .set("distrib.statsCache", false)
              .set(ShardParams.DISTRIB_SINGLE_PASS, true);
      // A numeric key also finds 7 for "007", but that is not its id.
      recordsIn(search(params)).filter(record -> page.contains(record.id())).forEach(visitor);
    }
  }

  /** Shards are sent a page as a form, which may fill half of what the admin allows for one. */
  private List<Set<String>> pages(List<String> ids) {
    long room = core.getSolrConfig().getFormUploadLimitKB() * 1024L / 2;
    List<Set<String>> pages = new ArrayList<>();
    long used = 0;
    for (String id : ids) {
      int size = URLEncoder.encode(id, UTF_8).length() + LONGEST_SEPARATOR;
      if (pages.isEmpty() || pages.get(pages.size() - 1).size() == PAGE || used + size > room) {
        pages.add(new HashSet<>());
        used = 0;
      }
      pages.get(pages.size() - 1).add(id);
      used += size;
    }
    return pages;
  }

  private static Predicate<String> holding(String separator) {
    return id -> id.contains(separator);
  }

  /** Whether a record could have this id. With a numeric key most text cannot. */
  private boolean fitsKey(String id) {
    try {
      BytesRefBuilder term = new BytesRefBuilder();
      key().getType().readableToIndexed(id, term);
      return !id.isEmpty() && term.length() <= IndexWriter.MAX_TERM_LENGTH;
    } catch (SolrException | IllegalArgumentException e) {
      return false;
    }
  }

  @Override
  public NamedList<Object> search(SolrParams params) {
    ModifiableSolrParams search = new ModifiableSolrParams(params);
    search.remove(RequestParams.USEPARAM);
    boundary.confineFields(search, key().getName());
    routing.forEach(parameter -> search.set(parameter.getKey(), parameter.getValue()));
    // Ids and names may hold "${".
    search.set("expandMacros", false).set(CommonParams.LOG_PARAMS_LIST, "");
    SolrQueryRequest request = LocalRequests.as(user, core, search);
    request.getContext().put(CallerBoundary.class, boundary);
    return LocalRequests.run(handler.get(), request);
  }

  @Override
  public void scan(String query, Collection<String> fields, Consumer<SourceRecord> visitor) {
    ModifiableSolrParams params =
        new ModifiableSolrParams()
            .set(CommonParams.Q, query)
            .set(CommonParams.SORT, key().getName() + " asc")
            .set(CommonParams.ROWS, PAGE)
            .set(CommonParams.FL, key().getName())
            .set(ShardParams.DISTRIB_SINGLE_PASS, true);
    fields.forEach(field -> params.add(CommonParams.FL, field));
    String next = CursorMarkParams.CURSOR_MARK_START;
    String cursor;
    do {
      cursor = next;
      NamedList<Object> page = search(params.set(CursorMarkParams.CURSOR_MARK_PARAM, cursor));
      recordsIn(page).forEach(visitor);
      next = (String) page.get(CursorMarkParams.CURSOR_MARK_NEXT);
    } while (!cursor.equals(next));
  }

  private Stream<SourceRecord> recordsIn(NamedList<Object> response) {
    String key = key().getName();
    return ((SolrDocumentList) response.get("response")).stream().map(doc -> toRecord(doc, key));
  }

  private SourceRecord toRecord(SolrDocument document, String key) {
    Map<String, List<String>> fields = new LinkedHashMap<>();
    for (String name : document.getFieldNames()) {
      boolean solrsOwn = name.startsWith("_") && name.endsWith("_");
      Collection<Object> values = document.getFieldValues(name);
      if (!name.equals(key)
          && !solrsOwn
          && !name.startsWith("dedup_")
          && shows(name)
          && values != null) {
        fields.put(name, values.stream().map(SolrRecordReader::text).toList());
      }
    }
    return new SourceRecord(text(document.getFirstValue(key)), fields);
  }

  private static String text(Object value) {
    if (value instanceof byte[] bytes) {
      return Base64.getEncoder().encodeToString(bytes);
    }
    return SourceRecord.text(value);
  }

  private SchemaField key() {
    return core.getLatestSchema().getUniqueKeyField();
  }
}
