package org.doublet.solr.compat;

import static org.doublet.solr.compat.SolrRelease.IS_NINE;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.Query;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.search.SolrIndexSearcher;
import org.apache.solr.servlet.HttpSolrCall;
import org.apache.solr.update.UpdateShardHandler;
import org.jspecify.annotations.Nullable;

/** The calls into Solr and Lucene whose names or types differ between releases. */
public final class SolrCalls {
  /** Public in Solr 9, whose early releases have no getter. */
  private static final Field STAGE = FieldUtils.getField(ResponseBuilder.class, "stage", true);

  private static final NamedMethod CLAUSE_QUERY =
      NamedMethod.of(BooleanClause.class, IS_NINE ? "getQuery" : "query", 0);
  private static final NamedMethod PROCESSED_FILTER =
      NamedMethod.of(SolrIndexSearcher.class, "getProcessedFilter", IS_NINE ? 2 : 1);
  private static final NamedMethod ADD_CLOSE_HOOK =
      NamedMethod.of(SolrRequestInfo.class, "addCloseHook", 1);
  private static final NamedMethod PARSED_RESPONSE =
      NamedMethod.of(
          NamedMethod.solrClass(
              "org.apache.solr.response." + (IS_NINE ? "Binary" : "JavaBin") + "ResponseWriter"),
          "getParsedResponse",
          2);
  private static final NamedMethod SERVLET_REQUEST =
      NamedMethod.of(HttpSolrCall.class, "getReq", 0);
  private static final NamedMethod HEADER =
      NamedMethod.of(SERVLET_REQUEST.returnType(), "getHeader", 1);
  private static final NamedMethod NODE_CLIENT =
      NamedMethod.of(UpdateShardHandler.class, "getUpdateOnlyHttpClient", 0);
  private static final NamedMethod ADDRESS =
      IS_NINE
          ? NamedMethod.of(SolrRequest.class, "setBasePath", 1)
          : NamedMethod.of(
              NODE_CLIENT.returnType(),
              "requestWithBaseUrl",
              method -> method.getReturnType().equals(NamedList.class));

  private SolrCalls() {}

  /** Finds every method now, so that a missing one stops the core and not a request. */
  public static void resolve() {
    Objects.requireNonNull(STAGE, "ResponseBuilder.stage");
  }

  /** The stage that a distributed search has reached. */
  public static int stage(ResponseBuilder search) {
    try {
      return STAGE.getInt(search);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  public static Query query(BooleanClause clause) {
    return (Query) CLAUSE_QUERY.get(clause);
  }

  /** Splits filters into one query and a chain of post filters. */
  public static SolrIndexSearcher.ProcessedFilter processedFilter(
      SolrIndexSearcher searcher, @Nullable List<Query> filters) {
    return (SolrIndexSearcher.ProcessedFilter)
        (IS_NINE
            ? PROCESSED_FILTER.get(searcher, null, filters)
            : PROCESSED_FILTER.get(searcher, filters));
  }

  /** Closes something once the current request's response has been written. */
  public static void closeAfterResponse(Closeable resource) {
    ADD_CLOSE_HOOK.call(Objects.requireNonNull(SolrRequestInfo.getRequestInfo()), resource);
  }

  /** A response as a SolrJ client would see it. */
  @SuppressWarnings("unchecked")
  public static NamedList<Object> parsed(SolrQueryRequest request, SolrQueryResponse response) {
    return (NamedList<Object>) PARSED_RESPONSE.get(null, request, response);
  }

  public static @Nullable String header(HttpSolrCall call, String name) {
    return (String) HEADER.call(SERVLET_REQUEST.get(call), name);
  }

  /** Sends a request to the core or node at a URL, in the name of this thread's user or node. */
  @SuppressWarnings("unchecked")
  public static NamedList<Object> send(CoreContainer container, String url, SolrRequest<?> request)
      throws IOException {
    SolrClient client = (SolrClient) NODE_CLIENT.get(container.getUpdateShardHandler());
    String base = url.replaceAll("/+$", "");
    try {
      if (IS_NINE) {
        ADDRESS.call(request, base);
        return client.request(request);
      }
      return (NamedList<Object>) ADDRESS.get(client, base, request, null);
    } catch (SolrServerException e) {
      throw new IOException(e.getMessage(), e);
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e.getCause());
    }
  }
}
