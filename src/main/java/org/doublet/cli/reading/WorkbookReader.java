package org.doublet.cli.reading;

import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.lang3.math.NumberUtils;

/** Reads each sheet of an .xlsx file that has a header, as a table. */
final class WorkbookReader {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern BUILT_IN_DATES = Pattern.compile("1[4-7]|22|2[7-9]|3[0-6]|5[0-8]");
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d+)?([eE][-+]?\\d\\d?)?");

  /** A spreadsheet shows 15 digits, and saves 17. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final int LAST_DAY = 2_958_465;

  private final ZipArchive book;
  private final FileSummary summary;
  private final Consumer<RawRecord> records;
  private final List<String> strings = new ArrayList<>();
  private final List<Boolean> dateStyles = new ArrayList<>();
  private LocalDate dayZero = LocalDate.of(1899, 12, 30);
  private Optional<TableRecordReader> table = Optional.empty();
  private long line;

  private WorkbookReader(ZipArchive book, FileSummary summary, Consumer<RawRecord> records) {
    this.book = book;
    this.summary = summary;
    this.records = records;
  }

  static void read(InputBytes input, FileSummary summary, Consumer<RawRecord> records)
      throws IOException {
    try (ZipArchive book = new ZipArchive(input.file())) {
      if (!book.isWorkbook()) {
        throw new UnknownFormatException("This zip file is no workbook: unpack it");
      }
      new WorkbookReader(book, summary, records).readSheets();
    }
    if (summary.records() == 0) {
      throw new UnknownFormatException("No sheet has rows below a column named title");
    }
  }

  private void readSheets() throws IOException {
    each("sharedStrings.xml", "si", item -> strings.add(text(item)));
    each("styles.xml", "styleSheet", this::readStyles);
    each(
        "workbook.xml",
        "workbookPr",
        settings -> {
          if (settings.attribute("date1904").matches("1|true")) {
            dayZero = LocalDate.of(1904, 1, 1);
          }
        });
    Map<String, String> files = new HashMap<>();
    each(
        "_rels/workbook.xml.rels",
        "Relationship",
        link -> files.put(link.attribute("Id"), link.attribute("Target")));
    List<XmlElement> sheets = new ArrayList<>();
    each("workbook.xml", "sheet", sheets::add);
    for (XmlElement sheet : sheets) {
      table = Optional.empty();
      line = 0;
      each(files.getOrDefault(sheet.attribute("id"), ""), "row", this::readRow);
      if (table.isEmpty() && line > 0) {
        summary.warn("Sheets without a title column, which were left out", sheet.attribute("name"));
      }
    }
  }

  private void each(String file, String name, Consumer<XmlElement> visitor) throws IOException {
    Path path = book.member("/xl").resolve(file).normalize();
    if (Files.isRegularFile(path)) {
      try (Reader text = new InputBytes(path, null).text()) {
        XmlElement.forEach(text, 0, Set.of(name), visitor);
      } catch (XMLStreamException e) {
        throw new IOException("The workbook is damaged, in " + path, e);
      }
    }
  }

  private void readStyles(XmlElement styles) {
    Map<String, String> codes = new HashMap<>();
    styles
        .all("numFmts")
        .flatMap(list -> list.all("numFmt"))
        .forEach(format -> codes.put(format.attribute("numFmtId"), format.attribute("formatCode")));
    for (XmlElement style : styles.all("cellXfs").flatMap(list -> list.all("xf")).toList()) {
      String id = style.attribute("numFmtId");
      String code = codes.getOrDefault(id, "").replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "");
      dateStyles.add(BUILT_IN_DATES.matcher(id).matches() || code.matches("(?is).*[dy].*"));
    }
  }

  private void readRow(XmlElement row) {
    line = NumberUtils.toLong(row.attribute("r"), line + 1);
    List<String> cells = new ArrayList<>();
    for (XmlElement cell : row.all("c").toList()) {
      int column =
          cell.attribute("r")
              .chars()
              .filter(Character::isUpperCase)
              .limit(3)
              .reduce(0, (number, letter) -> number * 26 + letter - 'A' + 1);
      while (cells.size() < column - 1) {
        cells.add("");
      }
      cells.add(ValueTidier.trimmed(value(cell)));
    }
    if (table.isPresent()) {
      table.get().readSheetRow(line, cells);
    } else if (line <= TableHeader.LAST_LINE
        && TableHeader.namesTitle(cells, cells.size() > 1 ? 2 : 1)) {
      table = Optional.of(TableRecordReader.below(line, cells, summary, records));
    } else if (cells.stream().filter(cell -> !cell.isEmpty()).count() > 2) {
      summary.warn("Rows above the header, which were left out", "row " + line);
    }
  }

  private String value(XmlElement cell) {
    String value = cell.textOf("v");
    int index = NumberUtils.toInt(value, -1);
    return switch (cell.attribute("t")) {
      case "s" -> index >= 0 && index < strings.size() ? strings.get(index) : "";
      case "inlineStr" -> cell.all("is").map(WorkbookReader::text).findFirst().orElse("");
      case "b" -> value.equals("1") ? "TRUE" : "FALSE";
      case "", "n" -> NUMBER.matcher(value).matches() ? number(new BigDecimal(value), cell) : value;
      default -> value;
    };
  }

  private String number(BigDecimal number, XmlElement cell) {
    int style = NumberUtils.toInt(cell.attribute("s"));
    boolean date = style >= 0 && style < dateStyles.size() && dateStyles.get(style);
    return date && number.signum() > 0 && number.doubleValue() <= LAST_DAY
        ? dayZero.plusDays(number.longValue()).toString()
        : number.round(SHOWN).stripTrailingZeros().toPlainString();
  }

  /** A string's runs, without its phonetic reading. */
  private static String text(XmlElement item) {
    String text =
        item.children().stream()
            .filter(child -> child.name().matches("[tr]"))
            .map(XmlElement::text)
            .collect(Collectors.joining());
    return ValueTidier.withCharacters(ESCAPE, text);
  }
}
