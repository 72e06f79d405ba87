package org.doublet.solr.node;

import java.io.Closeable;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import org.apache.solr.request.SolrRequestInfo;

/** Closes things once the current request's response has been written. */
public final class RequestEnd {
  /** Found by name: it takes a Closeable in early Solr 9 and an AutoCloseable later. */
  private static final Method ADD_CLOSE_HOOK =
      Arrays.stream(SolrRequestInfo.class.getMethods())
          .filter(method -> method.getName().equals("addCloseHook"))
          .findFirst()
          .orElseThrow();

  private RequestEnd() {}

  public static void close(Closeable resource) {
    try {
      ADD_CLOSE_HOOK.invoke(Objects.requireNonNull(SolrRequestInfo.getRequestInfo()), resource);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Solr did not take a close hook", e);
    }
  }
}
