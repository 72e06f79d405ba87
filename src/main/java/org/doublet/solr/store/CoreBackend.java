package org.doublet.solr.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.update.AddUpdateCommand;
import org.apache.solr.update.CommitUpdateCommand;
import org.apache.solr.update.DeleteUpdateCommand;
import org.apache.solr.update.UpdateLog;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.doublet.solr.node.LocalRequests;

/** The companion of a standalone core: another core on the same node. */
final class CoreBackend implements StoreBackend {
  /** Without a leading slash, so that no URL leads to it. */
  private static final String READER = "batches";

  private final CoreContainer container;
  private final String name;
  private final Path folder;

  CoreBackend(CoreContainer container, String name) {
    this.container = container;
    this.name = name;
    folder = container.getCoreRootDirectory().resolve(name);
  }

  /** Named after the core's folder, which a rename or swap does not change. */
  static String defaultName(SolrCore core) {
    Path root = core.getCoreContainer().getCoreRootDirectory().toAbsolutePath().normalize();
    Path folder = core.getInstancePath().toAbsolutePath().normalize();
    String place = (folder.startsWith(root) ? root.relativize(folder) : folder).toString();
    String plain = place.replaceAll("[^\\w.-]|^[.-]", "_");
    return (plain.equals(place) ? plain : plain + "_" + Integer.toHexString(place.hashCode()))
        + "_dedup";
  }

  @Override
  public boolean find() throws IOException {
    if (container.getCoreDescriptor(name) == null && !Files.isDirectory(folder.resolve("data"))) {
      return false;
    }
    // Its data may be there while the core is not, after an unload or a crash during creation.
    create();
    return true;
  }

  @Override
  public void create() throws IOException {
    StoreBackend.await(
        "Solr to load it",
        () ->
            container.isShutDown()
                || ((container.getStatus() & CoreContainer.LOAD_COMPLETE) != 0
                    && !container.isCoreLoading(name)));
    // Cores that share a store may each have their own copy of this class, so no static lock.
    Object creation =
        container.getObjectCache().computeIfAbsent("doublet.create." + name, key -> new Object());
    synchronized (creation) {
      if (container.getCoreDescriptor(name) == null && !container.isShutDown()) {
        if (!Files.isDirectory(folder.resolve("data"))) {
          writeConfig();
        }
        container.create(name, folder, Map.of(), false);
      }
    }
  }

  private void writeConfig() throws IOException {
    Path conf = Files.createDirectories(folder.resolve("conf"));
    for (Map.Entry<String, byte[]> file :
        StoreBackend.configFiles(READER, "solr.NotFoundRequestHandler").entrySet()) {
      Path path = conf.resolve(file.getKey());
      Files.write(path, file.getValue());
      org.apache.lucene.util.IOUtils.fsync(path, false);
    }
  }

  @Override
  public NamedList<Object> get(SolrParams params) throws IOException {
    try (SolrCore core = open()) {
      return LocalRequests.run(
          core.getRequestHandler(READER), LocalRequests.as(null, core, params));
    }
  }

  @Override
  public void add(List<SolrInputDocument> documents) throws IOException {
    update(
        (request, chain) -> {
          for (SolrInputDocument document : documents) {
            AddUpdateCommand command = new AddUpdateCommand(request);
            command.solrDoc = document;
            chain.processAdd(command);
          }
        });
  }

  @Override
  public void clear() throws IOException {
    update(
        (request, chain) -> {
          DeleteUpdateCommand command = new DeleteUpdateCommand(request);
          command.setQuery("*:*");
          chain.processDelete(command);
        });
  }

  @Override
  public void commit() throws IOException {
    update(
        (request, chain) -> {
          CommitUpdateCommand command = new CommitUpdateCommand(request, false);
          command.expungeDeletes = true;
          chain.processCommit(command);
        });
  }

  private interface Update {
    void send(SolrQueryRequest request, UpdateRequestProcessor chain) throws IOException;
  }

  private void update(Update update) throws IOException {
    try (SolrCore core = open();
        SolrQueryRequest request = LocalRequests.as(null, core, new ModifiableSolrParams());
        UpdateRequestProcessor chain =
            core.getUpdateProcessingChain(null).createProcessor(request, new SolrQueryResponse())) {
      update.send(request, chain);
      chain.finish();
    }
  }

  private SolrCore open() throws IOException {
    SolrCore core = container.isShutDown() ? null : container.getCore(name);
    if (core == null) {
      throw StoreBackend.gone();
    }
    try {
      UpdateLog log = core.getUpdateHandler().getUpdateLog();
      if (log == null || core.getRequestHandler(READER) == null) {
        throw new IOException("that core is not a Doublet store. Choose another store name");
      }
      // After a crash the latest writes are missing until the update log has been replayed.
      StoreBackend.await(
          "its update log to replay", () -> log.getState() == UpdateLog.State.ACTIVE);
      return core;
    } catch (IOException | RuntimeException e) {
      core.close();
      throw e;
    }
  }
}
