package org.doublet.crowd.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Writes CSV that is safe to open in a spreadsheet. */
public final class SafeCsvWriter {
  /** Apostrophes count too, so that a guard can be told from a value that starts with one. */
  private static final Pattern FORMULA = Pattern.compile("'*+ *+[=+\\-@\t\r]");

  private SafeCsvWriter() {}

  /** The file in UTF-8. A cell that looks like a formula gets a leading apostrophe. */
  public static byte[] write(List<String> header, Stream<List<String>> rows) {
    return Stream.concat(Stream.of(header), rows)
        .map(SafeCsvWriter::row)
        .collect(Collectors.joining())
        .getBytes(UTF_8);
  }

  /** One such row, with its line end. */
  public static String row(List<String> cells) {
    return CSVFormat.RFC4180.format(cells.stream().map(SafeCsvWriter::guard).toArray()) + "\r\n";
  }

  private static String guard(String cell) {
    return FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell;
  }

  /** A cell as it was before it was made safe. */
  public static String unguard(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }
}
