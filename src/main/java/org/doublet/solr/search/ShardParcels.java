package org.doublet.solr.search;

import java.io.IOException;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.solr.cloud.ZkController;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.MapSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.core.SolrCore;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.Route;
import org.doublet.solr.compat.SolrCalls;
import org.doublet.solr.node.NodeClient;

/**
 * Gets bytes from a coordinator to its shards. Solr sends shards nothing but a form, and limits its
 * size. So a large parcel stays here while the search lasts, and each shard is told where to fetch
 * it.
 */
public final class ShardParcels implements PluginPart {
  private static final String ROUTE = "/parcel";
  private static final String TICKET = "ticket";
  private static final Pattern ADDRESS = Pattern.compile("@([^/]+)/([\\w.-]+)/([\\w-]+)");
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  /**
   * A parcel may take this share of a form, since a request can carry three beside the user's
   * parameters.
   */
  private static final int FORM_SHARE = 8;

  private final SolrCore core;
  private final NodeClient client;
  private final Map<String, byte[]> waiting = new ConcurrentHashMap<>();

  public ShardParcels(SolrCore core) {
    this.core = core;
    client = new NodeClient(core.getCoreContainer());
  }

  @Override
  public List<Route> routes() {
    return List.of(
        Route.internal(
            ROUTE,
            call -> {
              byte[] parcel = waiting.get(call.options().text(TICKET));
              if (parcel == null) {
                throw new IllegalArgumentException("That search has ended");
              }
              call.reply(TICKET, parcel);
            }));
  }

  /** The parameter value that stands for a parcel, until the current request ends. */
  String send(byte[] parcel) {
    long limit = core.getSolrConfig().getFormUploadLimitKB() * 1024L;
    if (limit < 0
        || parcel.length <= limit / FORM_SHARE
        || !core.getCoreContainer().isZooKeeperAware()) {
      // Never empty, since an empty parameter can get lost on the way.
      return "." + Base64.getUrlEncoder().withoutPadding().encodeToString(parcel);
    }
    String ticket = UUID.randomUUID().toString();
    waiting.put(ticket, parcel);
    SolrCalls.closeAfterResponse(() -> waiting.remove(ticket));
    return "@"
        + core.getCoreContainer().getZkController().getNodeName()
        + "/"
        + core.getName()
        + "/"
        + ticket;
  }

  /**
   * The parcel that a parameter value stands for. Only a live node of this cluster is ever asked.
   */
  byte[] receive(String value) throws IOException {
    if (value.startsWith(".")) {
      return Base64.getUrlDecoder().decode(value.substring(1));
    }
    Matcher address = ADDRESS.matcher(value);
    ZkController cluster = core.getCoreContainer().getZkController();
    if (!address.matches()
        || cluster == null
        || !cluster.getClusterState().liveNodesContain(address.group(1))) {
      throw SearchRequests.bad(ShardProtocol.PRIVATE);
    }
    String url =
        cluster.getZkStateReader().getBaseUrlForNodeName(address.group(1)) + "/" + address.group(2);
    SolrParams params =
        new MapSolrParams(Map.of(TICKET, address.group(3), CommonParams.LOG_PARAMS_LIST, ""));
    return (byte[])
        client.send(url, NodeClient.post(Route.internalPath(ROUTE), params), PATIENCE).get(TICKET);
  }

  @Override
  public void close() {
    client.close();
  }
}
