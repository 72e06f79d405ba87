package org.doublet.solr.http;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.Principal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.ContentStream;
import org.apache.solr.common.util.ContentStreamBase;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.RawResponseWriter;
import org.apache.solr.response.SolrQueryResponse;
import org.doublet.solr.api.RecordReader;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.http.RequestLimits.Limit;
import org.jspecify.annotations.Nullable;

/** A call that came in through Solr's request dispatcher. */
final class HttpCall implements RouteCall {
  /** The body's bytes, their copy while reading, and the text that a route makes of them. */
  private static final int HEAP_PER_BODY_BYTE = 3;

  private static final int READ_SIZE = 1 << 16;

  private final SolrQueryRequest request;
  private final SolrQueryResponse response;
  private final RequestLimits limits;
  private final HeapBudget.Share heap;
  private final Supplier<RecordReader> view;
  private byte @Nullable [] body;
  private @Nullable JsonNode json;
  private @Nullable RecordReader records;

  HttpCall(
      SolrQueryRequest request,
      SolrQueryResponse response,
      RequestLimits limits,
      HeapBudget.Share heap,
      Supplier<RecordReader> view) {
    this.request = request;
    this.response = response;
    this.limits = limits;
    this.heap = heap;
    this.view = view;
  }

  @Override
  public SolrParams params() {
    return request.getParams();
  }

  @Override
  public byte[] body() {
    if (body == null) {
      try {
        body = read();
      } catch (IOException e) {
        throw new ClientError(
            ClientError.BAD_REQUEST, "The body could not be read: " + e.getMessage());
      }
    }
    return body;
  }

  private byte[] read() throws IOException {
    Iterable<ContentStream> sent = request.getContentStreams();
    Iterator<ContentStream> streams = sent == null ? Collections.emptyIterator() : sent.iterator();
    if (!streams.hasNext()) {
      refuseBodyReadAsForm();
      return new byte[0];
    }
    ContentStream stream = streams.next();
    if (streams.hasNext()) {
      throw new ClientError(ClientError.BAD_REQUEST, "Send one file in a request");
    }
    checkSize(Objects.requireNonNullElse(stream.getSize(), 0L));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    InputStream in = stream.getStream();
    // An uploaded file is ours to close. The request's own stream is Jetty's.
    try (InputStream file = stream.getName() == null ? null : in) {
      for (byte[] part = in.readNBytes(READ_SIZE);
          part.length > 0;
          part = in.readNBytes(READ_SIZE)) {
        checkSize((long) bytes.size() + part.length);
        heap.take((long) part.length * HEAP_PER_BODY_BYTE);
        bytes.writeBytes(part);
      }
    }
    return bytes.toByteArray();
  }

  private void checkSize(long bytes) {
    if (bytes > (long) limits.of(Limit.BODY_MEGABYTES) << 20) {
      throw limits.exceeded(
          Limit.BODY_MEGABYTES, ClientError.TOO_LARGE, "The body has too many megabytes");
    }
  }

  /** Many clients call any body a form. Solr then cuts it into parameters with very odd names. */
  private void refuseBodyReadAsForm() {
    for (Map.Entry<String, String[]> parameter : request.getOriginalParams()) {
      if (!parameter.getKey().matches("[\\w.-]*")) {
        throw new ClientError(
            ClientError.BAD_REQUEST,
            "The body was sent as a form. Send it with Content-Type: application/json or text/csv");
      }
    }
  }

  @Override
  public JsonNode json() {
    if (json == null) {
      json =
          JsonBody.parse(
              body(), limits, values -> heap.take((long) values * JsonBody.BYTES_PER_VALUE));
    }
    return json;
  }

  @Override
  public List<JsonNode> batch() {
    JsonNode items = json();
    if (items.isObject()) {
      return List.of(items);
    }
    if (!items.isArray()) {
      throw new ClientError(ClientError.BAD_REQUEST, "The body must be a JSON list or object");
    }
    checkBatchSize(items.size());
    List<JsonNode> batch = new ArrayList<>(items.size());
    items.forEach(batch::add);
    return batch;
  }

  @Override
  public void checkBatchSize(int items) {
    if (items > limits.of(Limit.BATCH_SIZE)) {
      throw limits.exceeded(
          Limit.BATCH_SIZE, ClientError.TOO_LARGE, "A batch of " + items + " is too large");
    }
  }

  @Override
  public Optional<String> user() {
    return Optional.ofNullable(request.getUserPrincipal()).map(Principal::getName);
  }

  @Override
  public RecordReader records() {
    if (records == null) {
      records = view.get();
    }
    return records;
  }

  @Override
  public void reply(String name, Object value) {
    response.add(name, ReplyValues.plain(value));
  }

  @Override
  public void replyRaw(String contentType, byte[] content) {
    request.setParams(new ModifiableSolrParams(params()).set(CommonParams.WT, "raw"));
    response.add(
        RawResponseWriter.CONTENT, new ContentStreamBase.ByteArrayStream(content, "", contentType));
  }
}
