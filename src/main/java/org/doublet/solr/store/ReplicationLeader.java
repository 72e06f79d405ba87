package org.doublet.solr.store;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.SolrDocumentList;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.ReplicationHandler;
import org.apache.solr.request.SolrRequestHandler;
import org.doublet.solr.api.Route;
import org.doublet.solr.node.NodeClient;
import org.jspecify.annotations.Nullable;

/**
 * The core that this one follows by user-managed replication. The follower keeps a copy of its log,
 * so that it can restart while the leader is down, and take its place.
 */
final class ReplicationLeader {
  static final String ROUTE = "/writes";
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private final NodeClient client;
  private final NamedList<?> config;
  private final String url;

  private ReplicationLeader(NodeClient client, NamedList<?> config, String url) {
    this.client = client;
    this.config = config;
    this.url = url.strip().replaceAll("(/replication)?/*$", "");
  }

  /** The leader that solrconfig.xml names for a core, if any. */
  static Optional<ReplicationLeader> of(SolrCore core, NodeClient client) {
    for (PluginInfo handler :
        core.getSolrConfig().getPluginInfos(SolrRequestHandler.class.getName())) {
      if (ReplicationHandler.PATH.equals(handler.name)
          && either(handler.initArgs, "follower", "slave") instanceof NamedList<?> follower
          && "true".equals(Objects.toString(follower.get("enable"), "true"))
          && either(follower, "leaderUrl", "masterUrl") instanceof String url) {
        return Optional.of(new ReplicationLeader(client, follower, url));
      }
    }
    return Optional.empty();
  }

  private static @Nullable Object either(NamedList<?> config, String name, String olderName) {
    Object value = config.get(name);
    return value != null ? value : config.get(olderName);
  }

  /** Its URL, without any password in it. */
  String name() {
    return url.replaceFirst("//[^/]*@", "//");
  }

  /** Makes a log, whose contents is up to date, the same as the leader's. */
  void copyTo(WriteLog log) throws IOException {
    long last = log.contents().last();
    List<LoggedWrite> tail = read(Math.max(1, last), 2, false);
    if (last > 0 && (tail.isEmpty() || !log.contents().endsWith(tail.get(0)))) {
      // After a restore the logs still start alike. If not, this may be the only copy left.
      if (!read(1, 1, false).equals(log.read(1, 1, false))) {
        throw new IOException(
            "it holds feedback that the leader %s does not. Restore it there, or delete it here"
                .formatted(name()));
      }
      log.clear();
      last = 0;
    } else if (tail.size() == (last > 0 ? 1 : 0)) {
      return;
    }
    List<LoggedWrite> page;
    do {
      page = read(last + 1, WriteLog.LARGEST_PAGE, true);
      if (!page.isEmpty()) {
        log.copy(page);
      }
      last += page.size();
    } while (page.size() == WriteLog.LARGEST_PAGE);
  }

  private List<LoggedWrite> read(long from, int count, boolean withChanges) throws IOException {
    SolrRequest<?> request =
        NodeClient.post(
            Route.internalPath(ROUTE),
            new ModifiableSolrParams()
                .set("from", Long.toString(from))
                .set("rows", count)
                .set("changes", withChanges)
                .set(CommonParams.LOG_PARAMS_LIST, ""));
    if (config.get("httpBasicAuthUser") instanceof String user
        && config.get("httpBasicAuthPassword") instanceof String password) {
      request.setBasicAuthCredentials(user, password);
    }
    try {
      return WriteLog.batchesIn(client.send(url, request, PATIENCE));
    } catch (LoggedWrite.NewerFormatException e) {
      throw new IOException("the leader's store cannot be copied: " + e.getMessage(), e);
    } catch (IOException | SolrException e) {
      throw new IOException("the leader " + name() + " did not answer: " + e.getMessage(), e);
    }
  }

  /** The leader's side of {@link #read}. */
  static SolrDocumentList toReply(List<LoggedWrite> batches) {
    SolrDocumentList documents = new SolrDocumentList();
    for (LoggedWrite batch : batches) {
      SolrDocument document = new SolrDocument();
      batch.toDocument().forEach(field -> document.setField(field.getName(), field.getValue()));
      documents.add(document);
    }
    return documents;
  }
}
