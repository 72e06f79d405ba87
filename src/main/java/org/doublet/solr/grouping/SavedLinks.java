package org.doublet.solr.grouping;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
  private static final String FILE = "links";

  private final Path folder;

  SavedLinks(Path folder) {
    this.folder = folder;
  }

  ScoredLinks load() {
    if (!Files.exists(folder.resolve(FILE))) {
      return ScoredLinks.NONE;
    }
    try (Directory directory = new NIOFSDirectory(folder);
        IndexInput in = directory.openInput(FILE, IOContext.DEFAULT)) {
      return LinkFile.read(in);
    } catch (IOException e) {
      LOG.warn("Scoring all pairs again, since the saved links in {} cannot be used", folder, e);
      return ScoredLinks.NONE;
    }
  }

  void save(ScoredLinks links) {
    try (Directory directory = new NIOFSDirectory(folder)) {
      for (String name : directory.listAll()) {
        if (name.endsWith(".tmp")) {
          directory.deleteFile(name);
        }
      }
      String written;
      try (IndexOutput out = directory.createTempOutput(FILE, "new", IOContext.DEFAULT)) {
        LinkFile.write(links, out);
        written = out.getName();
      }
      directory.rename(written, FILE);
    } catch (IOException e) {
      LOG.warn("Could not save links in {}; a restart will score all pairs again", folder, e);
    }
  }
}
