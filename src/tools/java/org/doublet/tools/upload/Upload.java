package org.doublet.tools.upload;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SequenceWriter;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;
import org.doublet.tools.reading.DocumentFields;
import org.doublet.tools.reading.FileSummary;
import org.doublet.tools.reading.RecordFile;
import org.jspecify.annotations.Nullable;

/**
 * A user's files as one collection. All are read before Solr starts, so that a mistake shows at
 * once and changes nothing. The documents wait in a temporary file.
 */
public final class Upload implements AutoCloseable {
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final int LINE_WIDTH = 110;

  /**
   * Where a record came from.
   *
   * @param file the file's name, or its path if another file has that name too
   * @param line 0 in a file without lines
   */
  public record RecordOrigin(String file, int position, long line) {}

  private final Path spool;
  private final List<String> files = new ArrayList<>();
  private final List<RecordOrigin> origins = new ArrayList<>();
  private final List<RecordMarks> marks = new ArrayList<>();

  /** For each record, a hash of its file's content. */
  private final List<Long> fileHashes = new ArrayList<>();

  private String[] ids = {};

  private Upload() throws IOException {
    spool = Files.createTempFile("doublet-", ".jsonl");
    spool.toFile().deleteOnExit();
  }

  /** Reads the files and says what it found. The register gives the ids. */
  static Upload read(
      List<Path> paths, @Nullable Charset encoding, IdRegister register, PrintStream out) {
    try {
      Upload upload = new Upload();
      try (SequenceWriter spool = MAPPER.writer().writeValues(upload.spool.toFile())) {
        for (Path path : paths) {
          boolean namesake =
              paths.stream().filter(other -> other.endsWith(path.getFileName())).count() > 1;
          upload.add(path, "" + (namesake ? path : path.getFileName()), encoding, spool, out);
        }
        upload.giveIds(register, out);
      } catch (RuntimeException e) {
        upload.close();
        throw e;
      }
      return upload;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public List<String> files() {
    return files;
  }

  public int size() {
    return origins.size();
  }

  /** Records are numbered from 0, through all files in the order given. */
  public RecordOrigin origin(int record) {
    return origins.get(record);
  }

  public String id(int record) {
    return ids[record];
  }

  /** Visits each record's number and its document for solr-config. */
  public void forEach(BiConsumer<Integer, ObjectNode> visitor) {
    try (MappingIterator<ObjectNode> documents =
        MAPPER.readerFor(ObjectNode.class).readValues(spool.toFile())) {
      for (int record = 0; documents.hasNextValue(); record++) {
        ObjectNode document = documents.nextValue().put("id", ids[record]);
        String given = marks.get(record).given();
        if (!given.isEmpty() && !given.equals(ids[record])) {
          document.put(DocumentFields.OTHER + "given_id", given);
        }
        visitor.accept(record, document);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    spool.toFile().delete();
  }

  private void add(
      Path path, String name, @Nullable Charset encoding, SequenceWriter writer, PrintStream out) {
    int first = size();
    FileSummary summary;
    try (ProgressLine progress = new ProgressLine(out, "Reading " + name)) {
      summary =
          RecordFile.read(
              path,
              encoding,
              record -> {
                origins.add(new RecordOrigin(name, record.position(), record.line()));
                marks.add(RecordMarks.of(record.document(), name));
                record.document().putIfAbsent("source", name);
                write(writer, record.document());
                progress.add(1);
              });
    }
    Long hash =
        marks.subList(first, size()).stream()
            .mapToLong(RecordMarks::content)
            .reduce(RecordMarks.hash(summary.notes().get(0)), (all, one) -> all * 31 + one);
    IntStream.range(first, size()).forEach(unused -> fileHashes.add(hash));
    files.add(name);
    out.printf(
        "%s: %d %s, %s%n",
        name, summary.records(), summary.records() == 1 ? "record" : "records", summary.format());
    for (String note : summary.notes()) {
      out.println(
          "  "
              + WordUtils.wrap(
                  note, LINE_WIDTH, System.lineSeparator() + "    ", false, "(?<=,) "));
    }
  }

  private static void write(SequenceWriter writer, Object document) {
    try {
      writer.write(document);
    } catch (IOException e) {
      throw new IllegalStateException("Cannot write a temporary file: " + e.getMessage(), e);
    }
  }

  /** Equal records take their ids in an order that the order of the files does not change. */
  private void giveIds(IdRegister register, PrintStream out) {
    List<Integer> order =
        IntStream.range(0, size())
            .boxed()
            .sorted(Comparator.comparing(fileHashes::get).thenComparing(i -> origin(i).file()))
            .toList();
    List<String> assigned = register.assign(order.stream().map(marks::get).toList());
    ids = new String[size()];
    IntStream.range(0, size()).forEach(i -> ids[order.get(i)] = assigned.get(i));
    int[] changed =
        IntStream.range(0, size())
            .filter(i -> !marks.get(i).given().isEmpty() && !marks.get(i).given().equals(ids[i]))
            .toArray();
    if (changed.length > 0) {
      out.printf(
          "Ids that were changed, as another record has or had them: %d, such as %s to %s.%n",
          changed.length, marks.get(changed[0]).given(), ids[changed[0]]);
    }
  }
}
