package org.doublet.tools.reading;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Streams the records of a file in any known format. */
public final class RecordFile {
  /** Spreadsheets save a long number, such as an ISBN, as 9.78E+12. */
  private static final Pattern EXPONENT = Pattern.compile("\\[?\\d([.,]\\d+)?E\\+\\d+]?");

  private static final List<String> LONG_NUMBERS = List.of("id", "isbn", "issn", "oclc", "pmid");

  /**
   * A document for solr-config, and where it stood.
   *
   * @param position the record's number in its file, from 1
   * @param line 0 in a file without lines
   * @param document may be changed by whoever receives it
   */
  public record FileRecord(int position, long line, Map<String, Object> document) {}

  private final FileSummary summary;
  private final RecordMapper mapper;
  private final Consumer<FileRecord> records;
  private boolean anyTitle;

  private RecordFile(FileFormat format, Consumer<FileRecord> records) {
    summary = new FileSummary(format.label);
    mapper = new RecordMapper(summary);
    this.records = records;
  }

  /** Throws {@link IllegalArgumentException}, with the file and the cause, if it is unusable. */
  public static FileSummary read(
      Path file, @Nullable Charset encoding, Consumer<FileRecord> records) {
    try {
      InputBytes input = new InputBytes(file, encoding);
      FileFormat format = FileFormat.of(input, file.toString());
      RecordFile reading = new RecordFile(format, records);
      format.read(input, reading.summary, reading::accept);
      if (!reading.anyTitle) {
        throw new IllegalArgumentException(
            reading.summary.records() == 0
                ? "It holds no records"
                : "No record has a title. " + FileFormat.KNOWN);
      }
      return reading.summary;
    } catch (NoSuchFileException e) {
      throw new IllegalArgumentException("There is no file " + file.toAbsolutePath(), e);
    } catch (UncheckedIOException e) {
      throw unreadable(file, e.getCause());
    } catch (IOException | IllegalArgumentException e) {
      throw unreadable(file, e);
    }
  }

  private static IllegalArgumentException unreadable(Path file, Exception cause) {
    String why = cause.getMessage();
    if (cause instanceof EOFException) {
      why = "The gzip file is cut off";
    } else if (cause instanceof AccessDeniedException) {
      why = "You have no permission to";
    }
    return new IllegalArgumentException("Cannot read " + file + ". " + why, cause);
  }

  private void accept(RawRecord record) {
    Map<String, Object> document = mapper.document(record);
    if (document.isEmpty()) {
      return;
    }
    int position = summary.countRecord();
    String place = record.line() == 0 ? "record " + position : "line " + record.line();
    anyTitle |= document.containsKey("title");
    if (!document.containsKey("title")) {
      summary.warn("Records without a title", place);
    }
    if ("title".equalsIgnoreCase("" + document.get("title"))) {
      summary.warn("Records titled \"Title\", which may be the header of another table", place);
    }
    if (LONG_NUMBERS.stream().anyMatch(f -> EXPONENT.matcher("" + document.get(f)).matches())) {
      summary.warn("Records with a number that a spreadsheet rounded", place);
    }
    if (record.syntax().equals("marc")) {
      document.keySet().stream()
          .filter(field -> DocumentFields.isCompared(field) && !field.equals("marc"))
          .forEach(field -> summary.read(field, field));
    }
    records.accept(new FileRecord(position, record.line(), document));
  }
}
