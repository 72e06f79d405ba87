package org.doublet.cli.collection;

import com.carrotsearch.hppc.IntArrayList;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;
import org.doublet.cli.reading.DocumentFields;
import org.doublet.cli.reading.FileRecord;
import org.doublet.cli.reading.FileSummary;
import org.doublet.cli.reading.OriginalForm;
import org.doublet.cli.reading.RecordFile;
import org.doublet.cli.reading.UnknownFormatException;
import org.doublet.cli.reading.ZipArchive;
import org.jspecify.annotations.Nullable;

/**
 * A user's files as one collection. All are read first, so that a mistake shows at once and changes
 * nothing. Records are numbered from 0, through all files in the order given. They wait in a
 * temporary file, among the asides: both are its entries.
 */
public final class FileCollection implements AutoCloseable {
  private static final int LINE_WIDTH = 110;

  private final RecordSpool spool = new RecordSpool();
  private final @Nullable Charset encoding;
  private final PrintStream out;
  private final List<String> files = new ArrayList<>();
  private final IntArrayList entries = new IntArrayList();
  private final List<RecordMarks> marks = new ArrayList<>();
  private final Set<OriginalForm> forms = EnumSet.noneOf(OriginalForm.class);
  private final Map<OriginalForm, String> lineEnds = new EnumMap<>(OriginalForm.class);

  /** For each file, a hash of its content. */
  private final Map<String, Long> fileHashes = new HashMap<>();

  private final Map<String, Integer> numbers = new HashMap<>();
  private String[] ids = {};

  private FileCollection(@Nullable Charset encoding, PrintStream out) throws IOException {
    this.encoding = encoding;
    this.out = out;
  }

  /** Reads the files and says what it found. The register gives the ids. */
  public static FileCollection read(
      List<Path> paths, Optional<Charset> encoding, IdRegister register, PrintStream out) {
    try {
      FileCollection collection = new FileCollection(encoding.orElse(null), out);
      try {
        for (Path path : paths) {
          boolean namesake =
              paths.stream().filter(other -> other.endsWith(path.getFileName())).count() > 1;
          collection.add(path, "" + (namesake ? path : path.getFileName()));
        }
        if (collection.size() == 0) {
          throw new IllegalArgumentException("The files hold no publications");
        }
        collection.spool.flush();
        collection.giveIds(register);
      } catch (RuntimeException | IOException e) {
        collection.close();
        throw e;
      }
      return collection;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each file's name, or its path if another has that name too. A zip's members count singly. */
  public List<String> files() {
    return files;
  }

  public int size() {
    return marks.size();
  }

  public String fileOf(int record) {
    return marks.get(record).file();
  }

  public String id(int record) {
    return ids[record];
  }

  /** The number of the record with this id, or -1. */
  public int number(String id) {
    return numbers.getOrDefault(id, -1);
  }

  /** The forms of the records' originals. */
  public Set<OriginalForm> forms() {
    return forms;
  }

  /** How the first file of a form ends its lines. */
  public Optional<String> lineEnd(OriginalForm form) {
    return Optional.ofNullable(lineEnds.get(form));
  }

  public FileRecord record(int record) {
    FileRecord read = spool.get(entries.get(record));
    identify(read.document(), record);
    return read;
  }

  /** A view of each record's document for solr-config. */
  public List<Map<String, Object>> documents() {
    return Lists.transform(
        IntStream.range(0, size()).boxed().toList(),
        record -> identify(spool.document(entries.get(record)), record));
  }

  /** The asides between a record and the one before it. At {@link #size}, those after the last. */
  public List<FileRecord> asidesBefore(int record) {
    int from = record == 0 ? 0 : entries.get(record - 1) + 1;
    int to = record == size() ? spool.size() : entries.get(record);
    return from == to ? List.of() : IntStream.range(from, to).mapToObj(spool::get).toList();
  }

  @Override
  public void close() {
    spool.close();
  }

  private Map<String, Object> identify(Map<String, Object> document, int record) {
    document.put("id", ids[record]);
    String given = marks.get(record).given();
    if (!given.isEmpty() && !given.equals(ids[record])) {
      document.put(DocumentFields.GIVEN_ID, given);
    }
    return document;
  }

  private void add(Path path, String name) {
    try {
      if (ZipArchive.isOne(path)) {
        try (ZipArchive zip = new ZipArchive(path)) {
          if (!zip.isWorkbook()) {
            addMembers(zip, name);
            return;
          }
        }
      }
    } catch (IOException e) {
      throw new IllegalArgumentException("Cannot read " + name + ". " + e.getMessage(), e);
    }
    addFile(path, name);
  }

  /** An archive may hold other things too, such as attachments and a README. */
  private void addMembers(ZipArchive zip, String name) throws IOException {
    int before = files.size();
    for (Path member : zip.files()) {
      int known = size();
      try {
        // A zip in a zip is read as a file, so that none can unpack for ever.
        addFile(member, name + member);
      } catch (UnknownFormatException e) {
        if (size() > known) {
          throw e;
        }
        out.printf("%s%s: left out, as it holds no records in a known format%n", name, member);
      }
    }
    if (files.size() == before) {
      throw new IllegalArgumentException("Cannot read " + name + ". No file in it holds records");
    }
  }

  private void addFile(Path path, String name) {
    int first = size();
    Set<OriginalForm> found = EnumSet.noneOf(OriginalForm.class);
    FileSummary summary;
    try (ProgressLine progress = new ProgressLine(out, "Reading " + name)) {
      summary =
          RecordFile.read(
              path,
              name,
              encoding,
              record -> {
                if (!record.isAside()) {
                  found.add(record.form());
                  entries.add(spool.size());
                  marks.add(RecordMarks.of(record.document(), name));
                  record.document().putIfAbsent("source", name);
                  progress.add(1);
                }
                spool.add(record);
              });
    }
    forms.addAll(found);
    found.forEach(form -> lineEnds.putIfAbsent(form, summary.lineEnd()));
    fileHashes.put(
        name,
        marks.subList(first, size()).stream()
            .mapToLong(RecordMarks::content)
            .reduce(RecordMarks.hash(summary.notes().get(0)), (all, one) -> all * 31 + one));
    files.add(name);
    out.printf(
        "%s: %d %s, %s%n",
        name, summary.records(), summary.records() == 1 ? "record" : "records", summary.format());
    summary.notes().forEach(note -> out.println("  " + wrapped(note)));
  }

  /** Breaks a sentence that lists things after its commas. */
  public static String wrapped(String note) {
    return WordUtils.wrap(note, LINE_WIDTH, System.lineSeparator() + "    ", false, "(?<=,) ");
  }

  /** Equal records take their ids in an order that the order of the files does not change. */
  private void giveIds(IdRegister register) {
    List<Integer> order =
        IntStream.range(0, size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingLong(i -> fileHashes.getOrDefault(fileOf(i), 0L))
                    .thenComparing(this::fileOf))
            .toList();
    List<String> assigned = register.assign(order.stream().map(marks::get).toList());
    ids = new String[size()];
    IntStream.range(0, size()).forEach(i -> ids[order.get(i)] = assigned.get(i));
    IntStream.range(0, size()).forEach(i -> numbers.put(ids[i], i));
    int[] changed =
        IntStream.range(0, size())
            .filter(i -> !marks.get(i).given().isEmpty() && !marks.get(i).given().equals(ids[i]))
            .toArray();
    if (changed.length > 0) {
      out.printf(
          "Ids that another record has or had, and that the report tells apart: %d, such as %s as %s.%n",
          changed.length, marks.get(changed[0]).given(), ids[changed[0]]);
    }
  }
}
