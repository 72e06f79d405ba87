package org.doublet.crowd.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.doublet.profile.SourceRecord;

/** Tasks as Mechanical Turk takes them: a CSV file, and an HTML template that shows one row. */
public final class TurkBatch {
  /** Mechanical Turk's limit for a task, less room for what it wraps around the template. */
  private static final int MOST_BYTES = 65_535 - 2048;

  private static final int MOST_SHOWN = 600;
  private static final int LEAST_SHOWN = 8;
  private static final String SLOT =
      """
        <fieldset>
          <div class="pair">${pair#}</div>
          <label><input type="radio" name="duplicate#" value="same" required> Same</label>
          <label><input type="radio" name="duplicate#" value="different"> Different</label>
          <label><input type="radio" name="duplicate#" value="unsure"> Unsure</label>
        </fieldset>
      """;

  private TurkBatch() {}

  /**
   * One row for each task.
   *
   * @param tasks each an anchor followed by at most {@code width} candidates
   */
  public static byte[] csv(List<List<SourceRecord>> tasks, int width) throws IOException {
    List<String> header = new ArrayList<>(List.of("a"));
    for (int slot = 0; slot < width; slot++) {
      header.addAll(List.of("b" + suffix(slot), "pair" + suffix(slot)));
    }
    int room = MOST_BYTES - template(width).length;
    return SafeCsvWriter.write(
        header, tasks.stream().map(task -> fitted(task, header.size(), room)));
  }

  /** Shortens the longest values until the task fits. */
  private static List<String> fitted(List<SourceRecord> task, int columns, int room) {
    for (int shown = MOST_SHOWN; ; shown = shown * 4 / 5) {
      List<String> row = row(task, columns, shown);
      if (shown <= LEAST_SHOWN || String.join("", row).getBytes(UTF_8).length <= room) {
        return row;
      }
    }
  }

  private static List<String> row(List<SourceRecord> task, int columns, int shown) {
    SourceRecord anchor = task.get(0);
    List<String> row = new ArrayList<>(List.of(anchor.id()));
    for (SourceRecord candidate : task.subList(1, task.size())) {
      row.addAll(List.of(candidate.id(), SideBySideHtml.html(anchor, candidate, shown)));
    }
    while (row.size() < columns) {
      row.add("");
    }
    return row;
  }

  /** The template for batches of this width. */
  public static byte[] template(int width) throws IOException {
    String slots =
        IntStream.range(0, width)
            .mapToObj(slot -> SLOT.replace("#", suffix(slot)))
            .collect(Collectors.joining());
    try (InputStream page = TurkBatch.class.getResourceAsStream("task.html")) {
      return new String(Objects.requireNonNull(page).readAllBytes(), UTF_8)
          .replace("<!-- pairs -->", slots.strip())
          .getBytes(UTF_8);
    }
  }

  /** What follows a column's name for each candidate: nothing, 2, 3 and so on. */
  static String suffix(int slot) {
    return slot == 0 ? "" : Integer.toString(slot + 1);
  }
}
