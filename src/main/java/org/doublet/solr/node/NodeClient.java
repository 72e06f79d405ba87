package org.doublet.solr.node;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.solr.client.solrj.SolrRequest;
import org.apache.solr.client.solrj.request.GenericSolrRequest;
import org.apache.solr.client.solrj.request.RequestWriter;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.CoreContainer;
import org.doublet.solr.compat.SolrCalls;

/** Sends requests to other Solr nodes under this node's identity, each within a time limit. */
public final class NodeClient implements AutoCloseable {
  private final CoreContainer container;
  private final ExecutorService senders = Executors.newCachedThreadPool(new NodeThreads("send"));

  public NodeClient(CoreContainer container) {
    this.container = container;
  }

  /** A form post to a path below a core or node. */
  public static SolrRequest<?> post(String path, SolrParams params) {
    return new GenericSolrRequest(SolrRequest.METHOD.POST, path, params);
  }

  /** A post with a text of any size as its body. Solr limits the size of a form. */
  public static SolrRequest<?> post(String path, SolrParams params, String body) {
    GenericSolrRequest request = new GenericSolrRequest(SolrRequest.METHOD.POST, path, params);
    request.setContentWriter(
        new RequestWriter.StringPayloadContentWriter(body, "application/octet-stream"));
    return request;
  }

  /** Starts a request to the core or node at a URL. */
  public Future<NamedList<Object>> start(String url, SolrRequest<?> request) {
    return senders.submit(() -> SolrCalls.send(container, url, request));
  }

  /** Waits for a reply. A refusal is thrown as the other node's SolrException. */
  public static NamedList<Object> await(Future<NamedList<Object>> reply, Duration limit)
      throws IOException {
    try {
      return reply.get(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof SolrException refusal) {
        throw refusal;
      }
      throw new IOException(e.getMessage(), e);
    } catch (TimeoutException e) {
      throw new IOException("no reply within " + limit.toSeconds() + " s", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for another node");
    } finally {
      reply.cancel(true);
    }
  }

  /** Sends a request and waits for the reply. */
  public NamedList<Object> send(String url, SolrRequest<?> request, Duration limit)
      throws IOException {
    return await(start(url, request), limit);
  }

  @Override
  public void close() {
    senders.shutdownNow();
  }
}
