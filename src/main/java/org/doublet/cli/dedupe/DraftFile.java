package org.doublet.cli.dedupe;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** A file that is written beside its target, and takes its place only when it is complete. */
final class DraftFile implements AutoCloseable {
  private final Path target;
  private final Path draft;
  private final Writer writer;

  DraftFile(Path target) throws IOException {
    this.target = target;
    draft = target.resolveSibling("." + target.getFileName() + "." + ProcessHandle.current().pid());
    draft.toFile().deleteOnExit();
    writer = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(draft), UTF_8));
  }

  /** The real path of a file to write, if it can be written and is no input under any name. */
  static Path target(String option, Path file, List<Path> inputs) throws IOException {
    Path real = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    if (Files.exists(real) && !Files.isRegularFile(real)) {
      throw new IllegalArgumentException(option + " must name a file, and " + file + " is none");
    }
    Path folder = real.getParent();
    if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new IllegalArgumentException(
          option + " must be in a folder that exists and that you may write to: " + real);
    }
    for (Path input : inputs) {
      if (Files.exists(real) && Files.isSameFile(real, input)) {
        throw new IllegalArgumentException(
            option + " would overwrite the input " + input + ": choose another name");
      }
    }
    return folder.toRealPath().resolve(real.getFileName());
  }

  Writer writer() {
    return writer;
  }

  void publish() throws IOException {
    writer.close();
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    try {
      writer.close();
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
