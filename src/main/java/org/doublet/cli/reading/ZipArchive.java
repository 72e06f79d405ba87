package org.doublet.cli.reading;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A zip file, whose members are read where they lie. */
public final class ZipArchive implements AutoCloseable {
  private static final String MAGIC = "PK\3\4";

  private final FileSystem members;

  /** Throws {@link IOException} if the file is broken. */
  public ZipArchive(Path file) throws IOException {
    members = open(file);
  }

  public static boolean isOne(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(MAGIC.length()), ISO_8859_1).equals(MAGIC);
    }
  }

  private static FileSystem open(Path file) throws IOException {
    try {
      return open(file, "UTF-8");
    } catch (IOException perhapsFromWindows) {
      return open(file, "IBM437");
    }
  }

  private static FileSystem open(Path file, String encodingOfNames) throws IOException {
    try {
      return FileSystems.newFileSystem(file, Map.of("encoding", encodingOfNames));
    } catch (IOException | ProviderNotFoundException | IllegalArgumentException e) {
      throw new IOException("The zip file is cut off, damaged or encrypted", e);
    }
  }

  public boolean isWorkbook() {
    return Files.exists(member("/xl/workbook.xml"));
  }

  Path member(String name) {
    return members.getPath(name);
  }

  /** In the order of their names, without hidden files and what macOS adds. */
  public List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(member("/"))) {
      return all.filter(Files::isRegularFile)
          .filter(file -> !file.toString().matches("(?s).*/(?:\\.|__MACOSX/).*"))
          .sorted()
          .toList();
    }
  }

  @Override
  public void close() throws IOException {
    members.close();
  }
}
