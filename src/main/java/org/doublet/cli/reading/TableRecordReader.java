package org.doublet.cli.reading;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;
import org.doublet.crowd.file.SafeCsvWriter;

/** Reads CSV and TSV. Where tables were joined end to end, each is read by its own header. */
final class TableRecordReader {
  private static final int LONGEST_NAME = 80;

  /** A row that names so many fields is a header, whatever else it holds. */
  private static final int SURE_FIELDS = 3;

  private static final Pattern ABOVE_A_HEADER =
      Pattern.compile("SEARCH QUERY|'?-{5,}|sep=.?|```\\w*");
  private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"]++|\"\")*+\"");

  private final FileSummary summary;
  private final Consumer<RawRecord> records;
  private final boolean unquoted;
  private TableHeader header;
  private boolean onlyTitleKnown;

  private TableRecordReader(
      TableHeader header, boolean unquoted, FileSummary summary, Consumer<RawRecord> records) {
    this.summary = summary;
    this.records = records;
    this.unquoted = unquoted;
    this.header = header;
    begin(header);
  }

  static void read(InputBytes input, FileSummary summary, Consumer<RawRecord> records)
      throws IOException {
    TableHeader first = TableHeader.find(input.head()).orElseThrow();
    boolean unquoted = first.isUnquoted() || isPlainTsv(input, first);
    TableRecordReader reader = new TableRecordReader(first, unquoted, summary, records);
    CSVFormat format = TableHeader.format(first.delimiter());
    if (unquoted) {
      format = format.builder().setQuote(null).build();
    }
    if (first.isUnquoted()) {
      summary.origin("Web of Science");
    }
    long line = first.line() + 1;
    try (BufferedReader text = input.text()) {
      for (int i = 1; i <= first.line(); i++) {
        String skipped = String.valueOf(text.readLine());
        // Rows above the header that are as wide as it belong to a table that is not understood.
        if (i < first.line() && isFullRow(skipped, first)) {
          summary.warn("Rows above the header, which were left out", "line " + i);
        }
      }
      CSVParser parser = format.parse(text);
      for (CSVRecord row : parser) {
        reader.readRow(line, reader.cells(row));
        line = first.line() + parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException e) {
      if (!isBadQuote(e)) {
        throw e;
      }
      throw RawRecord.fault(line, "a quoted cell is not closed, or text follows its closing quote");
    }
  }

  /** A reader for the rows of a sheet, below its header. */
  static TableRecordReader below(
      long line, List<String> names, FileSummary summary, Consumer<RawRecord> records) {
    return new TableRecordReader(new TableHeader(line, ',', names), false, summary, records);
  }

  /** A sheet leaves empty cells out, and may have values beyond its last header. */
  void readSheetRow(long line, List<String> cells) {
    List<String> names = new ArrayList<>(header.columns());
    while (names.size() < cells.size()) {
      names.add("");
    }
    header = new TableHeader(header.line(), header.delimiter(), names);
    List<String> padded = new ArrayList<>(cells);
    padded.addAll(Collections.nCopies(names.size() - cells.size(), ""));
    readRow(line, padded);
  }

  /** Whether a table with tabs cannot be read as quoted, and has no cell that spans lines. */
  private static boolean isPlainTsv(InputBytes input, TableHeader header) throws IOException {
    if (header.delimiter() != '\t') {
      return false;
    }
    try (BufferedReader text = input.text()) {
      for (int i = 1; i <= header.line(); i++) {
        text.readLine();
      }
      TableHeader.format('\t').parse(text).forEach(row -> {});
      return false;
    } catch (UncheckedIOException e) {
      if (!isBadQuote(e)) {
        throw e;
      }
    }
    try (BufferedReader text = input.text()) {
      return text.lines()
          .skip(header.line())
          .filter(line -> StringUtils.countMatches(line, '"') % 2 == 1)
          .allMatch(line -> StringUtils.countMatches(line, '\t') + 1 >= header.columns().size());
    }
  }

  private static boolean isBadQuote(UncheckedIOException e) {
    return String.valueOf(e.getMessage()).contains("encapsulated token");
  }

  private static boolean isFullRow(String line, TableHeader header) {
    return StringUtils.split(line, header.delimiter()).length > 2;
  }

  private void begin(TableHeader next) {
    next.refuseRepeatedColumns();
    header = next;
    onlyTitleKnown = !TableHeader.namesTitle(next.columns(), 2);
  }

  private List<String> cells(CSVRecord row) {
    List<String> cells = new ArrayList<>(row.size());
    for (int index = 0; index < row.size(); index++) {
      String cell = StringUtils.strip(row.get(index), TableHeader.PADDING);
      int last = cells.size() - 1;
      if (last >= 0 && cell.endsWith("\"") && row.get(index - 1).matches("=\"[^\"]*")) {
        cells.remove(last);
        cell =
            row.get(index - 1)
                + header.delimiter()
                + " "
                + cell; // The parser split ="May 1, 2020".
      }
      // EBSCO writes ="0123" so that a spreadsheet keeps the zero.
      int quote = cell.startsWith("=\"") ? 1 : unquoted && cell.startsWith("\"") ? 0 : -1;
      if (quote >= 0 && QUOTED.matcher(cell).region(quote, cell.length()).matches()) {
        cell = cell.substring(quote + 1, cell.length() - 1).replace("\"\"", "\"");
      }
      cells.add(SafeCsvWriter.unguard(cell));
    }
    return cells;
  }

  private void readRow(long line, List<String> cells) {
    if (cells.stream().allMatch(String::isEmpty)
        || (ABOVE_A_HEADER.matcher(cells.get(0)).matches()
            && cells.stream().skip(2).allMatch(String::isEmpty))) {
      return;
    }
    if (isHeader(line, cells)) {
      begin(new TableHeader(line, header.delimiter(), cells));
      return;
    }
    List<String> columns = header.columns();
    if (cells.size() < columns.size() || columns.size() == 1) {
      refuseOtherTables(line, String.join("" + header.delimiter(), cells));
    }
    if (cells.size() < columns.size()) {
      summary.warn("Rows with fewer cells than the header", "line " + line);
    }
    if (cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
      throw RawRecord.fault(
          line, "there are more cells than columns: quote values that hold the delimiter");
    }
    if (onlyTitleKnown && FieldNames.common(cells.get(0)).equals("authors")) {
      throw RawRecord.fault(
          line, "the fields run down the rows: export them by column, one record a row");
    }
    RawRecord record = new RawRecord(line, "table", OriginalForm.TABLE, new ArrayList<>());
    for (int i = 0; i < columns.size(); i++) {
      String name = columns.get(i).isEmpty() ? "column " + (i + 1) : columns.get(i);
      String cell = i < cells.size() ? cells.get(i) : "";
      record.add(name, cell);
      record.parts().add(new RecordPart(name, cell, columns.get(i)));
    }
    records.accept(record);
  }

  private void refuseOtherTables(long line, String text) {
    FileFormat.TABLE.refuseOthers(text, line);
    if (TableHeader.in(text, line, 2).isPresent()) {
      throw RawRecord.fault(
          line, "a table with another delimiter starts: give it as a file of its own");
    }
  }

  private boolean isHeader(long line, List<String> cells) {
    if (cells.equals(header.columns())) {
      return true;
    }
    Set<String> fields = new HashSet<>();
    boolean likeValues = false;
    boolean titleMoved = false;
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      if (cell.length() > LONGEST_NAME || StringUtils.isNumeric(cell)) {
        likeValues = true;
      } else {
        fields.add(cell.equals("TI") || cell.equals("T1") ? "title" : FieldNames.common(cell));
        titleMoved |= isTitle(cells, i) && !isTitle(header.columns(), i);
      }
    }
    fields.remove("");
    if (fields.isEmpty() || (likeValues && fields.size() < SURE_FIELDS)) {
      return false;
    }
    if (TableHeader.namesTitle(cells, titleMoved ? 1 : 2)) {
      return true;
    }
    fields.removeAll(Set.of("venue", "publisher", "organization")); // These may be a row's words.
    if (fields.size() >= 2) {
      throw RawRecord.fault(line, "another table starts, and it has no column named title");
    }
    return false;
  }

  private static boolean isTitle(List<String> names, int column) {
    return column < names.size() && FieldNames.common(names.get(column)).equals("title");
  }
}
