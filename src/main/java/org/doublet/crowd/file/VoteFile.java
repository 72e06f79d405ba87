package org.doublet.crowd.file;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.doublet.crowd.Answer;
import org.doublet.crowd.Vote;
import org.jspecify.annotations.Nullable;

/** The votes in a plain {@code a,b,voter,duplicate} file, or in Mechanical Turk's results. */
public final class VoteFile {
  private static final List<String> PLAIN = List.of("a", "b", "voter", "duplicate");
  private static final List<String> TURK = List.of("workerid", "input.a", "input.b");
  private static final Pattern VOTER_COLUMN = Pattern.compile("(?i)voter|workerid");
  private static final int SNIFFED_BYTES = 4096;

  /** A vote and the line that it starts on. */
  public record Line(long number, Vote vote) {}

  private final List<Line> lines = new ArrayList<>();
  private int skipped;

  private VoteFile() {}

  /**
   * Reads a whole file, or throws an error that names the line and the cause.
   *
   * @param encoding of a file that marks none and is not UTF-8
   */
  public static VoteFile read(byte[] file, @Nullable Charset encoding) {
    CsvSheet sheet =
        CsvSheet.find(
                TextDecoder.text(file, encoding),
                names -> names.containsAll(PLAIN) || names.containsAll(TURK))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "The file has no header with the columns a, b, voter and duplicate, or"
                            + " with WorkerId, Input.a, Input.b and Answer.duplicate"));
    VoteFile votes = new VoteFile();
    if (sheet.columns().containsAll(PLAIN)) {
      sheet.forEachRow(row -> votes.add(row, "a", "b", "voter", row.word("duplicate")));
    } else if (sheet.columns().stream().anyMatch(name -> name.startsWith("answer.duplicate"))) {
      sheet.forEachRow(row -> votes.addAssignment(row, sheet.columns()));
    } else {
      throw new IllegalArgumentException(
          "The results have no Answer.duplicate column: use the template of /dedup/tasks/template");
    }
    return votes;
  }

  /** Whether a body starts like a vote file rather than like JSON. */
  public static boolean isOne(byte[] body) {
    String start =
        TextDecoder.text(Arrays.copyOf(body, Math.min(body.length, SNIFFED_BYTES)), null);
    return !start.strip().matches("(?s)[\\[{].*") && VOTER_COLUMN.matcher(start).find();
  }

  /** Writes the plain form. */
  public static byte[] write(Stream<Vote> votes) {
    return SafeCsvWriter.write(
        PLAIN,
        votes.map(v -> List.of(v.a(), v.b(), v.voter(), v.answer().asDuplicate().toString())));
  }

  private void addAssignment(CsvSheet.Row row, List<String> columns) {
    boolean rejected =
        row.word("assignmentstatus").equalsIgnoreCase("rejected") || !row.word("reject").isEmpty();
    for (int slot = 0; columns.contains("input.b" + TurkBatch.suffix(slot)); slot++) {
      String candidate = "input.b" + TurkBatch.suffix(slot);
      if (slot == 0 || !row.get(candidate).isEmpty()) {
        String word =
            rejected ? "" : answer(row, "answer.duplicate" + TurkBatch.suffix(slot), columns);
        if (word.isEmpty()) {
          skipped++;
        } else {
          add(row, "input.a", candidate, "workerid", word);
        }
      }
    }
  }

  /** Radio buttons come back as one column, or as one true-or-false column for each button. */
  private static String answer(CsvSheet.Row row, String name, List<String> columns) {
    return columns.stream()
        .filter(column -> column.startsWith(name + "."))
        .filter(column -> Answer.parse(row.word(column)).equals(Optional.of(Answer.SAME)))
        .map(column -> column.substring(name.length() + 1))
        .findFirst()
        .orElseGet(() -> row.word(name));
  }

  private void add(CsvSheet.Row row, String a, String b, String voter, String word) {
    for (String column : List.of(a, b, voter)) {
      if (row.get(column).isEmpty()) {
        throw new IllegalArgumentException("column '" + column + "' is empty");
      }
    }
    Answer answer =
        Answer.parse(word)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "the answer '"
                            + StringUtils.abbreviate(word, 80)
                            + "' is not true, false, yes, no or unsure"));
    lines.add(new Line(row.line, new Vote(row.get(a), row.get(b), row.word(voter), answer)));
  }

  public List<Line> lines() {
    return List.copyOf(lines);
  }

  /** The answers left out because they were blank or their assignment was rejected. */
  public int skipped() {
    return skipped;
  }
}
