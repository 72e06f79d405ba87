package org.doublet.tools.solr;

import java.nio.file.Path;

/** A standalone Solr server on loopback. */
public abstract class SolrNode implements AutoCloseable {
  private final SolrHome home;

  SolrNode(SolrHome home) {
    this.home = home;
  }

  public abstract int port();

  /** Shuts down in good order, keeping the home. */
  public abstract void stop();

  /** Stops if running, then starts on the same port and home, and waits for the cores to load. */
  public abstract void restart();

  public final SolrHome home() {
    return home;
  }

  /** A client for the node, for paths such as /admin/cores. */
  public final Http http() {
    return home.client(port());
  }

  /** A client for a core that exists. */
  public final Http core(String name) {
    return http().at("/" + name);
  }

  /** Creates a core from solr-config. */
  public final Http createCore(String name) {
    return createCore(name, Configset.standard());
  }

  /** Creates a core, or throws with Solr's reason why it does not load. */
  public final Http createCore(String name, Configset config) {
    config.writeTo(configFolder(name));
    http().get("/admin/cores", "action", "CREATE", "name", name, "instanceDir", name);
    return core(name);
  }

  public final void reload(String name) {
    http().get("/admin/cores", "action", "RELOAD", "core", name);
  }

  /** Reloads a core under another configuration, keeping its index. */
  public final void reload(String name, Configset config) {
    config.writeTo(configFolder(name));
    reload(name);
  }

  public final void unload(String name) {
    http().get("/admin/cores", "action", "UNLOAD", "core", name);
  }

  private Path configFolder(String core) {
    return home.path().resolve(core).resolve("conf");
  }

  @Override
  public final synchronized void close() {
    try (home) {
      stop();
    }
  }
}
