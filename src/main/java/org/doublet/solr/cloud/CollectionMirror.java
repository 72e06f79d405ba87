package org.doublet.solr.cloud;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.lucene.store.LockObtainFailedException;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.core.SolrCore;
import org.doublet.profile.Profile;
import org.doublet.solr.grouping.CorpusCache;
import org.doublet.solr.grouping.GroupCache;
import org.doublet.solr.node.BackgroundWork;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The mirror of one collection on one node, and its groups. The node's replicas share it. */
final class CollectionMirror {
  private static final Logger LOG = LoggerFactory.getLogger(CollectionMirror.class);
  private static final String FOLDER = "doublet-mirror";
  private static final long SHORTEST_PAUSE_MILLIS = 250;
  private static final long LONGEST_PAUSE_MILLIS = 10_000;
  private static final int MOST_FOLDERS = 100;

  private record Name(CoreContainer node, String collection, long profileDigest) {}

  private static final Map<Name, CollectionMirror> OPEN = new HashMap<>();

  final ShardClient shards;
  final MirrorIndex index;
  final GroupCache cache;
  private final Name name;
  private final Path folder;
  private final List<Runnable> users = new CopyOnWriteArrayList<>();
  private final ScheduledExecutorService puller = BackgroundWork.scheduler("mirror");
  private final AtomicReference<@Nullable CompletableFuture<Void>> queued = new AtomicReference<>();

  // Only the puller's thread touches these.
  private @Nullable Future<?> nextPoll;
  private long pauseMillis = SHORTEST_PAUSE_MILLIS;
  private boolean failing;

  private CollectionMirror(Name name, SolrCore core, Profile profile, Path folder)
      throws IOException {
    this.name = name;
    this.folder = folder;
    index = new MirrorIndex(folder.resolve("index"));
    shards = new ShardClient(core);
    cache = new GroupCache(new CorpusCache(profile), folder);
  }

  /**
   * @param onChange called when the mirror changes; it also stands for the user in {@link #leave}
   */
  static CollectionMirror join(
      SolrCore core, Profile profile, long profileDigest, Runnable onChange) {
    Name name =
        new Name(
            core.getCoreContainer(), core.getCoreDescriptor().getCollectionName(), profileDigest);
    synchronized (OPEN) {
      CollectionMirror mirror = OPEN.computeIfAbsent(name, unused -> open(name, core, profile));
      mirror.users.add(onChange);
      return mirror;
    }
  }

  /**
   * Replicas that load the jar through separate class loaders cannot share, so each takes a folder.
   */
  private static CollectionMirror open(Name name, SolrCore core, Profile profile) {
    for (int number = 0; ; number++) {
      String leaf = name.collection() + "-" + Long.toHexString(name.profileDigest()) + "-" + number;
      Path folder = name.node().getCoreRootDirectory().resolve(FOLDER).resolve(leaf);
      try {
        return new CollectionMirror(name, core, profile, folder);
      } catch (IOException e) {
        if (!(e instanceof LockObtainFailedException) || number == MOST_FOLDERS) {
          throw new UncheckedIOException("Cannot open the mirror in " + folder, e);
        }
      }
    }
  }

  void leave(Runnable onChange) {
    synchronized (OPEN) {
      users.remove(onChange);
      if (!users.isEmpty()) {
        return;
      }
      OPEN.remove(name);
      puller.shutdown();
      shards.close();
      BackgroundWork.stop(puller);
      cache.close();
      try {
        index.close();
        if (!name.node().isShutDown()) {
          org.apache.lucene.util.IOUtils.rm(folder);
        }
      } catch (IOException e) {
        LOG.warn("Could not close the mirror in {}", folder, e);
      }
    }
  }

  /**
   * Completes when a pull that began after this call has ended, whether or not it reached every
   * shard.
   */
  CompletableFuture<Void> pull() {
    CompletableFuture<Void> mine = new CompletableFuture<>();
    CompletableFuture<Void> waiting = queued.compareAndExchange(null, mine);
    if (waiting != null) {
      return waiting;
    }
    try {
      puller.execute(
          () -> {
            queued.set(null);
            pauseMillis = SHORTEST_PAUSE_MILLIS;
            try {
              poll();
            } finally {
              mine.complete(null);
            }
          });
    } catch (RejectedExecutionException e) {
      mine.complete(null);
    }
    return mine;
  }

  /**
   * Shards commit at slightly different times, so polls follow a change closely and then thin out.
   */
  private void poll() {
    try {
      if (index.pull(shards, cache::corpus)) {
        pauseMillis = SHORTEST_PAUSE_MILLIS;
        users.forEach(Runnable::run);
      }
      failing = false;
    } catch (IOException | RuntimeException e) {
      if (!failing && !puller.isShutdown()) {
        LOG.info("The groups of {} wait for a shard: {}", name.collection(), e.toString());
      }
      failing = true;
    }
    if (nextPoll != null) {
      nextPoll.cancel(false);
    }
    if (!puller.isShutdown()) {
      pauseMillis = Math.min(2 * pauseMillis, LONGEST_PAUSE_MILLIS);
      nextPoll = puller.schedule(this::poll, pauseMillis, TimeUnit.MILLISECONDS);
    }
  }
}
