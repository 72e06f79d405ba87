package org.doublet.solr.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.solr.common.SolrException;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.core.SolrCore;
import org.doublet.input.InputReader;
import org.doublet.solr.api.FeedbackStore;
import org.doublet.solr.api.PluginPart;
import org.doublet.solr.api.Route;
import org.doublet.solr.api.RouteCall;
import org.doublet.solr.node.NodeClient;
import org.doublet.solr.node.NodeThreads;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The store of one core. It opens on first use, and the first write creates the companion. Once it
 * has been read it answers from memory, also while the companion is out of reach.
 */
public final class CompanionStore implements FeedbackStore, PluginPart {
  private static final Logger log = LoggerFactory.getLogger(CompanionStore.class);
  private static final int MOST_BUSY_POLLS = 5;
  private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final SolrCore core;
  private final String name;
  private final int pollSeconds;
  private final NodeClient client;
  private final WriteLog writes;
  private final LogCompactor compactor;
  private final Optional<ReplicationLeader> leader;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  /**
   * The one thread that touches the log. It is never interrupted, as a caller's thread might be:
   * that would close the companion's files.
   */
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(new NodeThreads("store"));

  private final ScheduledExecutorService poller =
      Executors.newSingleThreadScheduledExecutor(new NodeThreads("poll"));

  /** Counts the writes of all cores on this node that use the store, as during a reload. */
  private final AtomicLong writesOnNode;

  private volatile long writesSeen;
  private volatile boolean readable;
  private volatile @Nullable SolrException problem;
  private long problemTime;
  private boolean polling;
  private long lastAtPoll;
  private int busyPolls;

  /** The settings are {@code name} and {@code pollSeconds}. */
  public CompanionStore(SolrCore core, Map<String, Object> settings) {
    this.core = core;
    CoreContainer container = core.getCoreContainer();
    boolean cloud = container.isZooKeeperAware();
    InputReader section = InputReader.settings("store", settings);
    section.only("name", "pollSeconds");
    String own = cloud ? core.getCoreDescriptor().getCollectionName() : core.getName();
    name =
        section.optionalText("name").orElse(cloud ? own + "_dedup" : CoreBackend.defaultName(core));
    if (name.equals(own) || !name.matches("\\w[\\w.-]*")) {
      throw new IllegalArgumentException(
          "store.name must be a valid name for another core or collection, not '" + name + "'");
    }
    pollSeconds = section.whole("pollSeconds", 1, 3600, 2);
    SubqueryGuard.install(core);
    client = new NodeClient(container);
    StoreBackend companion =
        cloud ? new CollectionBackend(container, client, name) : new CoreBackend(container, name);
    writes = new WriteLog(companion);
    compactor = new LogCompactor(writes, companion);
    leader = cloud ? Optional.empty() : ReplicationLeader.of(core, client);
    writesOnNode =
        container
            .getObjectCache()
            .computeIfAbsent("doublet.writes." + name, AtomicLong.class, key -> new AtomicLong());
  }

  /** Whether this core only copies its leader's store, and so refuses writes. */
  public boolean follows() {
    return leader.isPresent();
  }

  @Override
  public Map<String, Entry> all(String kind) {
    if (!readable || writesSeen != writesOnNode.get()) {
      onWorker(this::catchUpToRead);
      checkReadable();
    }
    return writes.contents().all(kind);
  }

  private void checkReadable() {
    SolrException failure = problem;
    if (!readable && failure != null) {
      throw new SolrException(
          SolrException.ErrorCode.SERVICE_UNAVAILABLE, failure.getMessage(), failure);
    }
  }

  @Override
  public void checkWritable() {
    if (leader.isPresent()) {
      throw new SolrException(
          SolrException.ErrorCode.CONFLICT,
          "This core is a follower. Send changes to its leader, " + leader.get().name());
    }
  }

  @Override
  public void write(List<Change> changes) {
    checkWritable();
    if (changes.isEmpty()) {
      return;
    }
    onWorker(
        () ->
            use(
                () -> {
                  writes.append(contents -> contents.withoutKnownSnapshots(changes));
                  readable = true;
                  long count = writesOnNode.incrementAndGet();
                  if (count == writesSeen + 1) {
                    writesSeen = count;
                  }
                }));
    if (core.getCoreContainer().isZooKeeperAware()) {
      ReplicaNotifier.refresh(core, client);
    }
  }

  @Override
  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  @Override
  public void refresh() {
    onWorker(this::catchUpUnlessFailing);
    checkReadable();
  }

  @Override
  public List<Route> routes() {
    return List.of(
        Route.internal(ReplicaNotifier.ROUTE, call -> refresh()),
        Route.internal(ReplicationLeader.ROUTE, this::serveFollower));
  }

  private void serveFollower(RouteCall call) {
    long from = call.params().required().getLong("from");
    int rows = call.options().whole("rows", 1, WriteLog.LARGEST_PAGE, 1);
    boolean withChanges = call.params().getBool("changes", true);
    List<LoggedWrite> batches = new ArrayList<>();
    onWorker(() -> use(() -> batches.addAll(writes.read(from, rows, withChanges))));
    call.reply("response", ReplicationLeader.toReply(batches));
  }

  @Override
  public void report(Map<String, Object> status) {
    Map<String, Object> store = new LinkedHashMap<>();
    store.put("name", name);
    store.put("writes", writes.contents().last());
    leader.ifPresent(followed -> store.put("leader", followed.name()));
    SolrException failure = problem;
    if (failure != null) {
      store.put("problem", failure.getMessage());
    }
    status.put("store", store);
  }

  @Override
  public void close() {
    poller.shutdown();
    worker.shutdown();
    client.close();
  }

  private void catchUpToRead() {
    if (!readable || writesSeen != writesOnNode.get()) {
      catchUpUnlessFailing();
    }
  }

  /** Callers who queued behind a slow failure share it, instead of each waiting for their own. */
  private void catchUpUnlessFailing() {
    if (problem == null || System.nanoTime() - problemTime > RETRY_NANOS) {
      attempt(this::catchUp);
    }
  }

  private void catchUp() throws IOException {
    long seen = writesOnNode.get();
    try {
      writes.catchUp();
      if (leader.isPresent()) {
        // An earlier copy is good enough while the leader is down. No copy is not.
        readable = readable || writes.contents().last() > 0;
        leader.get().copyTo(writes);
        writes.catchUp();
      }
      readable = true;
    } finally {
      writesSeen = seen;
    }
  }

  private void poll() {
    Step upkeep =
        () -> {
          catchUp();
          // It waits for a pause, so that a run of votes does not cause a run of commits.
          long last = writes.contents().last();
          if (last == lastAtPoll || ++busyPolls > MOST_BUSY_POLLS) {
            busyPolls = 0;
            compactor.compact(leader.isEmpty());
          }
          lastAtPoll = last;
        };
    onWorker(() -> attempt(upkeep));
  }

  private interface Step {
    void run() throws IOException;
  }

  /** Like {@link #use}, but a failure only shows in the status and the log. */
  private void attempt(Step step) {
    SolrException before = problem;
    try {
      use(step);
    } catch (SolrException e) {
      if (before == null && !worker.isShutdown() && !core.getCoreContainer().isShutDown()) {
        log.warn("{}", e.getMessage(), e);
      }
    }
  }

  /** Runs a step on the log and notes how that went. */
  private void use(Step step) {
    try {
      if (!polling) {
        polling = true;
        var unused =
            poller.scheduleWithFixedDelay(this::poll, pollSeconds, pollSeconds, TimeUnit.SECONDS);
      }
      step.run();
      problem = null;
    } catch (IllegalArgumentException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      readable = readable && !(e instanceof LoggedWrite.NewerFormatException);
      SolrException failure = unavailable(e.getMessage(), e);
      problem = failure;
      problemTime = System.nanoTime();
      throw failure;
    }
  }

  private static void tell(Runnable listener) {
    try {
      listener.run();
    } catch (RuntimeException e) {
      log.warn("A listener failed on new feedback", e);
    }
  }

  /** Listeners run on the caller's thread: on the worker they could wait for a caller's lock. */
  private void onWorker(Runnable work) {
    StoreContents before = writes.contents();
    long lastBefore = before.last();
    try {
      CompletableFuture.runAsync(work, worker).join();
    } catch (RejectedExecutionException e) {
      throw unavailable("this core is closing", e);
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      if (writes.contents() != before || before.last() != lastBefore) {
        listeners.forEach(CompanionStore::tell);
      }
    }
  }

  private SolrException unavailable(@Nullable String reason, Exception cause) {
    return new SolrException(
        SolrException.ErrorCode.SERVICE_UNAVAILABLE,
        "The feedback store '" + name + "' cannot be used: " + reason,
        cause);
  }
}
