package org.doublet.crowd.file;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
  private final List<Line> rejected = new ArrayList<>();

  /** The Mechanical Turk assignment of each line, and those that some row rejects. */
  private final Map<Long, String> assignments = new HashMap<>();

  private final Set<String> rejectedAssignments = new HashSet<>();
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
      sheet.forEachRow(row -> votes.lines.add(line(row, "a", "b", "voter", row.word("duplicate"))));
    } else if (sheet.columns().stream().anyMatch(name -> name.startsWith("answer.duplicate"))) {
      sheet.forEachRow(row -> votes.addAssignment(row, sheet.columns()));
      votes.dropRejected();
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
    boolean refused =
        row.word("assignmentstatus").equalsIgnoreCase("rejected") || !row.word("reject").isEmpty();
    // Without an id, a worker's rows on the same records are taken for one assignment.
    String id = row.word("assignmentid");
    String assignment =
        id.isEmpty()
            ? List.of(row.word("workerid"), row.get("input.a"), row.get("input.b")).toString()
            : id;
    assignments.put(row.line, assignment);
    if (refused) {
      rejectedAssignments.add(assignment);
    }
    for (int slot = 0; columns.contains("input.b" + TurkBatch.suffix(slot)); slot++) {
      String candidate = "input.b" + TurkBatch.suffix(slot);
      if (slot == 0 || !row.get(candidate).isEmpty()) {
        String word = answer(row, "answer.duplicate" + TurkBatch.suffix(slot), columns);
        if (refused || word.isEmpty()) {
          skipped++;
        } else {
          lines.add(line(row, "input.a", candidate, "workerid", word));
        }
        if (refused && Answer.parse(word).isPresent()) {
          rejected.add(line(row, "input.a", candidate, "workerid", word));
        }
      }
    }
  }

  /** Downloads that are joined may list an assignment as submitted, and again as rejected. */
  private void dropRejected() {
    int before = lines.size();
    lines.removeIf(
        line -> rejectedAssignments.contains(assignments.getOrDefault(line.number(), "")));
    skipped += before - lines.size();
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

  private static Line line(CsvSheet.Row row, String a, String b, String voter, String word) {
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
    return new Line(row.line, new Vote(row.get(a), row.get(b), row.word(voter), answer));
  }

  public List<Line> lines() {
    return List.copyOf(lines);
  }

  /** The answers of rejected assignments, which an earlier file may have brought as votes. */
  public List<Line> rejected() {
    return List.copyOf(rejected);
  }

  /** The answers left out because they were blank or their assignment was rejected. */
  public int skipped() {
    return skipped;
  }
}
