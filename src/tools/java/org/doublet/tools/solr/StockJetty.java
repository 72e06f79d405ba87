package org.doublet.tools.solr;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.solr.embedded.JettyConfig;
import org.apache.solr.embedded.JettySolrRunner;
import org.eclipse.jetty.rewrite.handler.HeaderPatternRule;
import org.eclipse.jetty.rewrite.handler.RewriteHandler;
import org.eclipse.jetty.server.handler.HandlerWrapper;

/**
 * Solr in a Jetty that sends the security headers of a Solr distribution. As the main class of a
 * {@link SolrProcess} it is copied alone, so it may use no other class of ours, not even a nested
 * one.
 */
final class StockJetty extends JettySolrRunner {
  static final String PORT_FILE = "port";

  private static final String CONTENT_POLICY =
      "default-src 'none'; base-uri 'none'; connect-src 'self'; form-action 'self';"
          + " font-src 'self'; frame-ancestors 'none'; img-src 'self' data:; media-src 'self';"
          + " style-src 'self' 'unsafe-inline'; script-src 'self'; worker-src 'self';";

  StockJetty(String home, int port) {
    super(home, JettyConfig.builder().setPort(port).withPortRetryTime(0).build());
  }

  @Override
  protected HandlerWrapper injectJettyHandlers(HandlerWrapper solr) {
    RewriteHandler headers = new RewriteHandler();
    headers.addRule(new HeaderPatternRule("/solr/*", "Content-Security-Policy", CONTENT_POLICY));
    headers.addRule(new HeaderPatternRule("/solr/*", "X-Content-Type-Options", "nosniff"));
    headers.setHandler(solr);
    return headers;
  }

  /** Takes the home and the port, and serves until standard input closes. */
  public static void main(String[] args) throws Exception {
    StockJetty jetty = new StockJetty(args[0], Integer.parseInt(args[1]));
    try {
      jetty.start();
      Path draft = Files.writeString(Path.of(args[0], "port.new"), "" + jetty.getLocalPort());
      Files.move(draft, Path.of(args[0], PORT_FILE));
      // The pipe also closes when the parent dies, so no server is left behind.
      System.in.transferTo(OutputStream.nullOutputStream());
    } finally {
      jetty.stop();
    }
  }
}
