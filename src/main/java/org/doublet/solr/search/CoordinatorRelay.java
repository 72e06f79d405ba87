package org.doublet.solr.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.StrUtils;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.ResponseBuilder;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.search.QParser;
import org.doublet.solr.compat.SolrCalls;
import org.doublet.solr.node.NodeClient;

/**
 * Answers searches on a coordinator node. Solr gives such a node one empty core for each configset,
 * which has no groups, labels or models. So a search that needs them goes to a replica as a whole.
 */
public final class CoordinatorRelay implements SearchRole {
  private static final String CORE_PREFIX = ".sys.COORDINATOR-COLL-";

  private final ResponseBuilder search;

  private CoordinatorRelay(ResponseBuilder search) {
    this.search = search;
  }

  public static boolean isCoordinator(SolrCore core) {
    return core.getName().startsWith(CORE_PREFIX);
  }

  /** Stands in for the parser, and notes that the search needs groups. */
  public static QParser versionsParser(
      String id, SolrParams local, SolrParams params, SolrQueryRequest request) {
    request.getContext().put(CoordinatorRelay.class, true);
    return new QParser(id, local, params, request) {
      @Override
      public Query parse() {
        return new MatchNoDocsQuery();
      }
    };
  }

  /** Empty for a search that Solr can coordinate by itself. */
  public static Optional<SearchRole> start(ResponseBuilder search) {
    SolrJobDetector.exempt(search.req);
    SolrParams params = search.req.getParams();
    boolean needed =
        DedupMode.of(params) != DedupMode.OFF
            || search.req.getContext().containsKey(CoordinatorRelay.class)
            || params.get(CommonParams.Q, "").startsWith(SearchDispatcher.VERSIONS)
            || params.stream()
                .anyMatch(param -> param.getKey().matches("dedup\\.(venue|author).*"));
    if (!needed || search.shards == null) {
      return Optional.empty();
    }
    // The other components now search the empty core, which costs nothing.
    try {
      FieldUtils.writeField(search, "isDistrib", false, true);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("This Solr does not support dedup on a coordinator node", e);
    }
    search.setDebug(false);
    return Optional.of(new CoordinatorRelay(search));
  }

  @Override
  public void process() throws IOException {
    answerWith(search, relay());
  }

  /** Makes another search's response, as a client would read it, the response of this one. */
  static void answerWith(ResponseBuilder search, NamedList<Object> relayed) {
    NamedList<Object> response = search.rsp.getValues();
    Object ownHeader = search.rsp.getResponseHeader();
    response.clear();
    response.add(SolrQueryResponse.RESPONSE_HEADER_KEY, ownHeader);
    for (Map.Entry<String, Object> section : relayed) {
      if (section.getValue() instanceof NamedList<?> header
          && section.getKey().equals(SolrQueryResponse.RESPONSE_HEADER_KEY)) {
        header.forEach(
            (name, value) -> {
              if (!name.matches("status|QTime|params|zkConnected")) {
                search.rsp.getResponseHeader().remove(name);
                search.rsp.getResponseHeader().add(name, value);
              }
            });
      } else {
        response.add(section.getKey(), section.getValue());
      }
    }
    search.rsp.setHttpCaching(false);
    List<String> added =
        response.get("dedup") == null ? List.of() : DedupParams.of(search).addedFields();
    search.rsp.setReturnFields(
        new WidenedReturnFields(search.req, added) {
          @Override
          public boolean wantsField(String name) {
            return true;
          }
        });
  }

  /** The caller's own parameters, with which to send a search again. */
  static SolrParams asSent(SolrQueryRequest request) {
    ModifiableSolrParams params = new ModifiableSolrParams(request.getOriginalParams());
    // Solr has read a JSON body into this parameter.
    params.set(CommonParams.JSON, request.getParams().getParams(CommonParams.JSON));
    params.remove(CommonParams.WT);
    // Whoever gets this cannot tell a user from one of Solr's jobs.
    params.set(DedupMode.PARAMETER, request.getParams().getParams(DedupMode.PARAMETER));
    return params;
  }

  /** Asks the replicas in turn, on this thread and so in the caller's name. */
  private NamedList<Object> relay() throws IOException {
    SolrParams params = asSent(search.req);
    List<String> replicas =
        new ArrayList<>(
            Arrays.stream(search.shards)
                .flatMap(shard -> StrUtils.splitSmart(shard, '|').stream())
                .toList());
    Collections.shuffle(replicas);
    IOException failure = new IOException("No replica is active");
    for (String replica : replicas) {
      try {
        return SolrCalls.send(
            search.req.getCoreContainer(), replica, NodeClient.post("/select", params));
      } catch (IOException e) {
        failure = new IOException("No replica answered: " + e.getMessage(), e);
      }
    }
    throw failure;
  }
}
