package org.doublet.solr.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;

/** The core or collection that holds the log. */
interface StoreBackend {
  /** Whether it exists. Once this has said so, it is ready for use. */
  boolean find() throws IOException;

  /** Creates it, unless somebody else just has. */
  void create() throws IOException;

  /** The reply of real-time get. */
  NamedList<Object> get(SolrParams params) throws IOException;

  /** Adds or replaces documents, durably. */
  void add(List<SolrInputDocument> documents) throws IOException;

  /** Moves the update log into the index, and frees the room of replaced documents. */
  void commit() throws IOException;

  /** Removes all documents. */
  void clear() throws IOException;

  /** Its config files by name, with real-time get under the given handler name. */
  static Map<String, byte[]> configFiles(String reader, String getHandler) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (String name : List.of("schema.xml", "solrconfig.xml")) {
      try (InputStream in = Objects.requireNonNull(StoreBackend.class.getResourceAsStream(name))) {
        String text = new String(in.readAllBytes(), UTF_8);
        files.put(
            name,
            text.replace("@READER@", reader).replace("@GET_HANDLER@", getHandler).getBytes(UTF_8));
      }
    }
    return files;
  }

  /** Waits until something that Solr does in the background is done. */
  static void await(String what, BooleanSupplier done) throws IOException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
    while (!done.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        throw new IOException("waited 30 s for " + what);
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
    }
  }

  static IOException gone() {
    return new IOException(
        "it was unloaded or deleted. Restore it, or reload this core to start a new one");
  }
}
