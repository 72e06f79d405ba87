package org.doublet.solr.compat;

import org.apache.commons.lang3.reflect.ConstructorUtils;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.core.CoreContainer;

/**
 * Tells the HTTP client of a node's streaming expressions, SQL and collection commands from a
 * user's SolrJ. As Solr ships, the two send the very same request.
 */
public final class NodeUserAgent {
  private static final String MARK = " (Solr node)";
  private static final String APACHE_CLIENT = "org.apache.solr.client.solrj.impl.HttpSolrClient";

  private NodeUserAgent() {}

  /** Puts a mark into the node's {@code User-Agent}, before the version that Solr reads from it. */
  public static void mark(CoreContainer node) {
    if (!node.isZooKeeperAware() || usesApacheClient(node)) {
      return;
    }
    try {
      Object jetty = MethodUtils.invokeMethod(client(node), true, "getHttpClient");
      Object field = MethodUtils.invokeMethod(jetty, "getUserAgentField");
      String agent = (String) MethodUtils.invokeMethod(field, "getValue");
      if (!agent.contains(MARK)) {
        String marked = agent.replaceFirst("( \\S*)?$", MARK + "$1");
        MethodUtils.invokeMethod(
            jetty,
            "setUserAgentField",
            ConstructorUtils.invokeConstructor(field.getClass(), "User-Agent", marked));
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Could not mark the requests of this Solr's own jobs", e);
    }
  }

  /** Early Solr 9 has a client that takes no mark, so there any client of its class counts. */
  public static boolean isOfNode(String agent, CoreContainer node) {
    return agent.contains(MARK)
        || (agent.startsWith("Solr[" + APACHE_CLIENT + "]")
            && node.isZooKeeperAware()
            && usesApacheClient(node));
  }

  private static boolean usesApacheClient(CoreContainer node) {
    return client(node).getClass().getName().equals(APACHE_CLIENT);
  }

  /** It shares its connections with all the node's others, and is never sent anything. */
  @SuppressWarnings("deprecation") // Streaming expressions get their clients here all the same.
  private static SolrClient client(CoreContainer node) {
    return node.getSolrClientCache()
        .getHttpSolrClient(node.getZkController().getBaseUrl() + "/doublet-unused");
  }
}
