package org.doublet.crowd.file;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;

/** A CSV file as a spreadsheet may save it: any usual delimiter, and anything above the header. */
public final class CsvSheet {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int MAX_HEADER_LINE = 50;
  private static final int MAX_HEADER_LENGTH = 100_000;
  private static final Pattern LINE = Pattern.compile("([^\r\n]*+)(?:\r\n?|\n|$)");
  private static final String PADDING = " \t\u00A0\u200B\uFEFF";

  private final String body;
  private final int headerLine;
  private final CSVFormat format;
  private final List<String> columns;

  private CsvSheet(String body, int headerLine, CSVFormat format, List<String> columns) {
    this.body = body;
    this.headerLine = headerLine;
    this.format = format;
    this.columns = columns;
  }

  /** Finds the first line whose cells, in lower case, are accepted as the header. */
  public static Optional<CsvSheet> find(String text, Predicate<List<String>> isHeader) {
    Matcher lines = LINE.matcher(text);
    for (int line = 1; line <= MAX_HEADER_LINE && lines.find(); line++) {
      for (char delimiter : DELIMITERS) {
        CSVFormat format =
            CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .build();
        List<String> names = names(StringUtils.left(lines.group(1), MAX_HEADER_LENGTH), format);
        if (isHeader.test(names)) {
          return Optional.of(new CsvSheet(text.substring(lines.end()), line, format, names));
        }
      }
    }
    return Optional.empty();
  }

  private static List<String> names(String line, CSVFormat format) {
    try (CSVParser parser = format.parse(new StringReader(line))) {
      return parser.stream()
          .flatMap(CSVRecord::stream)
          .map(name -> StringUtils.strip(name, PADDING).toLowerCase(Locale.ROOT))
          .toList();
    } catch (IOException | UncheckedIOException notCsv) {
      return List.of();
    }
  }

  public List<String> columns() {
    return columns;
  }

  /** Visits the rows that hold anything. An error in one is rethrown with its line. */
  public void forEachRow(Consumer<Row> visitor) {
    long line = headerLine + 1L;
    try (CSVParser parser = format.parse(new StringReader(body))) {
      for (CSVRecord record : parser) {
        List<String> cells = new ArrayList<>(record.toList());
        cells.replaceAll(cell -> StringUtils.containsOnly(cell, PADDING) ? "" : cell);
        if (!cells.stream().allMatch(String::isEmpty) && !repeatsHeader(cells)) {
          visitor.accept(new Row(line, cells));
        }
        line = headerLine + parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new IllegalArgumentException(
          "Line " + line + ": a quoted cell is not closed, or text follows its closing quote", e);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("Line " + line + ": " + e.getMessage(), e);
    }
  }

  /** Files joined end to end repeat their header. */
  private boolean repeatsHeader(List<String> cells) {
    return cells.stream()
        .map(cell -> StringUtils.strip(cell, PADDING).toLowerCase(Locale.ROOT))
        .toList()
        .equals(columns);
  }

  /** One row below the header. */
  public final class Row {
    final long line;
    private final List<String> cells;

    private Row(long line, List<String> cells) {
      if (cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw new IllegalArgumentException(
            "there are more cells than columns: quote values that hold the delimiter");
      }
      this.line = line;
      this.cells = cells;
    }

    /** A cell's text; empty when the row or the sheet has no such cell. */
    public String get(String column) {
      if (Collections.frequency(columns, column) > 1) {
        throw new IllegalArgumentException("two columns are named '" + column + "'");
      }
      int index = columns.indexOf(column);
      String cell = index < 0 || index >= cells.size() ? "" : cells.get(index);
      if (cell.indexOf('\uFFFD') >= 0) {
        throw new IllegalArgumentException(
            "'"
                + StringUtils.abbreviate(cell, 80)
                + "' is in another encoding: save the file as UTF-8, or name its code page,"
                + " such as encoding=windows-1252");
      }
      return SafeCsvWriter.unguard(cell);
    }

    /** A cell that holds a word, where padding can mean nothing. */
    public String word(String column) {
      return StringUtils.strip(get(column), PADDING);
    }
  }
}
