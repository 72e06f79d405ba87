package org.doublet.solr.update;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.IOUtils;
import org.apache.solr.api.ApiBag;
import org.apache.solr.common.SpecProvider;
import org.apache.solr.common.util.ValidatingJsonMap;
import org.apache.solr.core.PluginBag;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.RequestHandlerBase;
import org.apache.solr.handler.admin.LukeRequestHandler;
import org.apache.solr.handler.admin.SegmentsInfoRequestHandler;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrQueryRequestBase;
import org.apache.solr.request.SolrRequestHandler;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.search.SolrIndexSearcher;
import org.doublet.group.IndexedRecord;

/**
 * Solr's {@code /admin/luke} and {@code /admin/segments}. Both read every term as UTF-8, and so
 * fail on the hash keys. These versions see the index through a {@link TextKeysReader}.
 */
public final class IndexInspectors {
  private static final SpecProvider V2_SEGMENTS =
      () ->
          new ValidatingJsonMap(
              Map.of(
                  "methods",
                  List.of("GET"),
                  "url",
                  new ValidatingJsonMap(Map.of("paths", List.of("/segments")))));

  private IndexInspectors() {}

  /** Replaces the stock handlers under whatever names, but no subclass of an admin's. */
  public static void install(SolrCore core) {
    Map.copyOf(core.getRequestHandlers().getRegistry())
        .forEach(
            (path, holder) -> {
              if (holds(holder, LukeRequestHandler.class)) {
                replace(core, path, new TextKeysLuke());
              } else if (holds(holder, SegmentsInfoRequestHandler.class)) {
                TextKeysSegments handler = new TextKeysSegments();
                replace(core, path, handler);
                // Where Solr has a v2 form, that bypasses the handler unless it is registered so.
                ApiBag v2 = core.getRequestHandlers().getApiBag();
                if (v2 != null && !handler.getJerseyResources().isEmpty()) {
                  v2.register(new ApiBag.ReqHandlerToApi(handler, V2_SEGMENTS), Map.of());
                }
              }
            });
  }

  /** Goes by the name, so as to start no other lazy handler. */
  private static boolean holds(PluginBag.PluginHolder<SolrRequestHandler> holder, Class<?> stock) {
    PluginInfo info = holder.getPluginInfo();
    return info != null
        && info.className != null
        && info.className.endsWith("." + stock.getSimpleName())
        && holder.get().getClass().equals(stock);
  }

  private static void replace(SolrCore core, String path, RequestHandlerBase handler) {
    RequestHandlerBase stock = (RequestHandlerBase) core.getRequestHandler(path);
    handler.init(stock.getInitArgs());
    handler.setPluginInfo(stock.getPluginInfo());
    core.registerRequestHandler(path, handler);
  }

  private static SolrQueryRequest withTextKeys(SolrQueryRequest request, int length)
      throws IOException {
    SolrCore core = request.getCore();
    SolrIndexSearcher real = request.getSearcher();
    SolrIndexSearcher view =
        new SolrIndexSearcher(
            core,
            real.getPath(),
            real.getSchema(),
            "text keys",
            new TextKeysReader(real.getRawReader(), length),
            /* closeReader= */ false,
            /* enableCache= */ false,
            /* reserveDirectory= */ false,
            core.getDirectoryFactory());
    return new SolrQueryRequestBase(core, request.getParams()) {
      @Override
      public SolrIndexSearcher getSearcher() {
        return view;
      }

      @Override
      public void close() {
        IOUtils.closeWhileHandlingException(view);
        super.close();
      }
    };
  }

  private static final class TextKeysLuke extends LukeRequestHandler {
    @Override
    public void handleRequestBody(SolrQueryRequest request, SolrQueryResponse response)
        throws Exception {
      try (SolrQueryRequest view = withTextKeys(request, 2 * IndexedRecord.KEY_BYTES)) {
        super.handleRequestBody(view, response);
      }
    }
  }

  private static final class TextKeysSegments extends SegmentsInfoRequestHandler {
    /** The stock handler has registered it. */
    @Override
    public Boolean registerV2() {
      return false;
    }

    /** Sizes are right only if the text is as long as the key. */
    @Override
    public void handleRequestBody(SolrQueryRequest request, SolrQueryResponse response)
        throws Exception {
      try (SolrQueryRequest view = withTextKeys(request, IndexedRecord.KEY_BYTES)) {
        super.handleRequestBody(view, response);
      }
    }
  }
}
