package org.doublet.tools.solr;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.solr.embedded.JettyConfig;
import org.apache.solr.embedded.JettySolrRunner;

/**
 * The main class of a {@link SolrProcess}. It is copied there alone, so it may use no other class
 * of this project, not even a nested one.
 */
final class SolrBoot {
  static final String PORT_FILE = "port";

  private SolrBoot() {}

  /** Takes the home and the port, and serves until standard input closes. */
  public static void main(String[] args) throws Exception {
    JettyConfig config =
        JettyConfig.builder().setPort(Integer.parseInt(args[1])).withPortRetryTime(0).build();
    JettySolrRunner jetty = new JettySolrRunner(args[0], config);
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
