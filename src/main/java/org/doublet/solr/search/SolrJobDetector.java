package org.doublet.solr.search;

import java.util.Objects;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.handler.PingRequestHandler;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.transform.SubQueryAugmenterFactory;
import org.apache.solr.servlet.HttpSolrCall;
import org.doublet.solr.compat.NodeUserAgent;
import org.doublet.solr.compat.SolrCalls;

/** Recognises the searches that Solr sends for jobs of its own, which need every record. */
final class SolrJobDetector {
  private SolrJobDetector() {}

  /** Switches off a handler's {@code dedup=auto} for such a search, on its shards too. */
  static void exempt(SolrQueryRequest request) {
    if (DedupMode.of(request.getParams()) == DedupMode.AUTO
        && request.getOriginalParams().get(DedupMode.PARAMETER) == null
        && isJob(request)) {
      request.setParams(
          new ModifiableSolrParams(request.getParams()).set(DedupMode.PARAMETER, false));
    }
  }

  private static boolean isJob(SolrQueryRequest request) {
    HttpSolrCall http = request.getHttpSolrCall();
    return readsOneShard(request)
        || isPing(request)
        || (http == null
            ? isSubquery()
            : NodeUserAgent.isOfNode(
                Objects.toString(SolrCalls.header(http, "User-Agent"), ""),
                request.getCoreContainer()));
  }

  /** Topics, and with them reindexing, ask like this, also when a client runs the stream. */
  private static boolean readsOneShard(SolrQueryRequest request) {
    return !request.getOriginalParams().getBool(CommonParams.DISTRIB, true);
  }

  private static boolean isPing(SolrQueryRequest request) {
    return request.getContext().get(CommonParams.PATH) instanceof String path
        && request.getCore().getRequestHandler(path) instanceof PingRequestHandler;
  }

  private static boolean isSubquery() {
    String transformers = SubQueryAugmenterFactory.class.getPackageName() + ".";
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> frame.getClassName().startsWith(transformers)));
  }
}
