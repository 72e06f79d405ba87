package org.doublet.cli.dedupe;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.doublet.cli.collection.FileCollection;
import org.doublet.cli.reading.DocumentFields;
import org.doublet.cli.reading.FileRecord;
import org.doublet.crowd.file.SafeCsvWriter;

/** The CSV file that says what became of each record. A group is named by its kept record's id. */
final class DedupeReport {
  private static final List<String> FATE =
      List.of("file", "position", "id", "group", "kept", "line");
  private static final List<String> SHOWN = List.of("title", "authors", "year", "venue", "doi");

  private DedupeReport() {}

  static void write(FileCollection collection, KeptRecords kept, Writer out) throws IOException {
    List<String> header = new ArrayList<>(FATE);
    header.addAll(SHOWN);
    out.write(SafeCsvWriter.row(header));
    for (int number = 0; number < collection.size(); number++) {
      FileRecord record = collection.record(number);
      List<String> row = new ArrayList<>();
      row.add(record.file());
      row.add(Integer.toString(record.position()));
      row.add(record.id());
      row.add(collection.id(kept.head(number)));
      row.add(Boolean.toString(kept.isKept(number)));
      row.add(record.line() == 0 ? "" : Long.toString(record.line()));
      SHOWN.forEach(field -> row.add(DocumentFields.text(record.document(), field)));
      out.write(SafeCsvWriter.row(row));
    }
  }
}
