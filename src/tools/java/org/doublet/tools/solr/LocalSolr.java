package org.doublet.tools.solr;

import org.apache.solr.core.CoreContainer;
import org.apache.solr.embedded.JettySolrRunner;

/** A Solr server inside this JVM, which finds the plugin on the class path. */
public final class LocalSolr extends SolrNode {
  private final JettySolrRunner jetty;

  private LocalSolr(SolrHome home) {
    super(home);
    jetty = new StockJetty(home.path().toString(), 0);
  }

  /** Starts on a free port, with a temporary home and no cores. */
  public static LocalSolr start() {
    return start(SolrHome.temporary());
  }

  public static LocalSolr start(SolrHome home) {
    LocalSolr solr = new LocalSolr(home);
    Unchecked.run(solr.jetty::start);
    return solr;
  }

  /** Solr's insides, for what HTTP does not show. */
  public CoreContainer container() {
    return jetty.getCoreContainer();
  }

  @Override
  public int port() {
    return jetty.getLocalPort();
  }

  @Override
  public void stop() {
    if (jetty.isRunning()) {
      Unchecked.run(jetty::stop);
    }
  }

  @Override
  public void restart() {
    stop();
    Unchecked.run(jetty::start);
  }
}
