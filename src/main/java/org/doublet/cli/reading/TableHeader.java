package org.doublet.cli.reading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;

/**
 * The row that names a table's columns.
 *
 * @param line where it stands, from 1
 */
record TableHeader(long line, char delimiter, List<String> columns) {
  static final int LAST_LINE = 50;
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  static final String PADDING = " \t\u00A0\u200B";

  /** Every header has one of these, and looking for them is cheaper than parsing. */
  private static final Pattern TITLE_WORD =
      Pattern.compile("(?i)title|\\bt[i1]\\b|display.name|marc");

  /** A heading that just says "Title" must not pass for the header while a fuller one follows. */
  static Optional<TableHeader> find(String head) {
    List<String> lines = head.lines().limit(LAST_LINE).toList();
    for (int fields = 2; fields >= 1; fields--) {
      for (int i = 0; i < lines.size(); i++) {
        Optional<TableHeader> header = in(lines.get(i), i + 1, fields);
        if (header.isPresent()) {
          return header;
        }
      }
    }
    return Optional.empty();
  }

  /** The header that a line is, if it names a title and at least so many fields in all. */
  static Optional<TableHeader> in(String text, long line, int leastFields) {
    if (TITLE_WORD.matcher(text).find()) {
      for (char delimiter : DELIMITERS) {
        List<String> cells = cells(text, delimiter);
        if (namesTitle(cells, leastFields)) {
          return Optional.of(new TableHeader(line, delimiter, cells));
        }
      }
    }
    return Optional.empty();
  }

  static boolean namesTitle(List<String> cells, int leastFields) {
    List<String> fields = FieldNames.fields("table", cells);
    return (fields.contains("title") || fields.contains("marc")) && fields.size() >= leastFields;
  }

  static CSVFormat format(char delimiter) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .build();
  }

  /** Web of Science quotes nothing, so its cells may start with a quotation mark. */
  boolean isUnquoted() {
    return delimiter == '\t' && columns.contains("PT") && columns.contains("TI");
  }

  /** Lists add up, but nothing says which of two titles is meant. */
  void refuseRepeatedColumns() {
    Set<String> seen = new HashSet<>();
    for (String column : columns) {
      String field = FieldNames.common(column);
      if (!seen.add(FieldNames.bare(column))
          && DocumentFields.NAMED.contains(field)
          && !DocumentFields.MULTI_VALUED.contains(field)) {
        throw RawRecord.fault(line, "two columns are named '" + column + "': rename one");
      }
    }
  }

  private static List<String> cells(String text, char delimiter) {
    try (CSVParser parser = CSVParser.parse(text, format(delimiter))) {
      return parser.stream()
          .flatMap(CSVRecord::stream)
          .map(name -> StringUtils.strip(name, PADDING))
          .toList();
    } catch (IOException | UncheckedIOException notCsv) {
      return List.of();
    }
  }
}
