package org.doublet.solr.grouping;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.NIOFSDirectory;
import org.doublet.group.LinkFile;
import org.doublet.group.ScoredLinks;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps links on disk between restarts. Any failure here only costs the time to score again. */
final class SavedLinks {
  private static final Logger LOG = LoggerFactory.getLogger(SavedLinks.class);

  /** A restart scores at most about this many pairs again. */
  private static final long PAIRS_BETWEEN_SAVES = 20_000;

  private final Path folder;
  private final String file;
  private final AtomicLong pairsScoredAtSave = new AtomicLong();

  SavedLinks(Path folder, String file) {
    this.file = file;
    this.folder = folder;
  }

  ScoredLinks load() {
    if (!Files.exists(folder.resolve(file))) {
      return ScoredLinks.NONE;
    }
    try (Directory directory = new NIOFSDirectory(folder);
        IndexInput in = directory.openInput(file, IOContext.DEFAULT)) {
      return LinkFile.read(in);
    } catch (IOException e) {
      LOG.warn("Scoring all pairs again, since the saved links in {} cannot be used", folder, e);
      return ScoredLinks.NONE;
    }
  }

  /** Saves the links if enough pairs were scored since the last time. */
  void saveIfDue(ScoredLinks links, long pairsScored) {
    long atSave = pairsScoredAtSave.get();
    if (pairsScored - atSave >= PAIRS_BETWEEN_SAVES
        && pairsScoredAtSave.compareAndSet(atSave, pairsScored)) {
      save(links);
    }
  }

  private void save(ScoredLinks links) {
    try (Directory directory = new NIOFSDirectory(folder)) {
      for (String name : directory.listAll()) {
        if (name.startsWith(file) && name.endsWith(".tmp")) {
          directory.deleteFile(name);
        }
      }
      String written;
      try (IndexOutput out = directory.createTempOutput(file, "new", IOContext.DEFAULT)) {
        LinkFile.write(links, out);
        written = out.getName();
      }
      directory.rename(written, file);
    } catch (IOException e) {
      LOG.warn("Could not save links in {}; a restart will score all pairs again", folder, e);
    }
  }
}
