package org.doublet.tools.demo;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.doublet.cli.collection.FileCollection;
import org.doublet.cli.collection.IdRegister;
import org.doublet.tools.solr.SolrHome;
import org.jspecify.annotations.Nullable;

/** Where a trial keeps its Solr and its ids: in the folder of --home, or nowhere. */
public final class TrialHome implements AutoCloseable {
  /** A folder of its own, so that --home may be one that holds other things, even another Solr. */
  private static final String FOLDER = "doublet-solr";

  /** Closing a second channel to a lock file would release this JVM's lock. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final @Nullable Path folder;
  private final @Nullable FileChannel lock;

  private TrialHome(@Nullable Path folder, @Nullable FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** Holds the home until it is closed, and refuses one that another run holds. */
  public static TrialHome open(Optional<Path> home) {
    if (home.isEmpty()) {
      return new TrialHome(null, null);
    }
    try {
      Path folder = Files.createDirectories(home.get().resolve(FOLDER)).toRealPath();
      if (!HELD.contains(folder)) {
        FileChannel lock = FileChannel.open(folder.resolve("lock"), CREATE, WRITE);
        if (lock.tryLock() != null) {
          HELD.add(folder);
          return new TrialHome(folder, lock);
        }
        lock.close();
      }
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "Cannot use %s as the home: it must be a folder that you may write to"
              .formatted(home.get()),
          e);
    }
    throw new IllegalArgumentException(
        "The home %s is in use by a running demo or dedupe. Stop that with Ctrl-C first: its decisions are kept."
            .formatted(home.get()));
  }

  /** Whether an earlier run has left records here. */
  public boolean hasRecords() {
    return folder != null
        && Files.exists(folder.resolve(TrialSolr.CORE).resolve("core.properties"));
  }

  /** Reads files, and gives each record the id that it had here before. */
  public FileCollection read(List<Path> files, Optional<Charset> encoding, PrintStream out) {
    if (folder == null) {
      return FileCollection.read(files, encoding, new IdRegister(), out);
    }
    Path file = folder.resolve("ids.jsonl");
    IdRegister register = IdRegister.load(file);
    FileCollection collection = FileCollection.read(files, encoding, register, out);
    register.save(file);
    return collection;
  }

  SolrHome solrHome() {
    return folder == null ? SolrHome.temporary() : SolrHome.at(folder);
  }

  @Override
  public void close() {
    try {
      if (lock != null && lock.isOpen()) {
        lock.close();
        HELD.remove(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
