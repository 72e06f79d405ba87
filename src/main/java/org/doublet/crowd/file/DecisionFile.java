package org.doublet.crowd.file;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.doublet.crowd.Answer;
import org.doublet.input.EnumLabels;
import org.doublet.work.GroupingLevel;
import org.jspecify.annotations.Nullable;

/** Decisions as CSV: {@code a,b,duplicate}, and perhaps {@code gold,curator,level}. */
public final class DecisionFile {
  private static final List<String> HEADER =
      List.of("a", "b", "duplicate", "gold", "curator", "level");
  private static final List<String> REQUIRED = HEADER.subList(0, 3);
  private static final int SNIFFED_BYTES = 4096;

  /** One row. The curator is "" when none is named. */
  public record Row(
      String a, String b, Answer answer, boolean gold, String curator, GroupingLevel level) {}

  private DecisionFile() {}

  /** Whether a body starts like such a file rather than like JSON. */
  public static boolean isOne(byte[] body) {
    String start =
        TextDecoder.text(Arrays.copyOf(body, Math.min(body.length, SNIFFED_BYTES)), null);
    return start.strip().matches("(?s)[^\\[{].*[,;\t|].*");
  }

  /**
   * The rows by the line that each starts on, or an error that names the line and the cause.
   *
   * @param level that of a row which names none
   */
  public static Map<Long, Row> read(byte[] file, @Nullable Charset encoding, GroupingLevel level) {
    CsvSheet sheet =
        CsvSheet.find(TextDecoder.text(file, encoding), names -> names.containsAll(REQUIRED))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "The body is not JSON, nor a file with the columns a, b and duplicate"));
    if (sheet.columns().contains("voter")) {
      throw new IllegalArgumentException(
          "The file has a voter column: post votes to /dedup/feedback/import");
    }
    Map<Long, Row> rows = new LinkedHashMap<>();
    sheet.forEachRow(row -> rows.put(row.line, read(row, level)));
    return rows;
  }

  /**
   * The rows of a sheet that have an answer, which is on editions unless the row says otherwise.
   */
  public static List<Row> answered(byte[] file, @Nullable Charset encoding) {
    List<Row> rows = new ArrayList<>();
    CsvSheet.find(TextDecoder.text(file, encoding), names -> names.containsAll(REQUIRED))
        .orElseThrow(() -> new IllegalArgumentException("It lacks the columns a, b and duplicate"))
        .forEachRow(
            row -> {
              String answer = row.word("duplicate");
              if (!answer.isEmpty() && !Answer.parse(answer).equals(Optional.of(Answer.UNSURE))) {
                rows.add(read(row, GroupingLevel.EDITION));
              }
            });
    return rows;
  }

  private static Row read(CsvSheet.Row row, GroupingLevel unnamed) {
    for (String column : REQUIRED) {
      if (row.get(column).isEmpty()) {
        throw new IllegalArgumentException("column '" + column + "' is empty");
      }
    }
    GroupingLevel level =
        row.word("level").isEmpty()
            ? unnamed
            : EnumLabels.parse(GroupingLevel.class, row.word("level"))
                .orElseThrow(() -> unreadable(row, "level", "edition or work"));
    boolean gold = !row.word("gold").isEmpty() && yesOrNo(row, "gold") == Answer.SAME;
    return new Row(
        row.get("a"), row.get("b"), yesOrNo(row, "duplicate"), gold, row.word("curator"), level);
  }

  private static Answer yesOrNo(CsvSheet.Row row, String column) {
    return Answer.parse(row.word(column))
        .filter(answer -> answer != Answer.UNSURE)
        .orElseThrow(() -> unreadable(row, column, "true, false, yes or no"));
  }

  private static IllegalArgumentException unreadable(
      CsvSheet.Row row, String column, String expected) {
    return new IllegalArgumentException(
        "'%s' in column '%s' is not %s"
            .formatted(StringUtils.abbreviate(row.word(column), 80), column, expected));
  }

  /** A file without works keeps the columns that its readers know. */
  public static byte[] write(List<Row> rows) {
    int columns =
        HEADER.size() - (rows.stream().anyMatch(row -> row.level == GroupingLevel.WORK) ? 0 : 1);
    return SafeCsvWriter.write(
        HEADER.subList(0, columns), rows.stream().map(row -> cells(row).subList(0, columns)));
  }

  private static List<String> cells(Row row) {
    return List.of(
        row.a,
        row.b,
        row.answer.asDuplicate().toString(),
        String.valueOf(row.gold),
        row.curator,
        EnumLabels.of(row.level));
  }
}
