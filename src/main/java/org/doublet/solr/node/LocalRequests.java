package org.doublet.solr.node;

import java.security.Principal;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrQueryRequestBase;
import org.apache.solr.request.SolrRequestHandler;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.servlet.HttpSolrCall;
import org.doublet.solr.compat.SolrCalls;
import org.jspecify.annotations.Nullable;

/** Runs a request handler of a core in this JVM. */
public final class LocalRequests {
  private LocalRequests() {}

  /** A request that reaches other nodes in the name of a user, or of nobody. */
  public static SolrQueryRequest as(@Nullable Principal user, SolrCore core, SolrParams params) {
    return new SolrQueryRequestBase(core, new ModifiableSolrParams(params)) {
      @Override
      public @Nullable Principal getUserPrincipal() {
        return user;
      }
    };
  }

  /** Another request of the same caller, which components cannot tell from the first. */
  public static SolrQueryRequest like(SolrQueryRequest caller, SolrParams params) {
    SolrQueryRequest request =
        new SolrQueryRequestBase(caller.getCore(), params) {
          @Override
          public @Nullable Principal getUserPrincipal() {
            return caller.getUserPrincipal();
          }

          @Override
          public @Nullable HttpSolrCall getHttpSolrCall() {
            return caller.getHttpSolrCall();
          }
        };
    caller
        .getContext()
        .forEach(
            (key, value) -> {
              if (key instanceof String name && name.matches("path|http[A-Z].*")) {
                request.getContext().put(key, value);
              }
            });
    return request;
  }

  /** Runs and closes a request. Returns the response as a SolrJ client would see it. */
  public static NamedList<Object> run(SolrRequestHandler handler, SolrQueryRequest request) {
    SolrQueryResponse response = new SolrQueryResponse();
    response.addResponseHeader(new SimpleOrderedMap<>());
    SolrRequestInfo.setRequestInfo(new SolrRequestInfo(request, response));
    try (request) {
      handler.handleRequest(request, response);
      Exception failure = response.getException();
      if (failure instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      if (failure != null) {
        throw new SolrException(SolrException.ErrorCode.SERVER_ERROR, failure);
      }
      return SolrCalls.parsed(request, response);
    } finally {
      SolrRequestInfo.clearRequestInfo();
    }
  }
}
