package org.doublet.cli.writing;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.doublet.cli.reading.DocumentFields;
import org.doublet.cli.reading.FileRecord;
import org.doublet.cli.reading.FurtherValues;
import org.doublet.cli.reading.JsonRecordReader;
import org.doublet.cli.reading.MarcParts;
import org.doublet.crowd.file.SafeCsvWriter;

/** Writes documents for solr-config, as JSON Lines or as CSV, whatever format they came in. */
final class DocumentWriter {
  private final WritingNotes notes;

  DocumentWriter(WritingNotes notes) {
    this.notes = notes;
  }

  void writeJsonLines(Iterable<KeptRecord> records, Writer out) throws IOException {
    for (KeptRecord kept : records) {
      Map<String, Object> document = new LinkedHashMap<>(kept.merged().get());
      kept.members().forEach(member -> joinOthers(member.document(), document));
      MarcWriter.joined(kept, notes).ifPresent(marc -> document.put("marc", MarcParts.json(marc)));
      out.write(JsonRecordReader.MAPPER.writeValueAsString(document) + "\n");
    }
  }

  void writeCsv(Iterable<KeptRecord> records, Writer out) throws IOException {
    Set<String> filled = new LinkedHashSet<>();
    records.forEach(
        kept -> kept.members().forEach(member -> filled.addAll(cells(member).keySet())));
    List<String> columns =
        Stream.concat(DocumentFields.NAMED.stream().filter(filled::contains), filled.stream())
            .distinct()
            .toList();
    out.write(SafeCsvWriter.row(columns));
    for (KeptRecord kept : records) {
      Map<String, Object> row = new LinkedHashMap<>(kept.merged().get());
      kept.members().forEach(member -> joinOthers(cells(member), row));
      out.write(
          SafeCsvWriter.row(
              columns.stream().map(field -> DocumentFields.text(row, field)).toList()));
    }
  }

  /** A whole MARC record is of no use in a cell, so its further fields get columns. */
  private static Map<String, Object> cells(FileRecord record) {
    Map<String, Object> cells = new LinkedHashMap<>(record.document());
    if (cells.remove("marc") != null) {
      FurtherValues further = CitedRecord.further(record);
      Map<String, List<String>> lists = new LinkedHashMap<>();
      further.extras().forEach((extra, values) -> lists.put(extra.name(), values));
      lists.putAll(further.unplaced());
      lists.forEach(
          (name, values) -> cells.put(DocumentFields.other(name), String.join("; ", values)));
    }
    return cells;
  }

  private static void joinOthers(Map<String, Object> member, Map<String, Object> document) {
    member.forEach(
        (field, value) -> {
          String known = DocumentFields.text(document, field);
          if (field.startsWith(DocumentFields.OTHER)
              && !field.equals(DocumentFields.GIVEN_ID)
              && (known.isEmpty() || JoinedText.addsUp(field, "", value.toString()))) {
            document.put(field, JoinedText.of(field, known, value.toString(), "; "));
          }
        });
  }
}
