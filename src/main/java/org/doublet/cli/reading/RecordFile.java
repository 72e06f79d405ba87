package org.doublet.cli.reading;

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

  private final String name;
  private final FileSummary summary;
  private final RecordMapper mapper;
  private final Consumer<FileRecord> records;
  private boolean anyTitle;
  private boolean anyMarc;

  private RecordFile(String name, FileSummary summary, Consumer<FileRecord> records) {
    this.name = name;
    this.summary = summary;
    mapper = new RecordMapper(summary);
    this.records = records;
  }

  /**
   * Throws {@link IllegalArgumentException}, with the file and the cause, if it is unusable.
   *
   * @param name what the records and errors call the file
   */
  public static FileSummary read(
      Path file, String name, @Nullable Charset encoding, Consumer<FileRecord> records) {
    try {
      InputBytes input = new InputBytes(file, encoding);
      FileFormat format = FileFormat.of(input, name);
      FileSummary summary = new FileSummary(format.label, input.lineEnd());
      RecordFile reading = new RecordFile(name, summary, records);
      format.read(input, summary, reading::accept);
      // A file of holdings may come beside the file of their books.
      if (!reading.anyTitle && !(reading.anyMarc && summary.records() == 0)) {
        throw new UnknownFormatException(
            summary.records() == 0
                ? "It holds no records"
                : "No record has a title. " + FileFormat.KNOWN);
      }
      return summary;
    } catch (NoSuchFileException e) {
      throw new IllegalArgumentException("There is no file " + file.toAbsolutePath(), e);
    } catch (UncheckedIOException e) {
      throw unreadable(name, e.getCause() == null ? e : e.getCause());
    } catch (IOException | IllegalArgumentException e) {
      throw unreadable(name, e);
    }
  }

  private static IllegalArgumentException unreadable(String file, Exception cause) {
    String why = cause.getMessage();
    if (cause instanceof EOFException) {
      why = "The packed file is cut off";
    } else if (cause instanceof AccessDeniedException) {
      why = "You have no permission to";
    }
    String message = "Cannot read " + file + ". " + why;
    return cause instanceof UnknownFormatException
        ? new UnknownFormatException(message)
        : new IllegalArgumentException(message, cause);
  }

  private void accept(RawRecord record) {
    anyMarc |= record.form() == OriginalForm.MARC;
    RecordMapper.MappedRecord mapped = mapper.map(record);
    Map<String, Object> document = mapped.document();
    int position = document.isEmpty() ? 0 : summary.countRecord();
    if (position > 0) {
      inspect(document, record.line() == 0 ? "record " + position : "line " + record.line());
    }
    if (record.form() == OriginalForm.MARC) {
      document.keySet().stream()
          .filter(field -> DocumentFields.isCompared(field) && !field.equals("marc"))
          .forEach(field -> summary.read(field, field));
    }
    records.accept(
        new FileRecord(
            name,
            position,
            record.line(),
            document,
            mapped.further(),
            record.form(),
            mapped.parts()));
  }

  private void inspect(Map<String, Object> document, String place) {
    anyTitle |= document.containsKey("title");
    if (!document.containsKey("title")) {
      summary.warn("Records without a title", place);
    }
    if (DocumentFields.text(document, "title").equalsIgnoreCase("title")) {
      summary.warn("Records titled \"Title\", which may be the header of another table", place);
    }
    for (String field : LONG_NUMBERS) {
      String number = DocumentFields.text(document, field);
      if (number.contains("E+") && EXPONENT.matcher(number).matches()) {
        summary.warn("Records with a number that a spreadsheet rounded", place);
        return;
      }
    }
  }
}
