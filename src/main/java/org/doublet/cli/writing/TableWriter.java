package org.doublet.cli.writing;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.doublet.cli.reading.FileRecord;
import org.doublet.cli.reading.RecordPart;
import org.doublet.cli.writing.PartJoiner.Taking;
import org.doublet.crowd.file.SafeCsvWriter;

/** Writes the rows of tables under their own header, if one table has the columns of all. */
final class TableWriter implements RecordWriter, PartJoiner.PartRules {
  private final WritingNotes notes;
  private final RecordWriter otherwise;

  TableWriter(WritingNotes notes, RecordWriter otherwise) {
    this.notes = notes;
    this.otherwise = otherwise;
  }

  @Override
  public void write(Iterable<KeptRecord> records, Writer out) throws IOException {
    List<RecordPart> header = List.of();
    Set<String> names = new HashSet<>();
    for (KeptRecord kept : records) {
      for (FileRecord member : kept.members()) {
        List<RecordPart> row = original(member);
        row.forEach(cell -> names.add(cell.name()));
        header = row.size() > header.size() ? row : header;
      }
    }
    if (header.size() < names.size() || header.isEmpty()) {
      otherwise.write(records, out);
      return;
    }
    out.write(SafeCsvWriter.row(header.stream().map(RecordPart::text).toList()));
    PartJoiner joiner = new PartJoiner(this, notes);
    for (KeptRecord kept : records) {
      Map<String, String> cells = new HashMap<>();
      joiner.join(kept).forEach(cell -> cells.put(cell.name(), cell.value()));
      out.write(
          SafeCsvWriter.row(
              header.stream().map(column -> cells.getOrDefault(column.name(), "")).toList()));
    }
  }

  /** Columns that share a name are told apart by apostrophes. */
  @Override
  public List<RecordPart> original(FileRecord record) {
    Set<String> names = new HashSet<>();
    List<RecordPart> row = new ArrayList<>();
    for (RecordPart cell : record.parts()) {
      String name = cell.name();
      while (!names.add(name)) {
        name += "'";
      }
      row.add(new RecordPart(name, cell.value(), cell.text(), cell.field()));
    }
    return row;
  }

  @Override
  public List<RecordPart> render(CitedRecord record) {
    throw new IllegalStateException("This writer is chosen only when all records are rows");
  }

  @Override
  public Taking taking(RecordPart cell) {
    if (cell.field().matches("id|source")) {
      return Taking.NEVER;
    }
    return JoinedText.addsUp(cell.name(), cell.field(), cell.value())
        ? Taking.ALWAYS
        : Taking.IF_MISSING;
  }

  @Override
  public void add(List<RecordPart> row, RecordPart cell) {
    row.removeIf(empty -> empty.name().equals(cell.name()));
    row.add(cell);
  }

  @Override
  public boolean join(List<RecordPart> row, RecordPart cell) {
    int namesake = PartJoiner.lastIndex(row, cell.name());
    String known = namesake < 0 ? "" : row.get(namesake).value();
    add(row, cell.with(JoinedText.of(cell.name(), known, cell.value(), "; "), cell.text()));
    return true;
  }
}
