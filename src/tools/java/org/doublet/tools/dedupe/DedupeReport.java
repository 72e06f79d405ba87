package org.doublet.tools.dedupe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.doublet.crowd.file.SafeCsvWriter;
import org.doublet.tools.upload.Upload;
import org.doublet.tools.upload.Upload.RecordOrigin;

/** The CSV file that says what became of each record. A group is named by its kept record's id. */
final class DedupeReport {
  private static final List<String> FATE =
      List.of("file", "position", "id", "group", "kept", "line");
  private static final List<String> SHOWN = List.of("title", "authors", "year", "venue", "doi");

  private DedupeReport() {}

  static void write(Upload upload, KeptRecords kept, Writer out) throws IOException {
    List<String> header = new ArrayList<>(FATE);
    header.addAll(SHOWN);
    out.write(SafeCsvWriter.row(header));
    upload.forEach(
        (record, document) -> {
          RecordOrigin origin = upload.origin(record);
          List<String> row = new ArrayList<>();
          row.add(origin.file());
          row.add(Integer.toString(origin.position()));
          row.add(upload.id(record));
          row.add(upload.id(kept.head(record)));
          row.add(Boolean.toString(kept.isKept(record)));
          row.add(origin.line() == 0 ? "" : Long.toString(origin.line()));
          SHOWN.forEach(field -> row.add(OutputFormat.text(document, field)));
          try {
            out.write(SafeCsvWriter.row(row));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
